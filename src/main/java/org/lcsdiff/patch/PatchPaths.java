package org.lcsdiff.patch;

import org.lcsdiff.change.Lineage;
import org.lcsdiff.change.Quoting;

/** The paths of a patch's old and new file, without quotes, times and prefixes such as "a/". */
public record PatchPaths(String oldPath, String newPath) {
  static final String NO_FILE = "/dev/null";

  /** More spaces than this in a line of two names are not all tried as the place between them. */
  private static final int MOST_SPLITS = 200;

  public static PatchPaths of(HeaderLines header) {
    Lineage lineage = header.git().lineage();
    if (lineage != null) {
      return new PatchPaths(name(lineage.quotedFrom()), name(lineage.quotedTo()));
    }
    String command = header.isFromGit() ? String.valueOf(header.command()) : "";
    String names = command.substring(command.indexOf(' ', "diff ".length()) + 1);
    if (!command.isEmpty() && !command.startsWith("diff --git ")) {
      return new PatchPaths(name(names), name(names));
    }
    String oldLabel = header.label(true);
    String newLabel = header.label(false);
    if (oldLabel == null || newLabel == null) {
      return command.isEmpty() ? ofBinaryRemark(header) : split(names, " ").withoutPrefixes(true);
    }
    PatchPaths labelled = new PatchPaths(name(oldLabel), name(newLabel));
    boolean lacksOne = labelled.oldPath.equals(NO_FILE) || labelled.newPath.equals(NO_FILE);
    return (lacksOne && !command.isEmpty() ? split(names, " ") : labelled)
        .withoutPrefixes(!command.isEmpty());
  }

  private static PatchPaths ofBinaryRemark(HeaderLines header) {
    String line = header.lines().get(header.lines().size() - 1);
    if (line.startsWith("Binary files ")) {
      return split(between(line, "Binary files ", " differ"), " and ").withoutPrefixes(false);
    }
    String name = between(line, "Binary file ", " has changed");
    return new PatchPaths(name, name);
  }

  private static String between(String line, String start, String end) {
    return line.substring(start.length(), Math.max(start.length(), line.length() - end.length()));
  }

  /**
   * Names may hold the separator, so the split is made where they have the longest end in common.
   */
  private static PatchPaths split(String names, String separator) {
    PatchPaths best = new PatchPaths(names, names);
    int longest = -1;
    int at = names.indexOf(separator);
    for (int tried = 0; at >= 0 && tried < MOST_SPLITS; tried++) {
      PatchPaths paths =
          new PatchPaths(
              name(names.substring(0, at)), name(names.substring(at + separator.length())));
      if (paths.commonEnd() > longest) {
        best = paths;
        longest = paths.commonEnd();
      }
      at = names.indexOf(separator, at + 1);
    }
    return best;
  }

  private int commonEnd() {
    int length = 0;
    while (length < Math.min(oldPath.length(), newPath.length())
        && oldPath.charAt(oldPath.length() - 1 - length)
            == newPath.charAt(newPath.length() - 1 - length)) {
      length++;
    }
    return length;
  }

  private PatchPaths withoutPrefixes(boolean fromGit) {
    if (oldPath.equals(NO_FILE) || newPath.equals(NO_FILE)) {
      String path = oldPath.equals(NO_FILE) ? newPath : oldPath;
      path = path.startsWith(oldPath.equals(NO_FILE) ? "b/" : "a/") ? path.substring(2) : path;
      return new PatchPaths(path, path);
    }
    if (oldPath.equals(newPath)) {
      return this;
    }
    if (oldPath.indexOf('/') == 1
        && newPath.indexOf('/') == 1
        && oldPath.charAt(0) != newPath.charAt(0)) {
      return new PatchPaths(oldPath.substring(2), newPath.substring(2));
    }
    // Git announces a rename in lines of its own. So any other difference between the two names is
    // a prefix that the user chose.
    int slash = newPath.indexOf('/', newPath.length() - commonEnd());
    String path = newPath.substring(slash + 1);
    return fromGit && slash >= 0 ? new PatchPaths(path, path) : this;
  }

  /** The name at the start of a label: a C string, or all up to a tab. */
  private static String name(String label) {
    int tab = label.indexOf('\t');
    return Quoting.unquoted(tab < 0 ? label : label.substring(0, tab));
  }
}
