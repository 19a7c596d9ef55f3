package org.lcsdiff.terminal.fullscreen;

import java.io.File;
import java.io.FileInputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.util.List;
import org.jline.utils.Signals;
import org.jspecify.annotations.Nullable;
import org.lcsdiff.support.Digits;
import org.lcsdiff.support.Platform;
import org.lcsdiff.terminal.Environment;
import org.lcsdiff.terminal.Shell;
import org.lcsdiff.text.Utf8;

/**
 * The terminal's second screen, with its keys unedited. A shell sets the modes, and restores them
 * when its input ends, which also happens if Java is killed.
 */
public final class FullScreen implements AutoCloseable {
  /** Comes as a key when the size has changed, or all must be painted again. */
  public static final String REDRAW = "\f";

  /** Comes as a key when there is no terminal any more. */
  public static final String GONE = "gone";

  private static final String RESUMED = "resumed";
  private static final String CONTROL_C = "\003";
  private static final String CONTROL_Z = "\032";
  private static final File TERMINAL = new File("/dev/tty");

  /**
   * Prints the size at its start and after each order. Keys raise no signals, so that Ctrl-C does
   * not end the git that writes the input. Mode 1049 is the second screen, 25 the cursor and 7 the
   * wrapping of lines. Under 1007 the wheel sends arrows, and the mouse still selects.
   */
  private static final String SCRIPT =
      """
      trap '' HUP INT QUIT TERM TSTP PIPE
      exec 3<>/dev/tty
      modes=
      leave() {
        [ -n "$modes" ] || return
        printf '\\033[0m\\033[?1007l\\033[?7h\\033[?25h\\033[?1049l' >&3
        stty "$modes" <&3
        modes=
      }
      while stty size <&3 || echo; read -r order; do
        case $order in
          enter)
            modes=${modes:-$(stty -g <&3)}
            stty -icanon -echo -isig -iexten min 1 time 0 <&3
            printf '\\033[?1049h\\033[?25l\\033[?7l\\033[?1007h' >&3 ;;
          leave) leave ;;
        esac
      done
      trap '' TTOU
      leave
      """;

  public int width = 80;
  public int height = 24;

  private final Environment environment;
  private final OutputStream out;
  private final Process shell;
  private final Keyboard keyboard;
  private List<String> painted = List.of();
  private boolean isClosed;

  private final Thread onSignal =
      new Thread("lcsdiff screen's end") {
        @Override
        public void run() {
          restore();
        }
      };

  public static boolean isPossible(Environment environment) {
    return !Platform.IS_WINDOWS && !environment.isDumb() && TERMINAL.exists();
  }

  /** A process that has left its session may still write to a terminal, but gets no keys. */
  public static boolean hasKeyboard() {
    try {
      new FileInputStream(TERMINAL).close();
      return true;
    } catch (IOException none) {
      return false;
    }
  }

  /** Finds the size, and changes nothing yet. */
  public FullScreen(Environment environment, OutputStream out) throws IOException {
    this.environment = environment;
    this.out = out;
    keyboard = new Keyboard(new FileInputStream(TERMINAL));
    shell =
        Shell.prepare(SCRIPT, environment).redirectError(ProcessBuilder.Redirect.DISCARD).start();
    readSize();
    Runtime.getRuntime().addShutdownHook(onSignal);
  }

  private void readSize() throws IOException {
    StringBuilder line = new StringBuilder();
    for (int next; (next = shell.getInputStream().read()) >= 0 && next != '\n'; ) {
      line.append((char) next);
    }
    String[] numbers = line.toString().split(" ", -1);
    if (numbers.length != 2) {
      throw new IOException("stty does not tell the size");
    } else if (Digits.value(numbers[0]) > 0 && Digits.value(numbers[1]) > 0) {
      height = (int) Digits.value(numbers[0]);
      width = (int) Digits.value(numbers[1]);
    }
  }

  private synchronized void order(String word) throws IOException {
    if (!isClosed) {
      shell.getOutputStream().write(Utf8.toRaw(word + "\n"));
      shell.getOutputStream().flush();
      readSize();
      painted = List.of();
    }
  }

  /** Shows the first rows, and then begins to listen for keys and signals. */
  public void open(List<String> rows) throws IOException {
    order("enter");
    paint(rows);
    keyboard.start();
    // This takes longer than a key does.
    new Thread("lcsdiff signals") {
      @Override
      public void run() {
        listenFor("INT", CONTROL_C);
        listenFor("TSTP", CONTROL_Z);
        listenFor("CONT", RESUMED);
        listenFor("WINCH", REDRAW);
        keyboard.post(REDRAW);
      }
    }.start();
  }

  private void listenFor(String signal, String key) {
    Signals.register(signal, () -> keyboard.post(key));
  }

  /** Writes the rows that differ from those on screen. None may be wider than that. */
  public synchronized void paint(List<String> rows) throws IOException {
    StringBuilder changes = new StringBuilder();
    for (int i = 0; i < rows.size() && !isClosed; i++) {
      if (i >= painted.size() || !rows.get(i).equals(painted.get(i))) {
        changes.append("\033[").append(i + 1).append("H\033[K").append(rows.get(i));
      }
    }
    painted = rows;
    if (changes.length() > 0) {
      // Mode 2026 has the terminal show all of it at once.
      out.write(Utf8.toRaw("\033[?2026h" + changes + "\033[?2026l"));
    }
  }

  /**
   * The next key, or null if none came in time. Ctrl-Z is served here.
   *
   * @param takesKeys if not, they are left waiting
   */
  public @Nullable String nextKey(long millis, boolean takesKeys)
      throws IOException, InterruptedException {
    String key = keyboard.next(millis, takesKeys);
    if (CONTROL_Z.equals(key)) {
      // That shell stops with the whole job, and so ends only after "fg".
      runOutside(Shell.prepare("kill -s TSTP 0", environment));
    } else if (RESUMED.equals(key) || REDRAW.equals(key)) {
      order(RESUMED.equals(key) ? "enter" : "size");
    } else {
      return key;
    }
    return REDRAW;
  }

  /** Gives the terminal to another program, and returns its exit status. */
  public int runOutside(ProcessBuilder program) throws IOException {
    order("leave");
    Signals.registerDefault("TSTP");
    try {
      return Shell.await(program.inheritIO().redirectInput(TERMINAL).start());
    } finally {
      listenFor("TSTP", CONTROL_Z);
      order("enter");
    }
  }

  private synchronized void restore() {
    isClosed = true;
    try {
      shell.getOutputStream().close();
    } catch (IOException ended) {
      // The shell has gone already.
    }
    Shell.await(shell);
  }

  @Override
  public void close() {
    restore();
    Shell.removeHook(onSignal);
  }
}
