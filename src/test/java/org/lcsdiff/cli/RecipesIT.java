package org.lcsdiff.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.lcsdiff.testing.Manual;
import org.lcsdiff.testing.MockCluster;
import org.lcsdiff.testing.Result;
import org.lcsdiff.testing.Sandbox;
import org.lcsdiff.testing.Screen;

/**
 * Runs the manual's recipes for pipelines and other tools, with the real tool where there is one.
 */
class RecipesIT {
  private static final String TOOLS = "docs/git.md";

  private final Sandbox box = new Sandbox();

  private static String find(String pattern, String text) {
    Matcher matcher = Pattern.compile(pattern).matcher(text);
    assertTrue(matcher.find(), pattern + " is not in:\n" + text);
    return matcher.group(1);
  }

  private static void assertFaces(String oldLine, String newLine, Result view) {
    find("(- " + oldLine + " +│ +\\d+ \\+ " + newLine + ")", view.out() + view.errors());
  }

  @ParameterizedTest
  @CsvSource({"GitHub Actions, run, path, gate failed", "GitLab CI, script, junit, <failure"})
  void aPipelineFailsAndKeepsItsReport(String system, String step, String artifact, String failure)
      throws IOException {
    String yaml = Manual.example("docs/ci.md", system);
    String command = find(step + ": (.*)", yaml);
    Path report = Path.of(box.path(find(artifact + ": ([\\w.]+)", yaml)));
    box.shell("mkdir expected actual; seq 40 >expected/a; seq 41 >actual/b").expect(0);
    box.shell(command).expect(0);
    assertFalse(Files.readString(report).contains(failure));
    box.shell("seq 30 >actual/b; " + command).expect(1);
    assertTrue(Files.readString(report).contains(failure));
  }

  @Test
  void subversion() throws IOException {
    box.shell(
            """
            set -e
            svnadmin create repository; svn checkout -q "file://$PWD/repository" work; cd work
            echo 'colour red' >'a b'; svn add -q 'a b'; svn commit -qm first
            echo 'colour blue' >'a b'
            """)
        .expect(0);
    Result view = box.shell("cd work; " + Manual.example(TOOLS, "Subversion")).expect(0);
    assertFaces("colour red", "colour blue", view);
    assertTrue(view.out().contains("a b (revision 1)"), view.out());
    assertFaces("colour red", "colour blue", box.shell("svn diff work | lcsdiff -y").expect(0));
  }

  @Test
  void mercurial() throws IOException {
    box.write(".hgrc", Manual.example(TOOLS, "Mercurial"));
    box.shell(
            """
            set -e
            hg init work; cd work; seq 9 >before; echo 'colour red' >>before; echo x >other
            hg commit -qAm first -u test
            hg mv before after; sed -i s/red/blue/ after; hg rm other
            """)
        .expect(0);
    Result view = box.shell("cd work; hg lcs").expect(1);
    assertFaces("colour red", "colour blue", view);
    find("(before → after .* renamed 90%)", view.out());
    find("(other .* deleted)", view.out());
    assertFaces("colour red", "colour blue", box.shell("hg -R work diff --git | lcsdiff -y"));
  }

  /** Debian has no Jujutsu. It lays out the changed files in two directories, left and right. */
  @Test
  void jujutsusCall() throws IOException {
    box.write("left/src/a", "colour red\n");
    box.write("right/src/a", "colour blue\n");
    String words = find("diff-args = \\[(.*)]", Manual.example(TOOLS, "Jujutsu")).replace(",", "");
    Result view = box.shell("left=left right=right width=70; lcsdiff " + words).expect(1);
    String plain = view.out().replaceAll("\033\\[[0-9;]*m", "");
    assertTrue(plain.length() < view.out().length());
    assertEquals(70, plain.indexOf('\n'));
    find("(- colour red +│ +1 \\+ colour blue)", plain);
  }

  /** Debian 12 has no lazygit. It runs git on a terminal of its own, which it calls dumb. */
  @Test
  void lazygitsCalls() throws IOException {
    String config = Manual.example(TOOLS, "lazygit");
    box.shell("git init -q; echo 'colour red' >a; git add a; echo 'colour blue' >a").expect(0);
    box.variables.put("TERM", "dumb");
    for (String call :
        List.of(
            "GIT_PAGER='%s' git diff".formatted(find("- command: (.*)", config)),
            "GIT_PAGER= git -c diff.external='%s' diff --ext-diff"
                .formatted(find("extDiff\\s+command: (.*)", config)))) {
      String view = box.shell("script -qec \"$1 --color=always\" /dev/null", call).expect(0).out();
      assertTrue(Screen.runWith(view, "blue").tint() >= 0, view);
    }
  }

  @Test
  void kubectl() throws IOException {
    try (MockCluster cluster = new MockCluster("red", "blue")) {
      box.variables.put("KUBECONFIG", box.write("kubeconfig", cluster.kubeconfig()));
      box.write("app.yaml", MockCluster.configMap("blue"));
      Result view = box.shell(Manual.example(TOOLS, "kubectl")).expect(1);
      assertFaces("  colour: red", "  colour: blue", view);
    }
  }
}
