package org.lcsdiff.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import org.junit.jupiter.api.Test;
import org.lcsdiff.testing.Manual;
import org.lcsdiff.testing.Result;
import org.lcsdiff.testing.Sandbox;

/** With the real git, on a work tree with every kind of change. */
class GitIT {
  private final Sandbox box = new Sandbox();

  GitIT() {
    box.shell(
            """
            set -e
            git config --global user.name test; git config --global user.email test@example.com
            git init -q -b main repo; cd repo; mkdir -p src/deep
            echo old >src/deep/é.txt; echo old >./-n; echo gone >gone; echo run >tool; seq 30 >before
            git add .; git commit -qm first
            echo new >src/deep/é.txt; echo new >./-n; git rm -q gone; chmod +x tool
            git mv before 'after it'; echo 31 >>'after it'; echo fresh >src/added; : >empty; git add -A
            """)
        .expect(0);
  }

  private String git(String script, String... parts) {
    Result result = box.shell("cd repo\n" + script).expect(0);
    assertEquals("", result.errors());
    for (String part : parts) {
      assertTrue(result.out().contains(part), part + " in " + result.out());
    }
    assertFalse(result.out().contains("/tmp/"), result.out());
    return result.out();
  }

  @Test
  void difftoolShowsRealPaths() {
    git(
        "git difftool -y -x 'lcsdiff -y' HEAD",
        "━━ src/deep/é.txt ━━",
        "━━ -n ━━",
        "━━ after it ━━",
        "1 + fresh",
        "1 - gone");
  }

  @Test
  void difftoolShowsAWholeTree() {
    git(
        "git difftool -d -x lcsdiff HEAD",
        "+++ b/src/added\n@@ -0,0 +1 @@\n+fresh",
        "--- a/gone\n+++ /dev/null",
        "b/empty",
        "-old\n+new");
  }

  @Test
  void theDocumentedSetUpWorks() throws IOException {
    git(
        Manual.example("docs/git.md", "A permanent difftool") + "git difftool HEAD",
        "━━ src/deep/é.txt ━━",
        "│ 1 + new");
    git("git difftool -d HEAD", "━━ src/added ━━ added", "1 + fresh");
    git(Manual.example("docs/git.md", "As git's external diff") + "git diff HEAD", "│ 1 + new");
  }

  @Test
  void anExternalDiffIsAPatchThatGitApplies() {
    git(
        "GIT_EXTERNAL_DIFF=lcsdiff git diff HEAD | tee ../patch",
        "old mode 100644\nnew mode 100755",
        "rename to after it",
        "deleted file mode",
        "+++ b/-n");
    git(
        "before=$(git write-tree); git reset -q --hard; git apply --index ../patch && [ $(git write-tree) = $before ]");
  }

  @Test
  void aPatchHoldsANewLinkAndDoesNotLoseABinaryFile() {
    git("printf '\\0\\1\\2' >bin; git add bin; git commit -qm second");
    git(
        "rm tool; ln -s empty tool; GIT_EXTERNAL_DIFF=lcsdiff git diff >../patch; git checkout -q .; git apply ../patch && [ -L tool ]");
    git(
        "echo 1 | tee -a bin empty; GIT_EXTERNAL_DIFF=lcsdiff git diff >../patch; git checkout -q .; ! git apply ../patch 2>&1",
        "cannot apply binary patch");
  }

  @Test
  void anExternalDiffTakesOptions() {
    git(
        "git -c diff.external='lcsdiff -y' diff HEAD",
        "│ 1 + new",
        "tool ━━ mode 100644 → 100755",
        "before → after it ━━ renamed",
        "empty ━━ added");
  }

  @Test
  void theReadmesOneLineMakesItGitsPager() throws IOException {
    git(
        Manual.example("README.md", "With git") + "PAGER=cat script -qec 'git diff HEAD' /dev/null",
        "before → after it",
        "│");
  }

  @Test
  void anUnmergedPathIsNamed() {
    git(
        "git commit -qm second; git checkout -qb other HEAD~; echo other >./-n; git commit -qam other; ! git merge main >/dev/null");
    git("git -c diff.external='lcsdiff -y' diff --cached -- -n", "* Unmerged path -n");
  }

  @Test
  void gitsPagerKeepsColourAndWidth() {
    git(
        "GIT_PAGER='cat -' script -qec \"stty cols 41; git -c diff.external='lcsdiff -y' diff HEAD\" /dev/null",
        "old\033[0m" + " ".repeat(12) + "\033[2m │");
  }
}
