package org.lcsdiff.diff;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.lcsdiff.lcs.Alignment;
import org.lcsdiff.lcs.Effort;
import org.lcsdiff.lcs.Lcs;
import org.lcsdiff.text.DataLines;
import org.lcsdiff.text.Text;
import org.lcsdiff.text.TextPair;
import org.lcsdiff.text.Tokens;
import org.lcsdiff.text.token.IgnoreRules;
import org.lcsdiff.text.token.MaskedText;
import org.lcsdiff.text.token.TokenIndex;

/** The edits that turn one text into another, line by line. */
public final class LineDiff {
  private final TextPair texts;
  private final IgnoreRules rules;
  private final LineKeys keys;
  private final List<Edit> edits;

  /** The indexes of the edits that consist of ignored lines only. */
  private final BitSet ignored;

  private final boolean withinBudget;
  private final Matching matching;
  private final ExcerptMap excerpts;

  /** Null unless formatting is ignored. */
  private @Nullable Reformatted reformatted;

  /** Which lines to match. */
  public enum Matching {
    /** As many as possible. */
    SHORTEST,
    /** Those that are unique on both sides first. */
    PATIENCE,
    /** Those that make the diff easiest to read. Only views for people may ask for this. */
    FOR_PEOPLE
  }

  private LineDiff(
      TextPair texts,
      LineKeys keys,
      IgnoreRules rules,
      Matching matching,
      ExcerptMap excerpts,
      boolean withinBudget) {
    this.texts = texts;
    this.keys = keys;
    this.rules = rules;
    this.matching = matching;
    this.excerpts = excerpts;
    this.withinBudget = withinBudget;
    edits = excerpts.edits();
    ignored = findIgnored();
  }

  /** The same edits of other texts. */
  private LineDiff(LineDiff original, TextPair texts, IgnoreRules rules) {
    this.texts = texts;
    this.rules = rules;
    keys = original.keys;
    matching = original.matching;
    excerpts = original.excerpts;
    withinBudget = original.withinBudget;
    edits = original.edits;
    ignored = original.ignored;
    reformatted = original.reformatted;
  }

  public static LineDiff of(
      TextPair texts, IgnoreRules rules, Matching matching, CutCosts cuts, Effort effort) {
    return search(texts, new LineKeys(texts, rules, effort), rules, matching, cuts, effort);
  }

  /** The diff of texts whose lines are equal where these ids are. */
  public static LineDiff ofIds(TextPair texts, int[] oldIds, int[] newIds, Effort effort) {
    LineKeys keys = new LineKeys(texts, oldIds, newIds);
    return search(texts, keys, IgnoreRules.NONE, Matching.SHORTEST, CutCosts.STABLE, effort);
  }

  private static LineDiff search(
      TextPair texts,
      LineKeys keys,
      IgnoreRules rules,
      Matching matching,
      CutCosts cuts,
      Effort effort) {
    Tokens oldKeys = keys.oldKeys;
    Tokens newKeys = keys.newKeys;
    Ranges middle = keys.withoutCommonEnds();
    TokenIndex index = new TokenIndex(oldKeys, middle.oldStart(), middle.oldEnd());
    int[] a = index.ids();
    int[] b = index.idsOf(newKeys, middle.newStart(), middle.newEnd());
    boolean patience = matching == Matching.PATIENCE;
    Alignment alignment = patience ? Lcs.alignUniqueFirst(a, b, effort) : Lcs.align(a, b, effort);

    List<Edit> found = Edit.between(alignment, a.length, b.length);
    List<Edit> placed = new ArrayList<>(found.size());
    // Regrouping would trade the anchors of a patience diff for more matches.
    for (Edit edit :
        patience ? found : Regrouper.regroup(found, a, b, new LineSketcher(texts, rules, middle))) {
      placed.add(edit.shifted(middle.oldStart(), middle.newStart()));
    }
    List<Edit> edits =
        new LineSlider(texts, oldKeys, newKeys, cuts).settle(placed, oldKeys.count());
    ExcerptMap whole = ExcerptMap.whole(new Ranges(0, oldKeys.count(), 0, newKeys.count()), edits);
    return new LineDiff(
        texts, keys, rules, matching, whole, alignment.withinBudget() && keys.withinBudget());
  }

  /** The diff of a patch's hunks, with the edits that the patch gives them. */
  public static LineDiff asGiven(TextPair texts, List<Excerpt> hunks, IgnoreRules rules) {
    return new LineDiff(
        texts,
        new LineKeys(texts, rules, Effort.of(Effort.USUAL_BUDGET)),
        rules,
        Matching.SHORTEST,
        ExcerptMap.of(hunks),
        false);
  }

  /**
   * Aligns each hunk of a patch anew, from its first change to its last. The context around those
   * stays, because whoever chose it could see the whole file.
   */
  public static LineDiff realigned(
      TextPair texts, List<Excerpt> hunks, IgnoreRules rules, Matching matching, Effort effort) {
    List<Excerpt> aligned = new ArrayList<>();
    boolean withinBudget = true;
    for (Excerpt hunk : hunks) {
      List<Edit> given = hunk.edits();
      if (given.isEmpty() || (given.size() == 1 && !given.get(0).replaces())) {
        aligned.add(hunk);
        continue;
      }
      Ranges changed = Ranges.covering(given.get(0), given.get(given.size() - 1));
      LineDiff diff =
          of(
              texts.slice(
                  changed.oldStart(), changed.oldEnd(), changed.newStart(), changed.newEnd()),
              rules,
              matching,
              CutCosts.FOR_PEOPLE,
              effort);
      withinBudget &= diff.withinBudget;
      List<Edit> found = new ArrayList<>();
      for (Edit edit : diff.edits) {
        found.add(edit.shifted(changed.oldStart(), changed.newStart()));
      }
      aligned.add(hunk.with(found));
    }
    return new LineDiff(
        texts,
        new LineKeys(texts, rules, effort),
        rules,
        matching,
        ExcerptMap.of(aligned),
        withinBudget);
  }

  private BitSet findIgnored() {
    BitSet found = new BitSet();
    for (int i = 0; rules.ignoresSomeLines() && i < edits.size(); i++) {
      found.set(i, hasOnlyIgnoredLines(edits.get(i)));
    }
    return found;
  }

  /**
   * The same texts and excerpts with other edits, each slid to where a person would cut it. In a
   * patch, the context around a hunk's changes stays.
   */
  public LineDiff withEditsOf(List<Excerpt> edited) {
    LineSlider slider = new LineSlider(texts, oldKeys(), newKeys(), CutCosts.FOR_PEOPLE);
    List<Excerpt> settled = new ArrayList<>();

    for (Excerpt excerpt : edited) {
      List<Edit> given = excerpt.edits();
      Ranges room =
          excerpts.isWhole() || given.isEmpty()
              ? excerpt.lines()
              : Ranges.covering(given.get(0), given.get(given.size() - 1));
      List<Edit> slid = slider.settle(given, room.oldStart(), room.oldEnd());
      settled.add(excerpt.with(slid));
    }
    return new LineDiff(texts, keys, rules, matching, excerpts.with(settled), withinBudget);
  }

  /** The same whole texts under these rules, with edits of which some only reformat. */
  public LineDiff with(Reformatted found, IgnoreRules others) {
    ExcerptMap whole = ExcerptMap.whole(whole().range(), found.edits());
    LineDiff diff = new LineDiff(texts, keys, others, matching, whole, withinBudget);
    diff.reformatted = found;
    for (int i = 0; i < diff.edits.size(); i++) {
      diff.ignored.set(i, diff.ignored.get(i) || found.excuses(diff.edits.get(i)));
    }
    return diff;
  }

  public @Nullable Reformatted reformatted() {
    return reformatted;
  }

  /** Whether ignored edits are shown as context, and all context in the new text's layout. */
  public boolean followsNewLayout() {
    return reformatted != null && reformatted.isContext();
  }

  /** For texts that were put together from parts of a file: the number that each line has there. */
  public LineDiff numbered(int[] oldNumbers, int[] newNumbers) {
    return new LineDiff(
        texts, keys, rules, matching, excerpts.numbered(oldNumbers, newNumbers), withinBudget);
  }

  /** The same edits, to be printed from other texts that have the same numbers of lines. */
  public LineDiff shownAs(TextPair others) {
    return new LineDiff(this, others, rules);
  }

  /**
   * The same edits of the masked texts, in which words are compared. Itself if there is no mask.
   */
  public LineDiff masked() {
    return rules.coversParts()
        ? new LineDiff(this, keys.maskedTexts().ofData(texts.data()), rules.withoutMasks())
        : this;
  }

  /** The old or the new text under the masks, of which the rules must have some. */
  public MaskedText maskedText(boolean old) {
    return keys.masked().get(old ? 0 : 1);
  }

  /** Whether there is any edit, even one of ignored lines only. This needs no alignment. */
  public static boolean keysDiffer(TextPair texts, IgnoreRules rules) {
    Ranges middle = new LineKeys(texts, rules, Effort.of(Effort.USUAL_BUDGET)).withoutCommonEnds();
    return middle.oldLength() + middle.newLength() > 0;
  }

  private boolean hasOnlyIgnoredLines(Edit edit) {
    return rules.ignoresLines(keys.source.oldText(), edit.oldStart(), edit.oldEnd())
        && rules.ignoresLines(keys.source.newText(), edit.newStart(), edit.newEnd());
  }

  /** Under a tolerance, the numbers that miss it by most. */
  public List<WorstNumber.Miss> worstNumbers() {
    return keys.close == null ? List.of() : WorstNumber.among(edits(), keys.close);
  }

  public Text oldText() {
    return texts.oldText();
  }

  public Text newText() {
    return texts.newText();
  }

  /** What differs throughout the files, and so is in no edit. */
  public List<String> differences() {
    return texts.differences();
  }

  /** For the old and the new text, if they were written from data; otherwise empty. */
  public List<DataLines> data() {
    return texts.data();
  }

  public ExcerptMap excerpts() {
    return excerpts;
  }

  public IgnoreRules rules() {
    return rules;
  }

  public Tokens oldKeys() {
    return keys.oldKeys;
  }

  public Tokens newKeys() {
    return keys.newKeys;
  }

  /** Turns ranges of lines into ranges of bytes. */
  public Ranges bytesOf(Ranges lines) {
    return new Ranges(
        oldText().start(lines.oldStart()), oldText().start(lines.oldEnd()),
        newText().start(lines.newStart()), newText().start(lines.newEnd()));
  }

  /** False if the search ran out of budget, so that a shorter diff may exist. */
  public boolean withinBudget() {
    return withinBudget;
  }

  /** The edits that count under the rules. */
  public List<Edit> edits() {
    List<Edit> counting = new ArrayList<>();
    for (int i = ignored.nextClearBit(0); i < edits.size(); i = ignored.nextClearBit(i + 1)) {
      counting.add(edits.get(i));
    }
    return counting;
  }

  public boolean isShortest() {
    return withinBudget && matching == Matching.SHORTEST;
  }

  /**
   * Whether only people read this diff, so that it need not be the one that a patch has. Edits that
   * were cut by tokens must stay.
   */
  public boolean isForPeople() {
    return matching == Matching.FOR_PEOPLE && reformatted == null;
  }

  public long addedLines() {
    long count = 0;
    for (Edit edit : edits()) {
      count += edit.newLength();
    }
    return count;
  }

  public long removedLines() {
    long count = 0;
    for (Edit edit : edits()) {
      count += edit.oldLength();
    }
    return count;
  }

  public boolean hasEdits() {
    return ignored.cardinality() < edits.size();
  }

  /**
   * Whether an edit consists of ignored lines only. A hunk has such an edit if it is near one that
   * counts.
   */
  public boolean isIgnored(Edit edit) {
    return !ignored.isEmpty()
        && ((reformatted != null && reformatted.excuses(edit)) || hasOnlyIgnoredLines(edit));
  }

  public List<Hunk> hunks(int context) {
    if (reformatted != null) {
      return reformatted.hunks(ignored, context);
    }
    List<Hunk> hunks = new ArrayList<>();
    int first = 0;
    for (Excerpt excerpt : excerpts.all()) {
      int end = first + excerpt.edits().size();
      hunks.addAll(Hunk.group(excerpt.edits(), ignored.get(first, end), excerpt.lines(), context));
      first = end;
    }
    return hunks;
  }

  /** Both texts from start to end, whether they differ or not. */
  public Hunk whole() {
    return new Hunk(new Ranges(0, oldKeys().count(), 0, newKeys().count()), edits);
  }
}
