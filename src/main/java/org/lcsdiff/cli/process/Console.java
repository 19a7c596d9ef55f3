package org.lcsdiff.cli.process;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import org.lcsdiff.render.Sink;
import org.lcsdiff.render.screen.Glyphs;
import org.lcsdiff.text.Utf8;

/** The output and the messages of a call, kept in order and clear of the progress line. */
public final class Console implements AutoCloseable {
  public final InputStream in;
  public final Sink out;
  public final ProgressLine progressLine;
  private final OutputStream errors;

  public Console(Streams streams, Environment environment) {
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

  /** Writes one line to standard error, after the output so far. */
  public void say(String message) {
    out.flush();
    byte[] line = Utf8.toRaw("lcsdiff: " + Glyphs.visible(message) + "\n");
    try {
      errors.write(line, 0, line.length);
    } catch (IOException e) {
      // There is nowhere left to report it, and the exit status still tells.
    }
  }

  public void note(String message) {
    say("note: " + message);
  }

  @Override
  public void close() {
    progressLine.stop();
  }
}
