package org.lcsdiff.view.marks;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import net.jqwik.api.Assume;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.lcsdiff.testing.Sandbox;

/** Moving line breaks marks no word, in any view. */
class RewrappingTest {
  private static final List<String> PREFIXES =
      List.of("", "", "> ", "> > ", "// ", " * ", "# ", "  -- ", "% ");

  private static final String PROSE =
      "the of and a red, green, note: 20 3.5 1,000 2,000,000 (so) it's";

  /** These make a line look like a row of a table, or like one with a prefix. */
  private static final String SIGNS = " a:b:c:d x,y,z a;b;c | $|x|$ 1 * # // > - 今天，好，了，吗";

  private final Sandbox box = new Sandbox();

  private static List<String> words(String vocabulary, Random random) {
    String[] choices = vocabulary.split(" ", -1);
    List<String> words = new ArrayList<>();
    for (int i = 2 + random.nextInt(80); i > 0; i--) {
      // A word that occurs once keeps a line from matching in another place.
      words.add(i % 2 == 0 ? "w" + i : choices[random.nextInt(choices.length)]);
    }
    return words;
  }

  private static String wrapped(List<String> words, String prefix, Random random) {
    int longest = 2 + random.nextInt(12);
    StringBuilder text = new StringBuilder();
    for (int at = 0, end; at < words.size(); at = end) {
      end = Math.min(words.size(), at + 2 + random.nextInt(longest));
      end += end + 1 == words.size() ? 1 : 0;
      text.append(prefix).append(String.join(" ", words.subList(at, end))).append('\n');
    }
    return text.toString();
  }

  @Property(tries = 600, seed = "135")
  void noWordIsMarked(@ForAll long seed) {
    Random random = new Random(seed);
    List<String> words = words(PROSE + SIGNS, random);
    String prefix = PREFIXES.get(random.nextInt(PREFIXES.size()));
    String oldText = wrapped(words, prefix, random);
    String newText = wrapped(words, prefix, random);
    String message = oldText + ";\n" + newText;
    // A sign that starts a line of both texts cannot be told from the prefix of a comment.
    Assume.that(
        !Pattern.compile("(?m)^" + Pattern.quote(prefix) + "[*#/>]").matcher(oldText).find());
    assertFalse(box.compare(oldText, newText, "--word-diff").out().contains("@@"), message);
    assertFalse(box.compare(oldText, newText, "--json").out().contains("\"start\""), message);
    assertFalse(box.compare(oldText, newText, "--html").out().contains("<mark>"), message);
    String columns = box.compare(oldText, newText, "-y --color=always --theme=default").body();
    assertFalse(columns.contains("\033[7;"), message);
  }

  @Property(tries = 600, seed = "136")
  void aWordAddedMeanwhileIsTheOnlyMark(@ForAll long seed) {
    Random random = new Random(seed);
    List<String> words = words(PROSE, random);
    String prefix = PREFIXES.get(random.nextInt(PREFIXES.size()));
    String oldText = wrapped(words, prefix, random);
    words.add(random.nextInt(words.size()), "new");
    String newText = wrapped(words, prefix, random);
    String output = box.compare(oldText, newText, "--word-diff").body();
    List<String> marks =
        Pattern.compile("\\[-.*?-]|\\{\\+.*?\\+}")
            .matcher(output)
            .results()
            .map(MatchResult::group)
            .toList();
    assertEquals(List.of("{+new+}"), marks, oldText + ";\n" + newText + output);
    String page = box.compare(oldText, newText, "--html").out();
    assertEquals(
        List.of("new"),
        Pattern.compile("<mark>(.*?)</mark>")
            .matcher(page)
            .results()
            .map(mark -> mark.group(1))
            .toList(),
        oldText + ";\n" + newText);
  }

  @Test
  void aLineMayBreakWithinAWordOfAScriptWithoutSpaces() {
    assertFalse(
        box.compare("コンピューター\nを使う\n", "コンピュ\nーターを使う\n", "--word-diff")
            .expect(1)
            .out()
            .contains("@@"));
  }

  @Test
  void wordsThatCrossFromOneHunkToAnotherAreMarked() {
    box.input = "--- a\n+++ b\n@@ -1 +1 @@\n-one two\n+one\n@@ -9 +9 @@\n-three\n+two three\n";
    assertTrue(box.run("--patch --word-diff").out().contains("{+two+}"));
  }

  @Test
  void theWordDiffLeavesEachPrefixAtTheStartOfItsLine() {
    assertEquals(
        "@@ -1,3 +1,3 @@\n> one [-two-]{+2+} three four\n> [-five-] six seven\n> {+and+} eight\n",
        box.compare(
                "> one two three\n> four five six\n> seven eight\n",
                "> one 2 three four\n> six seven\n> and eight\n",
                "--word-diff")
            .body());
    assertEquals(
        "@@ -1,3 +1,2 @@\n# one [-# two three-]{+2+}\n# four\n",
        box.compare("# one\n# two three\n# four\n", "# one 2\n# four\n", "--word-diff").body());
  }

  @Test
  void wordsThatLeaveOrEnterACommentAreShown() {
    assertEquals(
        "@@ -1 +1,2 @@\n// off:\n[-dropAll();-]{+dropAll();+}\n",
        box.compare("// off: dropAll();\n", "// off:\ndropAll();\n", "--word-diff").body());
    assertTrue(
        box.compare("# off:\nrm -r x\n", "# off: rm -r x\n", "--word-diff")
            .body()
            .contains("{+rm -r x+}"));
  }

  @Test
  void aPrefixThatWordsGainedOrLostIsMarked() {
    Map.of(
            "// one\n// two\nthree();\n", "{+//+} three",
            "// one\n/// two three();\n", "[-///-]",
            "one\n// two three();\n", "{+// one+}")
        .forEach(
            (oldText, mark) ->
                assertTrue(
                    box.compare(oldText, "// one two\n// three();\n", "--word-diff")
                        .body()
                        .contains(mark),
                    oldText));
    assertTrue(
        box.compare("- one\n- two\n", "- one two\n", "--word-diff").body().contains("[---]"));
    assertTrue(
        box.compare("* one\n* two\n", "* one two\n", "--word-diff").body().contains("[-*-]"));
  }
}
