package org.lcsdiff.render.text;

import static java.util.Objects.requireNonNull;

import org.jspecify.annotations.Nullable;
import org.lcsdiff.compare.Score;
import org.lcsdiff.render.FileReport;
import org.lcsdiff.render.Renderer;
import org.lcsdiff.render.Sink;
import org.lcsdiff.render.screen.Glyphs;

/** The score of a pair; for trees, a row for each file and then the total. */
public final class ScoreFormat implements Renderer {
  private final Sink out;
  private final boolean namesLinks;
  private boolean hasRows;

  /**
   * @param namesLinks whether a link that came or went is called one. Scripts that ask for links to
   *     be compared read a plain "(added)" or "(removed)".
   */
  public ScoreFormat(Sink out, boolean namesLinks) {
    this.out = out;
    this.namesLinks = namesLinks;
  }

  @Override
  public void file(FileReport report) {
    Score score = requireNonNull(report.comparison().score());
    String path = report.caption().path();
    if (path == null) {
      out.put(score.percent()).put("%\n");
    } else {
      hasRows = true;
      row(score, Glyphs.visible(report.caption().title()) + remark(report, score));
    }
  }

  private String remark(FileReport report, Score score) {
    boolean isRenamed = report.caption().rename() != null;
    if (!isRenamed && !score.oneSided()) {
      return "";
    }
    String link = namesLinks && report.caption().isLink() ? "link " : "";
    return " (" + link + (isRenamed ? "renamed" : report.status()) + ")";
  }

  @Override
  public void finish(@Nullable Score total, @Nullable Boolean passed) {
    if (hasRows && total != null) {
      row(total, "total");
    }
  }

  private void row(Score score, String name) {
    String percent = score.percent();
    out.spaces("100.00".length() - percent.length()).put(percent).put("%  ").put(name).put('\n');
  }
}
