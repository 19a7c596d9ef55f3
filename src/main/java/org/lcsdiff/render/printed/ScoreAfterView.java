package org.lcsdiff.render.printed;

import org.jspecify.annotations.Nullable;
import org.lcsdiff.compare.Score;
import org.lcsdiff.render.Renderer;
import org.lcsdiff.view.ComparedFile;

/** A view that has no place for scores, with each file's score after it. */
public final class ScoreAfterView implements Renderer {
  private final Renderer view;
  private final Renderer scores;

  public ScoreAfterView(Renderer view, ScoreFormat scores) {
    this.view = view;
    this.scores = scores;
  }

  @Override
  public void file(ComparedFile file) {
    view.file(file);
    scores.file(file);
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
