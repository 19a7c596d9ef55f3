package org.lcsdiff.browse;

import java.io.IOException;
import java.io.OutputStream;
import java.util.concurrent.TimeUnit;
import org.jspecify.annotations.Nullable;
import org.lcsdiff.browse.parts.Intake;
import org.lcsdiff.files.FileException;
import org.lcsdiff.git.GitSettings;
import org.lcsdiff.render.Sink;
import org.lcsdiff.run.Console;
import org.lcsdiff.run.Failures;
import org.lcsdiff.run.Settings;
import org.lcsdiff.terminal.ProgressLine;
import org.lcsdiff.terminal.fullscreen.FullScreen;

/** Runs a {@link Reader} on the terminal, while the call's own thread goes on reading the input. */
public final class Browser extends Intake implements Runnable {
  /** So long a key may take before the next one is heard, and a slow writer before keys work. */
  private static final long PATIENCE_MILLIS = 300;

  /** What changes without a key is painted this often. */
  private static final long TICK_MILLIS = 50;

  private static final String CONTROL_BACKSLASH = "\034";

  private final GitSettings git;
  private final OutputStream terminal;
  private final ProgressLine progressLine;
  private final Thread caller = Thread.currentThread();
  private final Thread thread = new Thread(this, "lcsdiff reader");

  /** What is to stay on screen, since it all fits. */
  private volatile String printout = "";

  private volatile @Nullable String failure;

  private Browser(Settings settings, GitSettings git, OutputStream terminal, Console console) {
    super(settings, git);
    this.git = git;
    this.terminal = terminal;
    progressLine = console.progressLine;
  }

  /** Takes the parts of the call from now on. The terminal is left alone until there are some. */
  public static void start(
      Settings settings, GitSettings git, OutputStream terminal, Console console) {
    if (!FullScreen.hasKeyboard()) {
      return;
    }
    Browser browser = new Browser(settings, git, terminal, console);
    console.divert(browser);
    browser.thread.start();
    new Thread(browser.loader, "lcsdiff loader").start();
  }

  @Override
  public void run() {
    try (FullScreen screen = new FullScreen(git.environment(), terminal)) {
      Editor.Runner runner =
          new Editor.Runner() {
            @Override
            public int run(ProcessBuilder program) throws IOException {
              return screen.runOutside(program);
            }
          };
      Reader reader = new Reader(this, new Editor(git, runner));
      reader.resize(screen.width, screen.height);
      if (needsScreen(reader)) {
        progressLine.stop();
        screen.open(reader.screen());
        contents.readAhead();
        converse(reader, screen);
      }
    } catch (IOException | InterruptedException e) {
      failure = "--browse cannot use the terminal: " + e.getMessage();
    } catch (RuntimeException | Error e) {
      failure = e instanceof FileException ? e.getMessage() : Failures.explain(e);
    } finally {
      contents.close();
      // A writer that has paused must not keep the prompt away. Trees are left to settle the
      // status.
      if (settings.readsPatch() && !contents.hasEnded()) {
        caller.interrupt();
      }
    }
  }

  /** Waits for the first screen. False if that is all there is, as under "less -F". */
  private boolean needsScreen(Reader reader) throws InterruptedException {
    for (long since = now(); !contents.isClosed(); Thread.sleep(1)) {
      since = contents.count() == 0 ? now() : since;
      reader.advance();
      if (isPrinted(reader)) {
        return false;
      } else if (reader.overflows() || (now() - since > PATIENCE_MILLIS && !contents.hasEnded())) {
        return true;
      }
    }
    return false;
  }

  private boolean isPrinted(Reader reader) {
    String all = reader.printout();
    printout = all == null ? "" : all;
    return all != null;
  }

  private void converse(Reader reader, FullScreen screen) throws IOException, InterruptedException {
    long busySince = now();
    long paintedAt = now();
    long paintedNews = -1;
    boolean isStale = false;
    // A slow writer may turn out to have written little.
    boolean mayFit = !reader.overflows();
    for (boolean canGoOn = true; !reader.hasQuit && !contents.isClosed(); ) {
      // Keys that were typed ahead wait their turn, so that each acts on what the last one found.
      boolean isPatient = reader.isBusy() && now() - busySince < PATIENCE_MILLIS;
      long wait = canGoOn ? 0 : isPatient ? 1 : reader.isBusy() ? TICK_MILLIS / 10 : TICK_MILLIS;
      String key = screen.nextKey(wait, !isPatient);
      if (FullScreen.GONE.equals(key) || CONTROL_BACKSLASH.equals(key)) {
        return;
      }
      busySince = reader.isBusy() ? busySince : now();
      if (key != null && !key.equals(FullScreen.REDRAW)) {
        reader.press(key);
        mayFit = false;
      }
      mayFit &= !reader.overflows();
      if (mayFit && isPrinted(reader)) {
        return;
      }
      long news = contents.count() + loader.version() + (contents.hasEnded() ? 1L : 0L);
      if (key != null || canGoOn || reader.isBusy() || news != paintedNews) {
        reader.resize(screen.width, screen.height);
        canGoOn = reader.advance();
        paintedAt = key != null && !isStale ? now() : paintedAt;
        paintedNews = news;
        isStale = true;
      }
      if (isStale && (!reader.isBusy() || now() - paintedAt >= TICK_MILLIS)) {
        screen.paint(reader.screen());
        paintedAt = now();
        isStale = false;
      }
    }
  }

  private static long now() {
    return TimeUnit.NANOSECONDS.toMillis(System.nanoTime());
  }

  @Override
  @SuppressWarnings("ThreadJoinLoop") // The interrupt was the reader's own, and is spent.
  public @Nullable String end(Sink out) {
    contents.end();
    while (thread.isAlive()) {
      try {
        thread.join();
      } catch (InterruptedException userQuit) {
        // The terminal is about to be restored.
      }
    }
    out.put(printout);
    return failure != null ? failure : loader.trouble;
  }
}
