package org.lcsdiff.data;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.function.BiPredicate;
import java.util.stream.IntStream;
import org.lcsdiff.diff.tolerance.AnyOrder;
import org.lcsdiff.support.ByteList;
import org.lcsdiff.text.Text;
import org.lcsdiff.text.TextPair;
import org.lcsdiff.text.Tokens;
import org.lcsdiff.text.token.ComparisonKeys;
import org.lcsdiff.text.token.IgnoreRules;
import org.lcsdiff.text.token.MaskedText;
import org.lcsdiff.text.token.NumberedTokens;
import org.lcsdiff.text.token.Numbers;
import org.lcsdiff.text.token.Tolerance;

/** Puts the lines of a text, or items of several lines, in an order that depends only on them. */
public final class Sorting {
  private Sorting() {}

  /** What --sort-lines makes of a text. */
  public static Text sortedLines(Text given, IgnoreRules rules) {
    Text text = given.withLastLineFeed();
    return inOrder(text, order(text, everyLine(text), rules));
  }

  /** Puts the new lines of two sorted texts in the order of the old ones that they are close to. */
  public static TextPair matched(TextPair sorted, IgnoreRules rules) {
    Tolerance tolerance = rules.tolerance();
    if (tolerance == null) {
      return sorted;
    }
    int[][] firstLines = {everyLine(sorted.oldText()), everyLine(sorted.newText())};
    int[] order = AnyOrder.of(sorted, firstLines, rules, tolerance).newOrder();
    return TextPair.of(sorted.oldText(), inOrder(sorted.newText(), order));
  }

  /**
   * Items that the other rules take to be equal come together, and close numbers do.
   *
   * @param firstLines each item's first line, and then the count of lines
   */
  static int[] order(Text text, int[] firstLines, IgnoreRules rules) {
    Tolerance tolerance = rules.tolerance();
    if (tolerance == null) {
      return KeySorter.order(ComparisonKeys.ofLines(text, rules).joined(firstLines));
    }
    Numbers numbers = new Numbers(rules.hasMasks() ? MaskedText.of(text, rules) : text);
    Text covered = numbers.covered().text();
    Tokens keys = ComparisonKeys.ofLines(covered, rules.withoutMasks()).joined(firstLines);
    List<Integer> items =
        Arrays.asList(IntStream.of(KeySorter.order(keys)).boxed().toArray(Integer[]::new));
    sortByNumbers(
        runsOf(items, (one, next) -> keys.same(one, keys, next)),
        new NumberedTokens(numbers, numbers.firstOfEach(covered.lines())).joined(firstLines),
        tolerance);
    return items.stream().mapToInt(item -> item).toArray();
  }

  private static int[] everyLine(Text text) {
    return IntStream.rangeClosed(0, text.lineCount()).toArray();
  }

  private static Text inOrder(Text text, int[] lines) {
    ByteList sorted = new ByteList(text.bytes().length);
    for (int line : lines) {
      sorted.add(text.bytes(), text.start(line), text.start(line + 1));
    }
    return new Text(sorted.toArray());
  }

  /** Where a column's numbers are close, the next one decides, so that noise seldom moves a row. */
  private static void sortByNumbers(
      List<List<Integer>> alike, NumberedTokens items, Tolerance tolerance) {
    List<List<Integer>> undecided = alike;
    for (int place = 0; !undecided.isEmpty(); place++) {
      int column = place;
      List<List<Integer>> still = new ArrayList<>();
      for (List<Integer> run : undecided) {
        if (column < items.count(run.get(0))) {
          run.sort(Comparator.comparingDouble(item -> items.value(item, column)));
          still.addAll(
              runsOf(
                  run,
                  (one, next) ->
                      items.value(next, column) - items.value(one, column)
                          <= 2 * tolerance.reach(items.value(one, column))));
        }
      }
      undecided = still;
    }
  }

  /** Views of the runs of two or more items that belong together. */
  private static List<List<Integer>> runsOf(
      List<Integer> items, BiPredicate<Integer, Integer> joins) {
    List<List<Integer>> runs = new ArrayList<>();
    for (int from = 0, to = 1; to <= items.size(); to++) {
      if (to == items.size() || !joins.test(items.get(to - 1), items.get(to))) {
        if (to - from > 1) {
          runs.add(items.subList(from, to));
        }
        from = to;
      }
    }
    return runs;
  }
}
