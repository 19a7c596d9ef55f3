package org.lcsdiff.bench;

import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Which lines of one pair of files a program sets face to face, as read from its output. */
public final class Facing {
  private static final Pattern HUNK =
      Pattern.compile("@@ -(\\d+)(?:,(\\d+))? \\+(\\d+)(?:,(\\d+))? @@.*", Pattern.DOTALL);

  /** The start of a cell that holds a changed line. A row that continues one has no sign there. */
  private static final Pattern CELL = Pattern.compile(" *(\\d+) [-+<>]");

  private static final int WIDEST_NUMBER = 7;

  private final BitSet oldChanged = new BitSet();
  private final BitSet newChanged = new BitSet();
  private final Map<Integer, Integer> partners = new HashMap<>();
  private int numberWidth = WIDEST_NUMBER;

  private Facing() {}

  /** Reads the output of {@code lcsdiff -y}. */
  public static Facing ofView(String view) {
    Facing facing = new Facing();
    view.lines().forEach(facing::readRow);
    return facing;
  }

  /** Reads a unified diff without context. The lines of a hunk face in plain order. */
  static Facing ofPatch(String patch) {
    Facing facing = new Facing();
    patch.lines().forEach(facing::readPatchLine);
    return facing;
  }

  private void readRow(String row) {
    int divider = row.indexOf(" │ ");
    int oldLine = lineOf(row);
    int newLine = divider < 0 ? -1 : lineOf(row.substring(divider + 3));
    add(oldLine, newLine);
  }

  private int lineOf(String cell) {
    Matcher matcher = CELL.matcher(cell);
    if (!matcher.lookingAt() || matcher.end(1) > numberWidth) {
      return -1;
    }
    numberWidth = matcher.end(1);
    return Integer.parseInt(matcher.group(1)) - 1;
  }

  private void readPatchLine(String line) {
    Matcher hunk = HUNK.matcher(line);
    if (hunk.matches()) {
      int oldLength = hunk.group(2) == null ? 1 : Integer.parseInt(hunk.group(2));
      int newLength = hunk.group(4) == null ? 1 : Integer.parseInt(hunk.group(4));
      for (int i = 0; i < Math.max(oldLength, newLength); i++) {
        add(
            i < oldLength ? Integer.parseInt(hunk.group(1)) - 1 + i : -1,
            i < newLength ? Integer.parseInt(hunk.group(3)) - 1 + i : -1);
      }
    }
  }

  private void add(int oldLine, int newLine) {
    if (oldLine >= 0) {
      oldChanged.set(oldLine);
      partners.put(oldLine, newLine);
    }
    if (newLine >= 0) {
      newChanged.set(newLine);
    }
  }

  public int changedLines() {
    return oldChanged.cardinality() + newChanged.cardinality();
  }

  /** The twins that do not face each other. Unchanged lines face in order. */
  public List<Twins.Pair> apart(List<Twins.Pair> twins) {
    return twins.stream().filter(pair -> !faces(pair.oldLine(), pair.newLine())).toList();
  }

  /** Lines count from 0. */
  public boolean faces(int oldLine, int newLine) {
    if (oldChanged.get(oldLine) || newChanged.get(newLine)) {
      return partners.getOrDefault(oldLine, -1) == newLine;
    }
    return oldLine - oldChanged.get(0, oldLine).cardinality()
        == newLine - newChanged.get(0, newLine).cardinality();
  }
}
