package org.lcsdiff.text;

import java.util.ArrayList;
import java.util.List;
import org.lcsdiff.support.Parallel;

/** Does the same job for each of several texts, on two threads if they are large. */
public abstract class PerTextJob<T> extends Parallel {
  public static final int BYTES_WORTH_A_THREAD = 1 << 20;

  private final List<Text> texts;
  private final List<List<T>> halves = List.of(new ArrayList<>(), new ArrayList<>());

  public PerTextJob(List<Text> texts) {
    this.texts = texts;
  }

  protected abstract T of(Text text);

  /** Runs the job, and returns a result for each text, in order. Call it only once. */
  public final List<T> results() {
    run(texts.get(0).bytes().length > BYTES_WORTH_A_THREAD);
    halves.get(0).addAll(halves.get(1));
    return halves.get(0);
  }

  @Override
  protected final void half(int half) {
    for (Text text : texts.subList(start(half, texts.size()), start(half + 1, texts.size()))) {
      halves.get(half).add(of(text));
    }
  }
}
