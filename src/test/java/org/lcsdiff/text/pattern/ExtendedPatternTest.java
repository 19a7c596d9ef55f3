package org.lcsdiff.text.pattern;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.BitSet;
import java.util.List;
import java.util.Random;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.lcsdiff.testing.Result;
import org.lcsdiff.testing.Sandbox;
import org.lcsdiff.text.Text;
import org.lcsdiff.text.Utf8;

class ExtendedPatternTest {
  private static final List<String> ATOMS =
      List.of("a", "b", "é", "😀", ".", "[ab]", "[^a]", "\\w", "\\W", "\\s", "1", " ");
  private static final List<String> ANCHORS = List.of("^", "$", "\\b", "\\B", "\\<", "\\>");
  private static final List<String> REPEATS =
      List.of("", "", "", "", "*", "+", "?", "{2}", "{1,3}", "{,2}", "{2,}", "+?");
  private static final List<String> LETTERS = List.of("a", "a", "b", "é", "1", " ", "😀");

  private static String any(List<String> choices, Random random) {
    return choices.get(random.nextInt(choices.size()));
  }

  private static String pattern(Random random, int depth, boolean hasAnchors) {
    StringBuilder pattern = new StringBuilder();
    for (int i = random.nextInt(3); i >= 0; i--) {
      pattern.append(
          hasAnchors && depth == 0 && random.nextInt(4) == 0 ? any(ANCHORS, random) : "");
      boolean group = depth < 2 && random.nextInt(4) == 0;
      pattern.append(
          group ? "(" + pattern(random, depth + 1, hasAnchors) + ")" : any(ATOMS, random));
      pattern.append(any(REPEATS, random));
    }
    pattern.append(hasAnchors && depth == 0 && random.nextInt(4) == 0 ? any(ANCHORS, random) : "");
    return pattern + (random.nextInt(4) == 0 ? "|" + pattern(random, depth, hasAnchors) : "");
  }

  private static String line(Random random) {
    return random
        .ints(random.nextInt(9))
        .mapToObj(i -> any(LETTERS, random))
        .collect(Collectors.joining());
  }

  private static BitSet matches(String source, String lines) {
    PosixPattern pattern = PosixPattern.extended(source, false);
    Text text = new Text(Utf8.text(lines));
    BitSet matched = new BitSet();
    for (int line = 0; line < text.lineCount(); line++) {
      pattern.marker(text, matched).mark(line, text.start(line), text.end(line));
    }
    return matched;
  }

  private static void assertSameAsGrep(String source, String grepSource, String lines) {
    Sandbox box = new Sandbox();
    box.write("lines", lines);
    box.write("pattern", grepSource + "\n");
    Result grep = box.shell("grep -obE -f pattern lines");
    assertTrue(grep.status() < 2, grep.errors());
    BitSet expected = new BitSet();
    for (String match : grep.raw().lines().toList()) {
      int colon = match.indexOf(':');
      int start = Integer.parseInt(match.substring(0, colon));
      expected.set(start, start + match.length() - colon - 1);
    }
    assertEquals(expected, matches(source, lines), source);
  }

  @Property(tries = 150, seed = "16")
  void matchesAreThoseOfGrep(@ForAll long seed) {
    Random random = new Random(seed);
    String source = pattern(random, 0, false);
    String lines = random.ints(40).mapToObj(i -> line(random) + "\n").collect(Collectors.joining());
    assertSameAsGrep(source, source, lines);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "\\d+ms",
        "\\D\\d",
        "a|ab|abc",
        "^.",
        ".$",
        "(^| )\\d",
        "\\b[0-9a-f]{7,40}\\b",
        "\\<\\w",
        "\\w\\>",
        "{\"id\":\\d+}",
        "x{",
        "x{y}",
        "\\{|\\}",
        "1)",
        "\\(1\\)",
        "[]x]",
        "[\\/]",
        "[[:upper:]]+",
        "a^|$b",
        "(\\w)\\1",
        "\\S+\\s",
        "[0-9]{1,3000}",
        "\\.|\\+|\\|",
        "()c",
        "x|"
      })
  void spellingsMeanWhatTheyDoToGrep(String source) {
    assertSameAsGrep(
        source,
        source.replace("\\d", "[0-9]").replace("\\D", "[^0-9]").replaceFirst("^\\{", "[{]"),
        "abc in 12ms\n1 x{y} {\"id\":77} (1)\n😀é0123abcd 0123abcd ÉÀ\n[a\\b/c] 1.5+2|éé\n");
  }

  @Test
  void shorthandsWorkInBrackets() {
    assertSameAsGrep(
        "[\\d.]+|[^\\s\\w-]|[\\\\w]", "[0-9.]+|[^[:space:][:alnum:]_-]|[\\w]", "v1.20 d-w\\ _!\n");
  }

  @Property(tries = 2000, seed = "17")
  void eachMatchIsTheLongestOfTheFirst(@ForAll long seed) {
    Random random = new Random(seed);
    String source = pattern(random, 0, true);
    Pattern java =
        Pattern.compile(new PatternTranslator(source, true).translate(), PosixPattern.FLAGS);
    for (int i = 0; i < 5; i++) {
      String line = line(random).replace("😀", "-");
      Matcher matcher = java.matcher(line).useTransparentBounds(true).useAnchoringBounds(false);
      BitSet expected = new BitSet();
      for (int start = 0, end; start < line.length(); start = Math.max(start + 1, end)) {
        end = line.length();
        while (end > start && !matcher.region(start, end).matches()) {
          end--;
        }
        expected.set(
            Utf8.text(line.substring(0, start)).length, Utf8.text(line.substring(0, end)).length);
      }
      assertEquals(expected, matches(source, line + "\n"), source + " in " + line);
    }
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      value = {
        "(a;unmatched (",
        "[a;unmatched [",
        "a\\;trailing backslash",
        "*a;nothing to repeat before *",
        "(?:a);nothing to repeat before ?",
        "a{2,1};wrong order",
        "a{99999999999};more than 32767",
        "[z-a];range",
        "[:digit:];written [[:digit:]]",
        "\\x1b;unknown escape \\x",
        "(a)\\2;back reference"
      })
  void aBadPatternNamesItsFault(String source, String cause) {
    String message =
        String.valueOf(
            assertThrows(PatternException.class, () -> PosixPattern.extended(source, false))
                .getMessage());
    assertTrue(message.contains(source) && message.contains(cause), message);
  }

  /** Trying each start in turn would pass the limit on reads, and so throw. */
  @Test
  void falseStartsOnALongLineCostNothing() {
    String line = "id time " + "{id:1},".repeat(100_000);
    assertEquals(7, matches("id.*time", line).cardinality());
    assertEquals(3, matches("\\b(a+)+ms\\b", "a".repeat(500_000) + " ams").cardinality());
  }
}
