package org.lcsdiff.compare;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.nio.charset.Charset;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.lcsdiff.diff.Edit;
import org.lcsdiff.diff.Excerpt;
import org.lcsdiff.diff.Ranges;
import org.lcsdiff.patch.FilePatch;
import org.lcsdiff.text.Text;
import org.lcsdiff.text.TextPair;
import org.lcsdiff.text.Utf8;
import org.lcsdiff.text.encoding.DecodedFile;
import org.lcsdiff.text.encoding.RawFile;

/**
 * The two sides of a patch's hunks, ready to compare.
 *
 * @param decoded the old and the new side; empty unless they were decoded
 */
record HunkTexts(TextPair texts, List<Excerpt> hunks, List<DecodedFile> decoded) {
  /** Every byte as it came, with those that are not UTF-8 spelled out. */
  static HunkTexts verbatim(byte[] oldLines, byte[] newLines, List<Excerpt> hunks) {
    return new HunkTexts(TextPair.of(withStrays(oldLines), withStrays(newLines)), hunks, List.of());
  }

  private static Text withStrays(byte[] raw) {
    return new Text(Utf8.spellOutStrays(raw, 0));
  }

  /** For a patch that is printed again, and must still apply. */
  static HunkTexts ofBytes(FilePatch patch, int parent, TextPolicy policy) {
    Text oldText = new Text(patch.linesOf(parent));
    Text newText = new Text(patch.linesOf(patch.parents()));
    return new HunkTexts(
        policy.forHunks(oldText, newText, false), patch.excerpts(parent), List.of());
  }

  /** Decoded, and without endings that all lines share, unless that would hide a change. */
  static HunkTexts ofText(FilePatch patch, int parent, String name, TextPolicy policy) {
    RawFile oldFile = new RawFile(name, patch.linesOf(parent));
    RawFile newFile = new RawFile(name, patch.linesOf(patch.parents()));
    List<Excerpt> hunks = patch.excerpts(parent);
    List<DecodedFile> decoded =
        policy
            .decoder()
            .forParts(oldFile.text(), newFile.text(), headings(hunks))
            .decode(List.of(oldFile, newFile));
    DecodedFile oldSide = decoded.get(0);
    DecodedFile newSide = decoded.get(1);
    TextPair texts =
        policy
            .forHunks(oldSide.text(), newSide.text(), true)
            .explained(HiddenDifferences.encodingDifferences(oldSide, newSide), null);
    HunkTexts readable = new HunkTexts(texts, withHeadingsDecoded(hunks, decoded), decoded);
    boolean isRewritten =
        patch.savedWithCrlf()
            || texts.oldText() != oldFile.text()
            || texts.newText() != newFile.text();
    // Two charsets come only from the user, and the view states them.
    if (!isRewritten || oldSide.differsInCharset(newSide)) {
      return readable;
    }
    HunkTexts exact =
        verbatim(patch.exactLinesOf(parent), patch.exactLinesOf(patch.parents()), hunks);
    return readable.hidesChangeOf(exact.texts)
        ? new HunkTexts(
            policy.forHunks(exact.texts.oldText(), exact.texts.newText(), false), hunks, List.of())
        : readable;
  }

  private static Text headings(List<Excerpt> hunks) {
    StringBuilder headings = new StringBuilder();
    for (Excerpt hunk : hunks) {
      headings.append(hunk.heading()).append('\n');
    }
    return new Text(Utf8.toRaw(headings.toString()));
  }

  /** A heading is a line of the file, and so in its encoding. */
  private static List<Excerpt> withHeadingsDecoded(List<Excerpt> hunks, List<DecodedFile> sides) {
    Charset first = sides.get(0).encoding().charset();
    Charset charset = first.equals(UTF_8) ? sides.get(1).encoding().charset() : first;
    if (charset.equals(UTF_8)) {
      return hunks;
    }
    List<Excerpt> decoded = new ArrayList<>();
    for (Excerpt hunk : hunks) {
      String heading = new String(Utf8.toRaw(hunk.heading()), charset);
      decoded.add(
          new Excerpt(hunk.lines(), hunk.edits(), hunk.oldFirst(), hunk.newFirst(), heading));
    }
    return decoded;
  }

  /** False if a charset has swallowed a line feed, or made one. */
  boolean keepsItsLines() {
    Ranges last = hunks.get(hunks.size() - 1).lines();
    return last.oldEnd() == texts.oldText().lineCount()
        && last.newEnd() == texts.newText().lineCount();
  }

  /** Whether a removed and an added line have become equal, though their bytes differ. */
  private boolean hidesChangeOf(TextPair exact) {
    if (!keepsItsLines()) {
      return true;
    }
    for (Excerpt hunk : hunks) {
      Map<String, String> removed = new HashMap<>();
      for (Edit edit : hunk.edits()) {
        for (int line = edit.oldStart(); line < edit.oldEnd(); line++) {
          removed.put(line(texts.oldText(), line), line(exact.oldText(), line));
        }
      }
      for (Edit edit : hunk.edits()) {
        for (int line = edit.newStart(); line < edit.newEnd(); line++) {
          String before = removed.get(line(texts.newText(), line));
          if (before != null && !before.equals(line(exact.newText(), line))) {
            return true;
          }
        }
      }
    }
    return false;
  }

  /** A byte-order mark does not count, since a view states a change of it. */
  private static String line(Text text, int line) {
    String whole = Utf8.string(text.bytes(), text.start(line), text.start(line + 1));
    return line == 0 && whole.startsWith("\uFEFF") ? whole.substring(1) : whole;
  }
}
