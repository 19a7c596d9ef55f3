package org.lcsdiff.patch;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotNull;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.ByteArrayOutputStream;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.lcsdiff.diff.Edit;
import org.lcsdiff.diff.Excerpt;
import org.lcsdiff.diff.Ranges;
import org.lcsdiff.interlude.Interlude;

class PatchParserTest {
  private static final String LOG =
      """
      commit 1234567890abcdef
      Author: A <a@example.org>

          A message
          - with a list

      diff --git a/q.sql b/q.sql
      index 111..222 100644
      --- a/q.sql
      +++ b/q.sql
      @@ -10,3 +10,3 @@ heading
       one
      --- x
      +++ y

      @@ -20 +20,2 @@
      -end
      \\ No newline at end of file
      +end
      +more
      diff --git a/old name b/new name
      similarity index 100%
      rename from old name
      rename to new name
      diff --cc merged
      index 1,2..3
      --- a/merged
      +++ b/merged
      @@@ -1,2 -1,2 +1,2 @@@
      - ours
       -theirs
      ++both
        same
      """;

  private static final String OTHER_KINDS =
      """
      src/bare.c
      @@ -1 +1 @@
      -x
      +y
      diff -r a/f b/f
      1,2c1
      < one
      < two
      ---
      > 1
      4a4
      > last
      \\ No newline at end of file
      Only in a: g
      *** a/h
      --- b/h
      ***************
      *** 1,3 ****
        same
      ! old
      - gone
      --- 1,2 ----
        same
      ! new
      diff --git a/p b/p
      GIT binary patch
      literal 2
      BcmZQW

      """;

  /** Collects the parts, and all their bytes in order. */
  private static final class Parts implements PatchParser.Listener {
    final List<FilePatch> files = new ArrayList<>();
    final StringBuilder interlude = new StringBuilder();
    final ByteArrayOutputStream all = new ByteArrayOutputStream();

    @Override
    public void interlude(Interlude part) {
      interlude.append(new String(part.bytes(), UTF_8));
      all.writeBytes(part.bytes());
    }

    @Override
    public void file(FilePatch file) {
      files.add(file);
      all.writeBytes(file.original());
    }

    String side(int file, int side) {
      return new String(files.get(file).linesOf(side), UTF_8);
    }
  }

  private static Parts parse(String patch) {
    return parse(patch, PatchParser.LARGEST_FILE);
  }

  private static Parts parse(String patch, int largestFile) {
    Parts parts = new Parts();
    PatchParser parser = new PatchParser(parts, largestFile);
    byte[] bytes = patch.getBytes(UTF_8);
    parser.feed(bytes, bytes.length);
    parser.end();
    assertEquals(patch, parts.all.toString(UTF_8));
    return parts;
  }

  @Test
  void hunksAreReadByTheirCounts() {
    Parts parts = parse(LOG);
    assertEquals(3, parts.files.size());
    assertEquals(LOG.substring(0, LOG.indexOf("diff --git")), parts.interlude.toString());
    assertEquals("one\n-- x\n\nend", parts.side(0, 0));
    assertEquals("one\n++ y\n\nend\nmore\n", parts.side(0, 1));
    assertEquals(
        List.of(
            new Excerpt(new Ranges(0, 3, 0, 3), List.of(new Edit(1, 2, 1, 2)), 9, 9, "heading"),
            new Excerpt(new Ranges(3, 4, 3, 5), List.of(new Edit(3, 4, 3, 5)), 19, 19, "")),
        parts.files.get(0).excerpts(0));
  }

  @Test
  void aMergeHasASideForEachParent() {
    Parts parts = parse(LOG);
    assertEquals("ours\nsame\n", parts.side(2, 0));
    assertEquals("theirs\nsame\n", parts.side(2, 1));
    assertEquals("both\nsame\n", parts.side(2, 2));
  }

  @Test
  void aPatchSavedWithCrlfReadsTheSame() {
    Parts parts = parse(LOG.replace("\n", "\r\n"));
    assertEquals(parse(LOG).side(0, 0), parts.side(0, 0));
    assertEquals(
        new PatchPaths("old name", "new name"), PatchPaths.of(parts.files.get(1).header()));
    assertEquals("a\r\n", parse("--- f\n+++ f\n@@ -1 +1 @@\n-a\r\n+a\n").side(0, 0));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          diff --git a/x y b/x y;old mode 100644;new mode 100755 | x y | x y
          diff --git a/a b/c b/a b/c;new file mode 100644 | a b/c | a b/c
          diff --git a/f a/f;old mode 100644;new mode 100755 | a/f | a/f
          diff --git i/f w/f;--- i/f;+++ w/f;HUNK | f | f
          diff --git old/d/f new/d/f;--- old/d/f;+++ new/d/f;HUNK | d/f | d/f
          diff --git old:p/z new:p/z;--- old:p/z;+++ new:p/z;HUNK | p/z | p/z
          --- a.py  2020-01-01 10:00:00;+++ a.py  2020-01-02 10:00:00.5 +0100;HUNK | a.py | a.py
          diff -r -x o "x/a b" "y/a c";1c1;< a;---;> b | a b | a c
          *** one\tMon;--- two\tTue;***************;*** 1 ****;! a;--- 1 ----;! b | one | two
          *** interlude;--- one;+++ two;HUNK | one | two
          ==== //depot/my dir/f.c#2 (text) ====;;HUNK | //depot/my dir/f.c | //depot/my dir/f.c
          Changes in src/a.py:;HUNK | src/a.py | src/a.py
          Here it is;HUNK | '' | ''
          diff --git a/one b/two;--- a/one;+++ b/two;HUNK | one | two
          diff --git "a/\\303\\251 \\"" "b/\\303\\251 \\"";new file mode 100644 | é " | é "
          diff -ru old/f new/f;--- old/f\t2020-01-01;+++ new/f\t2021-01-01;HUNK | old/f | new/f
          Index: a.c;=======;--- a.c\t(revision 3);+++ a.c\t(working copy);HUNK | a.c | a.c
          diff -r 1 -r 2 f;--- /dev/null\tThu Jan 01;+++ b/f\tMon Dec 21;HUNK | f | f
          diff -r 1 -r 2 p.png;Binary file p.png has changed | p.png | p.png
          Binary files x/a and b and y/a and b differ | a and b | a and b
          """)
  void pathsLoseQuotesAndPrefixes(String lines, String oldPath, String newPath) {
    Parts parts = parse(lines.replace("HUNK", "@@ -1 +1 @@;-a;+b").replace(';', '\n') + "\n");
    assertEquals(new PatchPaths(oldPath, newPath), PatchPaths.of(parts.files.get(0).header()));
  }

  @Test
  void aDamagedHunkIsInterludeAndTheNextIsRead() {
    String damaged = "@@ -5,3 +5,3 @@\n x\ntorn\n-y\n";
    Parts parts = parse("--- f\n+++ f\n@@ -1 +1 @@\n-a\n+b\n" + damaged + "@@ -9 +9 @@\n-c\n+d\n");
    assertEquals(damaged, parts.interlude.toString());
    assertEquals(List.of("a\n", "c\n"), List.of(parts.side(0, 0), parts.side(1, 0)));
  }

  @Test
  void noHunkIsGivenToTheWrongFile() {
    assertEquals(
        List.of(),
        parse("--- f\n+++ f\n@@ -1,5 +1,5 @@\n a\n--- g\n+++ g\n@@ -1 +1 @@\n-c\n+d\n").files);
  }

  @Test
  void aFilePastTheLimitIsInterlude() {
    String large = "--- f\n+++ f\n@@ -0,0 +1,50 @@\n" + "+line\n".repeat(50);
    Parts parts = parse(large + "--- g\n+++ g\n@@ -1 +1 @@\n-c\n+d\n", 100);
    assertEquals(large, parts.interlude.toString());
    assertEquals("d\n", parts.side(0, 1));
  }

  @Test
  void onlyGitsOwnColoursAreRemoved() {
    Parts parts =
        parse(
            """
            --- f
            +++ f
            <36m@@ -1,2 +1,2 @@<m
             a <1mb<m
            <31m-<35mold<0m<m
            <32m+<m\t<32m<34mnew<m<41m <m
            """
                .replace("<", "\033["));
    assertEquals("a <1mb\n<35mold<0m\n".replace("<", "\033["), parts.side(0, 0));
    assertEquals("a <1mb\n\t<34mnew \n".replace("<", "\033["), parts.side(0, 1));
  }

  /** However a log is damaged, cut into pieces and paused, each byte comes out once, in order. */
  @Test
  void nothingIsLost() {
    byte[] alphabet = "\n\n\n\r -+@\\,019\033[m\"|*\0".getBytes(UTF_8);
    int filesSeen = 0;
    for (int seed = 0; seed < 3000; seed++) {
      Random random = new Random(seed);
      List<String> lines = new ArrayList<>((seed % 2 == 0 ? LOG : OTHER_KINDS).lines().toList());
      for (int i = random.nextInt(4); i > 0; i--) {
        lines.set(random.nextInt(lines.size()), lines.get(random.nextInt(lines.size())));
      }
      String margin = random.nextInt(4) == 0 ? "| " : "";
      byte[] bytes =
          ((margin.isEmpty() ? "" : "* ") + String.join("\n" + margin, lines)).getBytes(UTF_8);
      for (int i = random.nextInt(4); i > 0; i--) {
        bytes[random.nextInt(bytes.length)] = alphabet[random.nextInt(alphabet.length)];
      }
      Parts parts = new Parts();
      PatchParser parser = new PatchParser(parts, random.nextBoolean() ? 150 : 10_000);
      for (int at = 0, end; at < bytes.length; at = end) {
        end = Math.min(bytes.length, at + 1 + random.nextInt(200));
        parser.feed(Arrays.copyOfRange(bytes, at, end), end - at);
        if (random.nextInt(4) == 0) {
          parser.pause();
        }
      }
      parser.end();
      assertArrayEquals(bytes, parts.all.toByteArray(), "seed " + seed);
      for (FilePatch file : parts.files) {
        assertNotNull(PatchPaths.of(file.header()));
        assertEquals(file.hunks().size(), file.excerpts(0).size());
      }
      filesSeen += parts.files.size();
    }
    assertTrue(filesSeen > 3000, "the damage should leave most files readable");
  }

  @Test
  void aHunkInTheNextMessageIsNotTheLastFiles() {
    String mail = "From " + "1".repeat(40) + " Mon\n\n@@ -7 +7 @@\n-c\n+d\n";
    Parts parts = parse(mail + "--- f\n+++ f\n@@ -1 +1 @@\n-a\n+b\n" + mail);
    assertEquals(mail + mail, parts.interlude.toString());
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          deleted file mode 100644;index 1234567..0000000;--- a/f;+++ /dev/null;@@ -1 +0,0 @@;-a
          similarity index 90%;rename from e;rename to f;index 1..2;--- a/e;+++ b/f;@@ -1 +1 @@;-a;+b
          similarity index 100%;rename from e;rename to f
          new file mode 100644;index 0000000..e69de29
          new file mode 100644;index 0000000..1234567;Binary files /dev/null and b/f differ
          old mode 100644;new mode 100755
          """)
  void aSlowWritersFileIsShownOnceAndAsSoonAsItIsWhole(String lines) {
    Parts parts = new Parts();
    PatchParser parser = new PatchParser(parts, PatchParser.LARGEST_FILE);
    for (String line : ("diff --git a/f b/f;" + lines).split(";", -1)) {
      assertEquals(List.of(), parts.files, line);
      byte[] bytes = (line + "\n").getBytes(UTF_8);
      parser.feed(bytes, bytes.length);
      parser.pause();
    }
    assertEquals(1, parts.files.size());
    assertEquals("", parts.interlude.toString());
  }

  @Test
  void aGraphMayIndentItsCommitsAndAMessageItsBullets() {
    StringBuilder log = new StringBuilder();
    for (String lanes : List.of("  ", "", "|   ", "|     ", "| ")) {
      log.append(lanes).append("* commit 1234567\n");
      for (String line :
          List.of(
              "",
              "    * 2345678 bullet",
              "    diff --git a/q b/q",
              "    new file mode 100644",
              "",
              "diff --git a/f b/f",
              "--- a/f",
              "+++ b/f",
              "@@ -1 +1 @@",
              "-x",
              "+y")) {
        log.append(lanes).append("  ").append(line).append('\n');
      }
      log.append(" \\ \n");
    }
    Parts parts = parse(log.toString());
    assertEquals(5, parts.files.size());
    assertEquals("y\n", parts.side(3, 1));
  }

  @Test
  void aPauseDoesNotEndAMergeThatMayStillRemoveLines() {
    Parts parts = new Parts();
    PatchParser parser = new PatchParser(parts, PatchParser.LARGEST_FILE);
    for (String piece : List.of("--- a/f\n+++ b/f\n@@@ -1,2 -1,2 +1,1 @@@\n++a\n- b\n", " -c\n")) {
      parser.feed(piece.getBytes(UTF_8), piece.length());
      parser.pause();
    }
    parser.end();
    assertEquals("c\n", parts.side(0, 1));
  }
}
