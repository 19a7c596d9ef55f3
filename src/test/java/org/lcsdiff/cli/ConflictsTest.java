package org.lcsdiff.cli;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.lcsdiff.testing.Sandbox;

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
}
