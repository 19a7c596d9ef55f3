package org.lcsdiff.syntax;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertNull;

import java.util.List;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.lcsdiff.testing.Samples;
import org.lcsdiff.testing.Sandbox;
import org.lcsdiff.testing.Screen;

class SyntaxTest {
  private static final String COLOUR = "--color=always --theme=dark";
  private static final List<String> PIECES =
      List.of(
          "/*",
          "*/",
          "\"",
          "'",
          "`",
          "\"\"\"",
          "<<EOF",
          "EOF",
          "\n",
          "\n",
          " ",
          "\t",
          "if",
          "é",
          "日本",
          "<a b=",
          "<!--",
          "-->",
          "#",
          "//",
          "\\",
          "${",
          "}",
          "r#\"",
          "1.5",
          "f(",
          "<script>");

  private final Sandbox box = new Sandbox();

  /** The ink of a word in a text that is added whole. */
  private int ink(String name, String text, String word) {
    String shown = box.compare("", text + "\n", COLOUR + " -L " + name + " -L " + name).out();
    return Screen.runWith(shown.substring(shown.indexOf(" @@")), word).ink();
  }

  private int inkOf(String kind) {
    return ink("A.java", "return plain + \"string\" + 1234; // comment", kind);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '~',
      textBlock =
          """
          A.java | class A {} | class | return
          a.kt | fun f() {} | fun | return
          a.c | /* note */ int a; | note | comment
          a.cpp | namespace a {} | namespace | return
          a.cs | using A; | using | return
          a.go | func f() {} | func | return
          a.rs | fn f<'a>(x: &'a str) -> u8 { 77 } | 77 | 1234
          a.py | def f(): pass | def | return
          a.rb | puts "word" | word | string
          a.js | const a = 1; | const | return
          a.ts | interface A {} | interface | return
          a.sh | ls # note | note | comment
          a.sql | SELECT a FROM b | SELECT | return
          a.json | {"a": 77} | 77 | 1234
          a.yaml | a: 1 # note | note | comment
          a.xml | <item a="b"/> | item | return
          a.html | <div>a</div> | div | return
          a.css | /* note */ a {} | note | comment
          a.py | async def f(): pass | async | return
          a.ts | const a = await f(); | await | return
          a.cs | var a = 1; | var | return
          a.kt | package a | package | return
          a.cpp | int n = 1'000; return n; | return | return
          a.md | # Title | Title | return
          """)
  void eachLanguageIsKnownByItsFileName(String name, String line, String word, String kind) {
    assertNotEquals(inkOf("plain"), inkOf(kind));
    assertEquals(inkOf(kind), ink(name, line, word));
  }

  @Test
  void theFirstLineOrTheFlagNamesTheLanguage() {
    assertEquals(inkOf("return"), ink("run", "#!/usr/bin/env python3\ndef f(): pass", "def"));
    assertEquals(inkOf("plain"), ink("notes.txt", "def f(): pass", "def"));
    String asPython = box.compare("", "def f(): pass\n", COLOUR + " -L a.c --syntax=python").out();
    assertEquals(inkOf("return"), Screen.runWith(asPython, "def").ink());
    assertEquals(Language.C, Language.ofPath("src/a.c\t(revision 3)"));
    assertEquals(Language.RUBY, Language.ofPath("a.rb.orig"));
    assertEquals(Language.DOCKERFILE, Language.ofPath("Dockerfile-test"));
    assertEquals(Language.GO, Language.ofPath("dockerfile.go"));
    assertNull(Language.ofPath("Gemfile.lock"));
    assertNull(Language.ofPath("node"));
    box.compare("a", "b", "--syntax=cobol").expectTrouble("cobol", "java");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '~',
      textBlock =
          """
          a.c | /* | */ | comment
          A.java | String s = \""" | \"""; | string
          a.py | s = ''' | ''' | string
          a.go | s := ` | ` | string
          a.js | s = ` | `; | string
          a.rs | let s = r#" | "#; | string
          a.sh | cat <<EOF | EOF | string
          a.xml | <!-- | --> | comment
          """)
  void whatOpensFarAboveAHunkStillCounts(String name, String opens, String closes, String kind) {
    String above = opens + "\n" + "filler\n".repeat(50) + "inside if\n";
    String below = closes + "\nafter\n";
    String shown =
        box.compare(above + "a\n" + below, above + "b\n" + below, COLOUR + " -L " + name).out();
    assertEquals(inkOf(kind), Screen.runWith(shown, "inside if").ink());
    assertEquals(-1, Screen.runWith(shown, "after").ink());
  }

  @Test
  void aHunkOfAPatchThatClosesACommentStartedInOne() {
    box.input = "--- a.c\n+++ a.c\n@@ -9,3 +9,3 @@\n if not, go on\n */\n-int a;\n+int b;\n";
    assertEquals(inkOf("comment"), Screen.runWith(box.run(COLOUR).out(), "if not").ink());
  }

  /** A ¶ ends a line. */
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '~',
      textBlock =
          """
          a.sh | ~  inside &&¶'¶¶outside 'title' '¶  more~
          a.sh | ~outside 'title' '¶  inside¶'~
          a.sh | ~# don't¶outside "it's"¶x='a¶inside'~
          a.sh | ~inside¶text" &&¶outside~
          a.sh | ~it's inside¶EOF¶outside~
          a.rb | ~  it's inside¶EOS¶outside~
          a.py | ~    \"""¶    outside = 1¶    x = 'inside'~
          a.py | ~outside = 1¶def f():¶    \"""¶    inside¶    \"""~
          a.py | ~    inside¶    '''¶    outside = 1~
          A.java | ~    inside¶    \""";¶outside = 1;~
          a.kt | ~    inside¶    \""".trimIndent()¶outside = 1~
          a.go | ~inside¶`)¶outside = 1~
          a.go | ~outside := `¶inside~
          a.ts | ~  inside`;¶outside = 1;~
          a.md | ~inside¶```¶¶outside~
          a.md | ~outside¶¶```sh¶inside~
          """)
  void theQuotesInAHunkTellWhetherItStartsInAString(String name, String lines) {
    String shown = shownAsHunk(name, lines);
    assertEquals(inkOf("string"), Screen.runWith(shown, "inside").ink());
    assertEquals(-1, Screen.runWith(shown, "outside").ink());
  }

  @Test
  void aHunkThatEndsAnElementStartedInItsText() {
    String shown = shownAsHunk("a.jsx", "  reads src/*.js or `¶</p>¶); return;");
    assertEquals(inkOf("return"), Screen.runWith(shown, "return").ink());
  }

  @Test
  void aHunkOfProseInPythonLiesInADocstring() {
    String prose = shownAsHunk("a.py", "  Returns the size, if any.");
    assertEquals(inkOf("string"), Screen.runWith(prose, "Returns the size, if").ink());
    String code = shownAsHunk("a.py", "  return size  # of the file");
    assertEquals(inkOf("return"), Screen.runWith(code, "return").ink());
  }

  private String shownAsHunk(String name, String lines) {
    int count = lines.split("¶", -1).length;
    box.input =
        "--- %s\n+++ %s\n@@ -9,%s +9,%s @@\n %s\n+z\n"
            .formatted(name, name, count, count + 1, lines.replace("¶", "\n "));
    return box.run(COLOUR).out();
  }

  @Test
  void aHugeLineStaysPlainAndTheNextDoesNot() {
    String text = "if (" + "a + ".repeat(2000) + "a)\nreturn;";
    assertEquals(inkOf("plain"), ink("A.java", text, "if"));
    assertEquals(inkOf("return"), ink("A.java", text, "return"));
  }

  @Property(tries = 400, seed = "151")
  void textAndLayoutAreTheSameWithoutIt(@ForAll long seed) {
    Random random = new Random(seed);
    byte[][] pair = Samples.hostilePair(random);
    String oldText = code(random);
    String newText = oldText.substring(0, random.nextInt(oldText.length())) + code(random);
    String label = Language.labels().get(random.nextInt(Language.values().length));
    String view = COLOUR + " -L a -L b" + List.of(" -y -W 60", " -u", " -c").get(random.nextInt(3));
    box.variables.put("LCSDIFF_OPTIONS", "--syntax=" + label);
    assertEquals(
        Screen.plain(box.compare(oldText, newText, view + " --no-syntax").out()),
        Screen.plain(box.compare(oldText, newText, view).expect(1).out()));
    assertEquals(
        Screen.plain(box.compare(pair[0], pair[1], view + " --no-syntax").out()),
        Screen.plain(box.compare(pair[0], pair[1], view).out()));
  }

  private static String code(Random random) {
    StringBuilder code = new StringBuilder();
    for (int i = 0; i < 60; i++) {
      code.append(PIECES.get(random.nextInt(PIECES.size())));
    }
    return code.toString();
  }
}
