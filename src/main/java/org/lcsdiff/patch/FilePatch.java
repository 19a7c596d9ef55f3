package org.lcsdiff.patch;

import static java.util.Objects.requireNonNullElse;

import java.util.ArrayList;
import java.util.List;
import org.lcsdiff.change.FileChange;
import org.lcsdiff.change.FileVersion;
import org.lcsdiff.change.GitHeader;
import org.lcsdiff.change.PatchHeader;
import org.lcsdiff.diff.Edit;
import org.lcsdiff.diff.Excerpt;
import org.lcsdiff.diff.Ranges;
import org.lcsdiff.support.ByteList;
import org.lcsdiff.text.Text;

/**
 * What a patch says of one file.
 *
 * @param original all its lines as they came, to pass on where they cannot be shown otherwise
 * @param graph the margin that {@code git log --graph} puts before each line, with its colours
 * @param savedWithCrlf whether the patch's own lines end in CRLF, which is then not the file's
 *     doing
 * @param isContinued whether the header came earlier, with other hunks, and is not in the original
 */
@SuppressWarnings("ArrayRecordComponent") // It is passed on, and never compared.
public record FilePatch(
    HeaderLines header,
    List<PatchHunk> hunks,
    byte[] original,
    byte[] graph,
    boolean savedWithCrlf,
    boolean isContinued) {

  /**
   * How many old files there are: one, or more for a merge. The old files are sides 0 and up, so
   * this is also the side of the new file.
   */
  public int parents() {
    return hunks.isEmpty() ? 1 : hunks.get(0).header().parents();
  }

  /** What happened to the file. */
  public FileChange change() {
    return change(parents() > 1 ? "merge" : "");
  }

  /** The same as seen from one parent, counted from 0. */
  public FileChange changeAgainst(int parent) {
    return change(parents() > 1 ? "against parent " + (parent + 1) + " of " + parents() : "");
  }

  private FileChange change(String parentage) {
    PatchPaths named = PatchPaths.of(header);
    PatchPaths paths = named.newPath().isEmpty() ? new PatchPaths("old", "new") : named;
    GitHeader git = header.git();
    boolean isOneFile = paths.oldPath().equals(paths.newPath()) || git.lineage() != null;
    PatchHeader given =
        new PatchHeader(
            requireNonNullElse(header.command(), ""),
            requireNonNullElse(header.label(true), paths.oldPath()),
            requireNonNullElse(header.label(false), paths.newPath()),
            header.lines(),
            isContinued);
    return FileChange.of(
            version(true, paths.oldPath()),
            version(false, paths.newPath()),
            isOneFile ? FileChange.Naming.REPOSITORY : FileChange.Naming.TWO_PATHS,
            given)
        .withLineage(git.lineage())
        .withRemarks(git.remarks())
        .withRevisions(revisions(parentage));
  }

  private FileVersion version(boolean old, String path) {
    return new FileVersion(
        path,
        path,
        path,
        exists(old),
        header.isLink(),
        header.git().mode(old),
        FileVersion.UNKNOWN_SIZE);
  }

  private List<String> revisions(String parentage) {
    List<String> revisions = new ArrayList<>(parentage.isEmpty() ? List.of() : List.of(parentage));
    if (!revision(true).isEmpty() && !revision(false).isEmpty()) {
      revisions.add(revision(true) + " to " + revision(false));
    }
    return revisions;
  }

  /** What svn puts after a name, such as "(revision 3)". Other tools put a time there. */
  private String revision(boolean old) {
    String label = requireNonNullElse(header.label(old), "");
    int start = label.lastIndexOf("\t(");
    return start < 0 ? "" : label.substring(start + 1);
  }

  /** Whether the old or the new file exists. Each tool has its own way to say that it does not. */
  public boolean exists(boolean old) {
    String label = header.label(old);
    if (label == null || header.isFromGit()) {
      return header.git().exists(old) && !PatchPaths.NO_FILE.equals(label);
    }
    boolean isEmpty =
        hunks.size() == 1 && hunks.get(0).header().ranges().get(old ? 0 : 1).count() == 0;
    return !label.split("\t", -1)[0].equals(PatchPaths.NO_FILE)
        && !(isEmpty
            && (label.endsWith("(nonexistent)")
                || label.endsWith("(revision 0)")
                || label.contains("\t1970-01-01 ")
                || label.contains("\t1969-12-31 ")
                || label.endsWith(":00 1970")
                || label.endsWith(":00 1969")));
  }

  /** All the lines that the hunks hold of one side, joined. */
  public byte[] linesOf(int side) {
    return linesOf(side, savedWithCrlf);
  }

  /** The same with every carriage return, even those that seem to be the patch's own. */
  public byte[] exactLinesOf(int side) {
    return linesOf(side, false);
  }

  private byte[] linesOf(int side, boolean dropsCr) {
    ByteList text = new ByteList(original.length);
    for (PatchHunk hunk : hunks) {
      Text lines = hunk.lines();
      for (int line = 0; line < lines.lineCount(); line++) {
        if (hunk.isOnSide(side, line)) {
          int start = hunk.textStart(line);
          int end = lines.end(line);
          end -= dropsCr && end > start && lines.bytes()[end - 1] == '\r' ? 1 : 0;
          text.add(lines.bytes(), start, end);
          if (!hunk.isRemark(line + 1)) {
            text.add('\n');
          }
        }
      }
    }
    return text.toArray();
  }

  /** Where each hunk lies in the joined lines of this parent and of the new file. */
  public List<Excerpt> excerpts(int parent) {
    List<Excerpt> excerpts = new ArrayList<>();
    int oldAt = 0;
    int newAt = 0;
    for (PatchHunk hunk : hunks) {
      HunkHeader.Range oldRange = hunk.header().ranges().get(parent);
      HunkHeader.Range newRange = hunk.header().ranges().get(parents());
      Ranges lines = new Ranges(oldAt, oldAt + oldRange.count(), newAt, newAt + newRange.count());
      excerpts.add(
          new Excerpt(
              lines,
              edits(hunk, parent, oldAt, newAt),
              oldRange.start(),
              newRange.start(),
              hunk.header().heading()));
      oldAt = lines.oldEnd();
      newAt = lines.newEnd();
    }
    return excerpts;
  }

  private List<Edit> edits(PatchHunk hunk, int parent, int oldStart, int newStart) {
    List<Edit> edits = new ArrayList<>();
    int oldAt = oldStart;
    int newAt = newStart;
    int oldFrom = oldAt;
    int newFrom = newAt;
    int count = hunk.lines().lineCount();
    for (int line = 0; line <= count; line++) {
      boolean isOld = line == count || hunk.isOnSide(parent, line);
      boolean isNew = line == count || hunk.isOnSide(parents(), line);
      if (isOld && isNew) {
        if (oldFrom < oldAt || newFrom < newAt) {
          edits.add(new Edit(oldFrom, oldAt, newFrom, newAt));
        }
        oldFrom = oldAt + 1;
        newFrom = newAt + 1;
      }
      oldAt += isOld ? 1 : 0;
      newAt += isNew ? 1 : 0;
    }
    return edits;
  }
}
