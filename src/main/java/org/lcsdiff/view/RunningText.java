package org.lcsdiff.view;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import org.lcsdiff.diff.Edit;
import org.lcsdiff.diff.Excerpt;
import org.lcsdiff.diff.Hunk;
import org.lcsdiff.diff.LineDiff;
import org.lcsdiff.diff.Ranges;
import org.lcsdiff.text.Text;
import org.lcsdiff.view.marks.WordDiff;

/** A file's word diff as a reader gets it: sections of {@link Paragraph}s, counts and remarks. */
public final class RunningText {
  private static final int MOST_PLACES_LISTED = 10;

  /** On a page, a hunk grows by at most so many lines at each end, to show its paragraphs whole. */
  private static final int LONGEST_PARAGRAPH = 15;

  /** Fewer lines than this are shown, since a bar to open them would save nothing. */
  private static final int LEAST_FOLDED_LINES = 4;

  /** How a section is to be shown. */
  public enum Kind {
    OPEN,
    /** Unchanged lines, far from any edit. */
    FOLDED,
    /** Lines that a patch does not have. Only their number is known. */
    UNKNOWN
  }

  /**
   * A stretch of the text.
   *
   * @param heading a space and the function or section of the edits here or below, or nothing
   */
  public record Section(Kind kind, Hunk hunk, String heading) {
    public int lineCount() {
      return hunk.range().newLength();
    }
  }

  private final FileView view;
  private final LineDiff diff;
  private final WordDiff words;
  private final BitSet changedLines = new BitSet();

  RunningText(FileView view) {
    this.view = view;
    diff = view.diff();
    words = new WordDiff(diff, view.layout().unit());
    for (Edit edit : diff.edits()) {
      changedLines.set(edit.newStart(), edit.newEnd());
    }
  }

  /** The words that were removed, or added. */
  public long wordCount(boolean old) {
    return words.wordCount(old);
  }

  /** The edits, with the layout's context. */
  public List<Section> hunks() {
    List<Section> sections = new ArrayList<>();
    List<Edit> lineEdits = diff.edits();
    int first = 0;
    for (Hunk hunk : view.widened(words.hunks(view.layout().context()))) {
      Ranges range = hunk.range();
      while (first + 1 < lineEdits.size()
          && lineEdits.get(first).oldEnd() <= range.oldStart()
          && lineEdits.get(first).newEnd() <= range.newStart()) {
        first++;
      }
      // Headings are found from edits of lines, but this hunk's own edits are ranges of bytes.
      Hunk ofLines = new Hunk(range, lineEdits.subList(first, lineEdits.size()));
      sections.add(new Section(Kind.OPEN, hunk, view.headingOf(ofLines)));
    }
    return sections;
  }

  /** The hunks and all that lies between them, for a page that lets the reader open it. */
  public List<Section> everything() {
    List<Section> all = new ArrayList<>();
    List<Section> hunks = hunks();
    int next = 0;
    int linesPassed = 0;
    for (Excerpt excerpt : diff.excerpts().all()) {
      Ranges lines = excerpt.lines();
      add(Kind.UNKNOWN, linesPassed, excerpt.newFirst(), "", all);
      int at = lines.newStart();
      for (; next < hunks.size() && isWithin(hunks.get(next).hunk.range(), lines); next++) {
        Section hunk = hunks.get(next);
        addUnchanged(at, hunk.hunk.range().newStart(), lines, hunk.heading, all);
        all.add(hunk);
        at = hunk.hunk.range().newEnd();
      }
      addUnchanged(at, lines.newEnd(), lines, "", all);
      linesPassed = excerpt.inFiles(lines).newEnd();
    }
    return all;
  }

  private static boolean isWithin(Ranges range, Ranges lines) {
    return range.oldEnd() <= lines.oldEnd() && range.newEnd() <= lines.newEnd();
  }

  /** The lines between two hunks: the rest of their paragraphs, and the others folded. */
  private void addUnchanged(int from, int to, Ranges bounds, String heading, List<Section> all) {
    Text text = diff.newText();
    int first = from;
    int end = to;
    while (from > bounds.newStart()
        && first < Math.min(end, from + LONGEST_PARAGRAPH)
        && !text.isBlank(first - 1)) {
      first++;
    }
    while (to < bounds.newEnd()
        && end > Math.max(first, to - LONGEST_PARAGRAPH)
        && !text.isBlank(end)
        && !text.isBlank(end - 1)) {
      end--;
    }
    boolean folds = end - first >= LEAST_FOLDED_LINES && !view.layout().showsWholeFiles();
    add(Kind.OPEN, from, first, "", all);
    add(folds ? Kind.FOLDED : Kind.OPEN, first, end, heading, all);
    add(Kind.OPEN, end, to, "", all);
  }

  private static void add(Kind kind, int from, int to, String heading, List<Section> all) {
    if (from < to) {
      all.add(new Section(kind, new Hunk(new Ranges(0, 0, from, to), List.of()), heading));
    }
  }

  /** A section's lines in the real files. */
  public Ranges linesOf(Section section) {
    return diff.excerpts().inFiles(section.hunk.range());
  }

  /** They are made on demand, so that a large file is never held in pieces. */
  public List<Paragraph> paragraphsOf(Section section) {
    return new ParagraphBuilder(view, words, changedLines).of(section.hunk);
  }

  /**
   * A sentence for each block that moved to or from another file, which running text cannot show.
   */
  public List<String> movesIn(Section section) {
    List<String> moves = new ArrayList<>();
    Ranges range = section.hunk.range();
    for (boolean old : section.hunk.edits().isEmpty() ? List.<Boolean>of() : List.of(true, false)) {
      int end = old ? range.oldEnd() : range.newEnd();
      for (int at = old ? range.oldStart() : range.newStart(); at < end; at++) {
        ViewLine line = view.changedLine(old, at, null);
        if (line.startsMoveBetweenFiles()) {
          moves.add("The block at line " + line.number() + " " + line.moveHint());
        }
      }
    }
    return moves;
  }

  /** What differs that no mark shows, a sentence each. */
  public List<String> remarks() {
    List<String> remarks = new ArrayList<>();
    BitSet places = words.spaceChanges();
    List<String> lines = new ArrayList<>();
    for (int line = places.nextSetBit(0);
        line >= 0 && lines.size() < MOST_PLACES_LISTED;
        line = places.nextSetBit(line + 1)) {
      lines.add(Integer.toString(diff.excerpts().number(false, line)));
    }
    if (!lines.isEmpty()) {
      remarks.add(
          (words.hasEdits() ? "White space differs too" : "Only white space differs")
              + (lines.size() == 1 ? ", at line " : ", at lines ")
              + String.join(", ", lines)
              + (places.cardinality() > lines.size() ? " and more" : "")
              + " (-y shows it)");
    }
    boolean oldLacksLineFeed = diff.oldText().lacksLastLineFeed();
    if (diff.hasEdits() && oldLacksLineFeed != diff.newText().lacksLastLineFeed()) {
      remarks.add(Text.NO_NEWLINE + (oldLacksLineFeed ? " (old)" : " (new)"));
    }
    return remarks;
  }
}
