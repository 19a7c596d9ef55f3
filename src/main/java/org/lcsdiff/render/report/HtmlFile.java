package org.lcsdiff.render.report;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.lcsdiff.change.FileChange;
import org.lcsdiff.change.FileStatus;
import org.lcsdiff.change.FileVersion;
import org.lcsdiff.compare.Score;
import org.lcsdiff.render.Sink;
import org.lcsdiff.view.ComparedFile;
import org.lcsdiff.view.FileView;
import org.lcsdiff.view.Headline;
import org.lcsdiff.view.Layout;

/**
 * What the page says of a file beside its lines: its header, and its entry in the tree.
 *
 * @param id its anchor
 * @param score null for a file of a patch, or one that could not be read
 * @param fails whether it misses the gate
 * @param sizes in bytes, for a binary file; otherwise nothing
 */
record HtmlFile(
    String id,
    FileStatus status,
    Headline headline,
    @Nullable Score score,
    boolean fails,
    String sizes) {
  /** The anchor of the page's first file, its second, and so on. */
  static String id(int ordinal) {
    return "f" + ordinal;
  }

  static HtmlFile of(int ordinal, ComparedFile file, Layout layout, boolean fails) {
    Headline headline = Headline.of(file, layout, " → ");
    FileView view = file.view();
    if (view != null && layout.has(Layout.Choice.WORDS)) {
      headline =
          new Headline(
              headline.title(),
              headline.events(),
              view.runningText().wordCount(false),
              view.runningText().wordCount(true));
    }
    return new HtmlFile(
        id(ordinal),
        file.status(),
        headline,
        file.comparison().score(),
        fails,
        file.comparison().binary() ? sizes(file.change()) : "");
  }

  static HtmlFile trouble(String id, String message) {
    Headline headline = new Headline(message, List.of("error"), 0, 0);
    return new HtmlFile(id, FileStatus.ERROR, headline, null, false, "");
  }

  private static String sizes(FileChange change) {
    List<String> sizes = new ArrayList<>();
    for (FileVersion side : List.of(change.oldFile(), change.newFile())) {
      if (side.exists() && side.size() != FileVersion.UNKNOWN_SIZE) {
        sizes.add(HtmlFormat.counted(side.size(), "byte"));
      }
    }
    return String.join(" → ", sizes);
  }

  void writeHeader(Sink out, boolean isCollapsed) {
    HtmlText.words(out.put("<h2>"), headline.title()).put("</h2><span class=\"events\">");
    for (int i = 0; i < headline.events().size(); i++) {
      out.put(i == 0 ? "<span class=\"badge " + status.word() + "\">" : " <span class=\"badge\">");
      HtmlText.words(out, headline.events().get(i)).put("</span>");
    }
    out.put(fails ? " <span class=\"badge error\">fails the gate</span>" : "");
    out.put(isCollapsed ? " <span class=\"large\">large: click to show</span>" : "");
    out.put(sizes.isEmpty() ? "" : " " + sizes).put("</span><span class=\"counts\">");
    if (score != null) {
      out.put("<span title=\"similarity\">").put(score.percent()).put("%</span> ");
    }
    writeCounts(out, headline.added(), headline.removed()).put("</span>");
  }

  void writeEntry(Sink out, String name) {
    out.put("<a href=\"#").put(id).put("\" title=\"").put(HtmlText.escaped(headline.title()));
    out.put("\"><b class=\"").put(fails ? "error" : status.word()).put("\">");
    out.put(fails ? FileStatus.ERROR.letter : status.letter).put("</b><span>");
    HtmlText.words(out, name).put("</span><small>");
    writeCounts(out, headline.added(), headline.removed()).put("</small></a>\n");
  }

  static Sink writeCounts(Sink out, long added, long removed) {
    if (added + removed > 0) {
      out.put("<ins>+").number(added).put("</ins> <del>−").number(removed).put("</del>");
    }
    return out;
  }
}
