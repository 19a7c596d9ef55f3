package org.lcsdiff.terminal;

import java.io.IOException;

/**
 * Ends the call, and its pager, at Ctrl-\.
 *
 * <p>Java keeps that key's signal for its thread dump. It gives it up only together with Ctrl-C,
 * which must not end a call under a pager. But a terminal signals the whole job, so a shell of our
 * own can listen in Java's place.
 */
public final class QuitKey extends Thread {
  /** What a shell reports for a program that SIGQUIT has ended. */
  private static final int STATUS = 131;

  /**
   * Exits with $1 at the signal, or with 0 when Java's end closes its input. Java 17 starts
   * programs with the signal blocked, which GNU's env can undo.
   */
  private static final String SCRIPT =
      """
      listen="trap 'exit $1' QUIT; read -r _; exit 0"
      trap '' INT
      env --default-signal=QUIT true && exec env --default-signal=QUIT /bin/sh -c "$listen"
      eval "$listen"
      """;

  /** Most calls are over by then, and so never pay for the shell. */
  private static final long DELAY_MILLIS = 150;

  private final Environment environment;

  public QuitKey(Environment environment) {
    super("lcsdiff quit key");
    this.environment = environment;
    setDaemon(true);
  }

  @Override
  public void run() {
    try {
      Thread.sleep(DELAY_MILLIS);
      Process listener =
          Shell.prepare(SCRIPT, environment, Integer.toString(STATUS))
              .redirectOutput(ProcessBuilder.Redirect.DISCARD)
              .redirectError(ProcessBuilder.Redirect.DISCARD)
              .start();
      if (Shell.await(listener) == STATUS) {
        quit();
      }
    } catch (IOException | InterruptedException e) {
      // Without a shell, the key does nothing.
    }
  }

  private static void quit() {
    Thread ender = new ChildrenEnder();
    try {
      // As a hook, so that the status is settled before the call sees its pager go.
      Runtime.getRuntime().addShutdownHook(ender);
      System.exit(STATUS);
    } catch (IllegalStateException afterCtrlC) {
      // The call is already ending, and only waits for its pager.
      ender.start();
    }
  }

  /**
   * Asks the programs that this call started to end; less then restores the terminal. The shells in
   * between are spared, since other hooks wait for them to know that the terminal is free.
   */
  private static final class ChildrenEnder extends Thread {
    @Override
    public void run() {
      ProcessHandle.current()
          .descendants()
          .filter(process -> process.children().findAny().isEmpty())
          .toList()
          .forEach(ProcessHandle::destroy);
    }
  }
}
