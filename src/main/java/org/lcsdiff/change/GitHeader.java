package org.lcsdiff.change;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.lcsdiff.support.Digits;

/**
 * The lines under {@code diff --git} that tell of modes, renames and copies. An instance reads
 * them, and {@link #linesOf} writes them.
 */
public final class GitHeader {
  private static final String CREATED = "new file mode ";
  private static final String DELETED = "deleted file mode ";
  private static final String OLD_MODE = "old mode ";
  private static final String NEW_MODE = "new mode ";
  private static final String SIMILARITY = "similarity index ";
  private static final String RENAME_FROM = "rename from ";
  private static final String RENAME_TO = "rename to ";
  private static final String COPY_FROM = "copy from ";
  private static final String COPY_TO = "copy to ";

  /** The starts of two lines that stand together, one for each side. */
  public static final List<List<String>> PAIRS =
      List.of(
          List.of(OLD_MODE, NEW_MODE),
          List.of(RENAME_FROM, RENAME_TO),
          List.of(COPY_FROM, COPY_TO));

  private int oldMode;
  private int newMode;
  private boolean isCreated;
  private boolean isDeleted;
  private boolean isCopy;
  private int percent = Lineage.UNSCORED;
  private @Nullable String from;
  private @Nullable String to;
  private final List<String> lineageLines = new ArrayList<>();
  private final List<String> remarks = new ArrayList<>();

  /** Reads a line. False if it is not one of these. */
  public boolean accept(String line) {
    if (line.startsWith(OLD_MODE) || line.startsWith(DELETED)) {
      isDeleted |= line.startsWith(DELETED);
      oldMode = modeIn(line);
    } else if (line.startsWith(NEW_MODE) || line.startsWith(CREATED)) {
      isCreated |= line.startsWith(CREATED);
      newMode = modeIn(line);
    } else if (acceptLineage(line)) {
      lineageLines.add(line);
    } else if (line.startsWith("mode ")
        || line.startsWith("dissimilarity index ")
        || line.startsWith("remerge ")) {
      remarks.add(line);
    } else {
      return false;
    }
    return true;
  }

  private boolean acceptLineage(String line) {
    if (line.startsWith(SIMILARITY)) {
      long number = Digits.value(line.substring(SIMILARITY.length()).replace("%", ""));
      percent = number > 100 ? Lineage.UNSCORED : (int) number;
    } else if (line.startsWith(RENAME_FROM) || line.startsWith(COPY_FROM)) {
      isCopy = line.startsWith(COPY_FROM);
      from = line.substring((isCopy ? COPY_FROM : RENAME_FROM).length());
    } else if (line.startsWith(RENAME_TO) || line.startsWith(COPY_TO)) {
      to = line.substring((line.startsWith(COPY_TO) ? COPY_TO : RENAME_TO).length());
    } else {
      return false;
    }
    return true;
  }

  /** A line without a sound mode, such as a merge's with one for each parent, stays as it is. */
  private int modeIn(String line) {
    int mode = mode(line.substring(line.indexOf("mode ") + "mode ".length()));
    if (mode == FileVersion.UNTOLD) {
      remarks.add(line);
    }
    return mode;
  }

  /** The mode that six octal digits spell; untold for any other text. */
  public static int mode(String digits) {
    boolean isOctal =
        digits.length() == 6
            && Digits.value(digits) >= 0
            && !digits.contains("8")
            && !digits.contains("9");
    return isOctal ? Integer.parseInt(digits, 8) : FileVersion.UNTOLD;
  }

  public boolean isEmpty() {
    return oldMode == FileVersion.UNTOLD
        && newMode == FileVersion.UNTOLD
        && lineageLines.isEmpty()
        && remarks.isEmpty();
  }

  public int mode(boolean old) {
    return old ? oldMode : newMode;
  }

  /** A file that is said to be both deleted and created has been replaced. */
  public boolean exists(boolean old) {
    return isCreated == isDeleted || isDeleted == old;
  }

  /** Whether the lines tell of a change for which git prints no hunk, and no further line. */
  public boolean isWholeChange() {
    return lineageLines.isEmpty()
        ? !isCreated && newMode != FileVersion.UNTOLD
        : to != null && (percent == Lineage.UNSCORED || percent == 100);
  }

  public @Nullable Lineage lineage() {
    FileStatus status = isCopy ? FileStatus.COPIED : FileStatus.RENAMED;
    return from == null || to == null
        ? null
        : new Lineage(status, /* isFound= */ false, percent, from, to);
  }

  /** The lines that no field of a {@link FileChange} holds. */
  public List<String> remarks() {
    List<String> lines = new ArrayList<>(lineage() == null ? lineageLines : List.of());
    lines.addAll(remarks);
    return lines;
  }

  /** Git's lines for a change, and then the revisions that it names. */
  public static List<String> linesOf(FileChange change) {
    List<String> lines = new ArrayList<>();
    if (change.oldFile().mode() != change.newFile().mode()) {
      addMode(change.isOneSided() ? DELETED : OLD_MODE, change.oldFile(), lines);
      addMode(change.isOneSided() ? CREATED : NEW_MODE, change.newFile(), lines);
    }
    Lineage lineage = change.lineage();
    if (lineage != null) {
      boolean isCopy = change.status() == FileStatus.COPIED;
      if (lineage.percent() != Lineage.UNSCORED) {
        lines.add(SIMILARITY + lineage.percent() + "%");
      }
      lines.add((isCopy ? COPY_FROM : RENAME_FROM) + lineage.quotedFrom());
      lines.add((isCopy ? COPY_TO : RENAME_TO) + lineage.quotedTo());
    }
    lines.addAll(change.remarks());
    lines.addAll(change.revisions());
    return lines;
  }

  private static void addMode(String start, FileVersion file, List<String> lines) {
    if (file.mode() != FileVersion.UNTOLD) {
      lines.add(start + file.modeText());
    }
  }

  /** The line of the reverse patch, if this one creates or deletes a file; else the line itself. */
  public static String reversed(String line) {
    if (line.startsWith(CREATED)) {
      return DELETED + line.substring(CREATED.length());
    }
    return line.startsWith(DELETED) ? CREATED + line.substring(DELETED.length()) : line;
  }
}
