package org.lcsdiff.view;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.lcsdiff.change.FileChange;
import org.lcsdiff.diff.Edit;
import org.lcsdiff.diff.Excerpt;
import org.lcsdiff.diff.Hunk;
import org.lcsdiff.diff.LineDiff;
import org.lcsdiff.diff.Ranges;
import org.lcsdiff.diff.Reformatted;
import org.lcsdiff.syntax.Highlighter;
import org.lcsdiff.syntax.Language;
import org.lcsdiff.syntax.LinesAbove;
import org.lcsdiff.syntax.Outline;
import org.lcsdiff.text.Text;
import org.lcsdiff.text.TextPair;
import org.lcsdiff.text.token.IgnoreRules;
import org.lcsdiff.view.marks.LineState;
import org.lcsdiff.view.marks.MarkedBlock;
import org.lcsdiff.view.marks.Spans;
import org.lcsdiff.view.moves.Moves;
import org.lcsdiff.view.pairing.Realigner;

/**
 * What a person will see of one file's lines, before any width or colour. All but the alignment is
 * worked out on demand. One thread at a time may use it, and walk it once.
 */
public final class FileView {
  /** Takes the hunks of a view, in order. */
  public interface Drawer {
    void hunk(ViewHunk hunk);
  }

  private final FileChange change;
  private final LineDiff diff;
  private final Layout layout;
  private @Nullable OpenedLines opened;
  private @Nullable RunningText runningText;
  private @Nullable Moves moves;
  private @Nullable Boolean isSpaceOnly;
  private @Nullable LineDiff wholeTexts;
  private @Nullable LinesAbove linesAbove;
  private @Nullable Highlighter highlighter;
  private @Nullable HunkHeadings headings;

  /** If the diff is for people, this aligns it again for them. */
  public FileView(FileChange change, LineDiff shortest, Layout layout) {
    this.change = change;
    this.layout = layout;
    diff = Realigner.realign(shortest);
  }

  /** A view of the same alignment, which has not been walked. It has no moves between files. */
  public FileView(FileView original, Layout layout, OpenedLines opened) {
    change = original.change;
    diff = original.diff;
    wholeTexts = original.wholeTexts;
    linesAbove = original.linesAbove;
    this.layout = layout;
    this.opened = opened;
  }

  public LineDiff diff() {
    return diff;
  }

  /** Its context may differ from the call's, as for the whole files behind a patch. */
  public Layout layout() {
    return layout;
  }

  /** The view as a word diff. */
  public RunningText runningText() {
    if (runningText == null) {
      runningText = new RunningText(this);
    }
    return runningText;
  }

  public @Nullable Language language() {
    return layout.language(change, diff);
  }

  /** Sets the moves that were found together with those of other files. */
  public void setMoves(Moves found) {
    moves = found;
  }

  /**
   * Gives the hunks of a patch the syntax colours that they have in their files. No other line is
   * shown.
   */
  public void setWholeTexts(TextPair texts) {
    Ranges all = new Ranges(0, texts.oldText().lineCount(), 0, texts.newText().lineCount());
    wholeTexts =
        LineDiff.asGiven(texts, List.of(new Excerpt(all, List.of(), 0, 0, "")), IgnoreRules.NONE);
  }

  public void setLinesAbove(LinesAbove above) {
    linesAbove = above;
  }

  /** Moves within the file are told by colour or by a gap, so only a view with marks has them. */
  public Moves moves() {
    if (moves == null) {
      moves = hasMarks() && layout.has(Layout.Choice.MOVES) ? Moves.find(diff) : Moves.NONE;
    }
    return moves;
  }

  boolean hasMarks() {
    return layout.has(Layout.Choice.MARKS);
  }

  /** The line without the stretches that this view leaves out. The other line is that facing it. */
  ViewLine folded(ViewLine line, @Nullable ShownLine other) {
    return foldsLines() ? line.folded(other, layout.has(Layout.Choice.ABRIDGED)) : line;
  }

  boolean foldsLines() {
    return !layout.showsWholeFiles() && (opened == null || !opened.longLines());
  }

  /** The hunks with the lines that a person has opened around them. */
  List<Hunk> widened(List<Hunk> hunks) {
    return opened == null ? hunks : opened.widen(hunks, diff);
  }

  /** Whether only the headline is to be shown. */
  public boolean isCollapsed() {
    return layout.collapses(change);
  }

  /** Whether the file is on one side only, and so takes the width of both columns. */
  public boolean isOneColumn() {
    return (diff.oldText().lineCount() == 0 || diff.newText().lineCount() == 0)
        && (diff.excerpts().isWhole() || change.isOneSided());
  }

  /** Whether all of both files is to be shown, so that no part needs a heading. */
  public boolean showsAllLines() {
    return layout.showsWholeFiles() && diff.excerpts().isWhole();
  }

  /** How many digits the highest line number has. */
  public int digits() {
    int lastNumber = 0;
    for (boolean old : List.of(true, false)) {
      int count = (old ? diff.oldText() : diff.newText()).lineCount();
      lastNumber = Math.max(lastNumber, count == 0 ? 0 : diff.excerpts().number(old, count - 1));
    }
    return Integer.toString(lastNumber).length();
  }

  /** Gives out the edits, with the layout's context. */
  public void walk(Drawer drawer) {
    walk(diff.hunks(layout.context()), drawer);
  }

  /** Gives out both files as one hunk, even if they are alike. */
  public void walkWhole(Drawer drawer) {
    walk(List.of(diff.whole()), drawer);
  }

  /** Gives out each edit that counts as a hunk of its own, without context. */
  public void walkEdits(Drawer drawer) {
    List<Hunk> hunks = new ArrayList<>();
    for (Edit edit : diff.edits()) {
      hunks.add(new Hunk(edit.ranges(), List.of(edit)));
    }
    walk(hunks, drawer);
  }

  private void walk(List<Hunk> hunks, Drawer drawer) {
    // Two threads will ask for these.
    moves();
    HunkWalk walk = new HunkWalk(drawer, hasMarks());
    for (Hunk hunk : hunks) {
      walk.add(viewOf(hunk));
    }
    walk.finish();
  }

  /** All that is to be shown, for one who draws only a part. No line is paired or marked yet. */
  public List<ViewHunk> hunks() {
    List<Hunk> own = showsAllLines() ? List.of(diff.whole()) : diff.hunks(layout.context());
    List<Hunk> shown = showsAllLines() ? own : widened(own);
    boolean mayLackEdits =
        (diff.rules().ignoresSomeLines() || diff.reformatted() != null) && !shown.equals(own);
    List<ViewHunk> hunks = new ArrayList<>();
    for (Hunk hunk : shown) {
      hunks.add(viewOf(mayLackEdits ? OpenedLines.withAllEdits(hunk, diff) : hunk));
    }
    return hunks;
  }

  private ViewHunk viewOf(Hunk hunk) {
    List<Block> blocks = new ArrayList<>();
    for (int place = 0; place <= hunk.edits().size(); place++) {
      blocks.add(Block.unchanged(this, hunk.contextBefore(place), List.of()));
      if (place < hunk.edits().size()) {
        Block edit = Block.ofEdit(this, hunk.edits().get(place));
        blocks.add(diff.followsNewLayout() && edit.isIgnored() ? edit.asUnchanged() : edit);
      }
    }
    return new ViewHunk(diff.excerpts().inFiles(hunk.range()), headingWithRemark(hunk), blocks);
  }

  /**
   * All lines that are known, for a page that lets the reader open them: one hunk for two files, or
   * the hunks of a patch. Ignored edits lie within the unchanged blocks.
   */
  public List<ViewHunk> excerpts() {
    List<ViewHunk> hunks = new ArrayList<>();
    for (Excerpt excerpt : diff.excerpts().all()) {
      List<Block> blocks = new ArrayList<>();
      List<Edit> ignored = new ArrayList<>();
      Ranges rest = excerpt.lines();
      for (Edit edit : excerpt.edits()) {
        if (diff.isIgnored(edit)) {
          ignored.add(edit);
          continue;
        }
        Hunk around = new Hunk(rest, List.of(edit));
        blocks.add(Block.unchanged(this, around.contextBefore(0), ignored));
        blocks.add(Block.ofEdit(this, edit));
        ignored = new ArrayList<>();
        rest = around.contextBefore(1);
      }
      blocks.add(Block.unchanged(this, rest, ignored));
      hunks.add(new ViewHunk(excerpt.inFiles(excerpt.lines()), "", blocks));
    }
    return hunks;
  }

  /** A space and the function or section that a hunk is in, or nothing. Ask for them in order. */
  String headingOf(Hunk hunk) {
    if (headings == null) {
      boolean hasOutline = layout.has(Layout.Choice.OUTLINE) && layout.headings().isEmpty();
      headings =
          new HunkHeadings(
              diff, layout.headings(), hasOutline ? new Outline(diff.oldText(), language()) : null);
    }
    return headings.of(hunk);
  }

  /**
   * The same, and for a person a remark if only white space changed in the hunk, but not in all.
   */
  public String headingWithRemark(Hunk hunk) {
    boolean remarks =
        layout.has(Layout.Choice.OUTLINE)
            && !hunk.edits().isEmpty()
            && SpaceOnly.are(diff, hunk.edits())
            && !differsInSpaceOnly();
    String heading = headingOf(hunk);
    return remarks ? " (" + SpaceOnly.REMARK + ")" + heading : heading;
  }

  /** The header of a table, if the hunk starts below it; otherwise null. */
  public @Nullable Block columnsAbove(ViewHunk hunk) {
    int old = diff.data().isEmpty() ? -1 : diff.data().get(0).headerLine();
    int now = old < 0 ? -1 : diff.data().get(1).headerLine();
    return old < 0 || hunk.range().oldStart() <= old || hunk.range().newStart() <= now
        ? null
        : Block.unchanged(this, new Ranges(old, old + 1, now, now + 1), List.of());
  }

  /** A hunk's heading, for a view that draws {@link #columnsAbove} it. */
  public String withoutColumns(String heading) {
    String names = diff.data().isEmpty() ? "" : diff.data().get(0).columnNames();
    return heading.substring(0, heading.length() - (heading.endsWith(names) ? names.length() : 0));
  }

  boolean differsInSpaceOnly() {
    if (isSpaceOnly == null) {
      isSpaceOnly = SpaceOnly.isFile(diff);
    }
    return isSpaceOnly;
  }

  MarkedBlock marked(Edit edit) {
    Moves known = moves();
    return MarkedBlock.of(
        diff,
        edit,
        known.movedLines(true, edit.oldStart(), edit.oldEnd()),
        known.movedLines(false, edit.newStart(), edit.newEnd()),
        layout.unit());
  }

  ViewLine unchangedLine(boolean old, int line) {
    return line(old, line, content(old, line, false, Spans.NONE), LineState.KEPT, Moves.NONE);
  }

  /** Without the marks of its block, the line is whole. */
  ViewLine changedLine(boolean old, int line, @Nullable MarkedBlock block) {
    Spans spans = block == null ? Spans.NONE : block.spans(old);
    LineState state = block == null ? LineState.WHOLE : block.state(old, line);
    Reformatted tokens = block == null ? null : diff.reformatted();
    BitSet changed = tokens == null ? null : tokens.changedBytes(old);
    Text text = old ? diff.oldText() : diff.newText();
    if (changed != null && !text.isBlank(line)) {
      // The block has only the changed lines, so it cannot tell which of their tokens were kept.
      boolean isWhole = changed.nextClearBit(text.indentEnd(line)) >= text.trimmedEnd(line);
      state = isWhole && state == LineState.WHOLE ? state : LineState.EDITED;
      spans =
          state == LineState.WHOLE
              ? spans
              : spans.within(changed, text.start(line), text.end(line));
    }
    ShownLine content = content(old, line, true, moves().marksOr(spans, old, line));
    return line(old, line, content, state, moves());
  }

  private ViewLine line(boolean old, int line, ShownLine content, LineState state, Moves known) {
    Moves.Place move = known.place(old, line);
    return new ViewLine(
        content,
        old,
        diff.excerpts().number(old, line),
        state,
        !content.text().hasLineFeed(line),
        move,
        move != null && known.placeOfBlock(old, line) != null);
  }

  private ShownLine content(boolean old, int line, boolean changed, Spans spans) {
    Text text = old ? diff.oldText() : diff.newText();
    byte[] kinds = kinds(old, line);
    boolean fits = kinds != null && kinds.length == text.end(line) - text.start(line);
    return new ShownLine(
        text,
        text.start(line),
        text.end(line),
        changed,
        spans,
        fits ? kinds : null,
        LongLineFolds.NONE);
  }

  private byte @Nullable [] kinds(boolean old, int line) {
    if (highlighter == null) {
      Language language = layout.has(Layout.Choice.SYNTAX) ? language() : null;
      highlighter =
          language == null
              ? Highlighter.NONE
              : new Highlighter(wholeTexts == null ? diff : wholeTexts, language, linesAbove);
    }
    return highlighter.kinds(
        old, wholeTexts == null ? line : diff.excerpts().number(old, line) - 1);
  }
}
