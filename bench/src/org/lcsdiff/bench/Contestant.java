package org.lcsdiff.bench;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.BufferedInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.concurrent.TimeUnit;

/** One program on one workload, and what its runs measured. */
final class Contestant {
  private static final int PATIENCE_SECONDS = 90;

  /** Without our own answer a workload says nothing, and the longest log takes minutes. */
  private static final int OWN_PATIENCE_SECONDS = 900;

  /** A program that has used this much time is not run again. */
  private static final double ENOUGH_SECONDS = 20;

  final String name;
  private final List<String> command;
  private final List<Double> seconds = new ArrayList<>();
  private String javaHome = "";
  private long peakKilobytes;
  private boolean gaveUp;
  private boolean mayFail;

  /** Why it could not run; empty if it could. */
  private String failure = "";

  private Path output = Path.of("");
  private Path errors = Path.of("");

  Contestant(String name, List<String> command) {
    this.name = name;
    this.command = command;
  }

  /** The same call of an earlier build, which may lack what the call asks for. */
  Contestant withEarlierBuild(String launcher, String earlierLauncher) {
    List<String> other = new ArrayList<>(command);
    other.replaceAll(word -> word.equals(launcher) ? earlierLauncher : word);
    Contestant earlier = new Contestant("earlier lcsdiff", other);
    earlier.mayFail = true;
    return earlier;
  }

  /** The same call of lcsdiff, on the Java in this folder. */
  Contestant withJava(String home) {
    Contestant other = new Contestant(name + ", on the other Java", command);
    other.javaHome = home;
    return other;
  }

  void runIn(Path folder) throws IOException, InterruptedException {
    if (!answered() || seconds.stream().mapToDouble(s -> s).sum() > ENOUGH_SECONDS) {
      return;
    }
    output = folder.resolve(name.replaceAll("\\W", "_") + ".out");
    errors = folder.resolve(output.getFileName() + ".err");
    Files.deleteIfExists(output);
    Path memory = folder.resolve("memory");
    List<String> timed =
        new ArrayList<>(List.of("/usr/bin/time", "-q", "-f", "%M", "-o", memory.toString()));
    timed.addAll(command);
    ProcessBuilder builder =
        new ProcessBuilder(timed)
            .directory(folder.toFile())
            .redirectOutput(output.toFile())
            .redirectError(errors.toFile());
    if (!javaHome.isEmpty()) {
      builder.environment().put("JAVA_HOME", javaHome);
    }
    long start = System.nanoTime();
    Process process = builder.start();
    if (!process.waitFor(patienceSeconds(), TimeUnit.SECONDS)) {
      process.descendants().forEach(ProcessHandle::destroyForcibly);
      process.waitFor();
      gaveUp = true;
      return;
    }
    seconds.add((System.nanoTime() - start) / 1e9);
    // A pipeline has the status of its last program, so lcsdiff's trouble shows only as a message.
    boolean saidOnlyWhy = Files.size(output) == 0 && errors().startsWith("lcsdiff: ");
    if (process.exitValue() > 1 || saidOnlyWhy) {
      failure = errors().lines().findFirst().orElse("exit status " + process.exitValue());
      if (!mayFail) {
        throw new IOException(name + " failed: " + errors());
      }
      return;
    }
    peakKilobytes = Math.max(peakKilobytes, Long.parseLong(Files.readString(memory).strip()));
  }

  boolean isOurs() {
    return name.startsWith("lcsdiff");
  }

  private int patienceSeconds() {
    return isOurs() ? OWN_PATIENCE_SECONDS : PATIENCE_SECONDS;
  }

  boolean answered() {
    return !gaveUp && failure.isEmpty();
  }

  /** Cells of a table: time and memory, each with its ratio to the yardstick's, and the answer. */
  String cells(Contestant yardstick) throws IOException {
    if (gaveUp) {
      return "over " + patienceSeconds() + " | | | | none";
    } else if (!failure.isEmpty()) {
      return "skipped | | | | " + failure.replace("|", "\\|");
    }
    return String.format(
        Locale.ROOT,
        "%.3f | %.2f | %d | %.2f | %s",
        medianSeconds(),
        medianSeconds() / yardstick.medianSeconds(),
        peakKilobytes / 1024,
        (double) peakKilobytes / yardstick.peakKilobytes,
        answer());
  }

  private double medianSeconds() {
    return seconds.stream().sorted().toList().get(seconds.size() / 2);
  }

  Path output() {
    return output;
  }

  String errors() throws IOException {
    return Files.readString(errors);
  }

  /** A score if it printed one, else the changed lines of its unified diff. */
  String answer() throws IOException {
    String text = Files.size(output) < 9 ? Files.readString(output, ISO_8859_1).strip() : "";
    return text.endsWith("%") ? text : changedLines() > 0 ? Long.toString(changedLines()) : "";
  }

  /** Follows the counts in hunk headers, since a changed line may look like a file's header. */
  long changedLines() throws IOException {
    long changed = 0;
    long left = 0;
    try (InputStream in = new BufferedInputStream(Files.newInputStream(output))) {
      for (String line = readLine(in); !line.isEmpty(); line = readLine(in)) {
        char sign = line.charAt(0);
        if (left > 0 && sign != '\\') {
          changed += sign == ' ' ? 0 : 1;
          left -= sign == ' ' ? 2 : 1;
        } else if (line.startsWith("@@ -")) {
          String[] fields = line.split(" ", -1);
          left = rangeLength(fields[1]) + rangeLength(fields[2]);
        }
      }
    }
    return changed;
  }

  private static long rangeLength(String range) {
    return range.contains(",") ? Long.parseLong(range.substring(range.indexOf(',') + 1)) : 1;
  }

  /** With its line feed. A reader would also end lines at carriage returns. */
  private static String readLine(InputStream in) throws IOException {
    StringBuilder line = new StringBuilder();
    for (int next = 0; next != '\n' && (next = in.read()) >= 0; ) {
      line.append((char) next);
    }
    return line.toString();
  }
}
