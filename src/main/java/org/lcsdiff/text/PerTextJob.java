package org.lcsdiff.text;

import java.util.ArrayList;
import java.util.List;
import org.lcsdiff.support.Parallel;

/** Does the same job for each of several texts, on two threads if they are large. */
public abstract class PerTextJob<T> extends Parallel {
  public static final int BYTES_WORTH_A_THREAD = 1 << 20;

  private final List<Text> texts;
  private final List<T> firstHalf = new ArrayList<>();
  private final List<T> secondHalf = new ArrayList<>();

  public PerTextJob(List<Text> texts) {
    this.texts = texts;
  }

  protected abstract T of(Text text);

  /** Runs the job, and returns a result for each text, in order. Call it only once. */
  public final List<T> results() {
    run(texts.get(0).bytes().length > BYTES_WORTH_A_THREAD);
    firstHalf.addAll(secondHalf);
    return firstHalf;
  }

  @Override
  protected final void first() {
    for (int i = 0; i < texts.size() / 2; i++) {
      firstHalf.add(of(texts.get(i)));
    }
  }

  @Override
  protected final void second() {
    for (int i = texts.size() / 2; i < texts.size(); i++) {
      secondHalf.add(of(texts.get(i)));
    }
  }
}
