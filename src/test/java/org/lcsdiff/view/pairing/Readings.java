package org.lcsdiff.view.pairing;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.lcsdiff.diff.CutCosts;
import org.lcsdiff.diff.Edit;
import org.lcsdiff.diff.LineDiff;
import org.lcsdiff.lcs.Effort;
import org.lcsdiff.text.Text;
import org.lcsdiff.text.TextPair;
import org.lcsdiff.text.token.IgnoreRules;
import org.lcsdiff.text.token.TokenUnit;
import org.lcsdiff.view.marks.LineState;
import org.lcsdiff.view.marks.MarkedBlock;
import org.lcsdiff.view.moves.Moves;

/** Diffs to read, and what a view would make of them. */
public final class Readings {
  private Readings() {}

  /** The shortest diff, as a view gets it before it is aligned again. */
  public static LineDiff shortest(String oldText, String newText) {
    return diff(oldText, newText, LineDiff.Matching.FOR_PEOPLE, IgnoreRules.NONE);
  }

  public static LineDiff forPeople(String oldText, String newText) {
    return Realigner.realign(shortest(oldText, newText));
  }

  public static LineDiff diff(
      String oldText, String newText, LineDiff.Matching matching, IgnoreRules rules) {
    TextPair texts =
        TextPair.of(new Text(oldText.getBytes(UTF_8)), new Text(newText.getBytes(UTF_8)));
    return LineDiff.of(texts, rules, matching, CutCosts.FOR_PEOPLE, Effort.of(Effort.NO_BUDGET));
  }

  /** For each old line, the equal or similar new line that it faces, or -1. */
  public static int[] faces(LineDiff diff) {
    Moves moves = Moves.find(diff);
    int[] faces = new int[diff.oldText().lineCount()];
    int line = 0;
    int shift = 0;
    for (Edit edit : diff.edits()) {
      for (; line < edit.oldStart(); line++) {
        faces[line] = line + shift;
      }
      MarkedBlock block = marked(diff, edit, moves);
      int[] rows = block.rows().toArray();
      for (int at = 0; at < rows.length; at += 2) {
        if (rows[at] >= 0) {
          faces[line++] = block.state(true, rows[at]) == LineState.WHOLE ? -1 : rows[at + 1];
        }
      }
      shift = edit.newEnd() - edit.oldEnd();
    }
    for (; line < faces.length; line++) {
      faces[line] = line + shift;
    }
    return faces;
  }

  public static MarkedBlock marked(LineDiff diff, Edit edit, Moves moves) {
    return MarkedBlock.of(
        diff,
        edit,
        moves.movedLines(true, edit.oldStart(), edit.oldEnd()),
        moves.movedLines(false, edit.newStart(), edit.newEnd()),
        TokenUnit.WORD);
  }

  /** The lines that a pattern gives for the numbers [from, to). Each # stands for the number. */
  public static String lines(String pattern, int from, int to) {
    return IntStream.range(from, to)
        .mapToObj(number -> pattern.replace("#", Integer.toString(number)))
        .collect(Collectors.joining());
  }

  /** Two texts with kept, edited, re-indented, moved, blank and repeated lines. */
  public static String[] randomEdit(Random random) {
    List<String> lines = new ArrayList<>();
    for (int count = random.nextInt(2 << random.nextInt(8)); count > 0; count--) {
      lines.add(randomLine(random));
    }
    String oldText = String.join("\n", lines) + (random.nextInt(6) == 0 ? "" : "\n");
    for (int edits = random.nextInt(lines.size() + 1); edits > 0 && !lines.isEmpty(); edits--) {
      int at = random.nextInt(lines.size());
      List<String> block = lines.subList(at, Math.min(lines.size(), at + 1 + random.nextInt(8)));
      switch (random.nextInt(5)) {
        case 0 -> lines.add(at, randomLine(random));
        case 1 -> lines.remove(at);
        case 2 -> lines.set(at, lines.get(at) + " word" + random.nextInt(60));
        case 3 -> block.replaceAll(line -> line.isEmpty() ? line : " " + line);
        default -> {
          List<String> moved = List.copyOf(block);
          block.clear();
          lines.addAll(random.nextInt(lines.size() + 1), moved);
        }
      }
    }
    return new String[] {oldText, String.join("\n", lines) + "\n"};
  }

  private static String randomLine(Random random) {
    int words = random.nextInt(9) - 2;
    return words < 0
        ? ""
        : words == 0
            ? "}"
            : random
                .ints(words, 0, 60)
                .mapToObj(word -> "word" + word)
                .collect(Collectors.joining(" "));
  }
}
