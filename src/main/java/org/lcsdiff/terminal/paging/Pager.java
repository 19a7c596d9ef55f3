package org.lcsdiff.terminal.paging;

import static java.util.Objects.requireNonNull;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.InvalidPathException;
import java.util.Map;
import java.util.concurrent.CountDownLatch;
import org.jspecify.annotations.Nullable;
import org.lcsdiff.terminal.Environment;
import org.lcsdiff.terminal.ProgressLine;
import org.lcsdiff.terminal.Shell;
import org.lcsdiff.terminal.Streams;

/**
 * Output through a pager. A shell is started for it while the comparison runs, but takes the
 * terminal only at the first write. So there is no pager for an empty diff, nor while someone types
 * the input. After the user has quit, writes go nowhere.
 */
public final class Pager extends OutputStream {
  /**
   * Waits for one line of input, and then runs the pager's command, $1. It survives Ctrl-C as less
   * does, and prints the text itself if the pager cannot be run.
   */
  private static final String SCRIPT =
      """
      read -r _ || exit 0
      trap : INT QUIT
      line=$1
      shift
      command eval "$line"
      status=$?
      case $status in 126 | 127) exec cat ;; esac
      exit $status
      """;

  /** A shell reports a program that a signal has ended with a status above this. */
  private static final int SIGNALLED = 128;

  private final PagerCommand command;
  private final Environment environment;
  private final ProgressLine progressLine;
  private final OutputStream errors;
  private final ByteArrayOutputStream heldMessages = new ByteArrayOutputStream();
  private final CountDownLatch started = new CountDownLatch(1);

  /** Starts the shell, and then waits for it to end. */
  private final Thread shellThread =
      new Thread("lcsdiff pager") {
        @Override
        public void run() {
          runShell();
        }
      };

  /** If a signal ends Java, the prompt must still not come back before the pager has gone. */
  private final Thread onSignal =
      new Thread("lcsdiff pager's end") {
        @Override
        public void run() {
          // In less, Ctrl-C only cancels a search, so the rest of the text is still wanted.
          Process process = shell;
          if (hasBegun && process != null) {
            Shell.await(process);
          }
          end();
        }
      };

  /** The shell's input; standard output until there is a shell. */
  private volatile OutputStream target;

  private volatile @Nullable Process shell;
  private volatile @Nullable LessHistory history;
  private volatile @Nullable Thread toInterrupt;
  private volatile boolean hasQuit;
  private volatile boolean hasBegun;

  public Pager(
      PagerCommand command, Environment environment, Streams streams, ProgressLine progressLine) {
    this.command = command;
    this.environment = environment;
    this.progressLine = progressLine;
    target = streams.out();
    errors = streams.err();
    Runtime.getRuntime().addShutdownHook(onSignal);
    shellThread.setDaemon(true);
    shellThread.start();
  }

  private void runShell() {
    Process process;
    try {
      ProcessBuilder builder = Shell.prepare(SCRIPT, environment, command.lineToRun());
      command.configure(builder.environment());
      offerHistory(builder.environment());
      process =
          builder
              .redirectOutput(ProcessBuilder.Redirect.INHERIT)
              .redirectError(ProcessBuilder.Redirect.INHERIT)
              .start();
      target = process.getOutputStream();
      shell = process;
    } catch (IOException noShell) {
      return;
    } finally {
      started.countDown();
    }
    Shell.await(process);
    hasQuit = true;
    Thread waiting = toInterrupt;
    if (waiting != null) {
      waiting.interrupt();
    }
  }

  private void offerHistory(Map<String, String> variables) {
    try {
      LessHistory made = new LessHistory(environment);
      variables.put("LESSHISTFILE", made.path());
      history = made;
    } catch (IOException | InvalidPathException noTemporaryFolder) {
      // Paging still works, but without the jumps between files.
    }
  }

  /**
   * Ties the reading of standard input to the pager: the thread is interrupted when the user quits.
   */
  public void stopOnQuit(Thread reader) {
    toInterrupt = reader;
  }

  public boolean hasQuit() {
    return hasQuit;
  }

  /** Keeps a message until the pager has gone, since it would paint over it. */
  public void hold(byte[] message) {
    heldMessages.writeBytes(message);
  }

  @Override
  public void write(int value) throws IOException {
    write(new byte[] {(byte) value}, 0, 1);
  }

  @Override
  public void write(byte[] bytes, int from, int count) throws IOException {
    try {
      if (!hasBegun) {
        hasBegun = true;
        begin(bytes, from, count);
      }
      if (!hasQuit) {
        target.write(bytes, from, count);
        target.flush();
      }
    } catch (IOException e) {
      if (shell == null) {
        throw e;
      }
      // Only the pager reads this pipe, so it has gone, or is about to.
      Shell.await(requireNonNull(shell));
      hasQuit = true;
    }
  }

  private void begin(byte[] bytes, int from, int count) throws IOException {
    awaitStart();
    progressLine.stop();
    LessHistory made = history;
    try {
      if (made != null) {
        made.write(bytes, from, count);
      }
    } catch (IOException diskFull) {
      // Paging still works, but without the jumps between files.
    }
    if (shell != null) {
      target.write('\n');
    }
  }

  private void awaitStart() {
    while (started.getCount() > 0) {
      try {
        started.await();
      } catch (InterruptedException e) {
        // Only a pager that has started can interrupt, so the wait is over.
      }
    }
  }

  /** Ends the text, and waits until the user has quit. Returns what went wrong, if anything. */
  public @Nullable String finish() {
    toInterrupt = null;
    int status = end();
    Shell.removeHook(onSignal);
    return status == 0 || status > SIGNALLED
        ? null
        : "the pager '" + command.line + "' failed with exit status " + status;
  }

  private synchronized int end() {
    awaitStart();
    Process process = shell;
    int status = 0;
    if (process != null) {
      try {
        target.close();
      } catch (IOException quitEarly) {
        // The user did not want the rest.
      }
      status = Shell.await(process);
    }
    LessHistory made = history;
    history = null;
    if (made != null) {
      made.close();
    }
    progressLine.stop();
    try {
      heldMessages.writeTo(errors);
      heldMessages.reset();
    } catch (IOException e) {
      // There is nowhere left to report it, and the exit status still tells.
    }
    return status;
  }
}
