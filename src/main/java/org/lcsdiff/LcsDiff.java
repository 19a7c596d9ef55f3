package org.lcsdiff;

import java.util.List;

/** Compares texts, or lists of any items that have {@code equals} and {@code hashCode}. */
public final class LcsDiff {
  private LcsDiff() {}

  /**
   * Finds the shortest diff of two texts, by lines. Each item is a line with its terminator.
   *
   * @param oldText the text before
   * @param newText the text after
   * @return the diff
   */
  public static Diff<String> diff(String oldText, String newText) {
    return diff(oldText, newText, Options.defaults());
  }

  /**
   * Finds the shortest diff of two texts. Its items are the words or characters that a score
   * counts, or else the lines with their terminators.
   *
   * @param oldText the text before
   * @param newText the text after
   * @param options the unit, and what to ignore
   * @return the diff
   */
  public static Diff<String> diff(String oldText, String newText, Options options) {
    return options.unit() == Unit.LINE
        ? Diff.ofLines(oldText, newText, options)
        : Diff.ofItems(Items.ofTexts(List.of(oldText, newText), options), options);
  }

  /**
   * Finds the shortest diff of two lists.
   *
   * @param <T> the type of the items
   * @param oldItems the list before
   * @param newItems the list after
   * @return the diff
   */
  public static <T> Diff<T> diff(List<? extends T> oldItems, List<? extends T> newItems) {
    return Diff.ofItems(Items.<T>ofLists(List.of(oldItems, newItems)), Options.defaults());
  }

  /**
   * Scores two texts. Line terminators, a byte-order mark and the normalisation form do not count.
   *
   * @param oldText one text
   * @param newText the other
   * @param options the unit, and what to ignore
   * @return the exact score
   */
  public static Similarity similarity(String oldText, String newText, Options options) {
    return Similarity.of(Items.ofTexts(List.of(oldText, newText), options));
  }

  /**
   * Scores two lists.
   *
   * @param oldItems one list
   * @param newItems the other
   * @return the exact score
   */
  public static Similarity similarity(List<?> oldItems, List<?> newItems) {
    return Similarity.of(Items.<Object>ofLists(List.of(oldItems, newItems)));
  }

  /**
   * Prepares questions about the tokens that texts have in common.
   *
   * @param texts two or more texts
   * @param options the unit, and what to ignore
   * @return what to ask; a line comes without its terminator
   * @throws IllegalArgumentException if there are fewer than two texts
   */
  public static Common<String> common(List<String> texts, Options options) {
    return new Common<>(Items.ofTexts(texts, options));
  }

  /**
   * Prepares questions about the items that lists have in common.
   *
   * @param <T> the type of the items
   * @param lists two or more lists
   * @return what to ask
   * @throws IllegalArgumentException if there are fewer than two lists
   */
  public static <T> Common<T> common(List<? extends List<? extends T>> lists) {
    return new Common<>(Items.<T>ofLists(lists));
  }
}
