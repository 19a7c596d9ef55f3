package org.lcsdiff.testing;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;

/**
 * Plays the terminal for a bash script: it reads what is shown, and types. It has 80 by 24 cells.
 */
public final class ScriptedTerminal implements AutoCloseable {
  private final Sandbox box;
  private final Process process;
  private final ByteArrayOutputStream shown = new ByteArrayOutputStream();
  private int seen;

  public ScriptedTerminal(Sandbox box, String script) throws IOException {
    Programs.require("script");
    this.box = box;
    box.variables.putIfAbsent("TERM", "xterm-256color");
    // A signal that the build ignores would stay ignored, and Ctrl-C would do nothing.
    String file = box.write("terminal.sh", "stty cols 80 rows 24\n" + script);
    process =
        box.prepare(
                List.of(
                    "env", "--default-signal", "script", "-qec", "exec bash " + file, "/dev/null"))
            .redirectErrorStream(true)
            .start();
  }

  /** Waits until this text is shown, and returns all since the text that was last waited for. */
  public String await(String text) throws IOException, InterruptedException {
    long start = System.nanoTime();
    while (true) {
      boolean wasAlive = process.isAlive();
      InputStream screen = process.getInputStream();
      shown.write(screen.readNBytes(screen.available()));
      String all = AnyMachine.withoutProgress(shown.toString(UTF_8));
      int found = all.indexOf(text, seen);
      box.requireCalledPrograms();
      if (found >= 0) {
        String since = all.substring(seen, found + text.length());
        seen = found + text.length();
        return since;
      }
      assertTrue(wasAlive && isPatient(start), "no '" + text + "' in " + all.substring(seen));
      Thread.sleep(2);
    }
  }

  private static boolean isPatient(long start) {
    return System.nanoTime() - start < TimeUnit.SECONDS.toNanos(AnyMachine.PATIENCE_SECONDS);
  }

  /** Types Ctrl-C, and waits until Java has begun to end: it then runs a thread for each hook. */
  public void interrupt() throws IOException, InterruptedException {
    Programs.requireThat(Files.exists(Path.of("/proc/self/task")), "/proc");
    type("\003");
    long start = System.nanoTime();
    while (process.descendants().noneMatch(ScriptedTerminal::runsHook)) {
      assertTrue(process.isAlive() && isPatient(start), "no Java waits to end after Ctrl-C");
      Thread.sleep(10);
    }
  }

  private static boolean runsHook(ProcessHandle java) {
    try (Stream<Path> threads = Files.list(Path.of("/proc/" + java.pid() + "/task"))) {
      for (Path thread : threads.toList()) {
        // That of the pager, or that of QuietMode, which has no name of its own.
        if (Files.readString(thread.resolve("comm")).matches("(lcsdiff pager's|Thread-\\d+)\n")) {
          return true;
        }
      }
    } catch (IOException | UncheckedIOException ended) {
      // The next look will not meet this process or thread.
    }
    return false;
  }

  public void type(String keys) throws IOException {
    process.getOutputStream().write(keys.getBytes(UTF_8));
    process.getOutputStream().flush();
  }

  @Override
  public void close() {
    process.descendants().forEach(ProcessHandle::destroyForcibly);
    process.destroyForcibly();
  }
}
