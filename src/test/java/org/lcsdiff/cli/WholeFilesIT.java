package org.lcsdiff.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.lcsdiff.testing.Result;
import org.lcsdiff.testing.Sandbox;

/** The pager in real repositories. */
class WholeFilesIT {
  private static final String VIEW = "lcsdiff --patch -y -W 100 --color=always --theme=dark";

  private final Sandbox box = new Sandbox();

  private void repository(String options) {
    String quotes = "    \"\"\"\n";
    box.write(
        "repo/src/a.py",
        "def first():\n"
            + quotes
            + "    if words\n".repeat(12)
            + "    for old\n"
            + "    if more\n".repeat(12)
            + quotes
            + "    secret = 1\n");
    box.shell(
            """
        set -e
        git config --global user.name a; git config --global user.email a@example.org
        cd repo; git init -q $1; seq 40 >b; git add .; git commit -qm first; cp src/a.py ../a.py
        sed -i s/old/new/ src/a.py; sed -i s/^20/x/ b; git commit -qam second
        """,
            options)
        .expect(0);
  }

  private Result in(String script) {
    return box.shell("cd repo\n" + script).expect(0);
  }

  /** Gives a start for lcsdiff's command, with which it finds this script as git. */
  private String withGit(String script) {
    box.write("shim/git", "#!/bin/sh\nPATH=${PATH#*:}\n" + script);
    return "{ chmod +x ~/shim/git; PATH=~/shim:$PATH; ";
  }

  @ParameterizedTest
  @ValueSource(strings = {"", "--object-format=sha256"})
  void aFileLooksAsItDoesWhenTwoAreCompared(String options) {
    repository(options);
    String files = in(VIEW.replace("--patch", "") + " ../a.py src/a.py | tail -n +2").out();
    for (String call :
        List.of(
            "git show --format= src",
            "cd src; git show --format= .",
            "git reset -q --soft HEAD~; git diff --cached src",
            "git reset -q; git diff src")) {
      assertEquals(files, in(call + " | " + VIEW + " | tail -n +2").out(), call);
    }
    assertNotEquals(files, in("git diff src | " + VIEW + " --hunks-only | tail -n +2").out());
  }

  @Test
  void dataIsComparedByValueUnlessItIsBroken() {
    repository("");
    in(
        """
        printf 'a: 1\\nb: 2\\n' | tee x.yaml >y.yaml; git add .; git commit -qm third
        echo '{b: 3, a: 1}' >x.yaml; echo '[' >y.yaml
        """);
    String out = in("git diff | lcsdiff --patch --by-value --layout=inline -W 200").out();
    assertTrue(out.contains("data normalised +1 -1") && out.contains("b: 3\n"), out);
    assertTrue(out.contains("y.yaml:1: invalid YAML") && out.contains("+ [\n"), out);
  }

  @Test
  void formattingIsIgnoredOnlyInWholeFiles() {
    repository("");
    in("sed -i 's/first()/first( )/' src/a.py");
    String view = "git diff | lcsdiff -y -W 200 --ignore-formatting";
    assertTrue(in(view).out().matches(".* src/a.py .* formatting only .*\n"));
    assertTrue(in(view + " --hunks-only 2>&1").out().contains("it needs git's whole files"));
    in("sed -i 's/secret = 1/secret = 2/' src/a.py");
    in("git diff | lcsdiff --ignore-formatting >../patch; git checkout -q .; git apply ../patch");
    assertEquals("1\t1\tsrc/a.py\n", in("git diff --numstat").out());
  }

  @Test
  void everyKindOfRepositoryGivesMoreContext() {
    repository("");
    in(
        "git worktree add -q ../linked; git clone -q --bare . ../bare; git clone -q --depth=2 file://$PWD ../shallow");
    for (String folder : List.of("repo", "linked", "bare", "shallow")) {
      String shown =
          in("cd /; GIT_PAGER='lcsdiff --patch -y --full --paging=never' script -qec 'git -C ~/"
                  + folder
                  + " show' /dev/null")
              .out();
      assertTrue(shown.contains("secret"), folder + shown);
    }
    assertTrue(in("git show b | lcsdiff -U10").out().contains("@@ -10,21 +10,21 @@"));
  }

  @Test
  void whereItCannotWorkOnlyAnExplicitWishGetsANote() {
    repository("");
    for (String call :
        List.of(
            "git show >../patch; cd ..; cat patch",
            "git show | sed 's/^index ..../index 0000/'",
            "sed -i 's/^5$/ 5/; s/^6$/y/' b; git diff -w",
            "git checkout -q .; sed -i 's/^30$/ 30/; s/^6$/y/' b; git diff -w",
            "seq 700000 >b; git add b; sed -i s/^9$/y/ b; git diff")) {
      in("(" + call + ") >~/given");
      String place = call.contains("cd ..") ? "cd ..; " : "";
      assertEquals(in(place + VIEW + " --hunks-only ~/given"), in(place + VIEW + " ~/given"), call);
      assertEquals(1, in(place + VIEW + " --full ~/given").errors().lines().count(), call);
    }
  }

  @Test
  void oneGitStartsAndOnlyForABlob() {
    repository("");
    String logged = withGit("echo \"$* $GIT_NO_LAZY_FETCH\" >>~/calls; exec git \"$@\"");
    in("printf '\\0' >p.PNG; git add .; git diff --cached | " + logged + VIEW + "; }");
    in(
        "git show HEAD~ | "
            + logged
            + VIEW
            + "; }; git show | "
            + logged
            + "lcsdiff --stat; }; [ ! -e ~/calls ]");
    assertEquals(
        "-c core.deltaBaseCacheLimit=32m -c core.packedGitWindowSize=4m -c core.packedGitLimit=32m"
            + " cat-file --batch 1\n",
        in("git log -p | " + logged + VIEW + " >/dev/null; }; cat ~/calls").out());
  }

  @Test
  void aBranchThatIsNamedLikeABlobLeavesTheHunks() {
    repository("");
    String call = "git show --format= src | " + VIEW;
    String hunks = in(call + " --hunks-only").out();
    in("git branch $(git rev-parse --short HEAD~:src/a.py)");
    assertEquals(hunks, in(call).out());
  }

  @Test
  void aGitThatDiesLeavesTheHunks() {
    repository("");
    String shown =
        in("git show | " + withGit("head -n 2 | git \"$@\" | head -c 250") + "lcsdiff -y --full; }")
            .out();
    assertTrue(shown.contains("for new") && !shown.contains("secret"), shown);
  }

  @Test
  void aPageHasOtherLinesOnlyIfAsked() {
    repository("");
    String page = in("git show src | lcsdiff --html").out();
    assertTrue(page.contains("<q>") && !page.contains("<b>if") && !page.contains("secret"), page);
    assertTrue(in("git show src | lcsdiff --html -U3").out().contains("secret"));
  }

  @Test
  void thePatchsOwnContextStays() {
    repository("");
    for (String context : List.of("-U0", "-U7", "-W")) {
      String call = "git show " + context + " | lcsdiff -y";
      assertEquals(
          in(call + " --hunks-only | grep -v ┈").out(), in(call + " | grep -v ┈").out(), context);
    }
  }

  @Test
  void aLineWhoseEncodingChangedStillFacesItsOldVersion() {
    repository("");
    String shown =
        in("(printf 'caf\\303\\251\\n'; seq 20; echo old) >b; git add b; (printf 'caf\\351\\n'; seq 20; echo new) >b; git diff | lcsdiff -y")
            .out();
    assertTrue(shown.contains("- café") && shown.contains("+ caf<E9>"), shown);
  }

  @Test
  void aWordDiffShowsTheHunkAndNotTheFile() {
    repository("");
    assertEquals(
        in("lcsdiff --word-diff ../a.py src/a.py | tail -n +2").out(),
        in("git show --format= src | lcsdiff --word-diff | tail -n +2").out());
  }

  @ParameterizedTest
  @ValueSource(strings = {"tr '\\n' '\\r'", "iconv -t UTF-16", "iconv -t UTF-32"})
  void textThatGitCannotSplitLooksAsItDoesWhenTwoAreCompared(String convert) {
    repository("");
    in("seq 40 | " + convert + " >../old; sed s/^7/y/ b | " + convert + " >../new; : >../none");
    for (String call : List.of("none old", "old new", "new none")) {
      String shown =
          in("set "
                  + call
                  + "; cp ../$2 c; [ -s c ] || rm c; git add -A; git commit -qm c;"
                  + " git show --format= >../patch; for view in -y --word-diff; do"
                  + " diff <(lcsdiff $view ../$1 ../$2 | tail -n +2) <(lcsdiff $view <../patch | tail -n +2)"
                  + " || exit; done; lcsdiff -y <../patch")
              .out();
      assertTrue(shown.contains(" 19"), shown);
    }
  }

  @Test
  void whatIsBinaryByItsBytesOrByAnAttributeStaysSo() {
    repository("");
    String shown =
        in("echo 'b -diff' >.git/info/attributes; echo new >>b; printf '\\0\\0\\1new' >c; git add -A;"
                + " git diff --cached | lcsdiff -y")
            .out();
    assertEquals(2, shown.lines().filter(line -> line.contains("binary")).count(), shown);
  }

  @Test
  void aBlobThatEndsGitCostsOnlyItsOwnFile() {
    repository("");
    String dies =
        withGit(
            "while read id; do [ \"$id\" = $(git rev-parse --short @~:b) ] && exit;"
                + " echo $id | git \"$@\"; done");
    String shown = in("git show | " + dies + "lcsdiff -y --full; }").out();
    assertTrue(shown.contains("secret") && !shown.contains(" 40"), shown);
  }

  @ParameterizedTest
  @CsvSource({
    "git show, repo/b",
    "git show --relative, repo/src/b",
    "git -c diff.relative=true show, repo/src/b",
    "git -c diff.relative=true show --no-relative, repo/b",
    "git -C .. show --relative=src, repo/src/b",
    "git --work-tree=../../other show, repo/src/../../other/b",
    "git --work-tree=.. show, repo/b",
    "git show --relative | $GIT_PAGER, ''"
  })
  void aLinkLeadsToTheFileThatGitMeansOrIsLeftOut(String call, String file) {
    repository("");
    box.variables.put("GIT_PAGER", "lcsdiff --patch -y --links --paging=never");
    String shown =
        in("mkdir ../other; cp b ../other; cp b src; git add .; git commit -q --amend -m b;"
                + " cd src; script -qec '"
                + call
                + "' /dev/null")
            .out();
    String start = "file://" + in("uname -n").out().strip() + in("cd; pwd -P").out().strip();
    String link = file.isEmpty() ? " b " : start + "/" + file + "\033\\b\033";
    assertTrue(shown.replaceAll("\033\\[[0-9;]*m", "").contains(link), shown);
  }
}
