package org.lcsdiff.bench;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;

/** Scores two one-line ASCII files by one bit-parallel pass, with no band and on one thread. */
public final class PlainPass {
  private PlainPass() {}

  public static void main(String[] arguments) throws IOException {
    String a = Files.readString(Path.of(arguments[0])).strip();
    String b = Files.readString(Path.of(arguments[1])).strip();
    long[] bits = new long[(a.length() + 63) / 64];
    long[][] masks = new long[128][bits.length];
    for (int column = 0; column < a.length(); column++) {
      masks[a.charAt(column)][column / 64] |= 1L << column;
    }
    Arrays.fill(bits, -1L);
    for (int row = 0; row < b.length(); row++) {
      addRow(bits, masks[b.charAt(row)]);
    }
    long common = Arrays.stream(bits).map(word -> Long.bitCount(~word)).sum();
    long hundredths = 20_000 * common / (a.length() + b.length());
    System.out.printf("%d.%02d%%%n", hundredths / 100, hundredths % 100);
  }

  private static void addRow(long[] bits, long[] mask) {
    long carry = 0;
    for (int i = 0; i < bits.length; i++) {
      long word = bits[i];
      long matched = word & mask[i];
      long sum = word + matched + carry;
      carry = (matched | (word & ~sum)) >>> 63;
      bits[i] = sum | (word ^ matched);
    }
  }
}
