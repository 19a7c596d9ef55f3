package org.lcsdiff.terminal.background;

import static java.nio.charset.StandardCharsets.US_ASCII;

import java.io.ByteArrayInputStream;
import java.io.File;
import java.io.FileInputStream;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.channels.FileChannel;
import java.util.List;
import java.util.concurrent.locks.LockSupport;
import org.lcsdiff.terminal.Environment;
import org.lcsdiff.terminal.NativeTerminal;

/**
 * Asks the terminal for its background colour, but only where the question cannot disturb another
 * program or the user's typing.
 */
public final class BackgroundQuery {
  private static final String TERMINAL = "/dev/tty";

  /** These may print the request as text, or answer its two parts out of order. */
  private static final List<String> UNFIT_TERMS =
      List.of("dumb", "linux", "vt", "cons", "Eterm", "eterm");

  /** Each of these shows that a real terminal is at the other end, so that a reply will come. */
  private static final List<String> REAL_TERMINAL_VARIABLES =
      List.of(
          "SSH_TTY",
          "TMUX",
          "TERM_PROGRAM",
          "XTERM_VERSION",
          "VTE_VERSION",
          "KONSOLE_VERSION",
          "KITTY_WINDOW_ID",
          "ALACRITTY_WINDOW_ID",
          "WT_SESSION");

  // A reply that comes after the wait would appear at the shell's prompt. So a terminal that is
  // sure to answer gets a long wait.
  private static final long UNSURE_WAIT_NANOS = 200_000_000;
  private static final long POLL_NANOS = 200_000;

  /** Tests raise it, since they play the terminal on a machine that may be busy. */
  private static final long SURE_WAIT_NANOS =
      Long.getLong("lcsdiff.answerSeconds", 2) * 1_000_000_000;

  private BackgroundQuery() {}

  static Background ask(Environment environment, long job) {
    if (job < 0) {
      return Background.UNKNOWN;
    }
    try (FileInputStream in = new FileInputStream(TERMINAL);
        FileOutputStream out = new FileOutputStream(TERMINAL)) {
      if (in.available() > 0 || !takeTurn(out.getChannel(), job)) {
        return Background.UNKNOWN;
      }
      try (QuietMode quiet = new QuietMode(environment)) {
        // Keys short of a whole line can be counted only once line editing is off.
        if (!quiet.enter() || in.available() > 0) {
          return Background.UNKNOWN;
        }
        out.write(TerminalReply.REQUEST.getBytes(US_ASCII));
        TerminalReply reply = listen(in, isSureToAnswer(environment));
        if (reply.keys().length > 0) {
          NativeTerminal.giveBack(reply.keys(), in);
        }
        return reply.background();
      }
    } catch (IOException noTerminal) {
      return Background.UNKNOWN;
    }
  }

  /**
   * Calls that run at once, as under xargs -P, would take each other's replies. So only the one
   * that gets the job's lock asks. It holds the lock until the terminal is closed.
   */
  static boolean takeTurn(FileChannel terminal, long job) {
    try {
      return terminal.tryLock(job, 1, false) != null;
    } catch (IOException unsupported) {
      // macOS locks no terminals. There, only finding echo off keeps a second call from asking.
      return true;
    }
  }

  /**
   * Loads the classes that asking needs, for the start-up archive. The terminal is left as it is.
   */
  public static void rehearse(File scratch, Environment environment) throws IOException {
    try (FileOutputStream out = new FileOutputStream(scratch)) {
      takeTurn(out.getChannel(), 0);
      new QuietMode(environment).close();
      listen(new ByteArrayInputStream("\033]11;rgb:0/0/0\007\033[?6c".getBytes(US_ASCII)), false);
    }
  }

  static TerminalReply listen(InputStream in, boolean isSure) throws IOException {
    TerminalReply reply = new TerminalReply();
    long start = System.nanoTime();
    boolean hasRead = false;
    while (!reply.isComplete()) {
      long waited = System.nanoTime() - start;
      // Start reading only when enough bytes wait for a reply, since fewer may be typed keys. Read
      // one byte at a time, so that keys after the reply stay unread.
      if (waited < 2 * SURE_WAIT_NANOS
          && in.available() >= (hasRead ? 1 : TerminalReply.SHORTEST)) {
        reply.add(in.read());
        hasRead = true;
      } else if (waited < (isSure || reply.hasBegun() ? SURE_WAIT_NANOS : UNSURE_WAIT_NANOS)) {
        LockSupport.parkNanos(POLL_NANOS);
      } else {
        break;
      }
    }
    return reply;
  }

  static boolean isFit(Environment environment) {
    String term = environment.get("TERM");
    for (String unfit : UNFIT_TERMS) {
      if (term.startsWith(unfit)) {
        return false;
      }
    }
    // GNU screen answers the second part itself, before its own terminal has answered the first.
    boolean isScreen =
        !environment.get("STY").isEmpty()
            || (term.startsWith("screen") && environment.get("TMUX").isEmpty());
    return !term.isEmpty() && !isScreen && File.separatorChar == '/';
  }

  private static boolean isSureToAnswer(Environment environment) {
    for (String name : REAL_TERMINAL_VARIABLES) {
      if (!environment.get(name).isEmpty()) {
        return true;
      }
    }
    return false;
  }
}
