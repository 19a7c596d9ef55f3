package org.lcsdiff.cli;

import static org.junit.jupiter.api.Assertions.assertTrue;

import org.junit.jupiter.api.Test;
import org.lcsdiff.testing.Result;
import org.lcsdiff.testing.Sandbox;

/** Trees with symbolic links, and trees that are not there. */
class TreeLinksTest {
  private final Sandbox box = new Sandbox();

  private Result run(String call) {
    Result result = box.run(call.replace("@", box.path("")));
    return new Result(result.status(), result.raw().replace(box.path(""), ""), result.errors());
  }

  @Test
  void aDanglingLinkIsReportedAsALink() {
    box.shell(
            "mkdir a b; ln -s nowhere a/gone; ln -s self b/self; ln -s x a/same; ln -s x b/same; ln -s x a/was; echo x >b/was")
        .expect(0);
    run("--similarity @a @b")
        .expect(
            0,
            """
              0.00%  gone (link removed)
            100.00%  same
              0.00%  self (link added)
              0.00%  was (link removed)
              0.00%  was (added)
             33.33%  total
            """);
    String json = run("--json @a @b").expect(1).out();
    assertTrue(
        json.contains(
            "\"a/gone\",\"new\":null,\"status\":\"removed\",\"binary\":false,\"link\":true"),
        json);
    assertTrue(
        run("--html @a @b").expect(1).out().matches("(?s).*>added</span> <span[^>]*>link<.*"));
  }

  /** Scripts read these rows and notes. */
  @Test
  void linksThatWereAskedForAreScoredInTheWordsOfFiles() {
    box.shell("mkdir a b; ln -s x a/gone; ln -s y b/new").expect(0);
    String rows = "  0.00%  gone (removed)\n  0.00%  new (added)\n  0.00%  total\n";
    run("--no-dereference --similarity @a @b").expect(0, rows);
    String json = run("--no-dereference --json @a @b").expect(1).out();
    assertTrue(json.contains("\"link\":true") && !json.contains("\"notes\":[\""), json);
  }

  @Test
  void againstDevNullEveryFileIsRemoved() {
    box.shell("mkdir -p d/sub; echo 1 >d/null; : >d/sub/empty; ln -s nowhere d/sub/link").expect(0);
    run("-rNq @d /dev/null")
        .expect(
            1,
            """
            Files d/null and /dev/null differ
            Files d/sub/empty and /dev/null differ
            Files d/sub/link and /dev/null differ
            """);
    assertTrue(run("-rN @d /dev/null").expect(1).out().contains("+++ /dev/null\t1970-01-01"));
    assertTrue(run("-rN -x null -x link @d /dev/null").expect(1).out().contains("deleted file"));
    assertTrue(
        run("-rP --stat /dev/null @d").expect(1).out().contains("3 files changed, 2 insertions"));
  }

  /** The words are those of GNU diff 3.12. */
  @Test
  void linksThatDifferAreNamedWithTheirTargets() {
    box.shell("ln -s é one; ln -s $'it\\'s\\n' two").expect(0);
    run("--no-dereference @one @two")
        .expect(1, "Symbolic links ‘one’ -> ‘é’ and ‘two’ -> ‘it's\\n’ differ\n");
    box.variables.put("LC_ALL", "C");
    run("--no-dereference @one @two")
        .expect(1, "Symbolic links 'one' -> '\\303\\251' and 'two' -> 'it\\'s\\n' differ\n");
  }

  @Test
  void aBinaryPipeHasTheSizeOfWhatCameThroughIt() {
    box.input = "\0\1\2\3\4";
    String stat = box.run("--stat -", box.write("new", "\0\1\2")).expect(1).out();
    assertTrue(stat.contains("Bin 5 -> 3 bytes"), stat);
  }
}
