package org.lcsdiff.terminal.paging;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.lcsdiff.testing.Result;
import org.lcsdiff.testing.Sandbox;
import org.lcsdiff.testing.ScriptedTerminal;

/** Paging with real shells, git and less. */
class PagerIT {
  private static final String HUNK = "@@ -1 +1 @@\n-a\n+b\n";

  /** Three commits, each of two files that are longer than the screen. */
  private static final String REPOSITORY =
      """
      git init -q r; cd r; git config user.name T; git config user.email t@example.org
      git config core.pager 'lcsdiff --patch -y'
      for n in 1 2 3; do seq -f "one$n-%g" 60 >one$n; seq -f "two$n-%g" 60 >two$n; git add .; git commit -qm "subject$n"; done
      """;

  private final Sandbox box = new Sandbox();

  PagerIT() {
    box.write("a", "a\n");
    box.write("b", "b\n");
    box.write("long", "line\n".repeat(200_000) + "last\n");
    box.variables.put("COLORFGBG", "15;0");
    box.variables.put("TMPDIR", box.path("tmp"));
    box.write("tmp/keep", "");
  }

  /** After the call, the script prints its status and whether the modes are back. */
  private ScriptedTerminal start(String call) throws IOException {
    return new ScriptedTerminal(
        box,
        "before=$(stty -g)\n"
            + call
            + "\nstatus=$?; [ \"$before\" = \"$(stty -g)\" ] && echo \"sound, status $status\"; echo THE END");
  }

  private String shownBy(String call) throws Exception {
    try (ScriptedTerminal terminal = start(call)) {
      return terminal.await("THE END").replace("\r\n", "\n");
    }
  }

  private static void expectEnd(ScriptedTerminal terminal, int status) throws Exception {
    String shown = terminal.await("THE END");
    assertTrue(shown.contains("sound, status " + status + "\r"), shown);
    assertFalse(shown.contains("lcsdiff:") || shown.contains("fatal"), shown);
  }

  @Test
  void theFirstVariableThatIsSetNamesACommandLine() {
    box.variables.put("PAGER", "tail -3 | tr ab AB");
    box.shell("lcsdiff --paging=always a b").expect(1, "@@ -1 +1 @@\n-A\n+B\n");
    box.shell("LCSDIFF_PAGER='tail -1' lcsdiff --paging=always a b | wc -l").expect(0, "1\n");
    box.shell("LCSDIFF_PAGER= lcsdiff --paging=always a b").expect(1, HUNK);
    box.shell("lcsdiff --paging=auto a b").expect(1, HUNK);
    box.shell("LCSDIFF_OPTIONS=--paging=always lcsdiff a b").expect(1, HUNK);
    box.shell("lcsdiff --paging=sometimes a b").expectTrouble("auto, always, never");
    assertEquals(
        new Result(0, "", ""), box.shell("PAGER='echo started' lcsdiff --paging=always a a"));
  }

  @Test
  void onlyAPatchOnATerminalIsPagedUnasked() throws Exception {
    box.variables.put("PAGER", "cat >/dev/null; echo paged $tag");
    String shown =
        shownBy(
            """
            diff -u a b >p
            tag=patch lcsdiff --patch p
            tag=pipe lcsdiff -y <p
            tag=files lcsdiff a b
            tag=asked LCSDIFF_OPTIONS=--paging=auto lcsdiff a b
            tag=refused lcsdiff --patch --paging=never p
            tag=filter lcsdiff --color-only --paging=always <p
            tag=piped lcsdiff --patch p | cat
            tag=nested GIT_PAGER=tee GIT_EXTERNAL_DIFF='lcsdiff --paging=always' git diff --no-index a b
            """);
    assertEquals(
        List.of("paged patch", "paged pipe", "paged asked"),
        shown.lines().filter(line -> line.contains("paged")).toList());
  }

  @Test
  void neverPagesThroughItself() {
    box.write("bin/less", "#!/bin/sh\necho less; cat\n");
    box.write("bin/wrapper", "#!/bin/sh\nexec lcsdiff -y --paging=always\n");
    String setUp = "chmod +x bin/*; PATH=$PWD/bin:$PATH; ";
    String view = box.shell("lcsdiff -y a b").raw();
    for (String pager :
        List.of("lcsdiff -y", "env X=1 \"$PROJECT/bin/lcsdiff\" --patch", "wrapper")) {
      box.variables.putAll(Map.of("LCSDIFF_PAGER", pager, "PAGER", pager));
      assertEquals(
          new Result(1, "less\n" + view, ""), box.shell(setUp + "lcsdiff -y --paging=always a b"));
    }
    assertEquals(
        new Result(1, view, ""),
        box.shell(setUp + "cp bin/wrapper bin/less; lcsdiff -y --paging=always a b"));
  }

  @Test
  void aMissingPagerLosesNothingAndAFailingOneIsNamed() {
    Result none =
        box.shell(
            "lcsdiff -v >/dev/null; PATH=/nowhere \"$PROJECT/bin/lcsdiff\" --paging=always a b");
    none.expect(1, HUNK);
    assertEquals("", none.errors());
    Result misspelt = box.shell("PAGER=lses lcsdiff --paging=always a b");
    misspelt.expect(1, HUNK);
    assertTrue(misspelt.errors().contains("lses"), misspelt.errors());
    box.shell("PAGER=false lcsdiff --paging=always a b").expectTrouble("pager 'false' failed");
  }

  @Test
  void lessGetsOptionsThatSuitItsVersion() {
    box.write(
        "bin/less",
        "#!/bin/sh\n[ \"$1\" = -V ] && echo \"less $VERSION (POSIX)\" || echo \"$LESS,$LV,$LC_ALL\"\n");
    String call =
        "chmod +x bin/less; PATH=$PWD/bin:$PATH; script -qec 'lcsdiff --paging=auto a b' /dev/null";
    box.shell(call).expect(1, "FRX,-c,\r\n");
    box.shell("export VERSION=581.2 LESS=-i LV=-a LC_ALL=C; " + call).expect(1, "-RF -i,-a,C\r\n");
    box.shell("export VERSION=487 LESS=-i; " + call).expect(1, "-RFX -i,-c,\r\n");
  }

  @Test
  void aShortDiffShowsInColourAndWaitsForNoKey() throws Exception {
    for (String options : List.of("", "LESS=-i ")) {
      String shown = shownBy(options + "lcsdiff --paging=auto a b");
      assertTrue(
          shown.contains("48;5;") && !shown.contains("ESC") && shown.contains("status 1"), shown);
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"", "LESSANSIENDCHARS=mz"})
  void theTintReachesTheEdgeOfTheScreen(String setting) throws Exception {
    String shown = shownBy(setting + " lcsdiff --paging=auto a b");
    assertTrue(shown.contains("+b \033[K"), shown);
  }

  @Test
  void bannersAreDrawnInALocaleThatIsNotInstalled() throws Exception {
    box.variables.put("LANG", "xx_XX.UTF-8");
    String shown = shownBy("lcsdiff --paging=auto -y a b");
    assertTrue(shown.contains("━━") && !shown.contains("<E2>"), shown);
    shown = shownBy("LESSCHARSET=ascii lcsdiff --paging=auto -y a b");
    assertTrue(shown.contains("<E2>"), shown);
  }

  @ParameterizedTest
  @ValueSource(strings = {"", "PAGER='less -i'", "PAGER=$(command -v less)"})
  void colourShowsWhenALesskeyFileSetsTheOptions(String setting) throws Exception {
    box.write(".lesskey", "#env\nLESS = -FX\n");
    String shown = shownBy(setting + " lcsdiff --paging=auto a b");
    assertTrue(shown.contains("\033[38;5;") && !shown.contains("ESC"), shown);
  }

  @Test
  void theKeysJumpBetweenCommitsAndFiles() throws Exception {
    box.shell(REPOSITORY).expect(0);
    for (String call :
        List.of(
            "git log -p", "git log -p --graph", "LC_ALL=C git log -p", "git log -p --oneline")) {
      try (ScriptedTerminal terminal = start("cd r; " + call)) {
        terminal.await("subject3");
        terminal.type("nn");
        terminal.await("two3-9");
        terminal.type("n");
        terminal.await("subject2");
        terminal.type("nn");
        terminal.await("two2-9");
        terminal.type("NNN");
        terminal.await("two3-9");
        terminal.type("q");
        expectEnd(terminal, 0);
      }
    }
    box.shell("ls -A tmp; [ ! -e .lesshst ]").expect(0, "keep\n");
  }

  @Test
  void theUsersHistoryGainsOnlyTheirOwnSearches() throws Exception {
    String history = ".less-history-file:\n.search\n\"earlier\n.shell\n\"ls\n";
    box.write(".lesshst", history);
    try (ScriptedTerminal terminal = start("lcsdiff --paging=auto a long")) {
      terminal.await("line");
      terminal.type("/las.\n");
      terminal.await("last");
      terminal.type("q");
      expectEnd(terminal, 1);
    }
    assertEquals(history + ".search\n\"las.\n", box.shell("cat .lesshst").out());
  }

  @Test
  void quittingKeepsTheStatusAndThenShowsMessages() throws Exception {
    box.shell("mkdir l r; ln -s nowhere l/a; cp a r/a; cp a l/b; cp long r/b").expect(0);
    try (ScriptedTerminal terminal = start("lcsdiff --paging=auto l r")) {
      assertFalse(terminal.await("line").contains("lcsdiff:"));
      terminal.type("q");
      terminal.await("lcsdiff: l/a: No such file");
      expectEnd(terminal, 2);
    }
    box.variables.put("PAGER", "head -1 >/dev/null");
    box.shell("lcsdiff --paging=always a long").expect(1, "");
    box.shell("lcsdiff --paging=always -u --max-similarity=50 a long").expect(0, "");
  }

  @Test
  void quittingStopsATreeWhoseStatusIsSettled() {
    // If the walk went on, it would report the broken link.
    box.shell("mkdir l r; cp a l/a; cp long r/a; ln -s nowhere l/z; cp a r/z").expect(0);
    assertEquals(
        new Result(1, "", ""), box.shell("PAGER='head -1 >/dev/null' lcsdiff --paging=always l r"));
  }

  @Test
  void quittingLeavesTheWriterOfTheInputAlone() {
    // The pager quits while the commit's editor is open, and the editor outlasts lcsdiff.
    box.variables.put("PAGER", "until [ -e ../editing ]; do sleep 0.05; done");
    box.variables.put(
        "GIT_EDITOR", "touch ../editing; until [ -e ../quit ]; do sleep 0.05; done; echo kept >");
    box.shell(
            REPOSITORY
                + """
                echo more >>one1
                { git diff; git commit -qa; } | { lcsdiff --paging=always; touch ../quit; }
                git log -1 --format=%s
                """)
        .expect(0, "kept\n");
  }

  @Test
  void anInterruptLeavesTheTerminalToLessUntilItQuits() throws Exception {
    try (ScriptedTerminal terminal = start("trap : INT; lcsdiff --paging=auto a long")) {
      terminal.await("line");
      terminal.await(":");
      terminal.interrupt();
      terminal.type("G");
      assertFalse(terminal.await("last").contains("THE END"));
      terminal.type("q");
      expectEnd(terminal, 130);
    }
    box.shell("ls -A tmp").expect(0, "keep\n");
  }
}
