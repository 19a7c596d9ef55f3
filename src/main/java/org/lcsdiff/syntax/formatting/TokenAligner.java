package org.lcsdiff.syntax.formatting;

import java.util.ArrayList;
import java.util.List;
import org.lcsdiff.diff.Edit;
import org.lcsdiff.lcs.Effort;
import org.lcsdiff.lcs.Lcs;
import org.lcsdiff.text.Tokens;
import org.lcsdiff.text.token.ComparisonKeys;
import org.lcsdiff.text.token.IgnoreRules;
import org.lcsdiff.text.token.TokenIndex;

/** Takes the LCS of the tokens of some lines, and tells which of the lines have a changed one. */
final class TokenAligner {
  /** This keeps the time linear. An alignment that is cut short only makes more lines count. */
  private static final long STEPS_FOR_A_TOKEN = 200;

  private final Program a;
  private final Program b;
  private final Tokens oldKeys;
  private final Tokens newKeys;
  private final IgnoreRules rules;
  private final boolean takesWholeLines;

  /**
   * @param takesWholeLines whether both sides of a change must hold the same tokens around it
   */
  TokenAligner(Program a, Program b, IgnoreRules rules, boolean takesWholeLines) {
    this.a = a;
    this.b = b;
    this.rules = rules;
    this.takesWholeLines = takesWholeLines;
    oldKeys = ComparisonKeys.ofWords(a.keys(), rules);
    newKeys = ComparisonKeys.ofWords(b.keys(), rules);
  }

  Stretch align(Edit lines) {
    Edit all =
        new Edit(
            a.firstOf(lines.oldStart()), a.firstOf(lines.oldEnd()),
            b.firstOf(lines.newStart()), b.firstOf(lines.newEnd()));
    TokenIndex index = new TokenIndex(oldKeys, all.oldStart(), all.oldEnd());
    int[] olds = index.ids();
    int[] news = index.idsOf(newKeys, all.newStart(), all.newEnd());
    Effort effort = Effort.of(STEPS_FOR_A_TOKEN * (olds.length + news.length + 1000L));
    List<Edit> found = Edit.between(Lcs.align(olds, news, effort), olds.length, news.length);
    List<Edit> tokens = new ArrayList<>();
    List<Edit> changed = new ArrayList<>();
    for (int i = 0; i < found.size(); i++) {
      Edit edit = found.get(i).shifted(all.oldStart(), all.newStart());
      int floor = tokens.isEmpty() ? all.oldStart() : tokens.get(tokens.size() - 1).oldEnd();
      int ceiling =
          all.oldStart() + (i + 1 < found.size() ? found.get(i + 1).oldStart() : olds.length);
      edit = slid(edit, edit.oldStart() - floor, ceiling - edit.oldEnd());
      tokens.add(edit);
      Edit shown = takesWholeLines ? widened(edit, floor, ceiling) : edit;
      add(linesOf(shown, lines), changed);
    }
    if (changed.size() == 1 && tokens.get(0).equals(all)) {
      // Where nothing is kept, the blank lines at the edges come and go with the rest.
      changed.set(0, lines);
    }
    for (int i = changed.size() - 1; rules.ignoresSomeLines() && i >= 0; i--) {
      if (isIgnored(changed.get(i))) {
        changed.remove(i);
      }
    }
    return new Stretch(lines, tokens, changed);
  }

  /** Moves tokens that only one side has to where they start and end a line, if they can. */
  private Edit slid(Edit edit, int roomBefore, int roomAfter) {
    boolean old = edit.newLength() == 0;
    Program side = old ? a : b;
    Tokens keys = old ? oldKeys : newKeys;
    int start = old ? edit.oldStart() : edit.newStart();
    int end = old ? edit.oldEnd() : edit.newEnd();
    int shift = 0;
    while (!edit.replaces() && shift < roomAfter && keys.same(start + shift, keys, end + shift)) {
      shift++;
    }
    while (!side.startsLine(start + shift) || !side.startsLine(end + shift)) {
      shift--;
      if (edit.replaces() || shift < -roomBefore || !keys.same(start + shift, keys, end + shift)) {
        return edit;
      }
    }
    return edit.shifted(shift, shift);
  }

  /** Takes in the kept tokens around an edit, up to where both sides start a line. */
  private Edit widened(Edit edit, int floor, int ceiling) {
    int before = 0;
    while (edit.oldStart() - before > floor
        && !(a.startsLine(edit.oldStart() - before) && b.startsLine(edit.newStart() - before))) {
      before++;
    }
    int after = 0;
    while (edit.oldEnd() + after < ceiling
        && !(a.startsLine(edit.oldEnd() + after) && b.startsLine(edit.newEnd() + after))) {
      after++;
    }
    return edit.shifted(-before, -before).through(edit.shifted(after, after));
  }

  private Edit linesOf(Edit tokens, Edit bounds) {
    int[] old = linesOf(a, tokens, b, bounds);
    int[] now = linesOf(b, tokens.reversed(), a, bounds.reversed());
    return new Edit(old[0], old[1], now[0], now[1]);
  }

  /** The first line of an edit's old side, and the one after its last. */
  private static int[] linesOf(Program side, Edit tokens, Program other, Edit bounds) {
    int at = tokens.oldStart();
    if (tokens.oldLength() > 0) {
      return new int[] {side.lineOf(at), side.lineOf(tokens.oldEnd() - 1) + 1};
    }
    // A line that gains tokens is changed too: within it, or at one of its ends.
    boolean joinsLast = !other.startsLine(tokens.newStart());
    boolean joinsNext = !other.startsLine(tokens.newEnd());
    if (!side.startsLine(at) || joinsLast != joinsNext) {
      int line = side.lineOf(joinsLast ? at - 1 : at);
      return new int[] {line, line + 1};
    }
    int line = Math.max(bounds.oldStart(), at == 0 ? 0 : side.lineOf(at - 1) + 1);
    return new int[] {line, line};
  }

  /** Adds lines after the others. It joins those that only lines without tokens keep apart. */
  private void add(Edit lines, List<Edit> changed) {
    if (changed.isEmpty()) {
      changed.add(lines);
      return;
    }
    Edit last = changed.get(changed.size() - 1);
    Edit rest =
        new Edit(
            Math.max(lines.oldStart(), last.oldEnd()), Math.max(lines.oldEnd(), last.oldEnd()),
            Math.max(lines.newStart(), last.newEnd()), Math.max(lines.newEnd(), last.newEnd()));
    if (a.firstOf(last.oldEnd()) == a.firstOf(rest.oldStart())
        && b.firstOf(last.newEnd()) == b.firstOf(rest.newStart())) {
      changed.set(changed.size() - 1, last.through(rest));
    } else if (rest.oldLength() + rest.newLength() > 0) {
      changed.add(rest);
    }
  }

  private boolean isIgnored(Edit lines) {
    return rules.ignoresLines(a.text(), lines.oldStart(), lines.oldEnd())
        && rules.ignoresLines(b.text(), lines.newStart(), lines.newEnd());
  }
}
