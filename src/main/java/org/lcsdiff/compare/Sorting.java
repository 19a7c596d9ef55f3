package org.lcsdiff.compare;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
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

/** Rewrites a text so that the order of its lines, or of its JSON keys, no longer counts. */
final class Sorting {
  private static final List<String> JSON_ENDINGS =
      List.of(
          ".json", ".jsonl", ".ndjson", ".geojson", ".jsonld", ".ipynb", ".har", ".webmanifest");

  private Sorting() {}

  static boolean isJsonFile(String path) {
    return JSON_ENDINGS.contains(
        path.substring(Math.max(0, path.lastIndexOf('.'))).toLowerCase(Locale.ROOT));
  }

  static Text apply(Text given, String name, IgnoreRules rules) {
    boolean isJson = rules.has(IgnoreRules.Rule.KEY_ORDER);
    Text text = isJson ? JsonSorter.sorted(given, name, rules.has(IgnoreRules.Rule.CASE)) : given;
    return rules.has(IgnoreRules.Rule.LINE_ORDER)
        ? sortedItems(text.withLastLineFeed(), isJson, rules)
        : text;
  }

  /**
   * Items that the other rules take to be equal come together, and close numbers do. An item is a
   * line, or a value of JSON Lines.
   */
  private static Text sortedItems(Text text, boolean isJson, IgnoreRules rules) {
    int[] firstLine = firstLines(text, isJson);
    Tolerance tolerance = rules.tolerance();
    Numbers numbers =
        tolerance == null
            ? null
            : new Numbers(rules.hasMasks() ? MaskedText.of(text, rules) : text);
    Text compared = numbers == null ? text : numbers.covered().text();
    Tokens keys = ComparisonKeys.ofLines(compared, numbers == null ? rules : rules.withoutMasks());
    Comparator<Integer> byKey =
        (one, other) ->
            Arrays.compareUnsigned(
                keys.bytes(),
                keys.start(firstLine[one]),
                keys.end(firstLine[one + 1] - 1) - 1,
                keys.bytes(),
                keys.start(firstLine[other]),
                keys.end(firstLine[other + 1] - 1) - 1);
    List<Integer> items =
        Arrays.asList(IntStream.range(0, firstLine.length - 1).boxed().toArray(Integer[]::new));
    items.sort(byKey);
    if (numbers != null && tolerance != null) {
      sortByNumbers(
          runsOf(items, (one, next) -> byKey.compare(one, next) == 0),
          new NumberedTokens(numbers, numbers.firstOfEach(compared.lines())).joined(firstLine),
          tolerance);
    }
    return inOrder(text, firstLine, items.stream().mapToInt(item -> item).toArray());
  }

  /** Puts the new items of two sorted texts in the order of the old ones that they are close to. */
  static TextPair matched(TextPair sorted, IgnoreRules rules) {
    Tolerance tolerance = rules.tolerance();
    if (tolerance == null || !rules.has(IgnoreRules.Rule.LINE_ORDER)) {
      return sorted;
    }
    boolean isJson = rules.has(IgnoreRules.Rule.KEY_ORDER);
    int[][] firstLines = {
      firstLines(sorted.oldText(), isJson), firstLines(sorted.newText(), isJson)
    };
    int[] order = AnyOrder.of(sorted, firstLines, rules, tolerance).newOrder();
    return TextPair.of(sorted.oldText(), inOrder(sorted.newText(), firstLines[1], order));
  }

  private static int[] firstLines(Text text, boolean isJson) {
    return IntStream.rangeClosed(0, text.lineCount())
        .filter(
            line ->
                !isJson
                    || line == text.lineCount()
                    || " ]}".indexOf(text.bytes()[text.start(line)]) < 0)
        .toArray();
  }

  private static Text inOrder(Text text, int[] firstLine, int[] items) {
    ByteList sorted = new ByteList(text.bytes().length);
    for (int item : items) {
      sorted.add(text.bytes(), text.start(firstLine[item]), text.start(firstLine[item + 1]));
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
