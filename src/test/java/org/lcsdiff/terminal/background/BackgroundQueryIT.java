package org.lcsdiff.terminal.background;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import org.junit.jupiter.api.Test;
import org.lcsdiff.testing.AnyMachine;
import org.lcsdiff.testing.Sandbox;
import org.lcsdiff.testing.ScriptedTerminal;

/** The question for the background colour, against terminals that answer in different ways. */
class BackgroundQueryIT {
  private static final String ATTRIBUTES = "\033[?62;4c";
  private static final String DARK = "\033]11;rgb:1e1e/1e1e/1e1e\033\\" + ATTRIBUTES;
  private static final String LIGHT = "\033]11;rgb:ffff/ffff/ffff\007" + ATTRIBUTES;

  private final Sandbox box = new Sandbox();

  BackgroundQueryIT() {
    box.write("a", "a\n");
    box.write("b", "b\n");
  }

  /** After the call, the script says whether the modes are back and which input is left. */
  private ScriptedTerminal start(String call) throws IOException {
    return new ScriptedTerminal(
        box,
        """
        before=$(stty -g)
        %s
        [ "$before" = "$(stty -g)" ] && modes=same
        stty -icanon min 0 time 1
        echo "modes $modes, left [$(cat -v)] end"
        """
            .formatted(call));
  }

  /** Nothing but the diff is shown after the request. */
  private void expect(ScriptedTerminal terminal, String theme, String left) throws Exception {
    String diff =
        box.run("-y -W 80 --color=always -L a -L b --theme=" + theme, box.path("a"), box.path("b"))
            .out();
    assertEquals(
        diff + "modes same, left [" + left + "] end", terminal.await(" end").replace("\r\n", "\n"));
  }

  private void waitForTheAnswer() {
    box.variables.put("SSH_TTY", "/dev/pts/9");
    box.variables.put(
        "LCSDIFF_JAVA_OPTS", "-Dlcsdiff.answerSeconds=" + AnyMachine.PATIENCE_SECONDS);
  }

  /** An empty piece is a pause past the short wait. A longer one changes nothing. */
  private void expectAnswerToGive(String theme, String left, String... pieces) throws Exception {
    waitForTheAnswer();
    try (ScriptedTerminal terminal = start("cat a | lcsdiff -y -L a - b")) {
      terminal.await(TerminalReply.REQUEST);
      for (String piece : pieces) {
        terminal.type(piece);
        Thread.sleep(piece.isEmpty() ? 400 : 10);
      }
      expect(terminal, theme, left);
    }
  }

  @Test
  void theAnswerChoosesTheTheme() throws Exception {
    expectAnswerToGive("dark", "", DARK);
    expectAnswerToGive("light", "", LIGHT);
    expectAnswerToGive("default", "", ATTRIBUTES);
  }

  @Test
  void aLateOrSplitAnswerIsReadWhole() throws Exception {
    expectAnswerToGive("light", "", "", LIGHT);
    expectAnswerToGive(
        "dark", "", DARK.substring(0, 2), DARK.substring(2, 12), "", DARK.substring(12));
  }

  @Test
  void keysAfterTheAnswerStayForTheShell() throws Exception {
    expectAnswerToGive("dark", "ls", DARK + "ls");
  }

  @Test
  void keysBeforeTheAnswerAreGivenBack() throws Exception {
    assumeTrue(
        box.shell("[ $UID = 0 ] || ! grep -qs 0 /proc/sys/dev/tty/legacy_tiocsti").status() == 0);
    expectAnswerToGive("dark", "pwd", "pw" + DARK + "d");
  }

  @Test
  void aSilentTerminalGetsTheDefault() throws Exception {
    try (ScriptedTerminal terminal = start("lcsdiff -y a b")) {
      terminal.await(TerminalReply.REQUEST);
      expect(terminal, "default", "");
    }
  }

  @Test
  void keysTypedAheadPreventTheQuestion() throws Exception {
    try (ScriptedTerminal terminal =
        start("echo ready; until [ -e typed ]; do sleep 0.05; done; lcsdiff -y a b")) {
      terminal.await("ready");
      terminal.type("git st");
      terminal.await("git st");
      box.write("typed", "");
      expect(terminal, "default", "git st");
    }
  }

  @Test
  void anInterruptLeavesNeitherModesNorTheAnswerBehind() throws Exception {
    waitForTheAnswer();
    try (ScriptedTerminal terminal = start("trap : INT; lcsdiff -y a b; echo status $?")) {
      terminal.await(TerminalReply.REQUEST);
      terminal.interrupt();
      terminal.type(DARK);
      assertEquals("status 130\r\nmodes same, left [] end", terminal.await(" end"));
    }
  }

  @Test
  void doesNotAskWithoutNeedOrWhereAnotherMayRead() throws Exception {
    String calls =
        """
        lcsdiff --theme=default a b
        LCSDIFF_OPTIONS=-y lcsdiff --theme=light a b
        lcsdiff --color=never a b
        lcsdiff --json a b
        COLORFGBG='15;0' lcsdiff a b
        TERM=linux lcsdiff a b
        lcsdiff --color=always a b | cat
        GIT_PAGER=tee GIT_EXTERNAL_DIFF=lcsdiff git diff --no-index a b
        stty -echo; lcsdiff a b; stty echo
        set -m; lcsdiff a b & wait
        """;
    try (ScriptedTerminal terminal = start(calls)) {
      String shown = terminal.await(" end");
      assertFalse(shown.contains("\033]11") || shown.contains("\033[c"), shown);
      assertTrue(shown.endsWith("modes same, left [] end"), shown);
    }
  }

  @Test
  void whereAskingIsNotSafeTheLastAnswerCounts() throws Exception {
    waitForTheAnswer();
    try (ScriptedTerminal terminal =
        start(
            "diff -u a b | lcsdiff --color-only | cat >filtered; lcsdiff -y --color=always a b | cat")) {
      terminal.await(TerminalReply.REQUEST);
      terminal.type(LIGHT);
      expect(terminal, "light", "");
    }
    assertTrue(box.shell("cat filtered").out().contains("48;5;224"));
    try (ScriptedTerminal another = start("lcsdiff -y --color=always a b | cat")) {
      expect(another, "default", "");
    }
  }
}
