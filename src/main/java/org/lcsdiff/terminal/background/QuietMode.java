package org.lcsdiff.terminal.background;

import java.io.IOException;
import org.lcsdiff.terminal.Environment;
import org.lcsdiff.terminal.Shell;

/**
 * Turns off the terminal's echo and line editing until it is closed, so that a reply can be read
 * unseen. Java cannot set modes, so a shell does it with stty. That shell restores them when its
 * input ends, which also happens if Java is killed.
 */
final class QuietMode extends Thread implements AutoCloseable {
  /**
   * Prints the modes. After a line of input it changes them and prints "on". At the end of its
   * input it restores them.
   */
  private static final String SCRIPT =
      """
      trap '' INT QUIT TERM TTOU
      exec 3</dev/tty
      modes=$(stty -g <&3) || exit
      echo "$modes"
      read -r _ || exit
      stty -icanon -echo noflsh susp undef min 1 time 0 <&3 && echo on || echo
      read -r _
      exec stty "$modes" <&3
      """;

  /** The ECHO flag of the local modes, which is the same bit on Linux, macOS and the BSDs. */
  private static final int ECHO = 8;

  private final Process shell;

  QuietMode(Environment environment) throws IOException {
    shell =
        Shell.prepare(SCRIPT, environment).redirectError(ProcessBuilder.Redirect.DISCARD).start();
  }

  /**
   * Turns echo and line editing off. Returns false if that fails, or if echo is off already, as
   * when a pager or a password prompt is reading.
   */
  boolean enter() throws IOException {
    if (!echoes(readLine())) {
      return false;
    }
    Runtime.getRuntime().addShutdownHook(this);
    shell.getOutputStream().write('\n');
    shell.getOutputStream().flush();
    return readLine().equals("on");
  }

  /** Reads what {@code stty -g} prints: "500:5:bf:8a3b:…" on Linux, "…:lflag=5cb:…" elsewhere. */
  static boolean echoes(String modes) {
    String[] fields = modes.split(":", -1);
    String local = fields.length > 3 ? fields[3] : "";
    for (String field : fields) {
      local = field.startsWith("lflag=") ? field : local;
    }
    int lastDigit = local.isEmpty() ? -1 : Character.digit(local.charAt(local.length() - 1), 16);
    return lastDigit > 0 && (lastDigit & ECHO) != 0;
  }

  private String readLine() throws IOException {
    StringBuilder line = new StringBuilder();
    for (int next; (next = shell.getInputStream().read()) >= 0 && next != '\n'; ) {
      line.append((char) next);
    }
    return line.toString();
  }

  /**
   * The shutdown hook. After Ctrl-C, it delays the exit until the reply is read and the modes are
   * restored.
   */
  @Override
  public void run() {
    Shell.await(shell);
  }

  @Override
  public void close() throws IOException {
    shell.getOutputStream().close();
    Shell.await(shell);
    Shell.removeHook(this);
  }
}
