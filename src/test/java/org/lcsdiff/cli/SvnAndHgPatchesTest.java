package org.lcsdiff.cli;

import static org.junit.jupiter.api.Assertions.assertTrue;

import org.junit.jupiter.api.Test;
import org.lcsdiff.testing.Sandbox;

/** What Subversion and Mercurial printed for small repositories of ours. Neither is needed here. */
class SvnAndHgPatchesTest {
  private static void assertShowsInOrder(String patch, String... parts) {
    String view =
        new Sandbox()
            .run("--patch --word-diff -W 100", "src/test/resources/patches/" + patch)
            .expect(0)
            .out();
    int from = 0;
    for (String part : parts) {
      int found = view.indexOf(part, from);
      assertTrue(found >= 0, "no '" + part + "' at its place in:\n" + view);
      from = found + part.length();
    }
  }

  @Test
  void subversionsDiff() {
    assertShowsInOrder(
        "svn.diff",
        "━━ d/a b ━━ modified, (revision 1) to (working copy)",
        "colour [-red-]{+blue+}\n",
        "━━ fresh ━━ added",
        "{+hi+}\n",
        "━━ gone ━━ deleted",
        "[-bye-]\n",
        "logo.png",
        "binary",
        "━━ tail ━━ modified",
        "end [-1-]{+2+}\n",
        "Property changes on: tail",
        "Added: svn:executable");
  }

  @Test
  void mercurialsDiff() {
    assertShowsInOrder(
        "hg.diff",
        "━━ a b ━━ modified",
        "colour [-red-]{+blue+}\n",
        "━━ fresh ━━ added",
        "{+hi+}\n",
        "━━ gone ━━ deleted",
        "[-bye-]\n",
        "━━ logo.png ━━ modified, binary");
  }

  @Test
  void mercurialsGraphInGitsFormat() {
    assertShowsInOrder(
        "hg-graph.log",
        "@  changeset:   2:",
        "summary:     third\n",
        "\n   ━━ before → after ━━ renamed",
        "[-9-]{+nine+}\n");
  }
}
