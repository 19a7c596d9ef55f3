package org.lcsdiff.text.token;

import org.lcsdiff.support.Parallel;
import org.lcsdiff.support.TooLargeError;
import org.lcsdiff.text.ByteScanner;
import org.lcsdiff.text.Tokens;

/**
 * Gives tokens integer ids. A token's id is the place where the indexed range first has it. Tokens
 * that the range lacks can match nothing, so they all share one more id.
 */
public final class TokenIndex {
  private static final int TOKENS_WORTH_A_THREAD = 30_000;

  /** Tokens compared at once. It grows with success, so that a failure wastes little. */
  private static final int LONGEST_STRIDE = 1024;

  /** Ids do not depend on the hash, so it may differ from run to run. */
  private final long secret = System.nanoTime() * 0x9E3779B97F4A7C15L | 1;

  private final Tokens tokens;
  private final int first;
  private final int[] ids;

  /** Zero if free; else an id plus one in the low bits, and bits of its hash in the others. */
  private final int[] slots;

  private final int idMask;

  /** Indexes the tokens [from, to). */
  public TokenIndex(Tokens tokens, int from, int to) {
    this.tokens = tokens;
    first = from;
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
      protected void first() {
        hashAll(0, count / 2);
      }

      @Override
      protected void second() {
        hashAll(count / 2, count);
      }
    }.run(count > TOKENS_WORTH_A_THREAD);
    for (int i = 0; i < count; i++) {
      ids[i] = insert(i, ids[i]);
    }
  }

  private void hashAll(int from, int to) {
    ByteScanner reader = tokens.reader(first + from, first + to);
    for (int i = from; i < to; i++) {
      ids[i] = reader.hash(tokens.start(first + i), tokens.end(first + i), secret);
    }
  }

  private int insert(int place, int hash) {
    int slot = slotOf(tokens, first + place, hash);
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
          && tokens.same(first + (entry & idMask) - 1, source, token)) {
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
      protected void first() {
        lookUpAll(other, from, found, 0, found.length / 2);
      }

      @Override
      protected void second() {
        lookUpAll(other, from, found, found.length / 2, found.length);
      }
    }.run(found.length > TOKENS_WORTH_A_THREAD);
    return found;
  }

  /**
   * Texts mostly run alike, so the tokens after the last one found are tried before any hashing.
   */
  private void lookUpAll(Tokens other, int offset, int[] found, int from, int to) {
    ByteScanner reader = other.reader(offset + from, offset + to);
    int likely = 0;
    int stride = 1;
    for (int i = from; i < to; ) {
      int most = Math.min(stride, Math.min(to - i, ids.length - likely));
      int run = most == 0 ? 0 : tokens.sameRun(first + likely, other, offset + i, most);
      if (run > 0) {
        System.arraycopy(ids, likely, found, i, run);
        i += run;
        likely += run;
      }
      if (run == stride) {
        stride = Math.min(LONGEST_STRIDE, 4 * stride);
      } else if (i < to) {
        int hash = reader.hash(other.start(offset + i), other.end(offset + i), secret);
        likely = slots[slotOf(other, offset + i, hash)] & idMask;
        found[i++] = likely == 0 ? ids.length : likely - 1;
        stride = 1;
      }
    }
  }
}
