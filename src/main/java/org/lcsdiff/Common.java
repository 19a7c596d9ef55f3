package org.lcsdiff;

import java.util.Iterator;
import java.util.List;
import java.util.Spliterator;
import java.util.Spliterators;
import java.util.function.Supplier;
import java.util.stream.Stream;
import java.util.stream.StreamSupport;
import org.lcsdiff.compare.NumberedItems;
import org.lcsdiff.lcs.questions.CommonRun;
import org.lcsdiff.lcs.questions.Questions;
import org.lcsdiff.lcs.questions.TextbookTable;
import org.lcsdiff.lcs.questions.TooHardException;
import org.lcsdiff.support.LazyList;
import org.lcsdiff.support.Progress;

/**
 * Exact answers about what two or more inputs have in common. Each call computes its own, with
 * items as the first input has them.
 *
 * @param <T> the type of the items
 */
public final class Common<T> {
  private static final long MOST_TABLE_CELLS = 1_000_000;

  private final NumberedItems<T> items;
  private final Questions questions;

  Common(NumberedItems<T> items) {
    this.items = items;
    questions = new Questions(items.ids(), new Progress());
  }

  /**
   * Measures a longest common subsequence, which for two inputs is quicker than finding one.
   *
   * @return its length
   * @throws TooLargeException if three or more inputs are too large or too unlike
   */
  public int length() {
    return withinLimits(questions::length);
  }

  /**
   * Finds one longest common subsequence.
   *
   * @return its items
   * @throws TooLargeException if three or more inputs are too large or too unlike
   */
  public List<T> subsequence() {
    return at(withinLimits(questions::longest));
  }

  /**
   * Finds every distinct longest common subsequence, each only when it is asked for: there can be
   * exponentially many. Tokens of texts are sorted by code point, and items of lists by where the
   * first list first has them.
   *
   * @return the answers in ascending order; at least one, which may be empty
   * @throws TooLargeException if the inputs are too large or too unlike
   */
  public Stream<List<T>> allSubsequences() {
    Iterator<int[]> all = withinLimits(() -> questions.allLongest(items.order()));
    return StreamSupport.stream(
            Spliterators.spliteratorUnknownSize(all, Spliterator.ORDERED), false)
        .map(this::at);
  }

  /**
   * Finds the longest common contiguous run; of several, the first in the first input.
   *
   * @return the run, which may be empty
   * @throws TooLargeException if each input has over 100 million items
   */
  public Run<T> substring() {
    CommonRun run = withinLimits(questions::longestRun);
    int start = run.starts().get(0);
    return new Run<>(items.lists().get(0).subList(start, start + run.length()), run.starts());
  }

  /**
   * Fills in the dynamic-programming table of two inputs.
   *
   * @return in row i and column j, the length for i items of the first input and j of the second
   * @throws IllegalStateException if there are more than two inputs
   * @throws TooLargeException if the table would have over a million cells
   */
  public List<List<Integer>> table() {
    if (items.ids().length > 2) {
      throw new IllegalStateException("a table has two inputs, not " + items.ids().length);
    }
    int rows = items.ids()[0].length + 1;
    int columns = items.ids()[1].length + 1;
    if ((long) rows * columns > MOST_TABLE_CELLS) {
      throw new TooLargeException("the table would have over a million cells");
    }
    TextbookTable table = new TextbookTable(items.ids()[0], items.ids()[1]);
    return LazyList.of(rows, row -> LazyList.of(columns, column -> table.length(row, column)));
  }

  private List<T> at(int[] places) {
    return LazyList.of(places.length, i -> items.lists().get(0).get(places[i]));
  }

  private static <R> R withinLimits(Supplier<R> question) {
    try {
      return question.get();
    } catch (TooHardException e) {
      throw new TooLargeException(String.valueOf(e.getMessage()));
    }
  }
}
