package org.lcsdiff.browse.parts;

/**
 * One file of the input, or one stretch of other text.
 *
 * @param files how many files there are up to and with this part
 * @param commit the index of the commit that it belongs to, or -1
 * @param chapter the index of the first part of those between which blocks can have moved
 */
public record Part(int index, Label label, int files, int commit, int chapter) {
  /** What a part is. */
  public enum Kind {
    FILE,
    /** Further hunks of the file before it, which came after a pause. */
    MORE_OF_FILE,
    COMMIT,
    /** A line such as "Only in". */
    REMARK,
    TEXT
  }

  /**
   * What is known of a part before it is compared.
   *
   * @param letter git's letter for what happened to a file
   * @param name a file's path, or a commit's id and subject
   */
  public record Label(
      Kind kind, char letter, String name, int added, int removed, boolean isCollapsed) {
    public static Label of(Kind kind, String name) {
      return new Label(kind, ' ', name, 0, 0, false);
    }
  }

  public boolean is(Kind kind) {
    return label.kind == kind;
  }

  public boolean hasFile() {
    return is(Kind.FILE) || is(Kind.MORE_OF_FILE);
  }
}
