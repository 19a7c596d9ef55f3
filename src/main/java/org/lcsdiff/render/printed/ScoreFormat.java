package org.lcsdiff.render.printed;

import static java.util.Objects.requireNonNull;

import org.jspecify.annotations.Nullable;
import org.lcsdiff.compare.Score;
import org.lcsdiff.render.Renderer;
import org.lcsdiff.render.Sink;
import org.lcsdiff.render.screen.Glyphs;
import org.lcsdiff.view.ComparedFile;

/** The score of a pair; for trees, a row for each file and then the total. */
public final class ScoreFormat implements Renderer {
  private final Sink out;
  private final boolean namesLinks;
  private boolean hasRows;

  /**
   * @param namesLinks whether a link that came or went is called one
   */
  public ScoreFormat(Sink out, boolean namesLinks) {
    this.out = out;
    this.namesLinks = namesLinks;
  }

  @Override
  public void file(ComparedFile file) {
    Score score = requireNonNull(file.comparison().score());
    if (!file.change().hasPlace()) {
      out.put(score.percent()).put("%\n");
    } else {
      hasRows = true;
      row(score, Glyphs.visible(file.change().title()) + remark(file, score));
    }
  }

  private String remark(ComparedFile file, Score score) {
    boolean isRenamed = file.change().foundRename() != null;
    if (!isRenamed && !score.oneSided()) {
      return "";
    }
    String link = namesLinks && file.change().isLink() ? "link " : "";
    return " (" + link + (isRenamed ? "renamed" : file.contentsWord()) + ")";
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
