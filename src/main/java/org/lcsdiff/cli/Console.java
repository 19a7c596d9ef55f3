package org.lcsdiff.cli;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import org.lcsdiff.render.Glyphs;
import org.lcsdiff.render.Sink;
import org.lcsdiff.text.Utf8;

/** The output and the messages of a call, kept in order and clear of the progress line. */
final class Console implements AutoCloseable {
  final InputStream in;
  final Sink out;
  final ProgressLine progressLine;
  private final OutputStream errors;

  Console(Streams streams, Environment environment) {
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
  void say(String message) {
    out.flush();
    byte[] line = Utf8.toRaw("lcsdiff: " + Glyphs.visible(message) + "\n");
    try {
      errors.write(line, 0, line.length);
    } catch (IOException e) {
      // There is nowhere left to report it, and the exit status still tells.
    }
  }

  void note(String message) {
    say("note: " + message);
  }

  @Override
  public void close() {
    progressLine.stop();
  }
}
