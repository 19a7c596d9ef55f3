package org.lcsdiff.view;

import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.lcsdiff.diff.Excerpt;
import org.lcsdiff.patch.FilePatch;
import org.lcsdiff.patch.PatchHunk;
import org.lcsdiff.text.Text;
import org.lcsdiff.text.Utf8;
import org.lcsdiff.view.marks.MarkedBlock;

/** One file of a patch, line for line as it came, with the marks and moves of its first parent. */
public final class VerbatimPatch {
  /** Takes the lines in order. None of the strings has a line feed. */
  public interface Drawer {
    void header(String line);

    /** The two parts of an {@code @@} line. */
    void hunk(String ranges, String rest);

    /**
     * A line of the first parent or of the new file.
     *
     * @param ending a carriage return that belongs to the patch, or nothing
     */
    void line(String signs, ViewLine line, String ending);

    /** A remark, or a line that only a further parent has. */
    void otherLine(String signs, String rest);
  }

  private final FilePatch patch;
  private final @Nullable FileView view;

  VerbatimPatch(FilePatch patch, @Nullable FileView view) {
    this.patch = patch;
    this.view = view;
  }

  /** Gives out nothing if the header came with earlier hunks. */
  public void walkHeader(Drawer drawer) {
    for (String line : patch.isContinued() ? List.<String>of() : patch.header().lines()) {
      drawer.header(line + (patch.savedWithCrlf() ? "\r" : ""));
    }
  }

  public void walkHunks(Drawer drawer) {
    for (int i = 0; view != null && i < patch.hunks().size(); i++) {
      PatchHunk hunk = patch.hunks().get(i);
      String firstLine = hunk.firstLine().replace("\n", "");
      int rangesEnd = firstLine.indexOf(" @@") + hunk.header().parents() + 2;
      drawer.hunk(firstLine.substring(0, rangesEnd), firstLine.substring(rangesEnd));
      walkLines(view, hunk, view.diff().excerpts().all().get(i), drawer);
    }
  }

  private void walkLines(FileView file, PatchHunk hunk, Excerpt excerpt, Drawer drawer) {
    Text lines = hunk.lines();
    int oldLine = excerpt.lines().oldStart();
    int newLine = excerpt.lines().newStart();
    int nextEdit = 0;
    MarkedBlock marked = null;
    for (int line = 0; line < lines.lineCount(); line++) {
      boolean isOld = hunk.isOnSide(0, line);
      boolean isNew = hunk.isOnSide(hunk.header().parents(), line);
      if (isOld && isNew) {
        marked = null;
      } else if (isOld != isNew && marked == null) {
        marked = file.marked(excerpt.edits().get(nextEdit++));
      }
      int textStart = hunk.textStart(line);
      int end = lines.end(line);
      String signs = Utf8.string(lines.bytes(), lines.start(line), textStart);
      if (isOld || isNew) {
        int at = isNew ? newLine : oldLine;
        boolean hasOwnCr =
            patch.savedWithCrlf() && end > textStart && lines.bytes()[end - 1] == '\r';
        drawer.line(
            signs,
            marked == null ? file.unchangedLine(false, at) : file.changedLine(!isNew, at, marked),
            hasOwnCr ? "\r" : "");
      } else {
        drawer.otherLine(signs, Utf8.fromRaw(Arrays.copyOfRange(lines.bytes(), textStart, end)));
      }
      oldLine += isOld ? 1 : 0;
      newLine += isNew ? 1 : 0;
    }
  }
}
