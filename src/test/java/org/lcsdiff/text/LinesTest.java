package org.lcsdiff.text;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.lcsdiff.text.token.TokenIndex;

/** Holds the scans that take eight bytes at a time against those of String. */
class LinesTest {
  private static String text(Random random) {
    StringBuilder text = new StringBuilder();
    int longest = 1 << random.nextInt(14);
    for (int lines = random.nextInt(1 + 40_000 / (longest + 20)); lines > 0; lines--) {
      text.append("x".repeat(random.nextInt(3) * longest))
          .append("ab\0\r\u008a\u008d".charAt(random.nextInt(1 + random.nextInt(6))))
          .append('\n');
    }
    return text.substring(0, Math.max(0, text.length() - random.nextInt(3)));
  }

  private static List<String> lines(String text) {
    return text.isEmpty() ? List.of() : List.of(text.split("(?<=\n)"));
  }

  @Property(tries = 300, seed = "90")
  void scansFindWhatStringFinds(@ForAll long seed) {
    Random random = new Random(seed);
    String plain = text(random);
    Text text = new Text(plain.getBytes(ISO_8859_1));
    assertEquals(
        lines(plain),
        IntStream.range(0, text.lineCount())
            .mapToObj(i -> plain.substring(text.start(i), text.start(i + 1)))
            .toList());
    assertEquals(plain.contains("\r"), text.hasCarriageReturn());
    assertEquals(plain.chars().allMatch(c -> c < 0x80), text.isAscii());
    ByteScanner search = new ByteScanner(text.bytes());
    random
        .ints(20, 0, plain.length() + 1)
        .forEach(
            from -> {
              assertEquals(plain.indexOf(0, from), search.indexOf(0, from));
              assertEquals(plain.indexOf('\r', from), search.indexOf('\r', from));
              assertEquals(
                  IntStream.range(from, plain.length())
                      .filter(i -> plain.charAt(i) >= 0x80)
                      .findFirst()
                      .orElse(plain.length()),
                  search.skipAscii(from));
            });
  }

  @Property(tries = 300, seed = "91")
  void anIdIsTheFirstPlaceOfAnEqualLine(@ForAll long seed) {
    Random random = new Random(seed);
    String first = text(random);
    String second = first.substring(random.nextInt(first.length() + 1)) + text(random) + first;
    List<String> indexed = lines(first);
    TokenIndex index =
        new TokenIndex(new Text(first.getBytes(ISO_8859_1)).lines(), 0, indexed.size());
    List<String> others = lines(second);
    assertEquals(
        others.stream()
            .map(indexed::indexOf)
            .map(place -> place < 0 ? indexed.size() : place)
            .toList(),
        Arrays.stream(index.idsOf(new Text(second.getBytes(ISO_8859_1)).lines(), 0, others.size()))
            .boxed()
            .toList());
  }

  @Test
  void linesThatCollideInAPolynomialHashAreSpreadOut() {
    long slots =
        IntStream.range(1 << 14, 1 << 15)
            .mapToObj(
                i ->
                    Integer.toBinaryString(i)
                        .replace("0", "Aa")
                        .replace("1", "BB")
                        .getBytes(ISO_8859_1))
            .map(line -> new ByteScanner(line).hash(0, line.length, 0x1234567890ABCDEFL) & 0xFFFF)
            .distinct()
            .count();
    assertTrue(slots > 14_000, slots + " slots");
  }
}
