package org.lcsdiff;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.junit.jupiter.api.Assertions.assertDoesNotThrow;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.github.difflib.DiffUtils;
import com.github.difflib.UnifiedDiffUtils;
import com.github.difflib.patch.PatchFailedException;
import java.io.IOException;
import java.nio.file.Files;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.function.Executable;
import org.lcsdiff.testing.Samples;
import org.lcsdiff.testing.Sandbox;

/** Applies and reverses diffs and patches, with GNU's tools and java-diff-utils as oracles. */
class ApplyingTest {
  private static final String OLD = "a\nb\nc\nd\ne\nf\ng\nh\n";
  private static final String NEW = "a\nB\nc\nd\ne\nf\nG\nh\n";
  private static final Patch PATCH = only(LcsDiff.diff(OLD, NEW).unified("a/f", "b/f", 1));

  private static Patch only(String text) {
    List<Patch> patches = LcsDiff.parsePatch(text);
    assertEquals(1, patches.size());
    return patches.get(0);
  }

  private static List<String> lines(Random random) {
    int variety = 2 + random.nextInt(30);
    return random.ints(random.nextInt(40), 0, variety).mapToObj(n -> "line " + n).toList();
  }

  private static List<String> edited(List<String> lines, Random random) {
    List<String> edited = new ArrayList<>(lines);
    for (int edits = 1 + random.nextInt(4); edits > 0; edits--) {
      int at = random.nextInt(edited.size() + 1);
      if (at < edited.size() && random.nextBoolean()) {
        edited.remove(at);
      } else {
        edited.add(at, "line " + random.nextInt(40));
      }
    }
    return edited;
  }

  private static String text(List<String> lines) {
    return lines.isEmpty() ? "" : String.join("\n", lines) + "\n";
  }

  private static String read(Sandbox box, String name) throws IOException {
    return Files.readString(box.folder.resolve(name), ISO_8859_1);
  }

  private static String failure(Executable call) {
    return String.valueOf(assertThrows(PatchException.class, call).getMessage());
  }

  @Property(tries = 600, seed = "161")
  void patchesPassBothWaysWithJavaDiffUtils(@ForAll long seed) throws PatchFailedException {
    Random random = new Random(seed);
    List<String> before = lines(random);
    List<String> after = edited(before, random);
    if (before.equals(after)) {
      return;
    }
    int context = random.nextInt(4);
    List<String> theirs =
        UnifiedDiffUtils.generateUnifiedDiff(
            "a", "b", before, DiffUtils.diff(before, after), context);
    Patch read = only(String.join("\n", theirs));
    assertEquals(after, read.apply(before), theirs::toString);
    assertEquals(before, read.reversed().apply(after), theirs::toString);

    Diff<String> diff = LcsDiff.diff(before, after);
    assertEquals(after, diff.apply(before, context));
    assertEquals(before, diff.reversed().apply(after, context));
    var ours = UnifiedDiffUtils.parseUnifiedDiff(diff.unified("a", "b", context).lines().toList());
    assertEquals(after, DiffUtils.patch(before, ours));
    assertEquals(before, DiffUtils.unpatch(after, ours));
  }

  @Test
  void anyBytesPassBothWaysWithDiffAndPatch() throws IOException {
    Sandbox box = new Sandbox();
    Random random = new Random(162);
    int cases = 100;
    for (int i = 0; i < cases; i++) {
      byte[][] pair = Samples.hostilePair(random);
      box.write(i + ".old", pair[0]);
      box.write(i + ".new", pair[1]);
      Diff<String> diff = LcsDiff.diff(read(box, i + ".old"), read(box, i + ".new"));
      String ours = diff.unified("a", "b", i % 4);
      String back = diff.reversed().unified("b", "a", i % 4);
      assertEquals(back, ours.isEmpty() ? "" : only(ours).reversed().unified());
      box.write(i + ".back", back.getBytes(ISO_8859_1));
    }
    box.shell(
            """
            for ((i = 0; i < $1; i++)); do
              diff -a -U$((i % 4)) $i.old $i.new >$i.gnu
              cp $i.new $i.out && patch -s --binary $i.out $i.back && cmp $i.old $i.out || exit 1
            done
            """,
            "" + cases)
        .expect(0);
    for (int i = 0; i < cases; i++) {
      for (Patch patch : LcsDiff.parsePatch(read(box, i + ".gnu"))) {
        assertEquals(read(box, i + ".new"), patch.apply(read(box, i + ".old")));
        assertEquals(read(box, i + ".old"), patch.reversed().apply(read(box, i + ".new")));
      }
    }
  }

  @Test
  void aChangedTargetFaresAsItDoesWithPatch() throws IOException {
    Sandbox box = new Sandbox();
    Random random = new Random(163);
    int cases = Integer.getInteger("cases", 300);
    for (int i = 0; i < cases; i++) {
      List<String> before = edited(lines(random), random);
      String diff =
          LcsDiff.diff(before, edited(before, random)).unified("a", "b", 1 + random.nextInt(3));
      box.write(i + ".diff", diff);
      box.write(i + ".target", text(edited(before, random)));
    }
    box.shell(
        """
        for ((i = 0; i < $1; i++)); do
          patch -f -F$((i % 3)) -r - -o $i.out $i.target $i.diff >$i.log 2>&1
        done
        """,
        "" + cases);
    int misfits = 0;
    for (int i = 0; i < cases; i++) {
      for (Patch exact : LcsDiff.parsePatch(read(box, i + ".diff"))) {
        Patch patch = exact.withFuzz(i % 3);
        String target = read(box, i + ".target");
        String log = read(box, i + ".log");
        String message = "fuzz " + i % 3 + "\n" + patch + target + log;
        Matcher failed = Pattern.compile("Hunk #(\\d+) FAILED").matcher(log);
        if (failed.find()) {
          misfits++;
          PatchException misfit =
              assertThrows(PatchException.class, () -> patch.apply(target), message);
          assertEquals(failed.group(1), "" + misfit.hunkNumber(), message);
        } else {
          assertEquals(
              read(box, i + ".out"),
              assertDoesNotThrow(() -> patch.apply(target), message),
              message);
        }
      }
    }
    assertTrue(misfits > cases / 5 && misfits < cases * 4 / 5, "both outcomes are tried");
  }

  @Test
  void aMisfitNamesItsHunkAndTheCause() {
    PatchException misfit =
        assertThrows(PatchException.class, () -> PATCH.apply(OLD.replace("g", "x\033")));
    assertEquals(
        "f: hunk 2 (@@ -6,3 +6,3 @@) does not fit: line 7 is \"x<U+001B>\\n\", not \"g\\n\"",
        misfit.getMessage());
    assertEquals(Optional.of(PATCH.hunks().get(1)), misfit.hunk());
    assertEquals(2, misfit.hunkNumber());
    assertTrue(failure(() -> PATCH.apply(NEW)).endsWith("; it seems to be applied already"));
    assertTrue(failure(() -> PATCH.apply("a\nb\nc\n")).endsWith("the target ends after 3 lines"));
    assertTrue(
        failure(() -> PATCH.apply(OLD.replace("\n", "\r\n")))
            .contains("\"a\\r\\n\", not \"a\\n\""));
    assertEquals(
        "hunk 1 (@@ -1,2 +1 @@) does not fit: item 2 is \"null\", not \"2\"",
        failure(() -> LcsDiff.diff(List.of(1, 2), List.of(3)).apply(Arrays.asList(1, null))));
    assertTrue(
        failure(() -> LcsDiff.diff(List.of(1), List.of(1, 2)).apply(List.of(1, 3)))
            .endsWith("has to end the target"));
    assertTrue(failure(() -> PATCH.apply(OLD.replace("b", "\uFFFD"))).endsWith("wrong encoding"));
    String same = "x".repeat(1000);
    assertTrue(
        failure(() -> LcsDiff.diff(List.of(same + "a"), List.of()).apply(List.of(same + "b")))
            .matches(".{0,100}xb\", not .{0,50}xa\""));
  }

  @Test
  void aFileIsCreatedOrDeletedOnlyWhole() {
    Patch create = only("--- /dev/null\n+++ b/f\n@@ -0,0 +1 @@\n+a\n");
    assertEquals("a\n", create.apply(""));
    assertEquals("", create.reversed().apply("a\n"));
    assertTrue(failure(() -> create.apply("b\n")).contains("creates the file"));
    assertTrue(failure(() -> create.reversed().apply("a\nb\n")).contains("deletes the file"));
  }

  @Test
  void emptyRangesOfOlderJavaDiffUtilsAreUnderstood() {
    List<String> lines = List.of("a", "b", "c");
    assertEquals(
        List.of("a", "b", "X", "c"), only("--- a\n+++ b\n@@ -3,0 +3,1 @@\n+X").apply(lines));
    assertEquals(
        lines, only("--- a\n+++ b\n@@ -2,1 +2,0 @@\n-b").reversed().apply(List.of("a", "c")));
    assertEquals(List.of("X"), only("--- a\n+++ b\n@@ -1,0 +1,1 @@\n+X").apply(List.of()));
    // A hunk that was cut out of git's diff may have the same numbers, and means what they say.
    assertEquals(
        List.of("a", "b", "c", "X"),
        only("diff --git a/f b/f\n--- a/f\n+++ b/f\n@@ -3,0 +3 @@\n+X").apply(lines));
  }

  @Test
  void linesAreNeverJoined() {
    assertEquals("a\nb\n", only("@@ -1,0 +2 @@\n+b\n").apply("a"));
    assertEquals(
        "b\nc\n", only("@@ -1 +1 @@\n-a\n+b\n\\ No newline at end of file\n").apply("a\nc\n"));
  }

  @Test
  void aLongHunkIsNotComparedAtEveryPlace() {
    int[] comparisons = {0};
    record Counted(int value, Runnable onEquals) {
      @Override
      public boolean equals(Object other) {
        onEquals.run();
        return other instanceof Counted counted && counted.value == value;
      }

      @Override
      public int hashCode() {
        return value;
      }
    }
    List<Integer> before = new ArrayList<>(Collections.nCopies(2000, 0));
    before.add(1);
    Diff<Integer> diff =
        LcsDiff.diff(before, List.of(), n -> new Counted(n, () -> comparisons[0]++));
    assertThrows(PatchException.class, () -> diff.apply(Collections.nCopies(4000, 0)));
    assertTrue(comparisons[0] < 10_000, () -> comparisons[0] + " comparisons");
  }
}
