package org.lcsdiff.browse;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.lcsdiff.terminal.Terminal;
import org.lcsdiff.testing.Sandbox;
import org.lcsdiff.testing.Screen;

/** Keys in, and the screen out. */
class ReaderTest {
  private static final String UP = "\033[A";
  private static final String DOWN = "\033[B";
  private static final String BLOCK =
      "the first line of a moved block\nand the second line of it\n";

  private final Sandbox box = new Sandbox();

  static String lines(int count, IntFunction<String> line) {
    return IntStream.rangeClosed(1, count)
        .mapToObj(line)
        .collect(Collectors.joining("\n", "", "\n"));
  }

  @BeforeEach
  void writeTrees() {
    box.variables.put("NO_COLOR", "1");
    box.write("old/a.txt", lines(60, n -> "line " + n));
    box.write("new/a.txt", lines(60, n -> "line " + n + (n == 20 || n == 50 ? " changed" : "")));
    box.write("old/lib/b.txt", lines(9, n -> "row " + n) + BLOCK);
    box.write("new/lib/b.txt", lines(9, n -> (n == 2 ? "row   " : "row ") + n));
    box.write("new/lib/c.txt", lines(9, n -> "item " + n) + BLOCK + lines(9, n -> "more " + n));
  }

  private Session trees(int width, int height, String options) {
    return new Session(box, width, height, "-rN " + options, box.path("old"), box.path("new"));
  }

  private Session trees() {
    return trees(60, 6, "--layout=inline");
  }

  private Session log(int height) {
    String patch = box.run("-rNM", box.path("old"), box.path("new")).out();
    box.input =
        "commit 1111111aaa\nAuthor: A\n\n    First\n\n"
            + patch
            + "\ncommit 2222222bbb\nAuthor: A\n\n    Second\n\n"
            + patch;
    return new Session(box, 70, height, "--patch --layout=inline");
  }

  /** The first row that is no header. */
  private static String top(Session session) {
    return session.rows().get(1).strip();
  }

  @Test
  void theHeaderStaysAtTheTop() {
    Session session = trees().type("jj");
    assertEquals(
        """
        ━━ a.txt ━━ modified +2 -2 ━━━━━━━━━━━━━━━━━━━━━━━━━━━━━━━━━
        19 19   line 19
        20    - line 20
           20 + line 20 changed
        21 21   line 21
        """,
        session.text());
    assertEquals("file 1 of 3 · line 19  h for help", session.status());
  }

  @Test
  void keysMoveAsInLess() {
    box.input = lines(100, n -> "text " + n);
    Session session = new Session(box, 60, 11, "--patch");
    for (String step : "j2 k1 d6 u1 f11 b1 <1 G91 j91 f91 b81 g1 k1".split(" ", -1)) {
      assertEquals("text " + step.substring(1), session.type(step.substring(0, 1)).rows().get(0));
    }
    assertEquals("text 26", session.type("25j").rows().get(0));
    assertEquals("text 27", session.press(DOWN).press(DOWN).press(UP).rows().get(0));
    assertTrue(session.type("q").reader.hasQuit);
  }

  @Test
  void keysGoToHunksFilesAndCommits() {
    Session session = log(6);
    assertEquals("3 files · 1111111 First  h for help", session.status());
    assertEquals("17 17   line 17", top(session.type("]")));
    assertEquals("47 47   line 47", session.type("]").rows().get(2));
    assertEquals("file 2 of 3 · line 1 · 1111111 First  h for help", session.type("]").status());
    assertTrue(session.type("}").status().startsWith("file 3 of 3"));
    assertEquals("file 1 of 3 · line 17 · 2222222 Second  h for help", session.type("}").status());
    assertEquals("commit 2222222bbb", top(session.type("(")));
    assertEquals("commit 1111111aaa", session.type("(").rows().get(0));
    assertTrue(session.type("))").status().contains("No commit below"));
    assertTrue(session.type("{").status().startsWith("file 3 of 3 · line 1 · 1111111"));
    assertEquals("47 47   line 47", session.type("{[").rows().get(2));
  }

  @Test
  void aKeyGoesToEachConflictOnce() {
    String conflict =
        "++<<<<<<< HEAD\n +ours\n++||||||| base\n++base\n++=======\n+ theirs\n++>>>>>>> topic\n";
    box.input =
        box.run("-u", box.path("old/a.txt"), box.path("new/a.txt")).out()
            + "diff --cc f\nindex 1111111,2222222..0000000\n--- a/f\n+++ b/f\n"
            + ("@@@ -1,1 -1,1 +1,7 @@@\n" + conflict + "@@@ -20,1 -20,1 +26,7 @@@\n" + conflict);
    Session session = new Session(box, 120, 4, "--patch");
    assertTrue(session.type("c").rows().get(0).contains("conflict 1 of 2"), session.text());
    String first = session.text();
    assertTrue(session.type("c").rows().get(0).contains("conflict 2 of 2"), session.text());
    assertTrue(session.type("c").status().contains("No conflict below"));
    assertEquals(first, session.type("C").text());
  }

  private static String lit(Session session) {
    String body = session.screen().substring(0, session.screen().stripTrailing().lastIndexOf('\n'));
    return body.replaceAll("\033\\[7m([^\033]*)", "‹$1›").replaceAll("\033\\[0m", "");
  }

  @Test
  void searchFindsTheTextOfFilesAndNotTheGutter() {
    Session session = trees().type("/changed\r");
    assertEquals("   20 + line 20 ‹changed›", lit(session).lines().toList().get(1));
    assertEquals("50 + line 50 changed", top(session.type("n")));
    assertTrue(session.type("n").status().contains("No match below"));
    assertEquals("20 + line 20 changed", top(session.type("N")));
    assertTrue(session.type("/20 \\+\r").status().contains("No match below"));
    assertEquals("3 + item 3", top(session.type("/^item [3-4]$\r")));
    assertEquals("22 22   line 22", top(session.type("?line 22\r")));
    assertFalse(lit(session.type("\033")).contains("‹"));
  }

  @Test
  void searchTakesCodeAsItIsTypedAndCaseOnlyWithACapital() {
    box.input = "Top\n" + lines(20, n -> "") + "a[i] = f(x\nTOP\n" + lines(20, n -> "");
    Session session = new Session(box, 60, 6, "--patch");
    assertTrue(lit(session.type("/a[i]\r")).startsWith("‹a[i]› = f(x"));
    assertTrue(lit(session.type("/f(\r")).startsWith("a[i] = ‹f(›x"));
    assertTrue(lit(session.type("/top\r")).startsWith("‹TOP›"));
    assertTrue(lit(session.type("?Top\r")).startsWith("‹Top›"));
  }

  @Test
  void aMatchRunsOnAcrossAWrappedRow() {
    String old = box.write("one", "x\nbefore the é\tlong needle in the haystack, and after it\n");
    Session session = new Session(box, 60, 6, "-y", old, box.write("two", "x\nshort\n"));
    assertEquals(
        List.of("2 - before the é    ‹long ›    │ 2 + short", "  - ‹needle› in the haystack,  │"),
        lit(session.type("/long needle\r")).lines().skip(1).limit(2).toList());
    assertTrue(session.type("n").status().contains("No match below"));
  }

  @Test
  void otherTextKeepsItsColoursWhenItWrapsAndLosesOtherEscapes() {
    box.input = "\033[38;5;196m" + "red ".repeat(12) + "\033[m\ta\033]0;title\007\n";
    Session session = new Session(box, 40, 6, "--patch");
    assertEquals("red red         a^[]0;title^G", session.rows().get(1));
    assertEquals(0xFF0000, Screen.runs(session.reader.screen().get(1)).get(0).ink());
  }

  @Test
  void theListLiesOverANarrowScreenAndIsFiltered() {
    Session session = trees(40, 6, "").type("t");
    assertEquals(
        """
         M a.txt                           +2 -2
         lib/
          M b.txt                          +1 -3
          A c.txt                            +20

        """,
        session.text());
    assertEquals(
        List.of(" lib/", "  A c.txt" + " ".repeat(28) + "+20"),
        session.type("B/C").rows().subList(0, 2));
    assertTrue(session.type("\r").status().startsWith("file 3 of 3"));
    assertTrue(session.type("t").press(UP).type("\r").status().startsWith("file 2 of 3"));
    assertTrue(session.type("tnone\r").status().startsWith("Go to: none"));
    assertTrue(session.type("\033").status().startsWith("file 2 of 3"));
  }

  @Test
  void theListStandsBesideAWideScreenAndFollowsTheFile() {
    Session session = trees(160, 6, "").type("}");
    assertTrue(
        session.rows().get(0).startsWith(" M a.txt" + " ".repeat(19) + "+2 -2│ ━━ lib/b.txt"));
    assertTrue(session.reader.screen().get(2).startsWith("\033[7m  M b.txt"));
    assertTrue(session.type("T").rows().get(0).startsWith("━━ lib/b.txt"));
  }

  @Test
  void theListOfALogHasItsCommits() {
    assertEquals(
        List.of("1111111 First", "lib/", "A c.txt +20", "2222222 Second", "lib/", "A c.txt +20"),
        log(7).type("tc.t").rows().stream().map(row -> row.strip().replaceAll(" +", " ")).toList());
    assertEquals("commit 2222222bbb", top(log(7).type("tsecond\r")));
  }

  @Test
  void aSeenFileIsFoldedAndTheNextOneComes() {
    Session session = trees().type("jx");
    assertEquals("file 2 of 3 · line 1 · 1 seen  h for help", session.status());
    assertTrue(session.type("g").rows().get(0).contains("modified, seen"));
    assertTrue(top(session).startsWith("━━ lib/b.txt"));
    assertTrue(session.type("t").rows().get(0).startsWith(" ✓ a.txt"));
    assertEquals("17 17   line 17", top(session.type("\033x")));
  }

  @Test
  void aCollapsedFileStartsFolded() {
    Session session = trees(60, 6, "--layout=inline --collapse=a.*");
    assertEquals("file 1 of 3 · 1 collapsed  h for help", session.status());
    assertTrue(top(session).startsWith("━━ lib/b.txt"));
    assertEquals("file 1 of 3 · line 17  h for help", session.type("o").status());
  }

  @Test
  void anotherViewStaysOnTheSameLine() {
    Session session = trees().type("/line 49\r\033");
    assertEquals("49   line 49                 │ 49   line 49", top(session.type("s")));
    assertEquals("line 49", top(session.type("W")));
    assertEquals("line 50 {+changed+}", session.rows().get(2));
    assertEquals("49 49   line 49", top(session.type("Ws")));
    assertEquals("49 49   line 49", top(session.type("a")));
    assertEquals("49 49   line 49", top(session.resize(41, 9)));
    assertEquals("24 24   line 24", top(session.type("25k")));
    // That line is gone with the usual context, and comes back with the whole file.
    assertEquals("47 47   line 47", top(session.type("a")));
    assertEquals("24 24   line 24", top(session.type("a")));
  }

  @Test
  void aRemovedLineIsFoundAgain() {
    Session session = trees().type("/line 50$\r\033");
    assertEquals("50    - line 50", top(session));
    assertEquals("50 - line 50                 │ 50 + line 50 changed", top(session.type("s")));
    assertEquals("line 50 {+changed+}", top(session.type("W")));
  }

  @Test
  void whiteSpaceCanBeIgnoredAndTheStatusLineSaysSo() {
    Session session = trees(70, 6, "--layout=inline").type("}");
    assertTrue(session.text().contains("+ row"));
    assertFalse(session.type("w").text().contains("+ row"));
    assertEquals("file 2 of 3 · line 7 · ignoring white space  h for help", session.status());
    assertEquals("2/3 · ignoring white space  h for help", session.resize(40, 6).status());
    assertTrue(session.type("w").text().contains("+ row"));
  }

  @Test
  void formattingCanBeIgnored() {
    String old =
        box.write("a.c", "int x = f(1, 2);\n" + lines(9, n -> "g" + n + "();") + "h(1);\n");
    String text = "int x =\n  f(1,\n    2);\n" + lines(9, n -> "g" + n + "();") + "h(2);\n";
    Session session = new Session(box, 90, 30, "-La -Lb", old, box.write("b.c", text));
    assertTrue(session.text().contains("int x"));
    assertFalse(session.type("F").text().contains("int x"));
    assertTrue(
        session.text().contains("+ h(2);") && session.status().contains("ignoring formatting"));
  }

  @Test
  void theManualNamesEveryKey() throws IOException {
    String manual = Files.readString(Path.of("docs/browse.md"));
    for (Action action : Action.values()) {
      String keys = "`" + action.shown.replace(" ", "` `") + "`";
      assertTrue(action.shown.isEmpty() || manual.contains(keys), keys);
    }
  }

  @Test
  void aFileWithOnlyIgnoredChangesKeepsItsHeader() {
    box.input = "a  b\n";
    Session session = new Session(box, 200, 6, "-La -Lb", "-", box.write("file", "a b\n"));
    assertTrue(session.type("w").rows().get(0).contains("only ignored changes"), session.text());
    assertTrue(session.type("w").text().contains("- a ·b"), session.text());
  }

  @Test
  void contextGrowsAroundOneHunkOnly() {
    Session session = trees(60, 40, "--layout=inline").type("+");
    assertEquals("7  7   line 7", top(session));
    assertTrue(session.text().contains("33 33   line 33\n┈"), session.text());
    assertTrue(session.text().contains("┈\n47 47   line 47"), session.text());
    assertFalse(session.type("-").text().contains("line 24"));
    assertTrue(session.type("+W").text().contains("@@ -7,27 +7,27 @@"), session.text());
  }

  @Test
  void openedLinesMayHoldIgnoredChanges() {
    box.write(
        "new/a.txt", lines(60, n -> "line " + n + (n == 20 ? " changed" : n == 10 ? "\n" : "")));
    String text = trees(60, 40, "-B --layout=inline").type("+").text();
    assertTrue(text.contains("10 10   line 10\n   11\n11 12   line 11\n"), text);
  }

  @Test
  void theLinesBetweenTwoHunksCanBeOpened() {
    Session session = trees(60, 40, "--layout=inline").type("jjjo");
    assertTrue(session.text().contains(lines(26, n -> "%s %<s   line %<s".formatted(n + 22))));
  }

  @Test
  void aLongLineCanBeOpened() {
    String middle = "word ".repeat(300) + "hidden " + "word ".repeat(300);
    Session session =
        new Session(
            box,
            100,
            90,
            "-La -Lb",
            box.write("a", middle + "1\n"),
            box.write("b", middle + "2\n"));
    assertTrue(session.status().contains("long line folded") && !session.text().contains("hidden"));
    assertTrue(lit(session.type("/hidden\r")).contains("‹[…"));
    assertTrue(session.type("o").text().contains("hidden"));
    assertFalse(session.status().contains("folded"));
  }

  @Test
  void gitSuppliesTheRestOfAPatchedFile() {
    String script = "git init -q; cp old/a.txt .; git add a.txt; cp new/a.txt .; git diff -U1";
    box.input = box.shell(script).expect(0).out();
    box.variables.put("GIT_DIR", box.path(".git"));
    Session session = new Session(box, 60, 90, "--patch --layout=inline");
    assertEquals("19 19   line 19", top(session));
    assertEquals("9  9   line 9", top(session.type("+")));
    assertTrue(session.text().contains("┈\n49 49   line 49"), session.text());
    assertEquals(63, session.type("ag").text().strip().lines().count());
  }

  @Test
  void aPatchAloneHasNoMoreLines() {
    assertTrue(log(6).type("}+").status().contains("No more of this file"));
  }

  @Test
  void aMovedBlockIsFollowedToAnotherFileAndBack() {
    Session session = trees().type("/row 9\r\033");
    String before = session.screen();
    assertEquals("10 > the first line of a moved block", top(session.type("m")));
    assertTrue(session.status().startsWith("file 3 of 3"));
    assertEquals("10    < the first line of a moved block", top(session.type("m")));
    assertEquals(before, session.type("MM").screen());
    assertTrue(session.type("gm").status().contains("No moved block"));
  }

  @Test
  void keysAnswerWhileTheWriterPauses() {
    box.input = box.run("-rNM", box.path("old"), box.path("new")).out();
    Session session = new Session(box, 70, 6, false, "--patch --layout=inline");
    assertEquals(
        "file 1 of 3+ · line 17 · Seeking; Ctrl-C stops  h for help", session.type("G").status());
    assertEquals("18 18   line 18", top(session.type("j")));
    assertFalse(session.type("G\003").reader.isBusy());
    session.type("G").intake.contents.end();
    assertTrue(session.settle().text().endsWith("more 9\n"));
  }

  @Test
  void whatFitsIsToBePrintedAtTheFullWidth() {
    Session session = trees(160, 90, "");
    assertTrue(session.reader.showsEnd() && session.reader.printout() == null);
    box.terminal = new Terminal(true, false, 160);
    assertEquals(
        box.run("-rN --layout=auto", box.path("old"), box.path("new")).out(),
        session.settle().reader.printout());
  }

  @Test
  void theHelpFitsFortyColumnsAndAnAsciiLocale() {
    box.variables.put("LANG", "C");
    Session session = trees(40, 50, "");
    String help = session.type("h").text().replaceAll("\\s+", " ");
    for (Action action : Action.values()) {
      assertTrue(help.contains(action.shown + " " + action.meaning), action.name());
    }
    for (String keys : List.of("", "q", "x", "t", "\033w")) {
      assertTrue(session.type(keys).screen().chars().allMatch(next -> next < 0x80), keys);
    }
    assertFalse(session.reader.hasQuit);
  }
}
