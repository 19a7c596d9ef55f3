package org.lcsdiff.cli;

/** Exit statuses. */
final class ExitStatus {
  /** The files are the same, a gate passed, or a question was answered. */
  static final int FINE = 0;

  /** The files differ, or a gate failed. */
  static final int DIFFERENT = 1;

  static final int TROUBLE = 2;

  /** What a shell reports for a program that SIGPIPE ends, as it does GNU diff. */
  static final int READER_LEFT = 141;

  private ExitStatus() {}
}
