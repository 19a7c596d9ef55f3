package org.lcsdiff.cli;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.lcsdiff.testing.Sandbox;
import org.lcsdiff.testing.Screen;

/** What git prints while a merge has stopped. */
class ConflictsTest {
  private final Sandbox box = new Sandbox();

  /** Each text has a comma for a line feed. */
  private String stopped(String style, String command, String base, String ours, String theirs) {
    box.input =
        box.shell(
                """
        git init -q -b main; git config user.name a; git config user.email a@example.org
        git config merge.conflictStyle $1; echo 'f conflict-marker-size='${SIZE-7} >.gitattributes
        put() { printf %s "$1" | tr , '\\n' >f; git add .; git commit -qm "$2"; }
        put "$3" base; git checkout -qb topic; put "$5" theirs; git checkout -q main; put "$4" ours
        git $2 topic >/dev/null 2>&1; git diff
        """,
                style, command, base, ours, theirs)
            .out();
    box.variables.put("GIT_DIR", box.path(".git"));
    return box.run("--layout=inline -W 120").expect(0).out().replaceAll(" ━{3,}|(?m) +$", "");
  }

  @Test
  void withoutABaseOursFacesTheirs() {
    assertEquals(
        """
        ━━ f ━━ conflict, lines 2-6, ours (HEAD) → theirs (topic) +1 -1
        1 1   top
        3   - x = 2
          5 + x = 3
        7 7   end
        """,
        stopped("merge", "merge", "top,x = 1,end,", "top,x = 2,end,", "top,x = 3,end,"));
    assertTrue(box.run("--html").out().contains("x = <mark>3</mark>"));
    assertTrue(box.run("--word-diff").out().contains("x = [-2-]{+3+}"));
    assertEquals(box.input, box.run("-u").out());
  }

  @ParameterizedTest
  @CsvSource({"diff3, merge, 7", "diff3, cherry-pick, 12", "diff3, rebase, 7"})
  void aBaseFacesEachSideEvenAnEmptyOne(String style, String command, String markerSize) {
    box.variables.put("SIZE", markerSize);
    String view = stopped(style, command, "top,x = 1,end,", "top,end,", "top,x = 3,end,");
    assertTrue(
        view.matches(
            "(?s)━━ f ━━ conflict, [^\n]*base [^\n]*→ ours \\(HEAD\\).*- x = 1.*base [^\n]*→ theirs.*- x = 1.*"),
        view);
    assertEquals(1, view.split("x = 3", -1).length - 1, view);
    assertFalse(view.contains("<<<") || view.contains("==="), view);
  }

  @Test
  void markersThatAreContentStayContent() {
    String quoted = "<<<<<<< a,1,=======,2,>>>>>>> b,";
    String view =
        stopped("diff3", "merge", "Old,=======,", "Ours,=======,x,", "Theirs,=======," + quoted);
    assertTrue(view.contains("conflict 2 of 2, lines 9-18"), view);
    assertTrue(
        view.contains("+ Theirs\n") && view.contains("+ >>>>>>> b") && !view.contains("topic\n"),
        view);
    assertTrue(view.contains("15 + =======\n"), view);
  }

  @Test
  void aLongConflictIsWholeAndOtherChangesShow() {
    String same =
        IntStream.range(0, 30).mapToObj(i -> "line " + i + ",").collect(Collectors.joining());
    String view =
        stopped(
            "diff3",
            "merge",
            "gone,keep,x,",
            "gone,keep,a," + same + "b,",
            "keep,c," + same + "d,");
    assertEquals(2, view.split("\\+ line 15\n", -1).length - 1, view);
    assertTrue(view.contains("- gone\n") && !view.contains("<<<"), view);
  }

  @Test
  void aLineThatWasDeletedBesideAConflictShows() {
    stopped("merge", "merge", "a,b,c,d,", "a,o,c,d,", "a,t,c,d,");
    box.input = box.shell("sed -i /^c/d f; git diff").out();
    assertTrue(box.run("--layout=inline").out().contains("- c\n"), box.input);
  }

  @Test
  void aLastLineWithoutAnEndingIsShownOnce() {
    String view = stopped("merge", "merge", "a,b", "a,o", "a,t");
    assertEquals("1 1   a\n3   - o\n  5 + t\n", view.substring(view.indexOf('\n') + 1));
  }

  @Test
  void theSidesShareOneEncoding() {
    String patch =
        "diff --cc f\n--- a/f\n+++ b/f\n@@@ -1,1 -1,1 +1,5 @@@\n++<<<<<<< a\n +caf\351\n++=======\n+ caf\303\251\n++>>>>>>> b\n";
    String view = box.run("--patch -y", box.write("patch", patch.getBytes(ISO_8859_1))).out();
    assertTrue(view.contains("caf<E9>") && view.contains("café"), view);
  }

  /** Git counts the deleted line in the hunk's header, and does not print it. */
  @ParameterizedTest
  @ValueSource(strings = {"6,", "7,", "8,", "5,6,7,"})
  void aLineThatOneSideDeletedAmongTheContextIsNoDamage(String gone) {
    String base = "1,2,3,4,5,6,7,8,9,x,11,12,13,14,";
    String kept = base.replace(gone, "");
    String view = stopped("merge", "merge", base, kept.replace("x", "o"), base.replace("x", "t"));
    assertTrue(view.startsWith("━━ f ━━ conflict") && view.contains("+ t\n"), view);
    box.input =
        box.shell(
                "git commit -qam m; sed -i '/^[<=>t]/d; s/o/m/' f; git commit -qam m --amend; git show")
            .out();
    view = box.run("--layout=inline").out();
    assertTrue(view.matches("(?s).*against parent 2 of 2.*\n10 +- t\n.*"), view);
  }

  @Test
  void aReportCountsTheFileOnce() {
    stopped("diff3", "merge", "a,b,", "a,o,", "a,t,");
    for (String patch :
        List.of(box.input, box.shell("echo m >f; git commit -qam m; git show").out())) {
      box.input = patch;
      assertTrue(box.run("--html").out().contains(">1 file changed<"), patch);
      assertTrue(box.run("--markdown").out().contains("\n1 changed, 0 unchanged"), patch);
    }
  }

  /** The expected rows have a comma for a line feed too, and a \\ for the remark. */
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "merge | a,b | a,x | a,x, | -x,\\,+x,",
        "merge | a,b | a,x, | a,x | -x,+x,\\,",
        "diff3 | a,b, | a,x, | a,x | -b,+x,-b,+x,\\,",
        "diff3 | a,b, | a,b | a,x, | -b,+b,\\,-b,+x,",
        "diff3 | a,b | a,x | a,b, | -b,\\,+x,\\,-b,\\,+b,"
      })
  void aConflictOverTheLastNewlineShowsIt(
      String style, String base, String ours, String theirs, String expected) {
    String view = stopped(style, "merge", base, ours, theirs);
    assertEquals(
        expected,
        view.replaceAll("━.*\n|.* a\n|No newline at end of file|[ 0-9]", "").replace('\n', ','),
        view);
  }

  @Test
  void sidesThatCountAsEqualAreStillShown() {
    stopped("merge", "merge", "a,", "x y,", "x  y,");
    assertTrue(box.run("-y -w").out().contains("x  y"));
  }

  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void codeBelowADocstringIsCodeEvenIfOnlyTheirsHasThat(boolean bothHaveIt) {
    String docstring = "'''," + "words,".repeat(9) + "''',";
    String top = "a,b,c,d,e," + (bothHaveIt ? docstring : "") + "f,";
    stopped(
        "merge", "merge", top + "x,", top + "return o,", "a,b,c,d,e," + docstring + "f,return t,");
    String options = "--layout=inline --color=always --theme=dark --syntax=python";
    int keyword = Screen.runWith(box.compare("", "return\n", options).out(), "return").ink();
    assertEquals(keyword, Screen.runWith(box.run(options).out(), "return").ink());
  }

  @ParameterizedTest
  @ValueSource(strings = {"echo", "sed -i '/^[<=>]/d; s/ o$/ m/' f; git commit -qam m"})
  void textInACommentIsCommentInAConflictAndInAMerge(String command) {
    String text = "/*," + "note,".repeat(9) + "return x," + "note,".repeat(9) + "*/,";
    stopped("merge", "merge", text, text.replace("x", "o"), text.replace("x", "t"));
    box.input = box.shell(command + " >/dev/null; git diff | grep . || git show --format=").out();
    String options = "--layout=inline --color=always --theme=dark --syntax=c";
    int comment = Screen.runWith(box.compare("", "/* note */\n", options).out(), "note").ink();
    assertEquals(comment, Screen.runWith(box.run(options).out(), "note").ink());
  }

  @Test
  void aConflictIsFoundAmongManyMarkersThatNeverClose() {
    box.input =
        "diff --cc f\n--- a/f\n+++ b/f\n@@@ -1,1 -1,1 +1,20005 @@@\n"
            + "++<<<<<<< a\n".repeat(20_001)
            + " +o\n++=======\n+ t\n++>>>>>>> b\n";
    assertTrue(box.run("-y").out().contains("conflict, lines 20001-20005"));
  }

  @Test
  void aMergeWithLabelsAndNoHunksIsRead() {
    box.input =
        """
        diff --cc f
        index 1111,2222..1111
        mode 100644,100755..100755
        --- a/f
        +++ b/f
        diff --cc g
        index 1111,2222..0000
        deleted file mode 100644,100644
        --- a/g
        +++ /dev/null
        """;
    String view = box.run("-y").out();
    assertTrue(view.matches("━━ f ━━ .*100755.*\n━━ g ━━ deleted.*\n"), view);
    assertTrue(box.run("--markdown").out().contains("| mode changed |"));
    assertTrue(box.run("--patch --junit").out().contains("failures=\"2\""));
    assertEquals(box.input, box.run("-u").out());
    assertEquals(box.input, Screen.plain(box.run("--color-only").out()));
  }
}
