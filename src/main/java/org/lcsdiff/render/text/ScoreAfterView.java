package org.lcsdiff.render.text;

import org.jspecify.annotations.Nullable;
import org.lcsdiff.compare.Score;
import org.lcsdiff.render.FileReport;
import org.lcsdiff.render.Renderer;

/** A view that has no place for scores, with each file's score after it. */
public final class ScoreAfterView implements Renderer {
  private final Renderer view;
  private final Renderer scores;

  public ScoreAfterView(Renderer view, ScoreFormat scores) {
    this.view = view;
    this.scores = scores;
  }

  @Override
  public void file(FileReport report) {
    view.file(report);
    scores.file(report);
  }

  @Override
  public void remark(String line) {
    view.remark(line);
  }

  @Override
  public void finish(@Nullable Score total, @Nullable Boolean passed) {
    view.finish(total, passed);
    scores.finish(total, passed);
  }
}
