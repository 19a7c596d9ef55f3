package org.lcsdiff.render.report;

import java.util.ArrayList;
import java.util.List;
import org.lcsdiff.diff.Edit;
import org.lcsdiff.diff.Hunk;
import org.lcsdiff.diff.Ranges;
import org.lcsdiff.render.Sink;
import org.lcsdiff.view.Block;
import org.lcsdiff.view.FileView;
import org.lcsdiff.view.Layout;
import org.lcsdiff.view.ViewHunk;

/**
 * The lines of one file of the page: its hunks, and between them a bar that names the next hunk and
 * opens to show the unchanged lines.
 */
final class HtmlDiff {
  /**
   * A <b>pocket</b> is a run of unchanged lines behind a bar. It always holds this many <b>near</b>
   * lines at each end that touches a hunk.
   */
  private static final int NEAR_LINES = 10;

  /**
   * The other lines of a pocket are <b>far</b>. They are left out if there are more than this, so
   * that a small change has a small page.
   */
  private static final int MOST_FAR_LINES = 2000;

  private final PageSpool spool;
  private final Sink out;
  private final Layout layout;
  private final FileView file;
  private final HtmlRows rows;

  /** How many more far lines the page has room for. Below zero, it will show none of them. */
  private long room;

  HtmlDiff(PageSpool spool, Layout layout, FileView file, HtmlRows rows, long room) {
    this.spool = spool;
    this.layout = layout;
    this.file = file;
    this.rows = rows;
    this.room = room;
    out = spool.out;
  }

  /** Writes the file, and returns how many more far lines the page has room for. */
  long write() {
    int oldLinesPassed = 0;
    for (ViewHunk excerpt : file.excerpts()) {
      if (excerpt.blocks().size() > 1 || layout.showsWholeFiles()) {
        excerpt(excerpt.blocks(), excerpt.range().oldStart() - oldLinesPassed);
        oldLinesPassed = excerpt.range().oldEnd();
      }
    }
    return room;
  }

  /**
   * Writes one excerpt.
   *
   * @param linesMissing how many lines before it the patch does not hold
   */
  private void excerpt(List<Block> blocks, int linesMissing) {
    int context = layout.context();
    for (int place = 0; place < blocks.size(); place += 2) {
      Block unchanged = blocks.get(place);
      Block edit = place + 1 < blocks.size() ? blocks.get(place + 1) : null;
      int count = unchanged.rowCount();
      int head = place > 0 || layout.showsWholeFiles() ? Math.min(count, context) : 0;
      int tail = edit == null ? 0 : Math.min(count - head, context);
      // A bar would take as much room as one line does.
      boolean hasPocket = count - head - tail > 1;
      String heading =
          edit != null && (hasPocket || place == 0)
              ? heading(unchanged.range(), editsOfHunk(blocks, place + 1), hasPocket ? tail : count)
              : "";
      if (place == 0 && (linesMissing > 0 || (!hasPocket && !heading.isEmpty()))) {
        out.put("<p class=\"bar\">");
        out.put(linesMissing > 0 ? HtmlFormat.counted(linesMissing, "line") + " not shown" : "");
        putHeading(hasPocket ? "" : heading).put("</p>\n");
      }
      rows.shown(unchanged, 0, hasPocket ? head : count);
      if (hasPocket) {
        out.put("<details><summary class=\"bar\">");
        out.put(HtmlFormat.counted(count - head - tail, "unchanged line"));
        putHeading(heading).put("</summary>");
        pocket(unchanged, head, count - tail, place > 0, edit != null);
        out.put("</details>\n");
        rows.shown(unchanged, count - tail, count);
      }
      if (edit != null) {
        rows.shown(edit, 0, edit.rowCount());
      }
    }
  }

  /** This edit, and those that follow it without a pocket. */
  private List<Edit> editsOfHunk(List<Block> blocks, int first) {
    List<Edit> edits = new ArrayList<>(List.of(blocks.get(first).edit()));
    for (int next = first + 2;
        next < blocks.size() && blocks.get(next - 1).rowCount() <= 2L * layout.context() + 1;
        next += 2) {
      edits.add(blocks.get(next).edit());
    }
    return edits;
  }

  private String heading(Ranges before, List<Edit> edits, int context) {
    Edit edit = edits.get(0);
    if (file.showsAllLines()) {
      return "";
    }
    Ranges range =
        new Ranges(
            Math.max(before.oldStart(), edit.oldStart() - context),
            edit.oldEnd(),
            Math.max(before.newStart(), edit.newStart() - context),
            edit.newEnd());
    return file.headingWithRemark(new Hunk(range, edits)).strip().replace('\t', ' ');
  }

  private Sink putHeading(String heading) {
    return heading.isEmpty() ? out : HtmlText.words(out.put(" <code>"), heading).put("</code>");
  }

  private void pocket(Block unchanged, int from, int to, boolean followsHunk, boolean leadsToHunk) {
    int farFrom = from + (followsHunk ? NEAR_LINES : 0);
    int farTo = to - (leadsToHunk ? NEAR_LINES : 0);
    int far = farTo - farFrom;
    if (far <= 1) {
      rows.tucked(unchanged, from, to);
      return;
    }
    rows.tucked(unchanged, from, farFrom);
    room -= far <= MOST_FAR_LINES ? far : 0;
    boolean mayShowAll = far <= MOST_FAR_LINES && room >= 0;
    if (mayShowAll) {
      spool.cut(PageSpool.Use.ALWAYS);
      rows.tucked(unchanged, farFrom, farTo);
      spool.cut(PageSpool.Use.WITH_ROOM);
    }
    out.put("<p class=\"note\">").put(HtmlFormat.counted(far, "line")).put(" left out</p>");
    if (mayShowAll) {
      spool.cut(PageSpool.Use.WITHOUT_ROOM);
    }
    rows.tucked(unchanged, farTo, to);
  }
}
