package org.lcsdiff.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.lcsdiff.testing.Result;
import org.lcsdiff.testing.Sandbox;

/**
 * What makes a small call slow to start can be counted: classes from outside the cache, and
 * lambdas.
 */
class EverydayCallsIT {
  private final Sandbox box = new Sandbox();

  @ParameterizedTest
  @ValueSource(
      strings = {
        "lcsdiff old.go new.go",
        "lcsdiff --min-similarity 90 old.go new.go",
        "lcsdiff -y --color=always old.go new.go",
        "lcsdiff --word-diff --color=always --theme=dark old.go new.go",
        "git -c diff.external='lcsdiff -y' diff",
        "git diff --color | lcsdiff --color-only",
        "TERM=xterm COLORFGBG='15;0' LCSDIFF_PAGER='cat -' GIT_PAGER='lcsdiff --patch --layout=auto' script -qec 'git diff' /dev/null"
      })
  void itLoadsNothingFromOutsideTheCacheAndSpinsNoLambda(String call) throws IOException {
    String code =
        "package main\n\n/* é */\nfunc main() {\n"
            + "\tcall(\"text\", 1)\n".repeat(20)
            + "\tx := old + 1.5\n}\n";
    box.write("old.go", code);
    box.write("new.go", code.replace("old", "fresh"));
    box.write(".config/lcsdiff/config", "# mine\n--tabsize=4\n");
    box.shell("git init -q; cp old.go f.go; git add f.go; cp new.go f.go; lcsdiff --make-cache")
        .expect(0);
    box.variables.put(
        "LCSDIFF_JAVA_OPTS", "-Xlog:class+load:file=" + box.path("loaded") + ":none:filecount=0");
    Result result = box.shell(call);
    assertTrue(result.status() < 2 && !result.raw().isEmpty(), result::toString);
    List<String> loaded = Files.readAllLines(Path.of(box.path("loaded")));
    assertTrue(loaded.stream().anyMatch(line -> line.startsWith("org.lcsdiff.run.Reporter ")));
    // No cache can hold Java's event classes, nor the forms that it spins to start a process.
    boolean startsProcess = call.contains("git");
    String allowed =
        ".*source: shared objects file.*|jdk\\.internal\\.event\\..*"
            + (startsProcess ? "|java\\.lang\\.invoke\\.LambdaForm\\$MH.*" : "");
    assertEquals(List.of(), loaded.stream().filter(line -> !line.matches(allowed)).toList());
    // Java 25 loads all that its cache holds, used or not.
    if (Runtime.version().feature() < 25) {
      assertEquals(
          List.of(),
          loaded.stream().filter(line -> line.matches("(org|com)\\..*\\$\\$Lambda.*")).toList());
    }
  }
}
