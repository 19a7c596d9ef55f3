package org.lcsdiff.compare;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.lcsdiff.change.FileChange;
import org.lcsdiff.change.FileVersion;
import org.lcsdiff.compare.Comparer.Purpose;
import org.lcsdiff.diff.Grain;
import org.lcsdiff.diff.LineDiff;
import org.lcsdiff.syntax.Language;
import org.lcsdiff.syntax.formatting.Doubt;
import org.lcsdiff.syntax.formatting.Reformatting;
import org.lcsdiff.text.LineEnding;
import org.lcsdiff.text.Text;
import org.lcsdiff.text.TextPair;
import org.lcsdiff.text.encoding.DecodedFile;
import org.lcsdiff.text.encoding.RawFile;
import org.lcsdiff.text.token.IgnoreRules;
import org.lcsdiff.text.token.IgnoreRules.Rule;

/** Compares two files under {@code --ignore-formatting}; or without it and says why. */
final class FormattingComparer {
  private final Comparer comparer;
  private final IgnoreRules others;
  private final RawFile oldFile;
  private final RawFile newFile;

  FormattingComparer(Comparer comparer, RawFile oldFile, RawFile newFile) {
    this.comparer = comparer;
    this.oldFile = oldFile;
    this.newFile = newFile;
    others = comparer.policy().rules().without(Rule.FORMATTING);
  }

  Comparison compare(FileChange change) {
    Comparer plain = comparer.under(others, comparer.purpose(), comparer.scores());
    if (change.isOneSided() || change.isLink() || others.sorts() || others.data() != null) {
      return plain.compare(oldFile, newFile, change.isOneSided());
    }
    try {
      return seenThrough(new Reformatting(language(change), others));
    } catch (Doubt doubt) {
      Comparison found = plain.compare(oldFile, newFile, false);
      return found.withFormattingNote(String.valueOf(doubt.getMessage()));
    }
  }

  /** Unlike a colour, this is never a person's default, and both files must agree on it. */
  private Language language(FileChange change) {
    Language named = Language.named(comparer.syntax());
    Language before = named != null ? named : languageOf(change.oldFile(), oldFile);
    Language after = named != null ? named : languageOf(change.newFile(), newFile);
    if (before != null && after != null && before != after) {
      throw new Doubt("two languages");
    }
    Language language = after == null ? before : after;
    if (language == null) {
      throw new Doubt("unknown language");
    }
    return language;
  }

  private static @Nullable Language languageOf(FileVersion version, RawFile file) {
    Language language = null;
    for (String name : List.of(version.source(), version.path(), version.name())) {
      language = language == null ? Language.ofPath(name) : language;
    }
    return language == null ? Language.ofScript(file.text()) : language;
  }

  private Comparison seenThrough(Reformatting reformatting) {
    Purpose purpose = comparer.purpose().withLines();
    Set<Rule> rules = new HashSet<>(others.rules());
    if (purpose != Purpose.PATCH) {
      rules.add(Rule.TRAILING_CR);
    }
    boolean isCut = comparer.grain() == Grain.LINES || comparer.grain() == Grain.PASSAGES;
    if (isCut && others.isEmpty()) {
      // This pairs the lines that were only indented anew. Their tokens are checked all the same.
      rules.add(Rule.ALL_SPACE);
    }
    Comparison lines =
        comparer.under(others.with(rules), purpose, false).compare(oldFile, newFile, false);
    LineDiff diff = lines.diff();
    if (diff == null) {
      throw new Doubt("not text");
    }
    diff = reformatting.excuse(diff, comparer.grain());
    List<DecodedFile> decoded = lines.decoded();
    if (purpose != Purpose.PATCH && reformatting.dependsOnLineEnds() && !endAlike(decoded)) {
      throw new Doubt("line endings matter in it");
    }
    Comparison found = Comparison.ofDiff(diff);
    found = purpose == comparer.purpose() ? found : Comparison.ofVerdict(found.differs());
    return found
        .withNotes(found.differs() ? lines.notes() : HiddenDifferences.guesses(decoded))
        .withScore(comparer.scores() ? score(reformatting, decoded) : null)
        .withDecoded(decoded)
        .under(comparer.policy().rules(), lines.differs() || lines.isEqualByRules());
  }

  private static boolean endAlike(List<DecodedFile> files) {
    LineEnding ending = files.get(0).lineEnding();
    return ending == files.get(1).lineEnding() && ending != LineEnding.MIXED;
  }

  private Score score(Reformatting reformatting, List<DecodedFile> decoded) {
    TextPolicy policy = new TextPolicy(comparer.policy().decoder(), others);
    List<DecodedFile> files =
        decoded.isEmpty() ? policy.decoder().decode(List.of(oldFile, newFile)) : decoded;
    TextPair texts = policy.forScore(files.get(0), files.get(1));
    List<Text> laidOut = reformatting.inOneLayout(texts.oldText(), texts.newText());
    IgnoreRules rest =
        new IgnoreRules(others.rules(), others.tabSize(), List.of(), List.of(), others.tolerance());
    return Score.of(
        laidOut.get(0), laidOut.get(1), comparer.unit(), rest, comparer.effort().progress());
  }
}
