package org.lcsdiff.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.lcsdiff.testing.AnyMachine;
import org.lcsdiff.testing.Programs;
import org.lcsdiff.testing.Result;
import org.lcsdiff.testing.Sandbox;

/** Exit 1 comes only from a comparison, whatever is wrong with Java or with the start-up cache. */
class JavaStartIT {
  private static final String HUNK = "@@ -1 +1 @@\n-a\n+b\n";

  private final Sandbox box = new Sandbox();

  JavaStartIT() {
    box.write("a", "a\n");
    box.write("b", "b\n");
    box.shell(
            "mkdir -p bin lib/lcsdiff; cp \"$PROJECT/bin/lcsdiff\" bin; cp \"$PROJECT\"/{target/lcsdiff.jar,lib/lcsdiff/setup.sh} lib/lcsdiff")
        .expect(0);
  }

  private void expectQuietHunk(String script) {
    Result result = box.shell(script);
    result.expect(1, HUNK);
    assertEquals("", result.errors());
  }

  private void makeCache() {
    assertEquals(new Result(0, "", ""), box.shell("bin/lcsdiff --make-cache"));
  }

  /** Puts a script in Java's place. */
  private void wrapJava(String script) {
    box.write("stub/bin/java", "#!/bin/bash\n" + script + "\n");
    box.shell("chmod +x stub/bin/java").expect(0);
    box.variables.put("REAL", System.getProperty("java.home") + "/bin/java");
    box.variables.put("JAVA_HOME", box.path("stub"));
  }

  @Test
  void aJavaThatNeverStartsIsTroubleEveryTime() {
    wrapJava("echo 'Unable to locate a Java Runtime.' >&2; exit 1");
    for (int call = 0; call < 2; call++) {
      box.shell("bin/lcsdiff a a").expectTrouble("Java cannot start", "Unable to locate");
    }
  }

  @Test
  void aStubMayLoseItsJava() {
    wrapJava("[ -e gone ] && exit 1; exec \"$REAL\" \"$@\"");
    makeCache();
    expectQuietHunk("bin/lcsdiff a b");
    box.shell("touch gone; bin/lcsdiff a a").expectTrouble("Java cannot start");
  }

  @Test
  void anInstallMayBreakAfterItsFirstUse() {
    // Java finds its home from these three files, so they are copies and the rest are links.
    box.shell(
            """
            set -e
            real=$(cd -P "$JAVA_HOME" && pwd); mkdir jdk; cp -RLs "$real/bin" "$real/conf" jdk; mkdir jdk/lib
            for part in "$real"/lib/*; do [ ! -e "$part" ] || cp -RLs "$part" jdk/lib; done
            for part in bin/java lib/libjli.so lib/server/libjvm.so; do rm jdk/$part; cp "$real/$part" jdk/$part; done
            """)
        .expect(0);
    box.variables.put("JAVA_HOME", box.path("jdk"));
    makeCache();
    expectQuietHunk("bin/lcsdiff a b");
    box.shell("rm jdk/lib/libjava.so; bin/lcsdiff a a").expectTrouble("Java cannot start");
  }

  @Test
  void aDamagedJarIsTrouble() {
    box.shell("truncate -s 1000 lib/lcsdiff/lcsdiff.jar; bin/lcsdiff a a")
        .expectTrouble("Java cannot start");
  }

  @Test
  void aDeletedWorkingDirectoryIsTrouble() {
    for (String shell : List.of("sh", "bash")) {
      Result result = box.shell("mkdir d; cd d; rmdir ~/d; " + shell + " ~/bin/lcsdiff ~/a ~/a");
      // The shell complains too, before it reads the launcher.
      assertTrue(result.expect(2).errors().contains("lcsdiff: the working dir"), result.errors());
    }
  }

  /** The first has no cache. The checkout's has one, which Maven makes before these tests. */
  @ParameterizedTest
  @ValueSource(strings = {"bin/lcsdiff", "lcsdiff"})
  void theUsersOptionsMayChooseACollectorOrRuleOutTheCache(String launcher) {
    box.write("options", "-XX:+UseSerialGC\n");
    expectQuietHunk("JDK_JAVA_OPTIONS=@options " + launcher + " a b");
    expectQuietHunk("LCSDIFF_JAVA_OPTS=-XX:VMOptionsFile=options " + launcher + " a b");
    expectQuietHunk("LCSDIFF_JAVA_OPTS=-Xshare:off " + launcher + " a b");
    box.shell("LCSDIFF_JAVA_OPTS=-version " + launcher + " a b").expectTrouble("Java cannot start");
    box.shell("ulimit -d 20000; " + launcher + " a a").expectTrouble("Java cannot start");
  }

  @Test
  void theCollectorForTreesGivesWayToAnyOther() {
    box.shell("mkdir d; cp b d/a").expect(0);
    expectQuietHunk("bin/lcsdiff a d");
    expectQuietHunk("JAVA_TOOL_OPTIONS=-XX:+UseParallelGC bin/lcsdiff a d");
    wrapJava("exec \"$REAL\" -XX:+UseG1GC \"$@\"");
    expectQuietHunk("bin/lcsdiff a d");
  }

  @Test
  void memoryThatRunsOutLaterIsNoDifferenceEither() {
    String endless = "ulimit -c 0 -d 400000; yes | bin/lcsdiff - a";
    box.variables.put("LCSDIFF_JAVA_OPTS", AnyMachine.TWO_CORES);
    box.shell(endless).expectTrouble("out of memory");
    box.variables.put("LCSDIFF_JAVA_OPTS", AnyMachine.TWO_CORES + " -Xms8m -Xmx1g");
    box.shell(endless + "; echo $? hs_err*").expect(0, "134 hs_err*\n");
  }

  @Test
  void aMissingLocaleBringsNoWarning() {
    wrapJava("exec \"$REAL\" \"$@\"");
    expectQuietHunk(
        "sed -i 's/=C.UTF-8/=none.UTF-8/' bin/lcsdiff lib/*/*.sh; bash bin/lcsdiff a b");
    makeCache();
    expectQuietHunk("bash bin/lcsdiff a b");
  }

  @Test
  void aClosedPipeIsKnownInAnyLanguage() {
    box.variables.put("LANGUAGE", "es");
    Programs.requireThat(
        !box.shell("lcsdiff a b >/dev/full").errors().contains("No space"), "libc-l10n");
    assertEquals(
        new Result(0, "141\n", ""),
        box.shell("seq 500000 >many; lcsdiff a many | head -1 >/dev/null; echo ${PIPESTATUS[0]}"));
  }

  /** This Java, and the others on the machine that have an ahead-of-time cache. */
  static Stream<String> javaHomes() throws IOException {
    Set<String> homes = new TreeSet<>(Set.of(System.getProperty("java.home")));
    File[] others = new File("/usr/lib/jvm").listFiles();
    for (File home : others == null ? new File[0] : others) {
      Path release = home.toPath().resolve("release");
      if (Files.exists(release)
          && Files.readString(release).matches("(?s).*JAVA_VERSION=\"(2[5-9]|[3-9]\\d).*")) {
        homes.add(home.getCanonicalPath());
      }
    }
    return homes.stream();
  }

  /** The classes that a call loads, each with where it comes from. */
  private String loadedBy(String call) {
    box.variables.put("LCSDIFF_JAVA_OPTS", "-Xlog:class+load:file=loaded:none");
    return box.shell("rm -f loaded; bin/lcsdiff " + call + " >/dev/null; cat loaded").out();
  }

  @ParameterizedTest
  @MethodSource("javaHomes")
  void everydayCallsFindTheirClassesInTheCache(String javaHome) {
    box.variables.put("JAVA_HOME", javaHome);
    makeCache();
    box.write("a.java", "class A {\n  int f() {\n    return 1 + 2;\n  }\n}\n");
    box.write("b.java", "class A {\n  int f() {\n    return 1 - 2; // less\n  }\n}\n");
    box.shell("git diff --no-index --color a.java b.java >patch").expect(1);
    for (String call : List.of("-u", "-y", "--similarity")) {
      String loaded = loadedBy(call + " a.java b.java");
      assertFalse(loaded.contains("source: file:") || loaded.contains("org.fife"), call + loaded);
    }
    for (String call :
        List.of(
            "-y --color=always a.java b.java",
            "--color=always --syntax=typescript a.java b.java",
            "--patch --color=always <patch")) {
      String loaded = loadedBy(call);
      assertTrue(loaded.contains("TokenMaker source: shared"), call);
      assertEquals(List.of(), loaded.lines().filter(line -> line.contains("file:")).toList(), call);
    }
  }

  @ParameterizedTest
  @MethodSource("javaHomes")
  void aMissingOrDamagedCacheIsPassedOverInSilence(String javaHome) {
    box.variables.put("JAVA_HOME", javaHome);
    expectQuietHunk("bin/lcsdiff a b");
    makeCache();
    String cache = "cache=$(find lib -name plain.aot -o -name '*.jsa'); chmod +w $cache\n";
    String isUsed =
        "LCSDIFF_JAVA_OPTS=-Xlog:class+load bin/lcsdiff a b | grep -c 'cli.Main source: shared'";
    box.shell(isUsed).expect(0, "1\n");
    expectQuietHunk(cache + "truncate -s 5M $cache; bin/lcsdiff a b");
    // Only Java can see damage that leaves the time alone, so the call itself deletes that cache.
    expectQuietHunk(
        cache + "echo junk >$cache; touch -r lib/lcsdiff/lcsdiff.jar $cache; bin/lcsdiff a b");
    box.shell("find lib -name plain.aot -o -name '*.jsa'").expect(0, "");
    makeCache();
    box.shell(isUsed).expect(0, "1\n");
  }
}
