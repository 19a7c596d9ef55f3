package org.lcsdiff.text.pattern;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;

import java.util.List;
import java.util.Random;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.lcsdiff.text.Text;
import org.lcsdiff.text.Utf8;

class PosixPatternTest {
  private static final List<String> ATOMS = List.of("a", "b", "é", ".", "[ab]", "[^a]", "\\w", "1");
  private static final List<String> REPEATS =
      List.of(
          "",
          "",
          "",
          "*",
          "\\+",
          "\\?",
          "\\{2\\}",
          "\\{1,3\\}",
          "\\{,2\\}",
          "\\{2,\\}",
          "\\{0\\}",
          "*\\?");

  private static String pattern(Random random, int depth) {
    StringBuilder pattern = new StringBuilder(depth == 0 && random.nextInt(3) == 0 ? "^" : "");
    for (int i = random.nextInt(4); i > 0; i--) {
      boolean group = depth < 2 && random.nextInt(4) == 0;
      pattern.append(
          group
              ? "\\(" + pattern(random, depth + 1) + "\\)"
              : ATOMS.get(random.nextInt(ATOMS.size())));
      pattern.append(REPEATS.get(random.nextInt(REPEATS.size())));
    }
    pattern.append(depth == 0 && random.nextInt(3) == 0 ? "$" : "");
    return pattern + (random.nextInt(5) == 0 ? "\\|" + pattern(random, depth) : "");
  }

  @Property(tries = 3000, seed = "110")
  void theAutomatonFindsWhatBacktrackingFinds(@ForAll long seed) {
    Random random = new Random(seed);
    String source = pattern(random, 0);
    Pattern backtracking =
        Pattern.compile(new PatternTranslator(source, false).translate(), PosixPattern.FLAGS);
    PosixPattern pattern = new PosixPattern(source);
    for (int i = 0; i < 20; i++) {
      String line =
          random
              .ints(random.nextInt(7), 0, 5)
              .mapToObj(letter -> "abé1 ".substring(letter, letter + 1))
              .collect(Collectors.joining());
      assertEquals(
          backtracking.matcher(line).find(),
          pattern.isFoundIn(new Text(Utf8.text(line + "\n")), 0),
          source + " in " + line);
    }
  }

  @Test
  void aLongLineWithManyFalseStartsIsSearched() {
    assertFalse(
        new PosixPattern("id.*time").isFoundIn(new Text(Utf8.text("{id:1},".repeat(300_000))), 0));
  }
}
