package org.lcsdiff.compare;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;
import org.lcsdiff.support.ByteList;
import org.lcsdiff.text.Text;
import org.lcsdiff.text.Tokens;
import org.lcsdiff.text.Utf8;
import org.lcsdiff.text.token.ComparisonKeys;
import org.lcsdiff.text.token.IgnoreRules;
import org.lcsdiff.text.token.MaskedText;
import org.lcsdiff.text.token.NumberedTokens;
import org.lcsdiff.text.token.Numbers;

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

  static Text apply(Text text, String name, IgnoreRules rules) {
    boolean sortsLines = rules.has(IgnoreRules.Rule.LINE_ORDER);
    if (rules.has(IgnoreRules.Rule.KEY_ORDER)) {
      List<String> values = JsonSorter.valuesOf(text, name);
      // The lines of JSON Lines are its values.
      if (sortsLines) {
        values.sort(null);
      }
      return new Text(Utf8.text(String.join("", values)));
    }
    return sortsLines ? sortedLines(text, rules) : text;
  }

  /** Lines that the other rules take to be equal come together, and close numbers do. */
  private static Text sortedLines(Text given, IgnoreRules rules) {
    Text text = withLastLineFeed(given);
    Numbers numbers =
        rules.tolerance() == null
            ? null
            : new Numbers(rules.hasMasks() ? MaskedText.of(text, rules) : text);
    Text compared = numbers == null ? text : numbers.covered().text();
    Tokens keys = ComparisonKeys.ofLines(compared, numbers == null ? rules : rules.withoutMasks());
    Comparator<Integer> order =
        (one, other) ->
            Arrays.compareUnsigned(
                keys.bytes(),
                keys.start(one),
                keys.end(one) - 1,
                keys.bytes(),
                keys.start(other),
                keys.end(other) - 1);
    if (numbers != null) {
      order =
          order.thenComparing(
              byNumbers(new NumberedTokens(numbers, numbers.firstOfEach(compared.lines()))));
    }
    ByteList sorted = new ByteList(text.bytes().length);
    IntStream.range(0, text.lineCount())
        .boxed()
        .sorted(order)
        .forEachOrdered(line -> sorted.add(text.bytes(), text.start(line), text.start(line + 1)));
    return new Text(sorted.toArray());
  }

  private static Comparator<Integer> byNumbers(NumberedTokens lines) {
    return (one, other) -> {
      int order = 0;
      for (int place = 0;
          order == 0 && place < Math.max(lines.count(one), lines.count(other));
          place++) {
        order = Double.compare(lines.value(one, place), lines.value(other, place));
      }
      return order;
    };
  }

  private static Text withLastLineFeed(Text text) {
    if (text.lineCount() == 0 || text.hasLineFeed(text.lineCount() - 1)) {
      return text;
    }
    byte[] bytes = Arrays.copyOf(text.bytes(), text.bytes().length + 1);
    bytes[bytes.length - 1] = '\n';
    return new Text(bytes);
  }
}
