package org.lcsdiff.run;

import org.lcsdiff.lcs.questions.TooHardException;
import org.lcsdiff.support.TooLargeError;
import org.lcsdiff.text.pattern.PatternException;

/** Turns a failure that stopped a comparison into a one-line message. */
public final class Failures {
  private Failures() {}

  public static String explain(Throwable failure) {
    if (failure instanceof PatternException
        || failure instanceof TooHardException
        || failure instanceof TooLargeError) {
      return String.valueOf(failure.getMessage());
    }
    if (failure instanceof OutOfMemoryError) {
      long megabytes = Runtime.getRuntime().maxMemory() >> 20;
      return "out of memory with a heap of "
          + megabytes
          + " MB; give Java more, as in LCSDIFF_JAVA_OPTS=-Xmx"
          + (megabytes / 512 + 1)
          + "g";
    }
    StackTraceElement[] trace = failure.getStackTrace();
    return "internal error: "
        + failure.getClass().getSimpleName()
        + (trace.length == 0
            ? ""
            : " in " + trace[0].getFileName() + ":" + trace[0].getLineNumber());
  }
}
