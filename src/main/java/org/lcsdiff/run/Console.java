package org.lcsdiff.run;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import org.jspecify.annotations.Nullable;
import org.lcsdiff.render.Sink;
import org.lcsdiff.render.screen.Glyphs;
import org.lcsdiff.terminal.Environment;
import org.lcsdiff.terminal.ProgressLine;
import org.lcsdiff.terminal.Streams;
import org.lcsdiff.terminal.paging.Pager;
import org.lcsdiff.terminal.paging.PagerCommand;
import org.lcsdiff.text.Utf8;

/** The output and the messages of a call, kept in order and clear of the progress line. */
public final class Console implements AutoCloseable {
  public final InputStream in;

  public final ProgressLine progressLine;

  /** Standard output. {@link #page} replaces it, so keep no reference from before that call. */
  public Sink out;

  private final Streams streams;
  private final Environment environment;
  private final OutputStream errors;
  private final ByteArrayOutputStream heldMessages = new ByteArrayOutputStream();
  private @Nullable Pager pager;

  /** What takes the parts of the call in place of the output, if anything does. */
  @Nullable Diversion diversion;

  public Console(Streams streams, Environment environment) {
    this.streams = streams;
    this.environment = environment;
    in = streams.in();
    progressLine = new ProgressLine(streams.err());
    boolean showsProgress = environment.terminal().showsErrors() && !environment.isDumb();
    out =
        new Sink(
            showsProgress
                ? progressLine.guard(streams.out(), environment.terminal().showsOutput())
                : streams.out());
    errors = showsProgress ? progressLine.guard(streams.err(), true) : streams.err();
    if (showsProgress) {
      progressLine.start();
    }
  }

  /** Sends all output through this pager, if there is one, until {@link #finish}. */
  public void page(@Nullable PagerCommand command) {
    if (command != null) {
      pager = new Pager(command, environment, streams, progressLine);
      out = new Sink(pager);
    }
  }

  /** Gives the parts of the call to this in place of the output, until {@link #finish}. */
  public void divert(Diversion taker) {
    diversion = taker;
  }

  /**
   * Arranges that quitting the pager interrupts this thread, and ends any git that feeds the input.
   */
  void stopOnQuit() {
    if (pager != null) {
      pager.stopOnQuit(Thread.currentThread());
    }
  }

  /** Lets a pager show the output so far. False if the user has quit it. */
  boolean feedPager() {
    if (pager != null) {
      out.flush();
    }
    return diversion != null ? !diversion.hasQuit() : pager == null || !pager.hasQuit();
  }

  /** Ends the output, and waits until the user quits any pager. False if the pager has failed. */
  public boolean finish() {
    out.flush();
    String failure = endPager();
    if (failure != null) {
      say(failure);
    }
    return failure == null;
  }

  private @Nullable String endPager() {
    Diversion taker = diversion;
    if (taker != null) {
      diversion = null;
      String failure = taker.end(out);
      out.flush();
      write(heldMessages.toByteArray());
      return failure;
    }
    Pager ending = pager;
    pager = null;
    return ending == null ? null : ending.finish();
  }

  /** Writes one line to standard error, after the output so far. */
  public void say(String message) {
    if (diversion != null) {
      diversion.noteError();
    }
    tell(message);
  }

  private void tell(String message) {
    out.flush();
    byte[] line = Utf8.toRaw("lcsdiff: " + Glyphs.visible(message) + "\n");
    if (pager != null && environment.terminal().showsErrors()) {
      pager.hold(line);
    } else if (diversion != null && environment.terminal().showsErrors()) {
      heldMessages.writeBytes(line);
    } else {
      write(line);
    }
  }

  private void write(byte[] messages) {
    try {
      errors.write(messages, 0, messages.length);
    } catch (IOException e) {
      // There is nowhere left to report it, and the exit status still tells.
    }
  }

  public void note(String message) {
    tell("note: " + message);
  }

  @Override
  public void close() {
    endPager();
    progressLine.stop();
  }
}
