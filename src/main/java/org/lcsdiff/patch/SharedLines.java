package org.lcsdiff.patch;

import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.lcsdiff.text.Characters;
import org.lcsdiff.text.Text;

/**
 * Tells from a patch's own lines which files a block of some others may have moved to or from. It
 * may name too many, and needs no file to be compared.
 */
public final class SharedLines {
  /** Half of what any moved block has, since some of its lines may have been edited. */
  private static final int FEWEST_LETTERS = 10;

  private static final int REMOVED = 1;
  private static final int ADDED = 2;

  /** For the hash of each changed line, whether it was removed, added or both. */
  private final Map<Integer, Integer> signs = new HashMap<>();

  /** Spares most lines of the other files the hashing: a bit for each length that these have. */
  private final boolean[] lengths = new boolean[256];

  private final List<FilePatch> files;
  private final int first;
  private final int end;

  /** Asks about the files [first, end) of the list. */
  public SharedLines(List<FilePatch> files, int first, int end) {
    this.files = files;
    this.first = first;
    this.end = end;
    for (FilePatch file : files.subList(first, end)) {
      for (PatchHunk hunk : file.hunks()) {
        Text text = hunk.lines();
        for (int line = 0; line < text.lineCount(); line++) {
          int sign = sign(text, line);
          int from = textStart(text, line);
          int to = Math.max(from, text.trimmedEnd(line));
          int hash = hash(text.bytes(), from, to);
          lengths[(to - from) % lengths.length] |= sign != 0;
          signs.put(hash, signs.getOrDefault(hash, 0) | sign);
        }
      }
    }
  }

  /**
   * The places in the list of the other files that added what these removed, or the reverse. If
   * there are any, those that did the same as these count too, since they can make a block
   * boilerplate.
   */
  public BitSet partners() {
    BitSet partners = new BitSet();
    boolean mayHaveMoved = false;
    for (int place = 0; place < files.size(); place++) {
      // The letters in shared lines, by how the two changed them.
      int[] letters = new int[2];
      for (PatchHunk hunk :
          place < first || place >= end ? files.get(place).hunks() : List.<PatchHunk>of()) {
        count(hunk.lines(), letters);
      }
      mayHaveMoved |= letters[0] >= FEWEST_LETTERS;
      partners.set(place, Math.max(letters[0], letters[1]) >= FEWEST_LETTERS);
    }
    return mayHaveMoved ? partners : new BitSet();
  }

  private void count(Text text, int[] letters) {
    for (int line = 0; line < text.lineCount(); line++) {
      int sign = sign(text, line);
      int from = sign == 0 ? 0 : textStart(text, line);
      int to = sign == 0 ? 0 : text.trimmedEnd(line);
      if (from < to && lengths[(to - from) % lengths.length]) {
        int theirs = signs.getOrDefault(hash(text.bytes(), from, to), 0);
        int count =
            theirs == 0 ? 0 : Characters.lettersAndDigits(text.bytes(), from, to, FEWEST_LETTERS);
        letters[0] += (theirs & ~sign) != 0 ? count : 0;
        letters[1] += (theirs & sign) != 0 ? count : 0;
      }
    }
  }

  private static int sign(Text text, int line) {
    byte first = text.bytes()[text.start(line)];
    return first == '-' ? REMOVED : first == '+' ? ADDED : 0;
  }

  private static int textStart(Text text, int line) {
    return Characters.trimmedStart(text.bytes(), text.start(line) + 1, text.end(line));
  }

  private static int hash(byte[] bytes, int from, int to) {
    int hash = 0;
    for (int at = from; at < to; at++) {
      hash = 31 * hash + bytes[at];
    }
    return hash;
  }
}
