package org.lcsdiff.bench;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Locale;

/** Measures {@code --browse} in a pseudo-terminal: its first screen, its keys and its memory. */
public final class BrowseBenchmark {
  private static final String FRAME = "\033[?2026l";

  /** The status line, in which a commit's subject may have the same word further on. */
  private static final String AT_END =
      "(?s).*\033\\[7m file \\d+ of \\d+( .. line \\d+)? .. end .*";

  private static final int ROWS = 50;
  private static final int RUNS = 11;
  private static final int PRESSES = 200;

  /** A tall window passes the long log in minutes, and still draws each of its rows. */
  private static final int ROWS_FOR_MEMORY = 500;

  private final Workloads workloads;
  private final Path clone;

  private BrowseBenchmark(Path home, Path clone) {
    workloads = new Workloads(home, 1, clone.toString());
    this.clone = clone;
  }

  /** The arguments are the checkout, a clone of git/git, and the measures if not all. */
  public static void main(String[] arguments) throws IOException, InterruptedException {
    if (arguments.length < 2) {
      System.err.println("usage: bench/run browse CLONE [start] [keys] [memory]");
      System.exit(2);
    }
    BrowseBenchmark benchmark =
        new BrowseBenchmark(Path.of(arguments[0]), Path.of(arguments[1]).toAbsolutePath());
    new ProcessBuilder(benchmark.workloads.launcher(), "--make-cache")
        .inheritIO()
        .start()
        .waitFor();
    List<String> named = List.of(arguments).subList(2, arguments.length);
    for (String measure : named.isEmpty() ? List.of("start", "keys", "memory") : named) {
      switch (measure) {
        case "start" -> benchmark.start();
        case "keys" -> benchmark.keys();
        case "memory" -> benchmark.memory();
        default -> throw new IllegalArgumentException("no measure " + measure);
      }
    }
  }

  private String patchOf(String workload) throws IOException, InterruptedException {
    return "--patch <'" + workloads.prepare(workload).resolve("patch") + "'";
  }

  private String pairOf(String workload) throws IOException, InterruptedException {
    return "'%s/old' '%<s/new'".formatted(workloads.prepare(workload));
  }

  private void start() throws IOException, InterruptedException {
    System.out.println("| first screen of | printed, ms | --browse, ms | ratio |");
    System.out.println("| --- | ---: | ---: | ---: |");
    start("a commit of 16 files", patchOf("pager-first-16"));
    start("a patch of 1,795 files", patchOf("pager-first-1795"));
    start("git's trees", "-rN " + pairOf("git-trees"));
    start("git's sources as two files", "--syntax=c " + pairOf("git-sources"));
    start("32 MB of log", patchOf("memory-log"));
  }

  private void start(String name, String input) throws IOException {
    List<Double> printed = new ArrayList<>();
    List<Double> browsed = new ArrayList<>();
    for (int run = 0; run < RUNS; run++) {
      try (Window window = new Window("--layout=auto --paging=never " + input, ROWS)) {
        for (int row = 0; row < ROWS; row++) {
          window.await("\n");
        }
        printed.add(window.millis());
      }
      try (Window window = new Window("--browse " + input, ROWS)) {
        window.await(FRAME);
        browsed.add(window.millis());
      }
    }
    double ratio = share(browsed, 0.5) / share(printed, 0.5);
    print("| %s | %.0f | %.0f | %.2f |%n", name, share(printed, 0.5), share(browsed, 0.5), ratio);
  }

  /** Each key comes as a held one repeats. The first round only warms up. */
  private void keys() throws IOException, InterruptedException {
    System.out.println("\n| key | median, ms | 95%, ms | most, ms |\n| --- | ---: | ---: | ---: |");
    try (Window window = new Window("--browse " + patchOf("memory-log"), ROWS)) {
      window.await(FRAME);
      for (int round = 0; round < 2; round++) {
        for (String key : List.of(" ", "j", "]", "b", "}", "s", "w")) {
          List<Double> times = new ArrayList<>();
          for (int i = 0; i < PRESSES; i++) {
            Thread.sleep(30);
            window.skipShown();
            window.type(key);
            window.await(FRAME);
            times.add(window.millis());
          }
          if (round > 0) {
            String name = key.equals(" ") ? "Space" : key;
            print(
                "| %s | %.1f | %.1f | %.1f |%n",
                name, share(times, 0.5), share(times, 0.95), share(times, 1));
          }
        }
      }
    }
  }

  private void memory() throws IOException, InterruptedException {
    System.out.println("\n| paged through | screens | peak MB |\n| --- | ---: | ---: |");
    for (String workload : List.of("memory-log", "memory-long-log")) {
      try (Window window = new Window("--browse " + patchOf(workload), ROWS_FOR_MEMORY)) {
        int screens = 1;
        for (; !window.await(FRAME).matches(AT_END); screens++) {
          window.type(" ");
        }
        print("| %s | %d | %d |%n", workload, screens, window.peakMegabytes());
      }
    }
  }

  private static double share(List<Double> times, double below) {
    Collections.sort(times);
    return times.get((int) (below * (times.size() - 1)));
  }

  private static void print(String format, Object... values) {
    System.out.printf(Locale.ROOT, format, values);
  }

  /** One call in a terminal of 200 columns. */
  private final class Window implements AutoCloseable {
    private final Process script;
    private final StringBuilder unread = new StringBuilder();
    private long since;

    Window(String options, int rows) throws IOException {
      String call =
          "stty cols 200 rows %d; printf ready; exec '%s' --theme=dark %s"
              .formatted(rows, workloads.launcher(), options);
      ProcessBuilder builder = new ProcessBuilder("script", "-qec", call, "/dev/null");
      builder.environment().put("TERM", "xterm-256color");
      builder.environment().put("LC_ALL", "C.UTF-8");
      script = builder.directory(clone.toFile()).redirectErrorStream(true).start();
      await("ready");
      since = System.nanoTime();
    }

    /** Since the call started, or since the last key. */
    double millis() {
      return (System.nanoTime() - since) / 1e6;
    }

    /** Returns all that was shown before this text. */
    String await(String text) throws IOException {
      byte[] buffer = new byte[1 << 16];
      for (int searched = 0; unread.indexOf(text, searched) < 0; ) {
        searched = unread.length() - text.length();
        int count = script.getInputStream().read(buffer);
        if (count < 0) {
          throw new IOException("lcsdiff has ended: " + unread);
        }
        unread.append(new String(buffer, 0, count, ISO_8859_1));
      }
      String before = unread.substring(0, unread.indexOf(text));
      unread.delete(0, before.length() + text.length());
      return before;
    }

    /** What was painted without a key must not pass for the answer to the next one. */
    void skipShown() throws IOException {
      script.getInputStream().readNBytes(script.getInputStream().available());
      unread.setLength(0);
    }

    void type(String key) throws IOException {
      since = System.nanoTime();
      script.getOutputStream().write(key.getBytes(ISO_8859_1));
      script.getOutputStream().flush();
    }

    long peakMegabytes() throws IOException {
      long java = script.children().findFirst().orElseThrow().pid();
      String status = Files.readString(Path.of("/proc/" + java + "/status"));
      return Long.parseLong(status.replaceFirst("(?s).*VmHWM:\\s*(\\d+).*", "$1")) / 1024;
    }

    @Override
    public void close() {
      script.descendants().forEach(ProcessHandle::destroyForcibly);
      script.destroyForcibly().onExit().join();
    }
  }
}
