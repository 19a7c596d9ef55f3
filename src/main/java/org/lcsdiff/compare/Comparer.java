package org.lcsdiff.compare;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.lcsdiff.diff.CutCosts;
import org.lcsdiff.diff.LineDiff;
import org.lcsdiff.lcs.Effort;
import org.lcsdiff.text.Text;
import org.lcsdiff.text.TextPair;
import org.lcsdiff.text.encoding.DecodedFile;
import org.lcsdiff.text.encoding.Decoder;
import org.lcsdiff.text.encoding.RawFile;
import org.lcsdiff.text.token.TokenUnit;
import org.lcsdiff.view.marks.WordDiff;
import org.lcsdiff.view.pairing.Realigner;

/**
 * Compares the contents of two files.
 *
 * @param unit the token of a score and of a word diff
 * @param scores whether to work out a similarity score too
 */
public record Comparer(
    TextPolicy policy,
    Purpose purpose,
    TokenUnit unit,
    boolean scores,
    LineDiff.Matching matching,
    CutCosts cuts,
    Effort effort) {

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
    VIEW_VERDICT,
    /** A view that also aligns words across lines. */
    WORDS;

    private boolean isForPeople() {
      return this == VIEW || this == VIEW_VERDICT || this == WORDS;
    }

    private boolean decodes() {
      return isForPeople() || this == DATA || this == DATA_VERDICT;
    }

    private boolean isVerdict() {
      return this == VERDICT || this == DATA_VERDICT || this == VIEW_VERDICT;
    }
  }

  /**
   * Compares two files.
   *
   * @param oneSided whether the file exists on one side only, so that the other is an empty
   *     stand-in
   */
  public Comparison compare(RawFile oldFile, RawFile newFile, boolean oneSided) {
    boolean bytesDiffer = !Arrays.equals(oldFile.bytes(), newFile.bytes());
    Decoder decoder = policy.decoder();
    if (decoder.isBinary(oldFile, 0) || decoder.isBinary(newFile, 1)) {
      return binary(oldFile, newFile, bytesDiffer, oneSided);
    }
    RawFile.scanBoth(oldFile, newFile);
    if (purpose.isForPeople()
        && (decoder.turnsBinary(oldFile, 0) || decoder.turnsBinary(newFile, 1))) {
      // A score does not depend on what is printed beside it, so it still takes these for text.
      Score score = scores ? score(decoder.decode(List.of(oldFile, newFile)), oneSided) : null;
      return new Comparison(bytesDiffer, true, null, null, score, List.of(), List.of());
    }
    List<DecodedFile> decoded = List.of();
    if (purpose.decodes() || scores) {
      decoded = decoder.decode(List.of(oldFile, newFile));
    }
    List<String> notes = bytesDiffer ? HiddenDifferences.guesses(decoded) : new ArrayList<>();
    Score score = scores ? score(decoded, oneSided) : null;
    if (purpose == Purpose.NONE || (purpose == Purpose.VERDICT && policy.rules().isEmpty())) {
      return new Comparison(bytesDiffer, false, null, null, score, decoded, notes);
    }
    TextPair texts =
        purpose.decodes()
            ? policy.forView(decoded.get(0), decoded.get(1))
            : policy.forPatch(oldFile, newFile);
    if (purpose.isVerdict()) {
      // Whether an edit has only ignored lines depends on how the lines are aligned.
      boolean differs =
          !texts.differences().isEmpty()
              || (policy.rules().ignoresSomeLines()
                  ? lineDiff(texts).hasEdits()
                  : LineDiff.keysDiffer(texts, policy.rules()));
      return new Comparison(differs, false, null, null, score, decoded, notes);
    }
    LineDiff diff = lineDiff(texts);
    boolean differs = diff.hasEdits() || !diff.differences().isEmpty();
    String hint = texts.hint();
    if (differs && hint != null) {
      notes.add(hint);
    }
    WordDiff words = purpose == Purpose.WORDS ? WordDiff.of(diff, unit, effort) : null;
    if (!diff.withinBudget() || (words != null && !words.withinBudget())) {
      notes.add(
          oldFile.name()
              + " and "
              + newFile.name()
              + " are large and far apart, so this diff may not be the shortest (-d finds that one)");
    }
    LineDiff shown = texts.isDecodedPatch() ? diff.shownAs(texts.withStandIns()) : diff;
    return new Comparison(differs, false, shown, words, score, decoded, notes);
  }

  private LineDiff lineDiff(TextPair texts) {
    return Realigner.realign(new LineDiff(texts, policy.rules(), matching, cuts, effort));
  }

  private Score score(List<DecodedFile> files, boolean oneSided) {
    Text oldText = TextPolicy.forScore(files.get(0));
    Text newText = TextPolicy.forScore(files.get(1));
    Score score = Score.of(oldText, newText, unit, policy.rules(), effort.progress());
    return oneSided ? score.asOneSided() : score;
  }

  private Comparison binary(RawFile oldFile, RawFile newFile, boolean differs, boolean oneSided) {
    if (!scores) {
      return new Comparison(differs, true, null, null, null, List.of(), List.of());
    }
    // A binary file is one token.
    int oldCount = Math.min(1, oldFile.bytes().length);
    int newCount = Math.min(1, newFile.bytes().length);
    Score score = new Score(unit, oldCount, newCount, differs ? 0 : 1, oneSided);
    String name = (policy.decoder().isBinary(newFile, 1) ? newFile : oldFile).name();
    String note = name + " is binary, so it scores 100 if identical and otherwise 0";
    return new Comparison(differs, true, null, null, score, List.of(), List.of(note));
  }
}
