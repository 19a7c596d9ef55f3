package org.lcsdiff.terminal.fullscreen;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.TimeUnit;
import org.jspecify.annotations.Nullable;

/**
 * Reads a key only when one is asked for, so that an editor or the shell gets all that is typed for
 * it. A key is a character, or an escape sequence.
 */
final class Keyboard extends Thread {
  private static final int ESCAPE = 0x1B;

  /** How long the rest of a sequence may take, before its start counts as the Escape key. */
  private static final long ESCAPE_MILLIS = 25;

  private static final int LONGEST_SEQUENCE = 100;

  private final InputStream in;
  private final BlockingQueue<String> keys = new LinkedBlockingQueue<>();
  private final BlockingQueue<Boolean> asked = new LinkedBlockingQueue<>();
  private boolean isReading;

  /** The byte that followed a lone Escape, or -1. */
  private int ahead = -1;

  Keyboard(InputStream in) {
    super("lcsdiff keys");
    this.in = in;
    setDaemon(true);
  }

  /** Adds what a signal stands for. */
  void post(String key) {
    keys.add(key);
  }

  @Nullable String next(long millis, boolean takesKeys) throws InterruptedException {
    synchronized (keys) {
      if (takesKeys && !isReading && keys.isEmpty()) {
        isReading = true;
        asked.add(true);
      }
    }
    return keys.poll(millis, TimeUnit.MILLISECONDS);
  }

  @Override
  public void run() {
    try {
      while (true) {
        asked.take();
        String key = read();
        synchronized (keys) {
          keys.add(key);
          isReading = false;
        }
      }
    } catch (IOException | InterruptedException gone) {
      keys.add(FullScreen.GONE);
    }
  }

  String read() throws IOException, InterruptedException {
    int first = nextByte();
    if (first == ESCAPE) {
      return readSequence();
    }
    byte[] bytes = new byte[first >= 0xF0 ? 4 : first >= 0xE0 ? 3 : first >= 0xC0 ? 2 : 1];
    bytes[0] = (byte) first;
    for (int i = 1; i < bytes.length && in.available() > 0; i++) {
      bytes[i] = (byte) nextByte();
    }
    return first == '\n' ? "\r" : first == '\b' ? "\177" : new String(bytes, UTF_8);
  }

  /** The terminal's late answer about its colours is one sequence too, and not many commands. */
  private String readSequence() throws IOException, InterruptedException {
    if (in.available() == 0) {
      Thread.sleep(ESCAPE_MILLIS);
    }
    int kind = in.available() == 0 ? -1 : nextByte();
    if (kind != '[' && kind != 'O' && kind != ']') {
      ahead = kind;
      return "\033";
    }
    // An arrow comes after either of two signs, by the terminal's mode.
    StringBuilder sequence = new StringBuilder(kind == ']' ? "\033]" : "\033[");
    int last;
    do {
      last = nextByte();
      sequence.append((char) last);
    } while (sequence.length() < LONGEST_SEQUENCE && goesOn(kind, last));
    return sequence.toString();
  }

  /** An answer ends in a bell, or in Escape and a backslash. A key ends in a letter or a tilde. */
  private static boolean goesOn(int kind, int last) {
    return kind == ']'
        ? last == ESCAPE || (last >= ' ' && last != '\\')
        : last >= ' ' && last < '@';
  }

  private int nextByte() throws IOException {
    int next = ahead >= 0 ? ahead : in.read();
    ahead = -1;
    if (next < 0) {
      throw new EOFException();
    }
    return next;
  }
}
