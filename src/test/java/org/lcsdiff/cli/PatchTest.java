package org.lcsdiff.cli;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.github.difflib.DiffUtils;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.lcsdiff.testing.Result;
import org.lcsdiff.testing.Samples;
import org.lcsdiff.testing.Sandbox;

class PatchTest {
  private final Sandbox box = new Sandbox();

  @Test
  void aMissingFinalNewlineIsADifference() {
    box.compare("a", "a\n", "").expect(1, "@@ -1 +1 @@\n-a\n\\ No newline at end of file\n+a\n");
  }

  @Test
  void anEmptyRangeNamesTheLineBeforeIt() {
    box.run("/dev/null", box.write("new", "a\n")).expect(1, "@@ -0,0 +1 @@\n+a\n");
    box.compare("a\nc\n", "a\nb\nc\n", "-U0").expect(1, "@@ -1,0 +2 @@\n+b\n");
  }

  @Test
  void legacyBytesPassThrough() {
    Result result = box.compare("café\n".getBytes(ISO_8859_1), "cafè\n".getBytes(ISO_8859_1), "");
    assertTrue(result.expect(1).raw().endsWith("-café\n+cafè\n"));
  }

  @Test
  void frequentLinesAreStillMatched() {
    assertEquals(
        7,
        changedLines(box.compare("x\nx\nx\nx\n", "x x x A B C D x E F G ".replace(' ', '\n'), "")));
  }

  @Test
  void oneLineAgainstManyUnrelatedOnes() {
    String many = IntStream.range(0, 90_000).mapToObj(i -> i + "\n").collect(Collectors.joining());
    assertEquals(90_001, changedLines(box.compare("one\n", many, "")));
  }

  @Test
  void aBlockIsCutWhereAPersonWouldCutIt() {
    box.compare("@T\nb()\n", "@T\na()\n\n@T\nb()\n", "-U0")
        .expect(1, "@@ -0,0 +1,3 @@\n+@T\n+a()\n+\n");
    box.compare(
            "<r>\n <i>\n  a\n </i>\n</r>\n",
            "<r>\n <i>\n  a\n </i>\n <i>\n  b\n </i>\n</r>\n",
            "-U0")
        .expect(1, "@@ -4,0 +5,3 @@\n+ <i>\n+  b\n+ </i>\n");
  }

  @Test
  void aStrayBraceDoesNotSplitABlock() {
    box.compare("a\n}\nz\n", "A\nb\n}\nc\n}\nz\n", "-U0")
        .expect(1, "@@ -1 +1,4 @@\n-a\n+A\n+b\n+}\n+c\n");
  }

  @Test
  void ofEqualChoicesABlankLineIsMatchedWhereItsNeighboursLookAlike() {
    box.compare("first(1)\n\nsecond(1)\n", "other\n\nfirst(2)\n\nsecond(2)\n\nmore\n", "--normal")
        .expect(
            1,
            "1c1,3\n< first(1)\n---\n> other\n> \n> first(2)\n3c5,7\n< second(1)\n---\n> second(2)\n> \n> more\n");
  }

  @Test
  void ofEqualChoicesALineThatCountsIsMatched() {
    box.compare("a\n\nz\n", "\na\nz\n", "-B").expect(0, "");
    box.compare("\na\nz\n", "a\n\nz\n", "-B").expect(0, "");
  }

  @Test
  void patienceKeepsAUniqueLineAtThePriceOfLength() {
    assertEquals(2, changedLines(box.compare("u\nx\nx\nx\n", "x\nx\nx\nu\n", "")));
    assertEquals(6, changedLines(box.compare("u\nx\nx\nx\n", "x\nx\nx\nu\n", "--patience")));
  }

  @Test
  void binaryFilesGetOneLine() {
    box.compare("a\0\1", "b\0\1", "-L x -L y").expect(1, "Binary files x and y differ\n");
    box.compare("a\0\1", "a\0\1", "-s -L x -L y").expect(0, "Files x and y are identical\n");
    box.compare("a\0\n", "b\0\n", "-a").expect(1, "@@ -1 +1 @@\n-a\0\n+b\0\n");
  }

  @Test
  void standardInputIsReadOnce() {
    box.input = "a\n";
    box.run("-", box.write("new", "b\n")).expect(1, "@@ -1 +1 @@\n-a\n+b\n");
    box.run("- -").expect(0, "");
  }

  @Test
  void theLargestContextShowsTheWholeFile() {
    box.compare("a\nb\n", "a\nc\n", "-U 2147483647").expect(1, "@@ -1,2 +1,2 @@\n a\n-b\n+c\n");
  }

  @Property(tries = 200, seed = "10")
  void patchAndGitRebuildTheNewFile(@ForAll long seed) {
    Random random = new Random(seed);
    byte[][] pair = Samples.hostilePair(random);
    String format =
        List.of("-u", "-U1", "-U0", "-c", "--normal", "--patience").get(random.nextInt(6));
    Result diff = box.compare(pair[0], pair[1], format + " -a -L a/old -L b/old");
    if (diff.expect(Arrays.equals(pair[0], pair[1]) ? 0 : 1).status() == 1) {
      box.write("patch", diff.bytes());
      box.shell("patch -s --binary -F0 -o rebuilt old patch && cmp rebuilt new").expect(0);
      if (format.equals("-u")) {
        box.shell("git apply --whitespace=nowarn patch && cmp old new").expect(0);
      }
    }
  }

  @Property(tries = 300, seed = "11")
  void noDiffIsShorter(@ForAll long seed) {
    Random random = new Random(seed);
    int values = 2 + random.nextInt(30);
    List<String> oldLines =
        random.ints(random.nextInt(500), 0, values).mapToObj(i -> i + "\n").toList();
    List<String> newLines =
        random.ints(random.nextInt(500), 0, values).mapToObj(i -> i + "\n").toList();
    int shortest =
        DiffUtils.diff(oldLines, newLines).getDeltas().stream()
            .mapToInt(delta -> delta.getSource().size() + delta.getTarget().size())
            .sum();
    assertEquals(
        shortest,
        changedLines(box.compare(String.join("", oldLines), String.join("", newLines), "")));
  }

  private static long changedLines(Result result) {
    return result
        .body()
        .lines()
        .filter(line -> line.startsWith("-") || line.startsWith("+"))
        .count();
  }
}
