package org.lcsdiff.render.report;

import java.util.ArrayList;
import java.util.List;
import org.lcsdiff.diff.Edit;
import org.lcsdiff.diff.Excerpt;
import org.lcsdiff.diff.Hunk;
import org.lcsdiff.render.Layout;
import org.lcsdiff.render.Sink;
import org.lcsdiff.render.screen.ShownFile;
import org.lcsdiff.support.IntList;

/**
 * The lines of one file of the page: its hunks, and between them a bar that names the next hunk and
 * opens to show the unchanged lines.
 */
final class HtmlDiff {
  /**
   * A <b>fold</b> is a run of unchanged lines behind a bar. It always holds this many <b>near</b>
   * lines at each end that touches a hunk.
   */
  private static final int NEAR_LINES = 10;

  /**
   * The other lines of a fold are <b>far</b>. They are left out if there are more than this, so
   * that a small change has a small page.
   */
  private static final int MOST_FAR_LINES = 2000;

  private final PageSpool spool;
  private final Sink out;
  private final Layout layout;
  private final ShownFile file;
  private final HtmlRows rows;

  /** How many more far lines the page has room for. Below zero, it will show none of them. */
  private long room;

  HtmlDiff(PageSpool spool, Layout layout, ShownFile file, HtmlRows rows, long room) {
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
    for (Excerpt excerpt : file.diff.excerpts().all()) {
      List<Edit> edits = new ArrayList<>();
      for (Edit edit : excerpt.edits()) {
        if (!file.diff.isIgnored(edit)) {
          edits.add(edit);
        }
      }
      if (!edits.isEmpty() || layout.showsWholeFiles()) {
        excerpt(excerpt, new Hunk(excerpt.lines(), edits), excerpt.oldFirst() - oldLinesPassed);
        oldLinesPassed = excerpt.oldFirst() + excerpt.lines().oldLength();
      }
    }
    return room;
  }

  /**
   * Writes one excerpt.
   *
   * @param all its whole range, with the edits that are not ignored
   * @param linesMissing how many lines before it the patch does not hold
   */
  private void excerpt(Excerpt excerpt, Hunk all, int linesMissing) {
    int context = layout.context();
    int passed = 0;
    for (int place = 0; place <= all.edits().size(); place++) {
      Edit edit = place < all.edits().size() ? all.edits().get(place) : null;
      int firstIgnored = passed;
      while (passed < excerpt.edits().size() && !excerpt.edits().get(passed).equals(edit)) {
        passed++;
      }
      Edit between = all.contextBefore(place);
      IntList unchanged =
          new Hunk(between, excerpt.edits().subList(firstIgnored, passed++)).plainRows();
      int count = unchanged.size() / 2;
      int head = place > 0 || layout.showsWholeFiles() ? Math.min(count, context) : 0;
      int tail = edit == null ? 0 : Math.min(count - head, context);
      // A bar would take as much room as one line does.
      boolean folds = count - head - tail > 1;
      String heading =
          edit != null && (folds || place == 0) ? heading(between, edit, folds ? tail : count) : "";
      if (place == 0 && (linesMissing > 0 || (!folds && !heading.isEmpty()))) {
        out.put("<p class=\"bar\">");
        out.put(linesMissing > 0 ? HtmlFormat.counted(linesMissing, "line") + " not shown" : "");
        putHeading(folds ? "" : heading).put("</p>\n");
      }
      rows.unchanged(unchanged, 0, folds ? head : count);
      if (folds) {
        out.put("<details><summary class=\"bar\">");
        out.put(HtmlFormat.counted(count - head - tail, "unchanged line"));
        putHeading(heading).put("</summary>");
        fold(unchanged, head, count - tail, place > 0, edit != null);
        out.put("</details>\n");
        rows.unchanged(unchanged, count - tail, count);
      }
      if (edit != null) {
        rows.changed(edit);
      }
    }
  }

  private String heading(Edit before, Edit edit, int context) {
    if (layout.showsWholeFiles() && file.diff.excerpts().isWhole()) {
      return "";
    }
    Edit range =
        new Edit(
            Math.max(before.oldStart(), edit.oldStart() - context),
            edit.oldEnd(),
            Math.max(before.newStart(), edit.newStart() - context),
            edit.newEnd());
    return file.headings.of(new Hunk(range, List.of(edit))).strip().replace('\t', ' ');
  }

  private Sink putHeading(String heading) {
    return heading.isEmpty() ? out : HtmlText.words(out.put(" <code>"), heading).put("</code>");
  }

  private void fold(IntList unchanged, int from, int to, boolean followsHunk, boolean leadsToHunk) {
    int farFrom = from + (followsHunk ? NEAR_LINES : 0);
    int farTo = to - (leadsToHunk ? NEAR_LINES : 0);
    int far = farTo - farFrom;
    if (far <= 1) {
      rows.folded(unchanged, from, to);
      return;
    }
    rows.folded(unchanged, from, farFrom);
    room -= far <= MOST_FAR_LINES ? far : 0;
    boolean mayShowAll = far <= MOST_FAR_LINES && room >= 0;
    if (mayShowAll) {
      spool.cut(PageSpool.Use.ALWAYS);
      rows.folded(unchanged, farFrom, farTo);
      spool.cut(PageSpool.Use.WITH_ROOM);
    }
    out.put("<p class=\"note\">").put(HtmlFormat.counted(far, "line")).put(" left out</p>");
    if (mayShowAll) {
      spool.cut(PageSpool.Use.WITHOUT_ROOM);
    }
    rows.folded(unchanged, farTo, to);
  }
}
