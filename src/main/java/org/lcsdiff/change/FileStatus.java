package org.lcsdiff.change;

import java.util.Locale;

/** What happened to a file, with git's letter for it. */
public enum FileStatus {
  MODIFIED("M"),
  ADDED("A"),
  DELETED("D"),
  RENAMED("R"),
  COPIED("C"),
  CONFLICT("U"),
  IDENTICAL("="),
  /** It could not be compared. */
  ERROR("!");

  public final String letter;

  FileStatus(String letter) {
    this.letter = letter;
  }

  public String word() {
    return name().toLowerCase(Locale.ROOT);
  }
}
