package org.lcsdiff.compare;

import static java.util.Objects.requireNonNull;

import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.lcsdiff.change.FileChange;
import org.lcsdiff.diff.CutCosts;
import org.lcsdiff.diff.Grain;
import org.lcsdiff.diff.LineDiff;
import org.lcsdiff.diff.WorstNumber;
import org.lcsdiff.lcs.Effort;
import org.lcsdiff.patch.Conflict;
import org.lcsdiff.patch.FilePatch;
import org.lcsdiff.patch.WholeFiles;
import org.lcsdiff.text.TextPair;
import org.lcsdiff.text.encoding.DecodedFile;
import org.lcsdiff.text.encoding.Decoder;
import org.lcsdiff.text.encoding.RawFile;
import org.lcsdiff.text.token.IgnoreRules;
import org.lcsdiff.text.token.InvalidDataException;
import org.lcsdiff.text.token.TokenUnit;

/**
 * Compares the contents of two files, or the two sides of a patch's hunks.
 *
 * @param unit the token of a score
 * @param scores whether to work out a similarity score too
 * @param grain how finely the output leaves formatting out, if the rules ignore that
 * @param syntax the language that the call names for that, or nothing
 */
public record Comparer(
    TextPolicy policy,
    Purpose purpose,
    TokenUnit unit,
    boolean scores,
    LineDiff.Matching matching,
    CutCosts cuts,
    Effort effort,
    Grain grain,
    String syntax) {

  /** For a caller that never ignores formatting. */
  public Comparer(
      TextPolicy policy,
      Purpose purpose,
      TokenUnit unit,
      boolean scores,
      LineDiff.Matching matching,
      CutCosts cuts,
      Effort effort) {
    this(policy, purpose, unit, scores, matching, cuts, effort, Grain.HUNKS, "");
  }

  /** What the line diff is for. */
  public enum Purpose {
    /** No line diff is wanted. */
    NONE,
    /** Only to tell whether a patch would have changes. */
    VERDICT,
    /** A patch, which compares bytes so that it applies. */
    PATCH,
    /** Hunks for programs, which compare decoded text. */
    DATA,
    /** Only to tell whether such hunks would have changes. */
    DATA_VERDICT,
    /** A view for people, which compares decoded text and spares them binary data. */
    VIEW,
    /** Only to tell whether a view would have changes. */
    VIEW_VERDICT;

    /** The same, where only the verdict is printed. */
    public Purpose verdictOnly() {
      return this == DATA ? DATA_VERDICT : this == VIEW ? VIEW_VERDICT : this;
    }

    /** The same, but with the diff that the verdict rests on. */
    Purpose withLines() {
      return isView() ? VIEW : decodes() || this == NONE ? DATA : PATCH;
    }

    private boolean isView() {
      return this == VIEW || this == VIEW_VERDICT;
    }

    private boolean decodes() {
      return isView() || this == DATA || this == DATA_VERDICT;
    }

    private boolean isVerdict() {
      return this == VERDICT || this == DATA_VERDICT || this == VIEW_VERDICT;
    }
  }

  /** Compares two files, whose names tell their language. */
  public Comparison compare(RawFile oldFile, RawFile newFile, FileChange change) {
    return policy.rules().has(IgnoreRules.Rule.FORMATTING)
        ? new FormattingComparer(this, oldFile, newFile).compare(change)
        : compare(oldFile, newFile, change.isOneSided());
  }

  /**
   * Compares two files, in which formatting counts.
   *
   * @param oneSided whether the file exists on one side only, so that the other is an empty
   *     stand-in
   */
  public Comparison compare(RawFile oldFile, RawFile newFile, boolean oneSided) {
    boolean bytesDiffer = !Arrays.equals(oldFile.bytes(), newFile.bytes());
    try {
      return compare(oldFile, newFile, oneSided, bytesDiffer);
    } catch (InvalidDataException e) {
      if (bytesDiffer) {
        throw e;
      }
      // Equal files are equal whatever they hold. They were parsed only to be counted or shown.
      return forText().compare(oldFile, newFile, oneSided, false);
    }
  }

  private Comparison compare(
      RawFile oldFile, RawFile newFile, boolean oneSided, boolean bytesDiffer) {
    Decoder decoder = policy.decoder();
    if (decoder.isBinary(oldFile, 0) || decoder.isBinary(newFile, 1)) {
      return binary(oldFile, newFile, bytesDiffer, oneSided);
    }
    RawFile.scanBoth(oldFile, newFile);
    if (purpose.isView() && (decoder.turnsBinary(oldFile, 0) || decoder.turnsBinary(newFile, 1))) {
      // A score does not depend on what is printed beside it, so it still takes these for text.
      Score score =
          scores ? score(decoder.decode(List.of(oldFile, newFile)), null, oneSided) : null;
      return Comparison.ofBinary(bytesDiffer).withScore(score);
    }
    List<DecodedFile> decoded = List.of();
    IgnoreRules rules = policy.rules();
    if (purpose.decodes() || scores || rules.sorts()) {
      decoded = decoder.decode(List.of(oldFile, newFile));
    }
    List<String> guesses = bytesDiffer ? HiddenDifferences.guesses(decoded) : List.of();
    boolean isShown = !purpose.isVerdict() && purpose != Purpose.NONE;
    TextPair data =
        rules.data() == null ? null : policy.forData(decoded.get(0), decoded.get(1), isShown);
    Score score = scores ? score(decoded, data, oneSided) : null;
    // Even a bare score tells of the number that is furthest off, and so needs the changed lines.
    boolean needsLines =
        purpose == Purpose.NONE
            ? rules.tolerance() != null && score != null && score.numerator() < score.denominator()
            : purpose != Purpose.VERDICT || !rules.isEmpty();
    Comparison found =
        needsLines
            ? compareLines(oldFile, newFile, decoded, data, guesses)
            : Comparison.ofVerdict(bytesDiffer).withNotes(guesses);
    return found.withScore(score).withDecoded(decoded).under(rules, bytesDiffer);
  }

  private Comparison compareLines(
      RawFile oldFile,
      RawFile newFile,
      List<DecodedFile> decoded,
      @Nullable TextPair data,
      List<String> guesses) {
    IgnoreRules rules = policy.rules();
    boolean decodes = purpose.decodes() || purpose == Purpose.NONE || rules.sorts();
    TextPair texts =
        data != null
            ? data
            : decodes
                ? policy.forView(decoded.get(0), decoded.get(1))
                : policy.forPatch(oldFile, newFile);
    if (purpose.isVerdict() || purpose == Purpose.NONE) {
      LineDiff aligned = diffForVerdict(texts);
      boolean differs =
          !texts.differences().isEmpty()
              || (aligned != null ? aligned.hasEdits() : LineDiff.keysDiffer(texts, rules));
      Comparison verdict = Comparison.ofVerdict(differs).withNotes(guesses);
      return aligned == null ? verdict : verdict.withWorstNumber(aligned, newFile.name());
    }
    LineDiff diff = lineDiff(texts);
    boolean isDecodedPatch = texts.isDecodedPatch() || (decodes && purpose == Purpose.PATCH);
    Comparison found =
        Comparison.ofDiff(isDecodedPatch ? diff.shownAs(texts.withStandIns()) : diff)
            .withNotes(guesses)
            .withWorstNumber(diff, newFile.name());
    String hint = texts.hint();
    if (found.differs() && hint != null) {
      found = found.withNotes(List.of(hint));
    }
    return diff.withinBudget()
        ? found
        : found.pastBudget(oldFile.name() + " and " + newFile.name());
  }

  /** Null if the verdict needs no alignment. */
  private @Nullable LineDiff diffForVerdict(TextPair texts) {
    IgnoreRules rules = policy.rules();
    if (rules.ignoresSomeLines()) {
      // Whether an edit has only ignored lines depends on how the lines are aligned.
      return lineDiff(texts);
    } else if (rules.tolerance() == null) {
      return null;
    }
    // One pass gives the verdict. Only the note needs more, and only where many rows are lost.
    int lost = Math.abs(texts.oldText().lineCount() - texts.newText().lineCount());
    long budget = lost <= WorstNumber.MOST_LOST_ROWS ? 0 : Effort.USUAL_BUDGET / 10;
    return LineDiff.of(texts, rules, matching, cuts, new Effort(budget, effort.progress()));
  }

  private LineDiff lineDiff(TextPair texts) {
    return LineDiff.of(texts, policy.rules(), matching, cuts, effort);
  }

  /**
   * Compares a patch's new file with one parent. Null if that would lose a change.
   *
   * @param name what a note calls the file
   */
  public @Nullable Comparison compare(FilePatch patch, int parent, String name) {
    if (patch.hunks().isEmpty()) {
      return withoutHunks(patch);
    }
    HunkTexts sides =
        purpose == Purpose.PATCH
            ? HunkTexts.ofBytes(patch, parent, policy)
            : HunkTexts.ofText(patch, parent, name, policy);
    if (!sides.keepsItsLines()) {
      return null;
    }
    LineDiff diff =
        LineDiff.realigned(sides.texts(), sides.hunks(), policy.rules(), matching, effort);
    Comparison found = ofHunks(patch, sides, diff);
    return found == null ? null : found.withWorstNumber(diff, name);
  }

  /**
   * Compares the files behind a patch, which has no scores. Null if they are not lines of bytes, or
   * if reading them in two charsets would drop lines that the patch has as changed.
   */
  public @Nullable Comparison compare(WholeFiles files) {
    Comparison found = compareAnew(files);
    List<DecodedFile> sides = found.decoded();
    boolean hasTwoCharsets = !sides.isEmpty() && sides.get(0).differsInCharset(sides.get(1));
    return found.diff() == null || hasTwoCharsets || policy.decoder().isWide(files.oldFile(), 0)
        ? null
        : found;
  }

  /** The same for files whose lines the patch's writer could not tell apart. */
  public Comparison compareAnew(WholeFiles files) {
    return unscored(policy).compare(files.oldFile(), files.newFile(), false);
  }

  /** The same, where the names tell the language. */
  public Comparison compareAnew(WholeFiles files, FileChange change) {
    return unscored(policy).compare(files.oldFile(), files.newFile(), change);
  }

  /** Compares two versions of a conflict. Git has found them to be text. */
  public Comparison compare(Conflict.Version from, Conflict.Version to, String name) {
    RawFile oldFile = new RawFile(name, from.bytes());
    RawFile newFile = new RawFile(name, to.bytes());
    Decoder decoder = policy.decoder().forParts(oldFile.text(), newFile.text());
    Comparison found =
        unscored(new TextPolicy(decoder, policy.rules())).compare(oldFile, newFile, false);
    return found.withDiff(requireNonNull(found.diff()).numbered(from.numbers(), to.numbers()));
  }

  private Comparer unscored(TextPolicy reading) {
    return new Comparer(reading, purpose, unit, false, matching, cuts, effort, grain, syntax);
  }

  public TextPair viewTexts(WholeFiles files) {
    List<DecodedFile> decoded = policy.decoder().decode(List.of(files.oldFile(), files.newFile()));
    return policy.forView(decoded.get(0), decoded.get(1));
  }

  /** Takes over a patch's own edits and bytes, so that it can be shown as it came; or null. */
  public @Nullable Comparison adopt(FilePatch patch) {
    if (patch.hunks().isEmpty()) {
      return withoutHunks(patch);
    }
    HunkTexts sides =
        HunkTexts.verbatim(patch.linesOf(0), patch.linesOf(patch.parents()), patch.excerpts(0));
    return sides.keepsItsLines()
        ? ofHunks(patch, sides, LineDiff.asGiven(sides.texts(), sides.hunks(), policy.rules()))
        : null;
  }

  private static Comparison withoutHunks(FilePatch patch) {
    return patch.header().isBinary() ? Comparison.ofBinary(true) : Comparison.ofVerdict(false);
  }

  private @Nullable Comparison ofHunks(FilePatch patch, HunkTexts sides, LineDiff diff) {
    Comparison found = Comparison.ofDiff(diff);
    if (!found.differs() && policy.rules().isEmpty() && patch.parents() == 1) {
      // The change was in what had to be removed to read the patch: a colour or a line's ending.
      return null;
    }
    // A merge may be just like one of its parents.
    boolean bytesDiffer =
        patch.parents() == 1 || !Arrays.equals(diff.oldText().bytes(), diff.newText().bytes());
    return found
        .withDecoded(sides.decoded())
        .withNotes(HiddenDifferences.guesses(sides.decoded()))
        .under(policy.rules(), bytesDiffer);
  }

  /** The comparer for a file of a tree, where the name tells whether it is read as data. */
  public Comparer inTree(String path) {
    return policy.rules().readsData() ? with(policy.inTree(path)) : this;
  }

  /** The comparer for two files that were named. The names are those that may tell their format. */
  public Comparer forFiles(List<String> names) {
    return with(policy.forFiles(names));
  }

  /** The comparer for a file that cannot be read as data. */
  public Comparer forText() {
    return with(policy.forText());
  }

  private Comparer with(TextPolicy other) {
    return new Comparer(other, purpose, unit, scores, matching, cuts, effort, grain, syntax);
  }

  public Comparer under(IgnoreRules rules, Purpose other, boolean withScore) {
    TextPolicy reading = new TextPolicy(policy.decoder(), rules);
    return new Comparer(reading, other, unit, withScore, matching, cuts, effort, grain, syntax);
  }

  /** A comparer that only scores two files by their lines, under the same rules. */
  public Comparer lineScorer() {
    return new Comparer(policy, Purpose.NONE, TokenUnit.LINE, true, matching, cuts, effort);
  }

  /** Data that has been rewritten already is not parsed again. */
  private Score score(List<DecodedFile> files, @Nullable TextPair data, boolean oneSided) {
    TextPair texts =
        data != null ? policy.forScore(data) : policy.forScore(files.get(0), files.get(1));
    Score score =
        Score.of(texts.oldText(), texts.newText(), unit, policy.rules(), effort.progress());
    return oneSided ? score.asOneSided() : score;
  }

  private Comparison binary(RawFile oldFile, RawFile newFile, boolean differs, boolean oneSided) {
    if (!scores) {
      return Comparison.ofBinary(differs);
    }
    // A binary file is one token.
    int oldCount = Math.min(1, oldFile.bytes().length);
    int newCount = Math.min(1, newFile.bytes().length);
    Score score = new Score(unit, oldCount, newCount, differs ? 0 : 1, oneSided);
    String name = (policy.decoder().isBinary(newFile, 1) ? newFile : oldFile).name();
    String note = name + " is binary, so it scores 100 if identical and otherwise 0";
    return Comparison.ofBinary(differs).withScore(score).withNotes(List.of(note));
  }
}
