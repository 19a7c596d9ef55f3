package org.lcsdiff.files.renames;

import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.lcsdiff.compare.TextPolicy;
import org.lcsdiff.files.Entry;
import org.lcsdiff.files.FileContents;
import org.lcsdiff.files.FileException;
import org.lcsdiff.support.IntList;
import org.lcsdiff.text.ByteScanner;
import org.lcsdiff.text.Text;
import org.lcsdiff.text.TextPair;
import org.lcsdiff.text.Tokens;
import org.lcsdiff.text.encoding.Decoder;
import org.lcsdiff.text.encoding.RawFile;
import org.lcsdiff.text.pattern.PatternException;
import org.lcsdiff.text.token.ComparisonKeys;
import org.lcsdiff.text.token.IgnoreRules;
import org.lcsdiff.text.token.InvalidDataException;
import org.lcsdiff.text.token.Numbers;

/** A file that only one tree has, with what is kept of its contents to find it in the other. */
final class LoneFile {
  private static final int[] NO_LINES = {};

  /** Any odd number will do. It is fixed, so that the same trees always give the same renames. */
  private static final long HASH_SEED = 0x9E3779B97F4A7C15L;

  final Entry entry;
  final String path;

  /** The path without its extension, which a rename may change. */
  private final String stem;

  /** Equal for equal files; null if the file could not be read, which the walk will report. */
  @Nullable String checksum;

  /** A hash for each line that counts, in no order. A line that comes again gets another hash. */
  int[] lines = NO_LINES;

  boolean isPaired;

  LoneFile(Entry entry, String path) {
    this.entry = entry;
    this.path = path;
    int dot = path.lastIndexOf('.');
    stem = dot > path.lastIndexOf('/') + 1 ? path.substring(0, dot) : path;
  }

  /** How many characters two paths share at their start and, counted twice, at their end. */
  int nameLikeness(LoneFile other) {
    int shorter = Math.min(stem.length(), other.stem.length());
    int start = 0;
    while (start < shorter && stem.charAt(start) == other.stem.charAt(start)) {
      start++;
    }
    int end = 0;
    while (end < shorter
        && stem.charAt(stem.length() - 1 - end)
            == other.stem.charAt(other.stem.length() - 1 - end)) {
      end++;
    }
    return start + 2 * end;
  }

  /** Streams the file, so that any size will do. */
  void readChecksum() {
    try {
      checksum = entry.kind() + " " + entry.size() + " " + FileContents.checksum(entry);
    } catch (FileException reportedByTheWalk) {
      checksum = null;
    }
  }

  /** Links and binary files have no lines, so they are only paired if they are equal. */
  void readLines(Decoder decoder, IgnoreRules rules) {
    try {
      if (entry.isLink() || startsAsBinary(decoder)) {
        return;
      }
      RawFile raw = new RawFile(path, FileContents.read(entry));
      if (!decoder.isBinary(raw, 0)) {
        lines =
            hashes(
                new TextPolicy(decoder, rules).forScore(decoder.decode(List.of(raw)).get(0)),
                rules);
      }
    } catch (FileException | PatternException | InvalidDataException reportedByTheWalk) {
      lines = NO_LINES;
    }
  }

  /** Spares a large binary file from being read whole. */
  private boolean startsAsBinary(Decoder decoder) {
    return entry.size() > 1 << 20
        && decoder.isBinary(new RawFile(path, FileContents.start(entry)), 0);
  }

  private static int[] hashes(Text text, IgnoreRules rules) {
    Text compared = rules.tolerance() == null ? text : new Numbers(text).covered().text();
    Tokens keys =
        ComparisonKeys.ofLines(TextPair.of(compared, new Text(new byte[0])), rules).get(0);
    ByteScanner reader = keys.reader(0, keys.count());
    IntList counted = new IntList(keys.count());
    for (int line = 0; line < keys.count(); line++) {
      if (!rules.ignoresSomeLines() || !rules.ignoresLine(text, line)) {
        counted.add(reader.hash(keys.start(line), keys.end(line), HASH_SEED));
      }
    }
    return withRepeatsApart(counted.toArray());
  }

  /**
   * Gives each repeat of a line a hash of its own. Two files then share as many hashes as they
   * would share lines, if order did not matter.
   */
  private static int[] withRepeatsApart(int[] hashes) {
    Arrays.sort(hashes);
    for (int first = 0, end; first < hashes.length; first = end) {
      for (end = first + 1; end < hashes.length && hashes[end] == hashes[first]; end++) {
        hashes[end] += (end - first) * (int) HASH_SEED;
      }
    }
    return hashes;
  }
}
