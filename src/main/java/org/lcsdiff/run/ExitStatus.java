package org.lcsdiff.run;

/** Exit statuses. */
public final class ExitStatus {
  /** The files are the same, a gate passed, or a question was answered. */
  public static final int FINE = 0;

  /** The files differ, or a gate failed. */
  public static final int DIFFERENT = 1;

  public static final int TROUBLE = 2;

  /** What a shell reports for a program that SIGPIPE ends, as it does GNU diff. */
  public static final int READER_LEFT = 141;

  private ExitStatus() {}
}
