package org.lcsdiff.patch;

import static java.util.Objects.requireNonNullElse;

import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.lcsdiff.change.Lineage;
import org.lcsdiff.change.Quoting;

/** The paths of a patch's old and new file, without quotes, times and prefixes such as "a/". */
public record PatchPaths(String oldPath, String newPath) {
  static final String NO_FILE = "/dev/null";

  /** More spaces than this in a line of two names are not all tried as the place between them. */
  private static final int MOST_SPLITS = 200;

  private static final int LONGEST_NAMING_LINE = 300;

  public static PatchPaths of(HeaderLines header) {
    Lineage lineage = header.git().lineage();
    if (lineage != null) {
      return new PatchPaths(name(lineage.quotedFrom()), name(lineage.quotedTo()));
    }
    String command = header.isFromGit() ? String.valueOf(header.command()) : "";
    String names = command.substring(command.indexOf(' ', "diff ".length()) + 1);
    if (header.isOfMerge()) {
      return new PatchPaths(name(names), name(names));
    }
    String oldLabel = header.label(true);
    String newLabel = header.label(false);
    if (header.givenName() != null) {
      return ofUnlabelled(header, String.valueOf(header.givenName()));
    } else if (oldLabel == null || newLabel == null) {
      return command.isEmpty() ? ofBinaryRemark(header) : split(names, " ").withoutPrefixes(true);
    }
    PatchPaths labelled = new PatchPaths(name(oldLabel), name(newLabel));
    boolean lacksOne = labelled.oldPath.equals(NO_FILE) || labelled.newPath.equals(NO_FILE);
    return (lacksOne && !command.isEmpty() ? split(names, " ") : labelled)
        .withoutPrefixes(!command.isEmpty());
  }

  /** Without labels, {@code diff -r} names both files at the end of its command. */
  private static PatchPaths ofUnlabelled(HeaderLines header, String nameAbove) {
    String name = requireNonNullElse(header.indexedName(), nameAbove);
    String command = requireNonNullElse(header.command(), "");
    int second = startOfLastName(command, command.length());
    int first = startOfLastName(command, second - 1);
    if (first <= 0 || header.indexedName() != null) {
      return new PatchPaths(name, name);
    }
    String newPath = name(command.substring(second));
    // CVS names a revision and one file.
    return new PatchPaths(
            command.startsWith("-", first) ? newPath : name(command.substring(first, second - 1)),
            newPath)
        .withoutPrefixes(false);
  }

  private static int startOfLastName(String line, int end) {
    return 1
        + (line.startsWith("\"", end - 1)
            ? line.lastIndexOf(" \"", end - 2)
            : line.lastIndexOf(' ', end - 1));
  }

  /**
   * The file that a line of text above a bare hunk names: all of it, or a word that looks like a
   * path.
   */
  static String nameIn(String line) {
    String text = line.strip();
    int revision = text.indexOf('#');
    if (text.startsWith("==== //") && revision > 0) {
      return text.substring("==== ".length(), revision);
    }
    Matcher name = Patterns.NAME.matcher(text.length() > LONGEST_NAMING_LINE ? "" : text);
    return name.find() ? name.group() : "";
  }

  /** Mail and editors turn the tab between a name and its time into spaces. */
  static String withTabBeforeTime(String label) {
    return label.contains("\t") || !label.contains(":") || label.length() > LONGEST_NAMING_LINE
        ? label
        : Patterns.BEFORE_TIME.matcher(label).replaceFirst("\t");
  }

  /** Few patches need these, and they are slow to start. */
  private static final class Patterns {
    static final Pattern NAME =
        Pattern.compile(
            "(?U)^\\w+$|^[\\w./-]+/[\\w ./-]+\\.\\w+$|[\\w./-]*(\\w/[\\w.-]*\\w|\\.\\p{L}\\w*)(?![\\w/.-])");
    static final Pattern BEFORE_TIME =
        Pattern.compile(
            " +(?=(\\d{4}[-/]\\d\\d[-/]\\d\\d[ T]|\\w{3} \\w{3} [ \\d]\\d )\\d\\d:\\d\\d[-+:.\\d Z]*$)");
  }

  private static PatchPaths ofBinaryRemark(HeaderLines header) {
    String line = header.lines().get(header.lines().size() - 1);
    if (line.startsWith("Binary files ")) {
      return split(between(line, "Binary files ", " differ"), " and ").withoutPrefixes(false);
    }
    String name =
        requireNonNullElse(header.indexedName(), between(line, "Binary file ", " has changed"));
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
    // a prefix that the user chose, which ends in a slash or a colon.
    for (int at = newPath.length() - commonEnd(); fromGit && at < newPath.length(); at++) {
      if (newPath.charAt(at) == '/' || newPath.charAt(at) == ':') {
        return new PatchPaths(newPath.substring(at + 1), newPath.substring(at + 1));
      }
    }
    return this;
  }

  /** The name at the start of a label: a C string, or all up to a tab. */
  private static String name(String label) {
    int tab = label.indexOf('\t');
    return Quoting.unquoted(tab < 0 ? label : label.substring(0, tab));
  }
}
