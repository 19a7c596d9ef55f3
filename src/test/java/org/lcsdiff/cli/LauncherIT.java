package org.lcsdiff.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.lcsdiff.testing.AnyMachine;
import org.lcsdiff.testing.Programs;
import org.lcsdiff.testing.Result;
import org.lcsdiff.testing.Sandbox;
import org.lcsdiff.testing.ScriptedTerminal;

/** The command as a process of its own. */
class LauncherIT {
  private static final String HUNK = "@@ -1 +1 @@\n-a\n+b\n";
  private static final String INSTALL =
      "mkdir -p 'p q/bin' 'p q/lib/lcsdiff'; cp \"$PROJECT/bin/lcsdiff\" 'p q/bin'; cp \"$PROJECT\"/{target/lcsdiff.jar,lib/lcsdiff/setup.sh} 'p q/lib/lcsdiff'\n";

  private final Sandbox box = new Sandbox();

  LauncherIT() {
    box.write("a", "a\n");
    box.write("b", "b\n");
  }

  private void expectQuietHunk(String script) {
    Result result = box.shell(script);
    result.expect(1, HUNK);
    assertEquals("", result.errors());
  }

  @Test
  void worksThroughLinksAndFromAPathWithSpaces() {
    expectQuietHunk(
        INSTALL + "mkdir d; ln -s '../p q/bin/lcsdiff' d/one; ln -s d/one two; sh two a b");
  }

  @Test
  void saysWhenJavaIsMissingOrOldOrCannotStart() {
    box.shell("JAVA_HOME= PATH=/nowhere \"$PROJECT/bin/lcsdiff\" a b")
        .expectTrouble("Java not found");
    box.write("old/bin/java", "#!/bin/sh\necho 'openjdk version \"1.8.0_402\"' >&2\n");
    box.shell("chmod +x old/bin/java; JAVA_HOME=$PWD/old lcsdiff a b")
        .expectTrouble("Java 17 or later", "1.8.0_402");
    box.shell("LCSDIFF_JAVA_OPTS=-Xmx1k lcsdiff a b").expectTrouble("Java cannot start");
  }

  @Test
  void otherProgramsJavaOptionsDoNoHarm() {
    expectQuietHunk("JAVA_TOOL_OPTIONS='-XX:+UseParallelGC -Xmx64m' lcsdiff a b");
    expectQuietHunk("JAVA_TOOL_OPTIONS= JDK_JAVA_OPTIONS= _JAVA_OPTIONS= lcsdiff a b");
  }

  @Test
  void theArchiveSurvivesRacesDamageAndUpgrades() {
    String make = "'p q/bin/lcsdiff' --make-cache";
    box.shell(INSTALL + make + " 2>&1 & " + make + " 2>&1; wait").expect(0, "");
    String run = "LCSDIFF_JAVA_OPTS=-Xshare:on 'p q/bin/lcsdiff' a b";
    expectQuietHunk(
        "for f in p*/lib/*/cache/*/*.{jsa,aot}; do rm \"$f\" 2>&- && echo junk >\"$f\"; done; "
            + run);
    expectQuietHunk("touch -d 2001-01-01 p*/lib/lcsdiff/lcsdiff.jar; " + make + "; " + run);
    box.shell("ls -d p*/lib/lcsdiff/cache/*/ | wc -l").expect(0, "1\n");
    expectQuietHunk(
        "rm -r p*/lib/lcsdiff/cache; : >'p q/lib/lcsdiff/cache'; CI= XDG_CACHE_HOME=/dev/null/x 'p q/bin/lcsdiff' a b");
    box.shell("rm p*/lib/lcsdiff/setup.sh; bash 'p q/bin/lcsdiff' a b")
        .expectTrouble("setup.sh is missing");
  }

  @Test
  void readsPipesAndFilesOfUnknownSize() {
    expectQuietHunk("lcsdiff <(echo a) - <b");
    box.shell("mkfifo x y; tee x y <a >/dev/null & lcsdiff x y").expect(0, "");
    box.shell(
            "cat /proc/version >copy; lcsdiff /proc/version copy && lcsdiff -q copy /proc/version")
        .expect(0, "");
    box.shell("lcsdiff - a <&-").expectTrouble("-: ");
  }

  @Test
  void namesKeepTheirBytesInAnyLocale() {
    for (String name : new String[] {"@x", "-n", "é\\ 今", "$'q\"\\n\\xe9'"}) {
      expectQuietHunk(
          "mkdir -p $'dé\\xff'; cd d*; cp ../a ./"
              + name
              + "; LC_ALL=C lcsdiff -- "
              + name
              + " ../b");
    }
    expectQuietHunk(
        "cp a é; LC_ALL=C \"$JAVA_HOME/bin/java\" -jar \"$PROJECT/target/lcsdiff.jar\" é b");
    box.shell(
            "LCSDIFF_JAVA_OPTS=-Duser.language=ar LC_ALL=C lcsdiff --min-similarity=0.5 --strings --unit=char é éè")
        .expect(0, "66.66%\n");
  }

  @Test
  void aReaderThatLeavesEndsItInSilenceAndAFullDiskDoesNot() {
    Result result =
        box.shell("seq 500000 >many; lcsdiff a many | head -1 >/dev/null; echo ${PIPESTATUS[0]}");
    assertEquals(new Result(0, "141\n", ""), result);
    box.shell("lcsdiff a b >/dev/full").expectTrouble("No space left on device");
  }

  @Test
  void limitsEndInAnAnswerOrOneLine() {
    box.variables.put("LCSDIFF_JAVA_OPTS", AnyMachine.TWO_CORES + " -Xmx32m");
    box.shell("truncate -s 3G huge; lcsdiff huge a")
        .expectTrouble("huge: larger than the limit of 2 GB");
    box.shell("lcsdiff -q huge a; rm huge").expect(0, "Files huge and a differ\n");
    box.shell("lcsdiff -q <(head -c 200M /dev/zero) <(head -c 200M /dev/zero)").expect(0, "");
    box.shell("yes | lcsdiff - a")
        .expectTrouble("- and a: out of memory", "LCSDIFF_JAVA_OPTS=-Xmx");
    box.variables.put("LCSDIFF_JAVA_OPTS", AnyMachine.TWO_CORES + " -Xmx400m");
    box.shell("empty() { yes '' | head -n 10000000; }; lcsdiff -U0 <(empty) <(empty; echo x)")
        .expect(1, "@@ -10000000,0 +10000001 @@\n+x\n");
    box.shell("long() { head -c 100M /dev/zero | tr '\\0' x; }; lcsdiff <(long) a | tail -1")
        .expect(0, "+a\n");
    box.shell(
            "d=$(printf 'd/%.0s' {1..1500}); mkdir -p l/$d r/$d; cp a l/$d/f; cp b r/$d/f; lcsdiff -r l r | tail -3; rm -r l r")
        .expect(0, HUNK);
  }

  @Test
  void theResultIsTheSameOnAnyNumberOfCores() {
    box.shell(
            """
            for seed in 1 2; do awk "BEGIN { srand($seed); for (i = 0; i < 40000; i++) print int(rand() * 16) }" >$seed; done
            for cores in 1 2 8; do LCSDIFF_JAVA_OPTS=-XX:ActiveProcessorCount=$cores lcsdiff 1 2 >$cores.patch; done
            patch -s -o rebuilt 1 1.patch && cmp rebuilt 2 && cmp 1.patch 2.patch && cmp 1.patch 8.patch
            """)
        .expect(0, "");
  }

  @Test
  void aTerminalGivesColourAndWidth() {
    String direct = box.shell("script -qec 'stty cols 41; lcsdiff -y a b' /dev/null").out();
    String paged =
        box.shell("script -qec 'stty cols 41; lcsdiff -y a b 2>&1 | cat' /dev/null").out();
    assertTrue(direct.contains("\033["), direct);
    assertEquals(paged, direct.replaceAll("\033\\[[0-9;]*m", ""));
    assertEquals(41, paged.indexOf('\r'), paged);
    assertFalse(paged.contains("\033"));
  }

  @Test
  void sigquitEndsACallWithoutATerminal() {
    String script =
        """
        ulimit -c 0; mkfifo in
        setsid env --default-signal lcsdiff in b 2>&1 & exec 3>in
        kill -QUIT $!; wait $!; echo $?
        """;
    box.shell(script).expect(0, "131\n");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {"lcsdiff in b", "lcsdiff in b >out 2>&1", "lcsdiff --paging=always a many"})
  void theQuitKeyEndsTheCallAndLeavesTheTerminalAsItWas(String call)
      throws IOException, InterruptedException {
    Programs.require("less");
    // The key works once its listener is there, so the script says when that catches the signal.
    String script =
        """
        trap : QUIT; mkfifo in; exec 3<>in; seq 500 >many; before=$(stty -g)
        listens() {
          for p in $(grep -l "trap.*exit 13[1]' QUIT" /proc/*/cmdline); do
            [ "${p%%/*}/cwd" -ef . ] && grep -q 'SigCgt.*[4-7c-f]$' "${p%%/*}/status" && return
          done 2>/dev/null
          return 1
        }
        { until listens; do sleep 0.1; done; echo listening; } &
        %s
        echo "status $?, $([ "$(stty -g)" = "$before" ] && echo same) modes"; cat out; echo over
        """;
    try (ScriptedTerminal terminal = new ScriptedTerminal(box, script.formatted(call))) {
      String shown = terminal.await("listening");
      if (call.endsWith("many") && !shown.contains("@@")) {
        terminal.await("@@");
      }
      terminal.type("\034");
      shown = terminal.await("over");
      assertTrue(shown.contains("status 131, same modes"), shown);
      assertFalse(shown.contains("thread dump"), shown);
    }
  }

  @Test
  void eachZshSpecificationIsOneWord() {
    // Bash quotes as zsh does, and the tests need it anyway.
    String words =
        box.shell(
                "_arguments() { printf '%s\\n' \"${@:3}\"; }; source \"$PROJECT/completions/_lcsdiff\"")
            .expect(0)
            .out();
    assertTrue(
        words.contains("GNU diff's default format")
            && words.lines().allMatch(word -> word.startsWith("*")),
        words);
  }

  @Test
  void bashCompletesOptionsAndTheirValues() {
    String complete =
        "source \"$PROJECT/completions/lcsdiff.bash\"; COMP_WORDS=(lcsdiff \"$@\"); COMP_CWORD=$#; _lcsdiff; echo ${COMPREPLY[*]}";
    box.shell(complete, "--sid").expect(0, "--side-by-side\n");
    box.shell(complete, "--theme", "=", "d").expect(0, "default dark\n");
    box.shell(complete, "--color", "").expect(0, "\n");
  }
}
