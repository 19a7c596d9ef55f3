package org.lcsdiff.syntax.formatting;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.lcsdiff.diff.Grain;
import org.lcsdiff.diff.LineDiff;
import org.lcsdiff.diff.Reformatted;
import org.lcsdiff.syntax.Language;
import org.lcsdiff.text.PerTextJob;
import org.lcsdiff.text.Text;
import org.lcsdiff.text.token.IgnoreRules;
import org.lcsdiff.text.token.MaskedText;

/** Sees through the formatting of one pair of files. Each method may raise a {@link Doubt}. */
public final class Reformatting {
  private final Dialect dialect;
  private final IgnoreRules rules;

  /** A diff and a score are mostly of the same texts, which are read once. */
  private final List<Program> known = new ArrayList<>();

  /** The rules are the others that are in force. */
  public Reformatting(Language language, IgnoreRules rules) {
    Dialect found = Dialect.of(language);
    if (found == null) {
      throw new Doubt("no rules for " + language.label());
    }
    dialect = found;
    this.rules = rules;
  }

  /** The same diff, in which an edit that only reformats does not count. */
  public LineDiff excuse(LineDiff diff, Grain grain) {
    LineDiff masked = diff.masked();
    List<Program> both = read(masked.oldText(), masked.newText());
    Program a = both.get(0);
    Program b = both.get(1);
    List<Stretch> stretches = List.of();
    if (!a.isSameAs(b)) {
      TokenAligner aligner = new TokenAligner(a, b, rules, grain == Grain.PASSAGES);
      stretches = new ChangedLines(diff, rules, a, b, aligner).find();
    }
    Reformatted found =
        grain == Grain.EDITS || grain == Grain.HUNKS
            ? new WholeEdits(diff, stretches, dialect, b, grain)
            : new CutEdits(diff, stretches, a, b);
    LineDiff excused = diff.with(found, rules);
    if (!excused.hasEdits() && rules.isEmpty() && !a.isSameAs(b)) {
      // Whatever the steps above conclude, different tokens must show.
      throw new Doubt("its tokens differ");
    }
    return excused;
  }

  /** Both texts in one layout, for a score. The masks and the patterns of lines are applied. */
  public List<Text> inOneLayout(Text oldText, Text newText) {
    List<Text> texts = new ArrayList<>();
    for (Program program : read(masked(oldText), masked(newText))) {
      texts.add(program.inOneLayout(rules, dialect.has(Rule.ONE_VALUE)));
    }
    return texts;
  }

  private Text masked(Text text) {
    return rules.hasMasks() ? MaskedText.of(text, rules) : text;
  }

  /** Whether a file that was read would mean something else with other line endings. */
  public boolean dependsOnLineEnds() {
    for (Program program : known) {
      if (program.dependsOnLineEnds()) {
        return true;
      }
    }
    return false;
  }

  private List<Program> read(Text oldText, Text newText) {
    List<Program> both =
        new PerTextJob<Program>(List.of(oldText, newText)) {
          @Override
          protected Program of(Text text) {
            for (Program program : known) {
              if (Arrays.equals(program.text().bytes(), text.bytes())) {
                return program;
              }
            }
            return Program.read(dialect, text);
          }
        }.results();
    known.addAll(both);
    return both;
  }
}
