package org.lcsdiff.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.File;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.lcsdiff.testing.Programs;
import org.lcsdiff.testing.Result;
import org.lcsdiff.testing.Sandbox;

/** No call waits for the start-up cache: one process makes it in the background. */
class FirstCallIT {
  /** However a script ends, it lets its builders go on, and waits for their end. */
  private static final String PRELUDE =
      """
      chmod +x tools/*; PATH=~/app/bin:~/tools:$PATH; unset CI; : >builders
      await() { until [ -e "$1" ]; do /bin/sleep 0.05; done; }
      settle() {
        for look in 1 2 3; do
          while /bin/sleep 0.05; grep -qs "$HOME/app/bi[n]" /proc/[0-9]*/cmdline; do :; done
        done
      }
      trap 'touch go; settle' EXIT
      """;

  /** Says how the builder runs, and then holds it up. */
  private static final String SLOW_REHEARSAL =
      """
      read -r _ _ _ _ _ session _ </proc/$$/stat
      echo "$session $(nice) $PWD" >~/new; mv ~/new ~/building
      until [ -e ~/go ] || [ ! -d ~ ]; do /bin/sleep 0.05; done
      """;

  private final Sandbox box = StubInstall.inNewSandbox();

  FirstCallIT() {
    Programs.requireThat(new File("/proc/self/stat").exists(), "/proc");
    // Each builder begins with a pause, which counts it here.
    box.write("tools/sleep", "#!/bin/sh\necho >>~/builders\n");
    // The calls fall on both sides of the end of a turn.
    box.write("tools/date", "#!/bin/sh\necho $((5999 + $$ % 2 + ${LATER-0}))\n");
  }

  private void expect(String script, String output) {
    assertEquals(new Result(0, output, ""), box.shell(PRELUDE + script));
  }

  @ParameterizedTest
  @ValueSource(strings = {"sh", "bash"})
  void twentyCallsStartOneBuilderWhichHoldsNoneOfTheirDescriptors(String shell) {
    box.write("rehearsal", SLOW_REHEARSAL);
    String script =
        """
        for call in {1..20}; do %s app/bin/lcsdiff a b 2>&1 3>&1 9>&1 10>&1 200>&1 & done | uniq
        await building; touch go; settle; wc -l <builders; lcsdiff a b
        """;
    expect(script.formatted(shell), "none\n1\nmade\n");
  }

  @Test
  void theBuilderHasLowPriorityAndItsOwnSessionAndLeavesTheDirectory() {
    Programs.require("setsid");
    box.write("rehearsal", SLOW_REHEARSAL);
    expect(
        """
        lcsdiff a b; await building; read -r session rest <building; echo $rest
        read -r _ _ _ _ _ ours _ </proc/$$/stat; [ $session != $ours ]
        """,
        "none\n19 /\n");
  }

  @Test
  void withoutSetsidTheTerminalsSignalsStillDoNotStopIt() {
    Programs.require("setsid");
    box.write("rehearsal", SLOW_REHEARSAL);
    expect(
        """
        sed -i 's/command -v setsid/false/' app/lib/lcsdiff/setup.sh
        setsid -w env --default-signal lcsdiff a b; await building; read -r group _ <building
        for signal in HUP INT QUIT TSTP; do kill -$signal -- -$group; done
        touch go; settle; lcsdiff a b
        """,
        "none\nmade\n");
  }

  @ParameterizedTest
  @ValueSource(strings = {"exit 1", "kill -KILL $$", "kill -KILL $PPID", "kill -TERM $PPID"})
  void aBuildThatFailsOrIsKilledIsTriedAgainButOnlyLater(String fault) {
    box.write("rehearsal", fault);
    expect(
        """
        for call in 1 2 3; do lcsdiff a b; settle; done | uniq; wc -l <builders
        rm rehearsal; LATER=1800 lcsdiff a b; settle; lcsdiff a b
        ls -d app/lib/lcsdiff/cache/*/ | wc -l
        """,
        "none\n1\nnone\nmade\n1\n");
  }

  @ParameterizedTest
  @ValueSource(strings = {"export CI=1", "ulimit -v 4000000"})
  void inCiOrUnderATightLimitTheCacheIsMadeOnlyOnRequest(String setting) {
    String script =
        """
        %s; lcsdiff a b; settle; ls app/lib/lcsdiff; wc -l <builders
        lcsdiff --make-cache && lcsdiff a b
        """;
    expect(script.formatted(setting), "none\nlcsdiff.jar\nsetup.sh\n0\nmade\n");
  }

  @Test
  void aRequestMakesTheCacheOnceOrSaysWhyNot() {
    box.write("rehearsal", "exit 1");
    box.shell("app/bin/lcsdiff --make-cache").expectTrouble("cannot make a start-up cache");
    box.write("rehearsal", "echo rehearsed >>~/log");
    expect("lcsdiff --make-cache && lcsdiff --make-cache && cat log", "rehearsed\n");
    box.shell("chmod o+w app/lib/*/cache; XDG_CACHE_HOME=/dev/null app/bin/lcsdiff --make-cache")
        .expectTrouble("no folder for the start-up cache");
  }

  @ParameterizedTest
  @ValueSource(strings = {"~/elsewhere", "relative"})
  void aRelativeFolderForCachesIsIgnored(String folder) {
    box.variables.put("XDG_CACHE_HOME", folder);
    expect(
        ": >app/lib/lcsdiff/cache; mkdir d; cd d; lcsdiff --make-cache; lcsdiff a b; ls -A . ~/.cache; cd",
        "made\n.:\n\n" + box.path(".cache") + ":\nlcsdiff\n");
  }

  @Test
  void java25GetsBothOfItsCachesAtOnce() {
    box.variables.put("RELEASE", "25");
    expect(
        "lcsdiff a b; settle; lcsdiff a b; lcsdiff --color=always a b",
        "none\nplain.aot\nrich.aot\n");
  }

  @Test
  void aFirstCallStartsJavaTwiceAndALaterOneNeedsOnlyLs() {
    expect(
        """
        CI=1 lcsdiff a b; wc -l <starts; lcsdiff --make-cache
        rm starts app/lib/lcsdiff/setup.sh; mkdir bare; ln -s "$(command -v ls)" bare
        COLUMNS=80 PATH=~/bare app/bin/lcsdiff a b; wc -l <starts
        """,
        "none\n2\nmade\n1\n");
  }
}
