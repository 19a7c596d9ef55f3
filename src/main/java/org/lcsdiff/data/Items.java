package org.lcsdiff.data;

import java.util.Arrays;
import java.util.HexFormat;
import org.lcsdiff.diff.tolerance.AnyOrder;
import org.lcsdiff.support.ByteList;
import org.lcsdiff.text.Characters;
import org.lcsdiff.text.Text;
import org.lcsdiff.text.TextPair;
import org.lcsdiff.text.Tokens;
import org.lcsdiff.text.token.ComparisonKeys;
import org.lcsdiff.text.token.IgnoreRules;
import org.lcsdiff.text.token.Tolerance;

/**
 * The rows of a table, or the items of a list, whose order does not count. They are sorted by their
 * labels, and where those are equal by all that they hold.
 */
abstract class Items {
  /** The rows or nodes. They are reordered in place. */
  private final int[] items;

  private final IgnoreRules rules;

  Items(int[] items, IgnoreRules rules) {
    this.items = items;
    this.rules = rules;
  }

  /** Writes the values of an item's keys, if it has any, without a line feed. */
  abstract void writeLabel(int item, ByteList out);

  /** Writes the lines that an item will be compared by. */
  abstract void write(int item, ByteList out);

  final Items sort() {
    if (items.length > 1 && sortByLabels()) {
      Written all = written(false);
      reorder(Sorting.order(all.text, all.firstLines, rules));
      sortByLabels();
    }
    return this;
  }

  /**
   * Puts these items in the order of the old ones that they are close to. Both must be sorted.
   * Returns for each old item the one that it is equal to, or -1.
   */
  final int[] follow(Items old, Tolerance tolerance) {
    int[] equalItems = new int[old.items.length];
    Arrays.fill(equalItems, -1);
    if (sortByLabels() || old.sortByLabels()) {
      Written oldAll = old.written(true);
      Written all = written(true);
      int[][] firstLines = {oldAll.firstLines, all.firstLines};
      AnyOrder order =
          AnyOrder.of(TextPair.of(oldAll.text, all.text), firstLines, rules, tolerance);
      for (int i = 0; i < items.length; i++) {
        if (order.partners()[i] >= 0) {
          equalItems[order.partners()[i]] = items[i];
        }
      }
      reorder(order.newOrder());
      sortByLabels();
    }
    return equalItems;
  }

  /** Returns whether two items have the same label. Such keep their order. */
  private boolean sortByLabels() {
    ByteList labels = new ByteList(items.length);
    for (int item : items) {
      writeLabel(item, labels);
      labels.add('\n');
    }
    Tokens keys = ComparisonKeys.ofLines(new Text(labels.toArray()), rules);
    int[] order = KeySorter.order(withLengthsOfNumbers(keys));
    reorder(order);
    for (int i = 1; i < order.length; i++) {
      if (keys.same(order[i - 1], keys, order[i])) {
        return true;
      }
    }
    return false;
  }

  /** Puts its length before each whole number, so that 9 comes before 10. */
  private static Tokens withLengthsOfNumbers(Tokens keys) {
    byte[] bytes = keys.bytes();
    ByteList out = new ByteList(bytes.length + keys.count());
    for (int at = 0, end; at < bytes.length; at = end) {
      end = Characters.afterDigits(bytes, at, bytes.length);
      if (end > at && (at == 0 || bytes[at - 1] != '.')) {
        out.add('0' + Math.min(end - at, 'z' - '0'));
      }
      end = Math.max(end, at + 1);
      out.add(bytes, at, end);
    }
    return new Text(out.toArray()).lines();
  }

  private void reorder(int[] order) {
    int[] before = items.clone();
    Arrays.setAll(items, i -> before[order[i]]);
  }

  @SuppressWarnings("ArrayRecordComponent") // It is passed on, and never compared.
  private record Written(Text text, int[] firstLines) {}

  /** With labels, each item starts with its own, spelled as a name so that no tolerance applies. */
  private Written written(boolean withLabels) {
    ByteList out = new ByteList(0);
    int[] starts = new int[items.length + 1];
    for (int i = 0; i < items.length; i++) {
      if (withLabels) {
        ByteList label = new ByteList(0);
        writeLabel(items[i], label);
        Text exact = new Text(label.toArray()).withLastLineFeed();
        out.addChars(
            "k" + HexFormat.of().formatHex(ComparisonKeys.ofLines(exact, rules).bytes()) + "\n");
      }
      write(items[i], out);
      starts[i + 1] = out.size();
    }
    Text text = new Text(out.toArray());
    Arrays.setAll(starts, i -> text.lineAt(starts[i]));
    return new Written(text, starts);
  }
}
