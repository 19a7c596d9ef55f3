package org.lcsdiff.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.lcsdiff.testing.Result;
import org.lcsdiff.testing.Sandbox;

/** What git tells the programs that it starts, and what it expects of them. */
class GitSettingsIT {
  private static final String ID = "0".repeat(40);

  private final Sandbox box = new Sandbox();

  GitSettingsIT() {
    box.shell(
            """
            set -e
            git config --global user.name test; git config --global user.email test@example.com
            git init -q .; seq 100000 >f; git add f; git commit -qm first; seq 2 2 100000 >f
            """)
        .expect(0);
  }

  private boolean isColoured(String words) {
    String call = "GIT_EXTERNAL_DIFF='lcsdiff -U0' GIT_PAGER='head -5' git " + words;
    String out = box.shell("script -qec \"$1\" /dev/null", call).out();
    assertTrue(out.contains("@@"), out);
    return out.contains("\033[");
  }

  @Test
  void colourFollowsGits() {
    assertTrue(isColoured("diff"));
    assertFalse(isColoured("-c color.ui=false diff"));
    assertFalse(isColoured("-c color.diff=never -c color.ui=always diff"));
    assertFalse(isColoured("-c color.pager=no diff"));
    assertFalse(isColoured("diff --no-color"));
    assertTrue(isColoured("-c color.ui=never diff --color=always"));
  }

  private boolean isColouredOnATerminal(String call) {
    box.variables.putAll(Map.of("GIT_PAGER", "lcsdiff --patch -y", "LCSDIFF_PAGER", "cat"));
    box.variables.put("COLORFGBG", "15;0");
    String out = box.shell("script -qec \"$1\" /dev/null", call).out();
    assertTrue(out.contains("━━"), out);
    return out.contains("\033[");
  }

  @ParameterizedTest
  @CsvSource({
    "git diff, true",
    "git diff --no-color, false",
    "git -c \"alias.plain=diff --color=never\" plain, false",
    "git -c color.ui=false diff, false",
    "git config color.diff off; git diff, false",
    "git -c color.pager=false diff, false",
    "git -c color.ui=false diff --color, true",
    "GIT_PAGER=\"cat | lcsdiff -y\" git diff --no-color, false",
    "TERM=dumb git diff, false",
    "TERM=dumb git diff --color=always, true",
    "TERM=dumb git -c color.ui=always diff, true",
    "NO_COLOR=1 git diff --color=always, false",
    "LCSDIFF_OPTIONS=--color=always git diff --no-color, true",
    "git config color.ui false; git diff --no-color | lcsdiff -y, true"
  })
  void thePagersColourFollowsGits(String call, boolean isColoured) {
    box.shell("seq 0 100000 >f").expect(0);
    assertEquals(isColoured, isColouredOnATerminal(call));
  }

  @Test
  void aReaderMayLeaveADifftoolOrAnExternalDiff() {
    for (String call :
        List.of(
            "difftool -y -x lcsdiff", "difftool -d -x lcsdiff", "-c diff.external=lcsdiff diff")) {
      assertEquals(
          new Result(0, "diff --git a/f b/f\n", ""), box.shell("git " + call + " | head -1"));
    }
  }

  @Test
  void aScriptThatGitStartedMakesCallsOfItsOwn() {
    box.write("tool", "#!/bin/sh\nlcsdiff --version && lcsdiff f f -s -U 1\n");
    for (String call : List.of("difftool -y -x ./tool", "-c diff.external=./tool diff")) {
      String out = box.shell("chmod +x tool; git " + call).expect(0).out();
      assertTrue(out.startsWith("lcsdiff 1.") && out.endsWith(" are identical\n"), out);
    }
  }

  private int status(String oldText, String newText, String newMode) {
    return box.run(
            "",
            "f",
            box.write("old", oldText),
            ID,
            "100644",
            box.write("new", newText),
            ID,
            newMode)
        .status();
  }

  @Test
  void aDifferenceExitsOneWhereTheVariableSaysSo() {
    box.variables.put("GIT_EXTERNAL_DIFF_TRUST_EXIT_CODE", "false");
    assertEquals(0, status("a\n", "b\n", "100644"));
    for (String yes : List.of("true", "Yes", "1")) {
      box.variables.put("GIT_EXTERNAL_DIFF_TRUST_EXIT_CODE", yes);
      assertEquals(1, status("a\n", "b\n", "100644"));
      assertEquals(1, status("a\n", "a\n", "100755"));
      assertEquals(0, status("a\n", "a\n", "100644"));
    }
  }

  /** The status under a git of this version with these settings. */
  private int statusWith(String version, String settings) {
    box.write(".gitconfig", settings);
    box.write(
        "core/git",
        "#!/bin/sh\n[ $1 = version ] && echo 'git version " + version + "' || exec git \"$@\"\n");
    box.shell("chmod +x core/git").expect(0);
    box.variables.putAll(
        Map.of(
            "GIT_DIFF_PATH_TOTAL", "1",
            "GIT_EXEC_PATH", box.path("core"),
            "HOME", box.path(""),
            "PATH", System.getenv("PATH")));
    return status("a\n", "b\n", "100644");
  }

  @Test
  void aConfiguredCommandFollowsItsOwnSetting() {
    String external = "[diff]\nexternal = lcsdiff -y\n";
    String driver = "[diff \"prose\"]\ncommand = lcsdiff\n";
    String trust = "trustExitCode\n";
    assertEquals(1, statusWith("2.46.0", external + trust));
    assertEquals(1, statusWith("2.50.1 (Apple Git-155)", driver + trust));
    assertEquals(0, statusWith("2.45.2", external + trust));
    assertEquals(0, statusWith("2.46.0", "[diff]\nexternal = other\n" + trust + driver));
    box.variables.put("GIT_EXTERNAL_DIFF_TRUST_EXIT_CODE", "true");
    assertEquals(0, statusWith("2.46.0", external));
  }
}
