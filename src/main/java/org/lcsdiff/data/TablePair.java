package org.lcsdiff.data;

import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.lcsdiff.support.IntList;
import org.lcsdiff.text.Text;
import org.lcsdiff.text.Utf8;
import org.lcsdiff.text.token.ComparisonKeys;
import org.lcsdiff.text.token.DataRules;
import org.lcsdiff.text.token.IgnoreRules;

/**
 * Matches the columns of two tables by their names, and chooses those that rows are compared on.
 */
final class TablePair {
  final TableLines oldLines;
  final TableLines newLines;

  /** Whether the order of the rows does not count. */
  final boolean isUnordered;

  private final Table oldTable;
  private final Table newTable;
  private final Selection inRow;

  /** For each old column the new one, or -1. */
  private final int[] partners;

  private final boolean[] hasPartner;

  TablePair(Table oldTable, Table newTable, IgnoreRules rules, List<String> keys, Selection top) {
    this.oldTable = oldTable;
    this.newTable = newTable;
    inRow =
        top.below(step -> step.kind() == PathStep.Kind.ITEM && step.text().isEmpty())
            .restarting(top);
    partners = new int[oldTable.width(0)];
    hasPartner = new boolean[newTable.width(0)];
    Arrays.fill(partners, -1);
    // Equal names go first, since a rule may make several alike.
    matchNames(IgnoreRules.NONE);
    matchNames(rules);

    boolean hasDecimalCommas =
        rules.tolerance() != null && (oldTable.separator == ';' || newTable.separator == ';');
    oldLines = new TableLines(oldTable, rules, hasDecimalCommas);
    newLines = new TableLines(newTable, rules, hasDecimalCommas);
    chooseColumns();
    boolean hasKey = false;
    for (String key : keys) {
      if (addKey(key) || (key.startsWith(".") && addKey(key.substring(1)))) {
        top.matched().add(DataRules.KEY + key);
        hasKey = true;
      }
    }
    isUnordered =
        top.endsHere(DataRules.ANY_ORDER) || hasKey || rules.has(IgnoreRules.Rule.LINE_ORDER);
  }

  private void matchNames(IgnoreRules rules) {
    Map<String, Deque<Integer>> free = new HashMap<>();
    for (int column = 0; column < hasPartner.length; column++) {
      if (!hasPartner[column]) {
        free.computeIfAbsent(nameUnder(rules, newTable, column), name -> new ArrayDeque<>())
            .add(column);
      }
    }
    for (int column = 0; column < partners.length; column++) {
      Deque<Integer> alike =
          partners[column] < 0 ? free.get(nameUnder(rules, oldTable, column)) : null;
      if (alike != null && !alike.isEmpty()) {
        partners[column] = alike.remove();
        hasPartner[partners[column]] = true;
      }
    }
  }

  private static String nameUnder(IgnoreRules rules, Table table, int column) {
    Text name = new Text(Utf8.text(table.cell(0, column) + "\n"));
    byte[] key = ComparisonKeys.ofLines(name, rules).bytes();
    return Utf8.string(key, 0, key.length);
  }

  private void chooseColumns() {
    IntList removed = new IntList();
    IntList added = new IntList();
    for (int column = 0; column < partners.length; column++) {
      int partner = partners[column];
      boolean isNewOmitted = partner >= 0 && isOmitted(newTable, partner);
      boolean counts = !isOmitted(oldTable, column) && !isNewOmitted;
      if (counts && partner >= 0) {
        oldLines.columns.add(column);
        newLines.columns.add(partner);
      } else if (counts && !oldTable.isBlank(column)) {
        removed.add(column);
      }
    }
    for (int column = 0; column < hasPartner.length; column++) {
      if (!hasPartner[column] && !isOmitted(newTable, column) && !newTable.isBlank(column)) {
        added.add(column);
      }
    }
    // With no column in common, all rows would be empty, and so would seem to be equal.
    boolean sharesAny = oldLines.columns.size() > 0;
    for (int column : removed.toArray()) {
      oldLines.addLoneColumn(column, sharesAny ? "removed" : null);
    }
    for (int column : added.toArray()) {
      newLines.addLoneColumn(column, sharesAny ? "added" : null);
    }
  }

  private boolean isOmitted(Table table, int column) {
    return inRow.below(step -> step.leadsToName(table.cell(0, column))).endsHere(DataRules.OMIT);
  }

  /** Returns whether either table has this column. Only one that both have can match rows. */
  private boolean addKey(String name) {
    int oldColumn = columnNamed(name, oldTable);
    int newColumn = columnNamed(name, newTable);
    for (int column = 0; column < partners.length; column++) {
      if (partners[column] >= 0 && (column == oldColumn || partners[column] == newColumn)) {
        oldLines.keyColumns.add(column);
        newLines.keyColumns.add(partners[column]);
        break;
      }
    }
    return oldColumn >= 0 || newColumn >= 0;
  }

  private static int columnNamed(String name, Table table) {
    for (int column = 0; column < table.width(0); column++) {
      if (table.cell(0, column).equals(name)) {
        return column;
      }
    }
    return -1;
  }
}
