package org.lcsdiff.diff.tolerance;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.lcsdiff.lcs.Alignment;
import org.lcsdiff.lcs.Effort;
import org.lcsdiff.lcs.RelationLcs;
import org.lcsdiff.support.ByteList;
import org.lcsdiff.support.IntList;
import org.lcsdiff.support.Progress;
import org.lcsdiff.text.PerTextJob;
import org.lcsdiff.text.Text;
import org.lcsdiff.text.TextPair;
import org.lcsdiff.text.Tokens;
import org.lcsdiff.text.token.ComparisonKeys;
import org.lcsdiff.text.token.IgnoreRules;
import org.lcsdiff.text.token.NumberedTokens;
import org.lcsdiff.text.token.Numbers;
import org.lcsdiff.text.token.TokenSequences;
import org.lcsdiff.text.token.Tolerance;

/** Two tokens match if they are equal but for their numbers, and those are close, in order. */
public final class CloseTokens implements RelationLcs.Relation {
  private static final long STEPS_TO_MARK_A_NUMBER = 10_000;

  private final int[] oldIds;
  private final int[] newIds;
  private final NumberedTokens oldSide;
  private final NumberedTokens newSide;
  private final Tolerance tolerance;

  // Only inputs with many edits need these.
  private @Nullable NumberIndex oldIndex;
  private @Nullable NumberIndex newIndex;

  /** The old and the new ids must take all numbers to be equal. */
  private CloseTokens(
      int[][] ids, NumberedTokens oldSide, NumberedTokens newSide, Tolerance tolerance) {
    oldIds = ids[0];
    newIds = ids[1];
    this.oldSide = oldSide;
    this.newSide = newSide;
    this.tolerance = tolerance;
  }

  /** The texts must be masked already. */
  public static CloseTokens ofLines(TextPair texts, IgnoreRules rules, Tolerance tolerance) {
    return ofItems(texts, null, rules, tolerance);
  }

  /** The same for items that start at these lines of each text; or, if null, at every line. */
  static CloseTokens ofItems(
      TextPair texts, int @Nullable [][] firstLines, IgnoreRules rules, Tolerance tolerance) {
    List<NumberedTokens> sides =
        new PerTextJob<NumberedTokens>(List.of(texts.oldText(), texts.newText())) {
          @Override
          protected NumberedTokens of(Text text) {
            Numbers numbers = new Numbers(text);
            return new NumberedTokens(
                numbers, numbers.firstOfEach(numbers.covered().text().lines()));
          }
        }.results();
    TextPair covered =
        TextPair.of(
            sides.get(0).numbers().covered().text(), sides.get(1).numbers().covered().text());
    List<Tokens> keys = ComparisonKeys.ofLines(covered, rules);
    if (firstLines != null) {
      keys = List.of(keys.get(0).joined(firstLines[0]), keys.get(1).joined(firstLines[1]));
      sides = List.of(sides.get(0).joined(firstLines[0]), sides.get(1).joined(firstLines[1]));
    }
    return new CloseTokens(TokenSequences.idsByIndex(keys), sides.get(0), sides.get(1), tolerance);
  }

  /**
   * The ids of two texts' tokens. Under a tolerance, just the matches of one longest subsequence
   * share theirs.
   */
  public static int[][] idsOf(
      TokenSequences tokens, @Nullable Tolerance tolerance, Progress progress) {
    if (tolerance == null) {
      return tokens.ids();
    }
    int[] partners =
        new CloseTokens(tokens.ids(), tokens.numbers(0), tokens.numbers(1), tolerance)
            .match(new Effort(Effort.NO_BUDGET, progress))
            .partners();
    int[] places = new int[tokens.ids(0).length];
    Arrays.setAll(places, place -> place);
    return new int[][] {places, partners};
  }

  /** For each new token, its old one or -1. */
  @SuppressWarnings("ArrayRecordComponent") // It is passed on, and never compared.
  public record Matches(int[] partners, boolean withinBudget) {}

  public Matches match(Effort effort) {
    Alignment alignment = RelationLcs.align(oldIds.length, newIds.length, this, effort);
    int[] partners = new int[newIds.length];
    Arrays.fill(partners, -1);
    for (int block = 0; block < alignment.blockCount(); block++) {
      for (int i = 0; i < alignment.length(block); i++) {
        partners[alignment.bStart(block) + i] = alignment.aStart(block) + i;
      }
    }
    return new Matches(partners, alignment.withinBudget());
  }

  /** Whether two tokens differ in their numbers at most. */
  private boolean haveSameText(int oldToken, int newToken) {
    return oldIds[oldToken] == newIds[newToken]
        && oldSide.count(oldToken) == newSide.count(newToken);
  }

  /**
   * The same for two lines, but padding may differ too, as it does when a number's width changes.
   */
  public boolean haveSameShape(int oldLine, int newLine) {
    return haveSameText(oldLine, newLine)
        || (oldSide.count(oldLine) == newSide.count(newLine)
            && oldSide.numbers().hasShape(oldLine, newSide.numbers(), newLine));
  }

  @Override
  public boolean holds(int oldToken, int newToken) {
    if (!haveSameText(oldToken, newToken)) {
      return false;
    }
    int end = oldSide.first()[oldToken + 1];
    for (int number = oldSide.first()[oldToken], other = newSide.first()[newToken];
        number < end;
        number++, other++) {
      if (!tolerance.holds(oldSide.numbers(), number, newSide.numbers(), other)) {
        return false;
      }
    }
    return true;
  }

  @Override
  public long addPartners(boolean ofOld, int token, IntList found, int most) {
    return index(!ofOld).search(query(ofOld, token, found, most), 0, 0);
  }

  @Override
  public int[] oldPlaces() {
    return index(true).places();
  }

  @Override
  public long addPartnerRanges(int newToken, IntList ends) {
    return index(true).addRanges(query(false, newToken, new IntList(), 0), ends);
  }

  NumberIndex index(boolean old) {
    if (old) {
      oldIndex = oldIndex == null ? new NumberIndex(oldIds, oldSide, tolerance) : oldIndex;
      return oldIndex;
    }
    newIndex = newIndex == null ? new NumberIndex(newIds, newSide, tolerance) : newIndex;
    return newIndex;
  }

  /** Adds the partners of a token to a list, until that has {@code most}. */
  NumberIndex.Query query(boolean ofOld, int token, IntList found, int most) {
    return new NumberIndex.Query((ofOld ? oldIds : newIds)[token], side(ofOld), token) {
      @Override
      boolean takes(int other) {
        boolean isClose = ofOld ? holds(token, other) : holds(other, token);
        if (isClose) {
          found.add(other);
        }
        return isClose;
      }

      @Override
      boolean wantsMore() {
        return found.size() < most;
      }
    };
  }

  /**
   * The old and the new numbers that a view must not mark: those that are close to their
   * counterparts.
   */
  public List<BitSet> closeNumbers(int[] partners) {
    List<BitSet> close = List.of(new BitSet(), new BitSet());
    for (int line = 0, oldFrom = 0, newFrom = 0; line <= partners.length; line++) {
      int partner = line == partners.length ? oldIds.length : partners[line];
      if (partner >= 0) {
        addClose(
            oldSide.first()[oldFrom],
            oldSide.first()[partner],
            newSide.first()[newFrom],
            newSide.first()[line],
            close);
        oldFrom = Math.min(oldIds.length, partner + 1);
        newFrom = Math.min(newIds.length, line + 1);
        close.get(0).set(oldSide.first()[partner], oldSide.first()[oldFrom]);
        close.get(1).set(newSide.first()[line], newSide.first()[newFrom]);
      }
    }
    return close;
  }

  /** The numbers of changed lines face each other in order, if both sides have as many. */
  private void addClose(int oldFrom, int oldTo, int newFrom, int newTo, List<BitSet> close) {
    if (oldTo - oldFrom == newTo - newFrom) {
      for (int number = oldFrom, other = newFrom; number < oldTo; number++, other++) {
        boolean isClose = tolerance.holds(oldSide.numbers(), number, newSide.numbers(), other);
        close.get(0).set(number, isClose);
        close.get(1).set(other, isClose);
      }
    } else if (oldFrom < oldTo && newFrom < newTo) {
      int[][] ids = {new int[oldTo - oldFrom], new int[newTo - newFrom]};
      int[] partners =
          new CloseTokens(
                  ids,
                  oldSide.oneByOne(oldFrom, oldTo),
                  newSide.oneByOne(newFrom, newTo),
                  tolerance)
              .match(Effort.of(STEPS_TO_MARK_A_NUMBER * ids[0].length))
              .partners();
      for (int i = 0; i < partners.length; i++) {
        if (partners[i] >= 0) {
          close.get(0).set(oldFrom + partners[i]);
          close.get(1).set(newFrom + i);
        }
      }
    }
  }

  /**
   * Keys of one side's lines that keep each number whole, where a rule would drop a point, a sign
   * or the space between two.
   */
  public Tokens keysWithNumbers(boolean old, IgnoreRules rules) {
    NumberedTokens side = side(old);
    Tokens keys = ComparisonKeys.ofLines(side.numbers().covered().text(), rules);
    ByteList bytes = new ByteList(keys.bytes().length);
    int[] bounds = new int[keys.count() + 1];
    for (int line = 0; line < keys.count(); line++) {
      for (int number = side.first()[line]; number < side.first()[line + 1]; number++) {
        bytes.addChars(side.numbers().spelling(number) + "\0");
      }
      bytes.add(keys.bytes(), keys.start(line), keys.end(line));
      bounds[line + 1] = bytes.size();
    }
    return Tokens.between(bytes.toArray(), bounds, keys.count());
  }

  public NumberedTokens side(boolean old) {
    return old ? oldSide : newSide;
  }

  public Tolerance tolerance() {
    return tolerance;
  }
}
