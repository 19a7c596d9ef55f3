package org.lcsdiff;

import java.math.BigDecimal;
import java.util.List;
import java.util.function.Function;
import org.lcsdiff.compare.Gate;
import org.lcsdiff.compare.NumberedItems;
import org.lcsdiff.compare.Score;
import org.lcsdiff.diff.LineDiff;
import org.lcsdiff.patch.apply.StrictParser;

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
        : Diff.ofItems(tokens(List.of(oldText, newText), options), options::keyOf, options);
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
    return LcsDiff.<T>diff(oldItems, newItems, item -> item);
  }

  /**
   * Finds the shortest diff of two lists whose items are equal if their keys are.
   *
   * @param <T> the type of the items
   * @param oldItems the list before
   * @param newItems the list after
   * @param key what to compare an item by; it may give null
   * @return the diff, which holds the items and not their keys
   */
  public static <T> Diff<T> diff(
      List<? extends T> oldItems, List<? extends T> newItems, Function<? super T, ?> key) {
    return Diff.ofItems(
        NumberedItems.<T>ofLists(List.of(oldItems, newItems), key), key, Options.defaults());
  }

  /**
   * Sets two texts side by side, as {@code -y --full} does: similar lines face each other, and
   * their changed parts are marked. Like a view, it passes over line terminators that differ
   * throughout.
   *
   * @param oldText the text before
   * @param newText the text after
   * @param options what to ignore; with {@link Unit#CHAR}, characters are marked and not words
   * @return all lines of both texts, in order
   */
  public static List<Row> rows(String oldText, String newText, Options options) {
    return Row.allOf(oldText, newText, options);
  }

  /**
   * Fails a test, in any framework, if two texts differ.
   *
   * @param expected the text that it should be
   * @param actual the text that it is
   * @throws AssertionError with the score and the start of the diff
   */
  public static void assertSameText(String expected, String actual) {
    assertSameText(expected, actual, Options.defaults());
  }

  /**
   * Fails a test, in any framework, if two texts have a {@linkplain #diff(String, String, Options)
   * diff}.
   *
   * @param expected the text that it should be
   * @param actual the text that it is
   * @param options the unit, and what to ignore
   * @throws AssertionError with the score and the start of the diff
   */
  public static void assertSameText(String expected, String actual, Options options) {
    Diff<String> diff = diff(expected, actual, options);
    if (!diff.edits().isEmpty()) {
      BigDecimal percent = similarity(expected, actual, options).percent();
      // The message shows lines, whatever the unit is.
      LineDiff lines =
          options.unit() == Unit.LINE ? diff.lines() : options.lineDiff(expected, actual, false);
      String causes =
          options.unit() == Unit.LINE ? UnseenCauses.of(expected, actual, options.rules()) : "";
      throw new AssertionError(
          FailureMessage.of("the texts differ, and are " + percent + "% similar" + causes, lines));
    }
  }

  /**
   * Fails a test, in any framework, if two texts score too low by lines.
   *
   * @param expected the text that it should be like
   * @param actual the text that it is
   * @param minPercent the lowest score that passes, from 0 to 100
   * @throws AssertionError with the score and the start of the diff
   */
  public static void assertSimilar(String expected, String actual, double minPercent) {
    assertSimilar(expected, actual, minPercent, Options.defaults());
  }

  /**
   * Fails a test, in any framework, if two texts score too low, as {@code --min-similarity} does.
   *
   * @param expected the text that it should be like
   * @param actual the text that it is
   * @param minPercent the lowest score that passes, from 0 to 100
   * @param options the unit, and what to ignore
   * @throws AssertionError with the score and the start of the diff
   */
  public static void assertSimilar(
      String expected, String actual, double minPercent, Options options) {
    if (!(minPercent >= 0 && minPercent <= 100)) {
      throw new IllegalArgumentException("not a percentage: " + minPercent);
    }
    Score score = similarity(expected, actual, options).score();
    String breach =
        new Gate(BigDecimal.valueOf(minPercent).stripTrailingZeros(), null, false).breach(score);
    if (breach != null) {
      throw new AssertionError(
          FailureMessage.of(
              "similarity " + score.percent() + "% is " + breach,
              options.lineDiff(expected, actual, false)));
    }
  }

  /**
   * Finds what changed within a line, as the coloured views mark it: words, fields, operators, or
   * parts of a long word. Lines with little in common give one edit of all their text.
   *
   * @param oldLine the line before
   * @param newLine the line after
   * @return the edits that turn one into the other, in order, as indexes for {@code substring}
   */
  public static List<Edit> changedSpans(String oldLine, String newLine) {
    return changedSpans(oldLine, newLine, Unit.WORD);
  }

  /**
   * Finds what changed within a line, by a chosen unit.
   *
   * @param oldLine the line before
   * @param newLine the line after
   * @param unit {@link Unit#CHAR} for what a person sees as characters; any other is for words
   * @return the edits that turn one into the other, in order, as indexes for {@code substring}
   */
  public static List<Edit> changedSpans(String oldLine, String newLine, Unit unit) {
    return ChangedSpans.between(oldLine, newLine, Options.defaults().by(unit));
  }

  /**
   * Reads a unified, context or normal diff, as GNU diff, git, Mercurial and Subversion write it.
   * Text between the files, such as a commit message, is passed over.
   *
   * @param text the diff of any number of files, or the bare hunks of one
   * @return a patch for each file, in order; none if the text is blank
   * @throws PatchException if a hunk is damaged, or the text holds no diff
   */
  public static List<Patch> parsePatch(String text) {
    return PatchException.exporting(() -> StrictParser.parse(text)).stream()
        .map(patch -> new Patch(patch, 0))
        .toList();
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
    return Similarity.of(tokens(List.of(oldText, newText), options));
  }

  /**
   * Scores two lists.
   *
   * @param oldItems one list
   * @param newItems the other
   * @return the exact score
   */
  public static Similarity similarity(List<?> oldItems, List<?> newItems) {
    return LcsDiff.<Object>similarity(oldItems, newItems, item -> item);
  }

  /**
   * Scores two lists whose items are equal if their keys are.
   *
   * @param <T> the type of the items
   * @param oldItems one list
   * @param newItems the other
   * @param key what to compare an item by; it may give null
   * @return the exact score
   */
  public static <T> Similarity similarity(
      List<? extends T> oldItems, List<? extends T> newItems, Function<? super T, ?> key) {
    return Similarity.of(NumberedItems.<T>ofLists(List.of(oldItems, newItems), key));
  }

  /**
   * Prepares questions about the tokens that texts have in common.
   *
   * @param texts two or more texts
   * @param options the unit, and what to ignore
   * @return what to ask; a line comes without its terminator
   * @throws IllegalArgumentException if there are fewer than two texts, or the options have a
   *     tolerance
   */
  public static Common<String> common(List<String> texts, Options options) {
    if (options.rules().tolerance() != null) {
      throw new IllegalArgumentException("these questions take no tolerance");
    }
    return new Common<>(tokens(texts, options));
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
    return LcsDiff.<T>common(lists, item -> item);
  }

  /**
   * Prepares questions about lists whose items are equal if their keys are.
   *
   * @param <T> the type of the items
   * @param lists two or more lists
   * @param key what to compare an item by; it may give null
   * @return what to ask; its answers hold items of the first list
   * @throws IllegalArgumentException if there are fewer than two lists
   */
  public static <T> Common<T> common(
      List<? extends List<? extends T>> lists, Function<? super T, ?> key) {
    return new Common<>(NumberedItems.<T>ofLists(lists, key));
  }

  private static NumberedItems<String> tokens(List<String> texts, Options options) {
    return NumberedItems.ofTexts(texts, options.tokenUnit(), options.rules());
  }
}
