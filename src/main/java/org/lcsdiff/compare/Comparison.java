package org.lcsdiff.compare;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.lcsdiff.diff.LineDiff;
import org.lcsdiff.text.encoding.DecodedFile;
import org.lcsdiff.text.token.IgnoreRules;

/**
 * What came of comparing two files.
 *
 * @param diff null if it was not asked for, or the files are binary
 * @param decoded the old and the new file; empty unless they were decoded
 * @param notes what the user should know, a line each
 * @param contents the old and the new bytes, if a binary patch is to hold them; otherwise empty
 * @param rules those that applied to this pair
 * @param isEqualByRules whether the files do differ, but only in what those rules ignore
 * @param gate the one that a rules file sets for this pair, in place of the call's; or null
 */
public record Comparison(
    boolean differs,
    boolean binary,
    @Nullable LineDiff diff,
    @Nullable Score score,
    List<DecodedFile> decoded,
    List<String> notes,
    List<byte[]> contents,
    IgnoreRules rules,
    boolean isEqualByRules,
    @Nullable Gate gate) {

  /** How a note starts that says why {@code --ignore-formatting} did not apply. */
  public static final String FORMATTING_COUNTS = "--ignore-formatting does not apply: ";

  /** Where it only matters whether the files differ. */
  public static Comparison ofVerdict(boolean differs) {
    return bare(differs, /* binary= */ false, null);
  }

  static Comparison ofBinary(boolean differs) {
    return bare(differs, /* binary= */ true, null);
  }

  static Comparison ofDiff(LineDiff diff) {
    return bare(diff.hasEdits() || !diff.differences().isEmpty(), /* binary= */ false, diff);
  }

  private static Comparison bare(boolean differs, boolean binary, @Nullable LineDiff diff) {
    return new Comparison(
        differs,
        binary,
        diff,
        /* score= */ null,
        List.of(),
        List.of(),
        List.of(),
        IgnoreRules.NONE,
        /* isEqualByRules= */ false,
        /* gate= */ null);
  }

  Comparison under(IgnoreRules applied, boolean bytesDiffer) {
    boolean isExcused = bytesDiffer && !differs && !applied.isEmpty();
    return new Comparison(
        differs, binary, diff, score, decoded, notes, contents, applied, isExcused, gate);
  }

  Comparison withDiff(LineDiff other) {
    return new Comparison(
        differs, binary, other, score, decoded, notes, contents, rules, isEqualByRules, gate);
  }

  Comparison withScore(@Nullable Score found) {
    return new Comparison(
        differs, binary, diff, found, decoded, notes, contents, rules, isEqualByRules, gate);
  }

  Comparison withDecoded(List<DecodedFile> files) {
    return new Comparison(
        differs, binary, diff, score, files, notes, contents, rules, isEqualByRules, gate);
  }

  public Comparison withNotes(List<String> more) {
    List<String> all = new ArrayList<>(notes);
    all.addAll(more);
    return new Comparison(
        differs, binary, diff, score, decoded, all, contents, rules, isEqualByRules, gate);
  }

  /** With the reason why formatting could not be ignored, if that may have mattered. */
  Comparison withFormattingNote(String reason) {
    return differs && !binary ? withNotes(List.of(FORMATTING_COUNTS + reason)) : this;
  }

  /** That note, or null. */
  public @Nullable String formattingNote() {
    for (String note : notes) {
      if (note.startsWith(FORMATTING_COUNTS)) {
        return note;
      }
    }
    return null;
  }

  /** Whether the files differ, but in nothing except their formatting. */
  public boolean isFormattingOnly() {
    return isEqualByRules
        && rules.has(IgnoreRules.Rule.FORMATTING)
        && rules.without(IgnoreRules.Rule.FORMATTING).isEmpty();
  }

  /** With the note that a search of these files has run out of budget. */
  public Comparison pastBudget(String names) {
    return withNotes(
        List.of(
            names
                + " are large and far apart, so this diff may not be the shortest (-d finds that one)"));
  }

  /** With a note that tells what tolerance would do, if the diff has a number that misses it. */
  Comparison withWorstNumber(LineDiff of, String name) {
    String note = of.rules().tolerance() == null ? null : ToleranceNote.of(name + ", ", of);
    return note == null ? this : withNotes(List.of(note));
  }

  public Comparison withContents(List<byte[]> both) {
    return new Comparison(
        differs, binary, diff, score, decoded, notes, both, rules, isEqualByRules, gate);
  }

  public Comparison withGate(@Nullable Gate own) {
    return new Comparison(
        differs, binary, diff, score, decoded, notes, contents, rules, isEqualByRules, own);
  }

  /** The same verdict, score and notes, in little memory. */
  public Comparison withoutTexts() {
    return bare(differs, binary, null)
        .withScore(score)
        .withNotes(notes)
        .withGate(gate)
        .under(rules, isEqualByRules);
  }
}
