package org.lcsdiff.patch;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;

import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.lcsdiff.interlude.Interlude;

@SuppressWarnings("StringConcatToTextBlock") // A patch a line is easier to survey.
class StoredPatchTest {
  private static final String HUNKS = "@@ -1 +1 @@\n-a\n+b\n@@ -9 +9 @@ f()\n-c\n+d\n";
  private static final String GIT =
      "diff --git a/f b/f\nindex 1111111..2222222\n--- a/f\n+++ b/f\n";

  @ParameterizedTest
  @ValueSource(
      strings = {
        GIT + HUNKS + "\\ No newline at end of file",
        "diff --git a/f b/g\nsimilarity index 100%\nrename from f\nrename to g\n",
        "diff --git a/f b/f\nindex 1111111..2222222\nBinary files a/f and b/f differ\n",
        "diff --cc f\nindex 1,2..3\n--- a/f\n+++ b/f\n@@@ -1 -1 +1 @@@\n- a\n -b\n++c\n",
        "* commit 0123456789\n| \n| diff --git a/f b/f\n| --- a/f\n| +++ b/f\n| @@ -1 +1 @@\n| -a\n"
            + "| +b\n| @@ -9 +9 @@\n| -c\n| +d\n",
        "==== //depot/a b#1 ====\n" + HUNKS,
        "diff a b\n1c1\n< a\n---\n> b\n9d8\n< c\n",
        "*** a\n--- b\n***************\n*** 1 ****\n! a\n--- 1 ----\n! b\n",
        "--- a\r\n+++ b\r\n@@ -1 +1 @@\r\n-a\r\n+b\r\n@@ -9 +9 @@\r\n-c\r\n+d\r\n",
        "\033[1m--- a\033[m\n\033[1m+++ b\033[m\n\033[36m@@ -1 +1 @@\033[m\n"
            + "\033[31m-a\033[m\n\033[32m+b\033[m\n"
      })
  void aFileIsReadBackAsItWasEvenIfItCameInParts(String patch) {
    List<FilePatch> files = new ArrayList<>();
    List<byte[]> stored = new ArrayList<>();
    PatchParser.Listener listener =
        new PatchParser.Listener() {
          @Override
          public void interlude(Interlude interlude) {}

          @Override
          public void file(FilePatch file) {
            files.add(file);
            stored.add(StoredPatch.write(file));
          }
        };
    for (boolean pauses : List.of(false, true)) {
      PatchParser parser = new PatchParser(listener, PatchParser.LARGEST_FILE);
      for (String line : patch.split("(?<=\n)", -1)) {
        parser.feed(line.getBytes(UTF_8), line.length());
        if (pauses) {
          parser.pause();
        }
      }
      parser.end();
    }
    assertFalse(files.isEmpty());
    for (int i = 0; i < files.size(); i++) {
      FilePatch file = files.get(i);
      FilePatch again = StoredPatch.read(stored.get(i));
      assertEquals(file.change().newFile(), again.change().newFile());
      assertEquals(file.change().status(), again.change().status());
      assertEquals(file.excerpts(0), again.excerpts(0));
      assertArrayEquals(file.graph(), again.graph());
      assertArrayEquals(file.linesOf(file.parents()), again.linesOf(file.parents()));
    }
  }
}
