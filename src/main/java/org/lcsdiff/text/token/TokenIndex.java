package org.lcsdiff.text.token;

import org.lcsdiff.support.Parallel;
import org.lcsdiff.support.TooLargeError;
import org.lcsdiff.text.ByteScanner;
import org.lcsdiff.text.Tokens;

/**
 * Indexes a range of one text's tokens, to give them and the tokens of other texts integer ids. A
 * token's id is the place in that range where it first occurs. Tokens that the range lacks can
 * match nothing, so they all share one further id, the length of the range.
 */
public final class TokenIndex {
  private static final int TOKENS_WORTH_A_THREAD = 30_000;

  /**
   * The most tokens compared at once. The stride starts at 1 and grows while the texts agree, so
   * that a mismatch wastes little work.
   */
  private static final int LONGEST_STRIDE = 1024;

  /**
   * It differs from run to run, so that no input can be built to collide. Ids do not depend on it.
   */
  private final long hashSeed = System.nanoTime() * 0x9E3779B97F4A7C15L | 1;

  private final Tokens tokens;
  private final int firstToken;
  private final int[] ids;

  /**
   * The hash table. A free slot is zero. Any other holds an id plus one in the bits of {@link
   * #idMask}, and the high bits of the token's hash in the rest.
   */
  private final int[] slots;

  private final int idMask;

  /** Indexes the tokens [from, to). */
  public TokenIndex(Tokens tokens, int from, int to) {
    this.tokens = tokens;
    firstToken = from;
    int count = to - from;
    if (count >= 1 << 30) {
      throw new TooLargeError("more than a billion tokens");
    }
    ids = new int[count];
    slots = new int[Integer.highestOneBit(Math.min(1 << 29, count + count / 2 + 1)) * 2];
    idMask = slots.length - 1;
    // All hashes come first, so that the processor can overlap the cache misses of the table.
    new Parallel() {
      @Override
      protected void half(int half) {
        hashAll(start(half, count), start(half + 1, count));
      }
    }.run(count > TOKENS_WORTH_A_THREAD);
    for (int i = 0; i < count; i++) {
      ids[i] = insert(i, ids[i]);
    }
  }

  /** Stores the hashes in {@link #ids}, where the ids later replace them. */
  private void hashAll(int from, int to) {
    ByteScanner scanner = tokens.reader(firstToken + from, firstToken + to);
    for (int i = from; i < to; i++) {
      ids[i] = scanner.hash(tokens.start(firstToken + i), tokens.end(firstToken + i), hashSeed);
    }
  }

  private int insert(int place, int hash) {
    int slot = slotOf(tokens, firstToken + place, hash);
    if (slots[slot] == 0) {
      slots[slot] = (hash & ~idMask) | (place + 1);
    }
    return (slots[slot] & idMask) - 1;
  }

  /** The slot that holds an equal token, or else the free slot where it belongs. */
  private int slotOf(Tokens source, int token, int hash) {
    int slot = hash & idMask;
    for (int entry; (entry = slots[slot]) != 0; slot = (slot + 1) & idMask) {
      if (((entry ^ hash) & ~idMask) == 0
          && tokens.same(firstToken + (entry & idMask) - 1, source, token)) {
        break;
      }
    }
    return slot;
  }

  /** The ids of the indexed tokens. */
  public int[] ids() {
    return ids;
  }

  /** The ids of the tokens [from, to) of another text. */
  public int[] idsOf(Tokens other, int from, int to) {
    int[] found = new int[to - from];
    new Parallel() {
      @Override
      protected void half(int half) {
        lookUpAll(other, from, found, start(half, found.length), start(half + 1, found.length));
      }
    }.run(found.length > TOKENS_WORTH_A_THREAD);
    return found;
  }

  /**
   * Fills in {@code found[from, to)}. Two versions of a text mostly have their tokens in the same
   * order, so the tokens that follow the last one found are tried before any hashing.
   */
  private void lookUpAll(Tokens other, int offset, int[] found, int from, int to) {
    ByteScanner scanner = other.reader(offset + from, offset + to);
    int expectedPlace = 0;
    int stride = 1;
    for (int i = from; i < to; ) {
      int most = Math.min(stride, Math.min(to - i, ids.length - expectedPlace));
      int run = most == 0 ? 0 : tokens.sameRun(firstToken + expectedPlace, other, offset + i, most);
      if (run > 0) {
        System.arraycopy(ids, expectedPlace, found, i, run);
        i += run;
        expectedPlace += run;
      }
      if (run == stride) {
        stride = Math.min(LONGEST_STRIDE, 4 * stride);
      } else if (i < to) {
        int hash = scanner.hash(other.start(offset + i), other.end(offset + i), hashSeed);
        expectedPlace = slots[slotOf(other, offset + i, hash)] & idMask;
        found[i++] = expectedPlace == 0 ? ids.length : expectedPlace - 1;
        stride = 1;
      }
    }
  }
}
