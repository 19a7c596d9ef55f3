package org.lcsdiff.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import org.junit.jupiter.api.Test;
import org.lcsdiff.testing.AnyMachine;
import org.lcsdiff.testing.Sandbox;
import org.lcsdiff.testing.ScriptedTerminal;

/** Patches from a writer that is still at work, and from git itself. */
class GitPagerIT {
  private final Sandbox box = new Sandbox();

  @Test
  void whatHasArrivedIsShownWhileTheWriterWaits() {
    // The writer goes on only after the reader has seen the first file.
    box.shell(
            """
            mkfifo seen
            { printf -- '--- a\\n+++ a\\n@@ -1 +1 @@\\n-x 1\\n+x 2\\n'; read -r _ <seen; echo later; } |
              lcsdiff --word-diff | { grep -m1 x; echo >seen; cat; }
            """)
        .expect(0, "x [-1-]{+2+}\nlater\n");
  }

  @Test
  void aStreamMayBeFarLargerThanTheMemory() {
    box.write(
        "one",
        "commit 1234567\n\n--- a\n+++ a\n@@ -0,0 +1,900 @@\n"
            + "+line of some length\n".repeat(900));
    box.variables.put("LCSDIFF_JAVA_OPTS", AnyMachine.TWO_CORES);
    box.shell(
            "yes one | head -5000 | xargs cat | JAVA_TOOL_OPTIONS=-Xmx48m lcsdiff -y 2>/dev/null | grep -c ^commit")
        .expect(0, "5000\n");
  }

  @Test
  void gitAddStagesTheHunkThatWasShown() throws Exception {
    String script =
        """
        git init -q r; cd r; git config interactive.diffFilter 'lcsdiff --color-only'
        seq 40 >f; git add f; sed -i 's/^2$/two/; s/^39$/last/' f; git add -p; echo THE END
        """;
    try (ScriptedTerminal terminal = new ScriptedTerminal(box, script)) {
      assertTrue(terminal.await("(1/2)").contains("two"));
      terminal.type("n\n");
      assertTrue(terminal.await("(2/2)").contains("last"));
      terminal.type("y\n");
      terminal.await("THE END");
    }
    assertEquals("last\n", box.shell("git -C r show :f | grep '[a-z]'").out());
  }
}
