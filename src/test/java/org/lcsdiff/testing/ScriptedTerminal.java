package org.lcsdiff.testing;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.util.List;

/**
 * Plays the terminal for a bash script: it reads what is shown, and types. It has 80 by 24 cells.
 */
public final class ScriptedTerminal implements AutoCloseable {
  private static final long PATIENCE_MILLIS = 120_000;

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
    long deadline = System.currentTimeMillis() + PATIENCE_MILLIS;
    while (true) {
      boolean wasAlive = process.isAlive();
      InputStream screen = process.getInputStream();
      shown.write(screen.readNBytes(screen.available()));
      String all = shown.toString(UTF_8);
      int found = all.indexOf(text, seen);
      box.requireCalledPrograms();
      if (found >= 0) {
        String since = all.substring(seen, found + text.length());
        seen = found + text.length();
        return since;
      }
      assertTrue(
          wasAlive && System.currentTimeMillis() < deadline,
          "no '" + text + "' in " + all.substring(seen));
      Thread.sleep(2);
    }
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
