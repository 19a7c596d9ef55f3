package org.lcsdiff.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.lcsdiff.testing.Result;
import org.lcsdiff.testing.Sandbox;
import org.lcsdiff.text.Characters;
import org.lcsdiff.text.Columns;

/** The flags on white space and case beyond ASCII, where GNU diff follows the C library. */
class UnicodeRulesTest {
  private static final List<String> OUTPUTS =
      List.of("-q", "-u", "-y", "--word-diff", "--min-similarity=100 --unit=char");

  private final Sandbox box = new Sandbox();

  private void assertEverywhere(boolean same, String before, String after, String flags) {
    for (String output : OUTPUTS) {
      Result result = box.compare(before + "\n", after + "\n", flags + " " + output);
      assertEquals(same ? 0 : 1, result.status(), before + " / " + after + ": " + output);
    }
  }

  @Test
  void whiteSpaceIsWhatGrepTakesForIt() {
    List<String> spaces = IntStream.range(0x80, 0xD800).mapToObj(Character::toString).toList();
    box.write("all", String.join("\n", spaces) + "\n");
    List<String> breaking = box.shell("grep -a '[[:space:]]' all").expect(0).out().lines().toList();
    for (String space : spaces) {
      assertEquals(breaking.contains(space), Characters.isBreakingSpace(space.charAt(0)), space);
    }
    for (String space : List.of("\u1680", "\u2003", "\u2028", "\u3000", "\u00a0", "\u202f")) {
      boolean counts = breaking.contains(space);
      assertEverywhere(counts, "a b", "a" + space + "\t" + space + "b" + space, "-b");
      assertEverywhere(counts, "ab", space + "a" + space + "b", "-w");
      assertEverywhere(counts, "a", "a" + space + " " + space, "-Z");
      assertEverywhere(counts, "a", "a\n" + space, "-Bb");
      assertEverywhere(false, "ab", "a" + space + "b", "-b");
    }
  }

  @ParameterizedTest
  @CsvSource({
    "漢字,4",
    "e\u0301,7",
    "é,7",
    "😀,6",
    "ｱ,7",
    "'ab\b',7",
    "'\ba',7",
    "'a\7',7",
    "'a\t\b',1"
  })
  void aTabEndsAtAColumnOfTheDisplay(String start, int spaces) {
    String expanded = start.replace("\t", " ".repeat(7)) + " ".repeat(spaces) + "x";
    assertEverywhere(true, start + "\tx", expanded, "-E");
    assertEverywhere(false, start + "\tx", expanded.replace("x", " x"), "-E");
    box.compare("", start + "\tx\n", "-t --normal")
        .expect(1, "0a1\n> " + expanded.replaceFirst("^\b", "") + "\n");
  }

  @Property(tries = 60, seed = "8")
  void controlCharactersAreExpandedAsByGnuDiff(@ForAll long seed) {
    box.write(
        "new",
        new Random(seed)
            .ints(200, 0, 9)
            .mapToObj(i -> "ab \t\t\b\b\033\n".substring(i, i + 1))
            .collect(Collectors.joining()));
    assertEquals(
        box.shell("diff -t --tabsize=5 /dev/null new").expect(1).raw(),
        box.run("-t --tabsize=5 --normal /dev/null", box.path("new")).raw());
  }

  @Test
  void widthsAreThoseOfWc() {
    int[] blocks = {
      0xA0, 0x2FF, 0x600, 0x6FF, 0x900, 0x97F, 0x1100, 0x11FF, 0x2300, 0x23FF, 0x2700, 0x27BF,
      0x3000, 0x303F, 0x4E00, 0x4EFF, 0xAC00, 0xACFF, 0xFF01, 0xFF9F, 0x1F300, 0x1F64F
    };
    for (int i = 0; i < blocks.length; i += 2) {
      StringBuilder line = new StringBuilder();
      long column = 0;
      for (int codePoint = blocks[i]; codePoint <= blocks[i + 1]; codePoint++) {
        if (Character.isDefined(codePoint)) {
          line.appendCodePoint(codePoint);
          column = Columns.after(column, codePoint, 8);
        }
      }
      box.write("line", line + "\n");
      box.shell("wc -L < line").expect(0, column + "\n");
    }
  }

  @Test
  void anInvalidByteTakesOneColumn() {
    byte[] latin1 = {(byte) 0xE9, '\t', 'x', '\n'};
    assertEquals(
        "0a1\n> é       x\n", box.compare(new byte[0], latin1, "-t --normal").expect(1).raw());
  }

  @Test
  void dotlessIIsNoCaseOfI() {
    assertEverywhere(false, "sık", "sik", "-i");
    assertEverywhere(false, "sık", "SIK", "-i");
    assertEverywhere(true, "İki ΣΟΦΟΣ", "iki σοφος", "-i");
  }
}
