package org.lcsdiff.patch.apply;

import java.util.ArrayList;
import java.util.List;
import org.lcsdiff.diff.Excerpt;
import org.lcsdiff.diff.Hunk;
import org.lcsdiff.diff.Ranges;
import org.lcsdiff.interlude.Interlude;
import org.lcsdiff.patch.FilePatch;
import org.lcsdiff.patch.PatchParser;
import org.lcsdiff.support.Parallel;
import org.lcsdiff.text.LineStrings;
import org.lcsdiff.text.Text;
import org.lcsdiff.text.Utf8;

/**
 * Reads a patch that is to be applied. The parser passes a damaged hunk on as an interlude, which
 * suits a pager. Here that is an error, because the change in it would be lost.
 */
public final class StrictParser implements PatchParser.Listener {
  /** A byte-order mark, as UTF-8 and as ISO 8859-1 read it. */
  private static final List<String> MARKS = List.of("\uFEFF", "\u00EF\u00BB\u00BF");

  private final List<ApplicablePatch> patches = new ArrayList<>();

  private int linesRead;
  private boolean followsHunk;
  private String lastInterlude = "";

  private StrictParser() {}

  /**
   * The patch of each file.
   *
   * @throws PatchFault if a hunk is damaged, or the text holds no unified diff
   */
  public static List<ApplicablePatch> parse(String given) {
    String text = given;
    for (String mark : MARKS) {
      text = text.startsWith(mark) ? text.substring(mark.length()) : text;
    }
    StrictParser reader = new StrictParser();
    PatchParser parser = new PatchParser(reader, Integer.MAX_VALUE);
    byte[] bytes = Utf8.text(text);
    parser.feed(bytes, bytes.length);
    parser.end();
    if (reader.patches.isEmpty() && !text.isBlank()) {
      throw new PatchFault("the text holds no diff" + hint(text));
    }
    if (reader.lastInterlude.matches("(?s)(diff --git|index|\\+\\+\\+) .*|--- \\S.*")) {
      throw faultAt(reader.linesRead, "the patch ends in the header of a file");
    }
    return List.copyOf(reader.patches);
  }

  private static String hint(String text) {
    if (text.indexOf('\0') >= 0) {
      return "; it has NUL characters, as UTF-16 has if it is read in another encoding";
    }
    return text.contains("\r@@ -") ? "; its lines end in CR alone" : "";
  }

  @Override
  public void interlude(Interlude interlude) {
    for (String line : LineStrings.of(interlude.text())) {
      linesRead++;
      lastInterlude = line;
      if (line.startsWith("@@ -")
          || line.startsWith("@@@ -")
          || (interlude.kind() == Interlude.Kind.UNREAD_DIFF && startsOlderHunk(line))) {
        throw faultAt(linesRead, "this hunk is damaged, or has no file header before it");
      }
      if (followsHunk && looksLikeChange(line)) {
        throw faultAt(linesRead, "the hunk above has more lines than its @@ line counts");
      }

      followsHunk &= line.startsWith(" ");
    }
  }

  private static boolean startsOlderHunk(String line) {
    return line.matches("(?s)\\*{15}.*|[0-9,]+[acd][0-9,]+\\s*|[<>] .*");
  }

  /**
   * Whether a line seems to be part of a hunk. A row of dashes, the start of a mail's signature and
   * a "---" label are not, though they start with a dash.
   */
  private static boolean looksLikeChange(String line) {
    boolean isRule = line.startsWith("--") && line.replace('-', ' ').isBlank();
    return "+-\\".indexOf(line.charAt(0)) >= 0 && !isRule && !line.startsWith("--- ");
  }

  @Override
  public void file(FilePatch file) {
    Parallel.stopIfInterrupted();
    if (file.parents() > 1) {
      throw faultAt(
          linesRead + 1, "this is the combined diff of a merge, which leaves changes out");
    }
    patches.add(new ApplicablePatch(ReversibleHeader.of(file), hunks(file)));
    linesRead += new Text(file.original()).lineCount();
    followsHunk = !file.hunks().isEmpty();
    lastInterlude = "";
  }

  private List<FilledHunk<String>> hunks(FilePatch file) {
    List<String> oldLines = LineStrings.of(new Text(file.linesOf(0)));
    List<String> newLines = LineStrings.of(new Text(file.linesOf(1)));
    List<FilledHunk<String>> hunks = new ArrayList<>();
    for (Excerpt excerpt : excerpts(file)) {
      Ranges lines = excerpt.lines();
      if (lines.oldEnd() > oldLines.size() || lines.newEnd() > newLines.size()) {
        throw faultAt(linesRead + 1, "this file's last line has neither text nor a line feed");
      }
      Ranges inFiles = excerpt.inFiles(lines);
      int oldBy = inFiles.oldStart() - lines.oldStart();
      int newBy = inFiles.newStart() - lines.newStart();
      hunks.add(
          new FilledHunk<>(
              new Hunk(
                  inFiles,
                  excerpt.edits().stream().map(edit -> edit.shifted(oldBy, newBy)).toList()),
              List.copyOf(oldLines.subList(lines.oldStart(), lines.oldEnd())),
              List.copyOf(newLines.subList(lines.newStart(), lines.newEnd()))));
    }
    return hunks;
  }

  /**
   * The hunks' places in the files, corrected for java-diff-utils 4.12. An empty range should name
   * the line before it, but that library names the line after. Its diffs are recognised by their
   * bare labels, and by old and new line numbers that agree only after the correction.
   */
  private List<Excerpt> excerpts(FilePatch file) {
    List<Excerpt> stated = file.excerpts(0);
    if (!file.header().isUnified()
        || file.header().command() != null
        || String.valueOf(file.header().label(true)).contains("\t")) {
      return stated;
    }
    List<Excerpt> mended = new ArrayList<>();
    for (Excerpt excerpt : stated) {
      Ranges lines = excerpt.lines();
      int oldFirst = Math.max(0, excerpt.oldFirst() - (lines.oldLength() == 0 ? 1 : 0));
      int newFirst = Math.max(0, excerpt.newFirst() - (lines.newLength() == 0 ? 1 : 0));
      if (newFirst - oldFirst != lines.newStart() - lines.oldStart()) {
        return stated;
      }
      mended.add(new Excerpt(lines, excerpt.edits(), oldFirst, newFirst, excerpt.heading()));
    }
    return mended;
  }

  private static PatchFault faultAt(int line, String cause) {
    return new PatchFault("line " + line + " of the patch: " + cause);
  }
}
