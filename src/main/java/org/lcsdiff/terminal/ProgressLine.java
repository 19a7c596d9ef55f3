package org.lcsdiff.terminal;

import static java.nio.charset.StandardCharsets.US_ASCII;

import java.io.IOException;
import java.io.OutputStream;
import org.lcsdiff.support.Progress;

/** A line on the terminal while work goes on in silence. It is erased before any other output. */
public final class ProgressLine implements Runnable {
  private static final long MILLIS_PER_TICK = 250;
  private static final int SILENT_TICKS = 5;
  private static final String ERASE = "\r\033[K";

  /** Where the engine reports its steps. */
  public final Progress progress = new Progress();

  private final OutputStream terminal;
  private int filesDone;
  private int silentTicks;
  private boolean drawn;
  private boolean stopped;

  /** Whether the cursor is inside a line of output, which drawing would destroy. */
  private boolean midLine;

  public ProgressLine(OutputStream terminal) {
    this.terminal = terminal;
  }

  public void start() {
    Thread thread = new Thread(this, "lcsdiff progress");
    thread.setDaemon(true);
    thread.start();
  }

  public synchronized void stop() {
    stopped = true;
    erase();
    notifyAll();
  }

  public synchronized void fileDone() {
    filesDone++;
  }

  /** A stream that erases the line before each write, and keeps it away until the write is over. */
  public OutputStream guard(OutputStream stream, boolean isTerminal) {
    return new OutputStream() {
      @Override
      public void write(int value) throws IOException {
        write(new byte[] {(byte) value}, 0, 1);
      }

      @Override
      public void write(byte[] bytes, int from, int count) throws IOException {
        synchronized (ProgressLine.this) {
          erase();
          stream.write(bytes, from, count);
          silentTicks = 0;
          midLine = isTerminal && count > 0 && bytes[from + count - 1] != '\n';
        }
      }
    };
  }

  @Override
  public synchronized void run() {
    try {
      while (!stopped) {
        wait(MILLIS_PER_TICK);
        // Before any work is planned, the call may be waiting for someone to type its input.
        if (++silentTicks >= SILENT_TICKS
            && !stopped
            && !midLine
            && (filesDone > 0 || progress.hasBegun())) {
          drawn = true;
          put(
              ERASE
                  + "lcsdiff: comparing, "
                  + (filesDone > 0 ? filesDone + " files done" : progress.percent() + "%"));
        }
      }
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    }
  }

  private void erase() {
    if (drawn) {
      drawn = false;
      put(ERASE);
    }
  }

  private void put(String text) {
    try {
      terminal.write(text.getBytes(US_ASCII));
    } catch (IOException gone) {
      stopped = true;
    }
  }
}
