package org.lcsdiff.terminal;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.channels.Pipe;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** Tells a reader that has left, as {@code head} or a pager may, from a real failure to write. */
public final class ClosedPipe {
  private ClosedPipe() {}

  /** The failure may come from any stream: standard output, or the input of a child process. */
  public static boolean caused(IOException failure) {
    String message = String.valueOf(failure.getMessage());
    // Java closes the input of a child that has ended, and says so in English in every locale.
    return message.equalsIgnoreCase("Stream closed")
        || message.toLowerCase(Locale.ROOT).contains("pipe")
        || message.equals(localWords());
  }

  /**
   * Java hides the error's number, and gives its text in the user's language. So this breaks a pipe
   * of its own, to learn what that text is.
   */
  private static @Nullable String localWords() {
    try {
      Pipe pipe = Pipe.open();
      try (Pipe.SinkChannel writer = pipe.sink()) {
        pipe.source().close();
        writer.write(ByteBuffer.allocate(1));
      }
      return null;
    } catch (IOException expected) {
      return expected.getMessage();
    }
  }
}
