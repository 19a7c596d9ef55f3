package org.lcsdiff.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.text.Normalizer;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.lcsdiff.LcsDiff;
import org.lcsdiff.Options;
import org.lcsdiff.Unit;
import org.lcsdiff.lcs.Oracle;
import org.lcsdiff.testing.Result;
import org.lcsdiff.testing.Samples;
import org.lcsdiff.testing.Sandbox;

class ScoreTest {
  private static final Map<String, String> TOKENS =
      Map.of(
          "line",
          "[^\n]*\n",
          "word",
          "[\\p{L}\\p{Nd}\\p{M}_&&\\P{IsHan}]+|\\S",
          "char",
          "(?s).(?!\\z)");

  private final Sandbox box = new Sandbox();

  private String score(String oldText, String newText, String options) {
    return box.compare(oldText, newText, ("--similarity " + options).strip())
        .expect(0)
        .out()
        .strip();
  }

  @Test
  void knownScores() {
    assertEquals("85.71%", score("tehchqt", "tehctht", "--unit=char"));
    assertEquals("85.71%", score("tehctht", "tehchqt", "--unit=char"));
    assertEquals("100.00%", score("", "", ""));
    assertEquals("0.00%", score("", "a\n", ""));
    assertEquals("100.00%", score("a", "a\n", ""));
    String lines =
        IntStream.range(1, 100_000).mapToObj(i -> i + "\n").collect(Collectors.joining());
    assertEquals("99.99%", score("a\n" + lines, "b\n" + lines, ""));
  }

  @Test
  void rulesHoldInTheScore() {
    assertEquals("100.00%", score("ΟΔΟΣ É\n", "οδος é\n", "-i"));
    assertEquals("100.00%", score("a\n\n# 1\nb\n", "a\nb\n# 2\n", "-B -I ^#"));
    assertEquals("100.00%", score("AC\nGT\n", "a cgt\n", "--unit=char -wi"));
    assertEquals("50.00%", score("a  b\nc\n", "a b \nd\n", "-b"));
  }

  @Test
  void endlessMarksOnOneLetterAreScored() {
    String marks = "a" + "\u0301\u0323".repeat(500_000);
    assertEquals("50.00%", score(marks + "\nx\n", marks + "\ny\n", ""));
  }

  @Test
  void binaryFilesScoreAllOrNothing() {
    assertEquals("100.00%", score("\0\1\n2\n", "\0\1\n2\n", ""));
    assertEquals("0.00%", score("\0\1\n2\n", "\0\1\n3\n", ""));
    assertTrue(box.compare("\0\1\2", "a", "--similarity").errors().contains("old is binary"));
  }

  @Property(tries = 400, seed = "40")
  void countsAgreeWithPlainTokensAndTheTable(@ForAll long seed) {
    byte[][] pair = Samples.plainPair(new Random(seed));
    TOKENS.forEach(
        (unit, token) -> {
          List<String> seen = new ArrayList<>();
          int[] a = ids(pair[0], token, seen);
          int[] b = ids(pair[1], token, seen);
          String counts =
              "\"old\":"
                  + a.length
                  + ",\"new\":"
                  + b.length
                  + ",\"common\":"
                  + Oracle.length(a, b)
                  + ",";
          String report =
              box.compare(pair[0], pair[1], "--json --similarity --unit=" + unit).expect(0).out();
          assertTrue(report.contains(counts), report + counts);
        });
  }

  private static int[] ids(byte[] file, String token, List<String> seen) {
    String text = Normalizer.normalize(new String(file, UTF_8), Normalizer.Form.NFC);
    List<String> tokens =
        Pattern.compile(token)
            .matcher(text.isEmpty() || text.endsWith("\n") ? text : text + "\n")
            .results()
            .map(MatchResult::group)
            .toList();
    seen.addAll(tokens);
    return tokens.stream().mapToInt(seen::indexOf).toArray();
  }

  @Test
  void gatesAreExactAndPassOnTheBound() {
    box.compare("bc", "bca", "--unit=char --min-similarity 80 --max-similarity 80%")
        .expect(0, "80.00%\n");
    box.compare("bc", "bca", "--unit=char --max-similarity 79.99999999999999999999")
        .expect(1, "80.00%\n");
    // Two thirds prints as 66.66%, but is more.
    box.compare("a", "ab", "--unit=char --min-similarity 66.666").expect(0);
    Result failed = box.compare("a\n", "b\n", "--min-similarity=.5% -L x -L y").expect(1);
    assertEquals(
        "lcsdiff: x and y: similarity 0.00% is below the minimum of 0.5%\n", failed.errors());
  }

  @Test
  void badGatesAreTrouble() {
    for (String number :
        List.of("", "%", ".", "abc", "-1", "100.01", "1e2", "9,5", "NaN", "1.2.3", "٥")) {
      box.compare("a", "a", "--min-similarity=" + number).expectTrouble("--min-similarity");
    }
    box.compare("a", "a", "--min-similarity=9 --max-similarity=8")
        .expectTrouble("nothing can pass");
    box.compare("a", "a", "--gate=total").expectTrouble("--gate needs");
    box.run("--min-similarity=0", box.path("old"), box.path("gone"))
        .expectTrouble("gone: No such file");
  }

  @Test
  void withAViewTheGateSetsOnlyTheStatus() {
    box.compare("a\nb\n", "a\nc\n", "-U0 --min-similarity=50").expect(0, "@@ -2 +2 @@\n-b\n+c\n");
    box.compare("a\nb\n", "a\nc\n", "-U0 --min-similarity=51").expect(1, "@@ -2 +2 @@\n-b\n+c\n");
    box.compare("a\nb\n", "a\nc\n", "-U0 --similarity").expect(0, "@@ -2 +2 @@\n-b\n+c\n50.00%\n");
  }

  @Test
  void aLostFileCannotHideInTheTotal() {
    box.write("a/deep/kept", "line\n".repeat(99));
    box.write("b/deep/kept", "line\n".repeat(99));
    box.write("a/lost", "1\n2\n");
    box.write("b/empty", "");
    String rows =
        "100.00%  deep/kept\n  0.00%  empty (added)\n  0.00%  lost (removed)\n 99.00%  total\n";
    box.run("--min-similarity=90", box.path("a"), box.path("b")).expect(1, rows);
    box.run("--min-similarity=99 --gate=total", box.path("a"), box.path("b")).expect(0, rows);
    box.run("--min-similarity=99.1 --gate=total", box.path("a"), box.path("b")).expect(1, rows);
    box.run("--min-similarity=90 -x *", box.path("a"), box.path("b"))
        .expectTrouble("no files to compare");
  }

  /** The bars show the tokens. Changing one of them must cost just that one. */
  @ParameterizedTest
  @ValueSource(
      strings = {
        "วั|น|นี้|ฝ|น|ต|ก|น้ำ|๒๕๖๗|ปี|abc",
        "ສ|ະ|ບ|າ|ຍ|ດີ|ນ້ຳ",
        "ខ្ញុំ|ស្រ|លា|ញ់|អ្ន|ក",
        "မ|င်္ဂ|လာ|ပါ|မြ|န်|မာ",
        "x1|ก|中|ข"
      })
  void aScriptWithoutSpacesCountsByWhatAPersonSeesAsOneCharacter(String cut) {
    List<String> tokens = List.of(cut.split("\\|", -1));
    String text = String.join("", tokens);
    Options words = Options.defaults().by(Unit.WORD);
    assertEquals(tokens, LcsDiff.diff(text, "", words).oldItems());
    String nearCopy = "ฮ" + text.substring(tokens.get(0).length());
    assertEquals(tokens.size() - 1, LcsDiff.similarity(text, nearCopy, words).common());
    box.compare(text, nearCopy, "--max-similarity 60 --unit=word").expect(1);
  }
}
