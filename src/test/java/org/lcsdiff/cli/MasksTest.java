package org.lcsdiff.cli;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_16LE;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.lcsdiff.testing.Result;
import org.lcsdiff.testing.Sandbox;

class MasksTest {
  private static final String TIME = "--mask \\d+ms ";
  private static final List<String> WORDS =
      List.of("ok ", "ok ", "in ", "FAILED ", "漢字", "é ", "(", ") ", "@", "@ ", "@ ", "\n", "\n");

  private final Sandbox box = new Sandbox();

  @Test
  void maskedPartsCountInNoOutput() {
    for (String output :
        List.of(
            "-u",
            "-c",
            "--normal",
            "-q",
            "-y",
            "--word-diff",
            "--stat",
            "--color=always",
            "--json",
            "--html",
            "--junit")) {
      box.compare("ok in 12ms\n", "ok in 340ms\n", TIME + output).expect(0);
      box.compare("ok in 12ms\n", "FAILED in 340ms\n", TIME + output).expect(1);
    }
    for (String unit : List.of("line", "word", "char")) {
      box.compare("ok in 12ms\n", "ok in 340ms\n", TIME + "--similarity --unit=" + unit)
          .expect(0, "100.00%\n");
    }
  }

  @Test
  void aRepeatThatLooksLazyGetsANote() {
    for (String mask : List.of("<.*?>", "<.+?>", "<(.){1,9}?>")) {
      Result result = box.compare("<a> x <b>\n", "<a> y <b>\n", "--mask " + mask);
      assertEquals(0, result.status());
      assertTrue(result.errors().contains("--mask '" + mask + "' matches all"), result.errors());
    }
    for (String mask : List.of("<[^>]*>", "<a?>", "<(a*)?>", "a\\*?", "a[*?]", "a*\\?")) {
      Result result = box.compare("<a> x <b>\n", "<a> y <b>\n", "--mask " + mask);
      assertEquals(1, result.status());
      assertEquals("", result.errors());
    }
  }

  @Test
  void outputHasTheTrueText() {
    String before = "a 1ms\nok in 12ms\n";
    String after = "a 22ms\nFAILED in 340ms\n";
    box.compare(before, after, TIME + "-u")
        .expect(1, "@@ -1,2 +1,2 @@\n a 1ms\n-ok in 12ms\n+FAILED in 340ms\n");
    box.compare(before, after, TIME + "--word-diff")
        .expect(1, "@@ -1,2 +1,2 @@\na 22ms\n[-ok-]{+FAILED+} in 340ms\n");
    assertTrue(box.compare(before, after, TIME + "-y").out().matches("(?s).*a 1ms .* a 22ms\n.*"));
    box.compare(before, after, TIME + "--lcs --unit=word").expect(0, "a 1ms in 12ms\n");
    box.compare(before, after, TIME + "--lcs").expect(0, "a 1ms\n");
  }

  @Test
  void aWordDiffKeepsAMaskedPartOutOfTheChangesAroundIt() {
    box.compare(
            "everything passed 5ms without remarks\n",
            "nothing worked 50ms failing badly\n",
            TIME + "--word-diff")
        .expect(
            1,
            "@@ -1 +1 @@\n[-everything passed-]{+nothing worked+} 50ms [-without remarks-]{+failing badly+}\n");
  }

  @Test
  void aMaskedPartMustStillBeThere() {
    box.compare("id=7\n", "id=\n", "-q --mask \\d+").expect(1);
    box.compare("id=7\n", "id=\n", "-q --mask id=\\d*").expect(0);
  }

  @Test
  void matchesThatTouchOrOverlapAreOnePart() {
    box.compare("n 1\n", "n 234\n", "-q --mask \\d").expect(0);
    box.compare("abcd\n", "ab\n", "-q --mask ab --mask bcd").expect(0);
    box.compare("abcd\n", "ab\n", "-q --mask bcd --mask ab").expect(0);
  }

  @Test
  void masksWorkWithTheOtherRules() {
    box.compare("OK 1MS\n", "ok 22ms\n", TIME + "-i").expect(0);
    box.compare("ok  1 \n", "ok 22\n", "-b --mask \\d+$").expect(0);
    box.compare("a\n", "a\n1ms\n", TIME + "-B").expect(1);
    for (String view : List.of("-u", "--word-diff")) {
      box.compare("a\n", "a\ntook 1ms\n", TIME + "-I [0-9]ms " + view).expect(0);
    }
  }

  @Test
  void anchorsHoldHoweverTheFileIsSaved() {
    for (String view : List.of("-u", "-q", "-y")) {
      String options = "--mask ^\\d+|\\d+$ " + view;
      box.compare("\ufeff1 é 2\r\n", "\ufeff33 é 44\r\n", options).expect(0);
      box.compare(
              "\ufeff1 é 2\r\n".getBytes(UTF_16LE), "\ufeff33 é 44\r\n".getBytes(UTF_16LE), options)
          .expect(0);
      box.compare("1 é 2".getBytes(ISO_8859_1), "33 é 44".getBytes(ISO_8859_1), options).expect(0);
    }
  }

  @Test
  void treesAndRenamesAreMasked() {
    box.write("a/same", "ok 1ms\n");
    box.write("b/same", "ok 22ms\n");
    box.run(TIME + "-r", box.path("a"), box.path("b")).expect(0, "");
    box.write("a/first", "one 1ms\ntwo 2ms\n");
    box.write("b/second", "one 33ms\ntwo 44ms\n");
    String patch = box.run(TIME + "-rM", box.path("a"), box.path("b")).expect(1).out();
    assertTrue(patch.contains("rename from first") && !patch.contains("@@"), patch);
  }

  @Test
  void aPatchThatIsReadIsMasked() {
    box.input = "--- a\n+++ b\n@@ -1,2 +1,2 @@\n-a 1ms\n-ok in 12ms\n+a 22ms\n+FAILED in 340ms\n";
    String view = box.run(TIME + "--patch --word-diff").expect(0).out();
    assertTrue(view.endsWith("\na 22ms\n[-ok-]{+FAILED+} in 340ms\n"), view);
    box.input = "--- a\n+++ b\n@@ -1 +1 @@\n-a 1ms\n+a 22ms\n";
    assertFalse(box.run(TIME + "--patch -y").expect(0).out().contains("ms"));
  }

  @Test
  void aBadOrSlowMaskIsTrouble() {
    box.compare("a\n", "a\n", "--mask (a").expectTrouble("'(a'", "unmatched (");
    box.compare("a".repeat(20_000), "b", "--mask a|a.*z").expectTrouble("old", "takes too long");
    box.compare("a".repeat(300), "b", "--mask (a*)(a*)(a*)(a*)(a*)\\1z")
        .expectTrouble("takes too long");
  }

  /** Writes two logs, and their copies in which sed has put a sign for each time. */
  private void writeLogs(Random random) {
    List<String> words = new ArrayList<>();
    random.ints(40, 0, WORDS.size()).forEach(i -> words.add(WORDS.get(i)));
    for (String name : List.of("old", "new")) {
      String log = String.join("", words) + "\n";
      box.write(
          name, Pattern.compile("@").matcher(log).replaceAll(at -> random.nextInt(2000) + "ms"));
      random
          .ints(random.nextInt(8), 0, 40)
          .forEach(i -> words.set(i, WORDS.get(random.nextInt(WORDS.size()))));
    }
    box.shell("for f in old new; do sed -E 's/([0-9]+ms)+/§/g' $f > $f.sed; done").expect(0);
  }

  private Result masked(String options) {
    return box.run(TIME + options, box.path("old"), box.path("new"));
  }

  private Result afterSed(String options) {
    return box.run(options, box.path("old.sed"), box.path("new.sed"));
  }

  @Property(tries = 80, seed = "16")
  void resultsAreThoseOfFilesThatSedHasMasked(@ForAll long seed) {
    writeLogs(new Random(seed));
    for (String options : List.of("--unit=line", "--unit=word", "--unit=char", "--unit=char -w")) {
      assertEquals(afterSed("--similarity " + options), masked("--similarity " + options));
    }
    box.write("patch", masked("-u").bytes());
    box.shell("patch -s old patch && sed -E 's/([0-9]+ms)+/§/g' old | diff - new.sed").expect(0);
  }

  @Property(tries = 80, seed = "17")
  void viewsShowTheNewTextAndMarkNoMaskedPart(@ForAll long seed) throws IOException {
    writeLogs(new Random(seed));
    String after = Files.readString(box.folder.resolve("new"));
    Pattern changedLine = Pattern.compile("\"text\":\"([^\"]*)\",\"spans\":\\[([^]]*)]");
    for (String unit : List.of(" --unit=word", " --unit=char")) {
      for (Matcher line = changedLine.matcher(masked("--json" + unit).out()); line.find(); ) {
        for (Matcher span = Pattern.compile("(\\d+),\"end\":(\\d+)").matcher(line.group(2));
            span.find(); ) {
          String marked =
              line.group(1)
                  .substring(Integer.parseInt(span.group(1)), Integer.parseInt(span.group(2)));
          assertTrue(marked.matches("[^0-9ms]+"), line.group());
        }
      }
      String view = masked("--word-diff --full" + unit).body();
      if (view.startsWith("@@")) {
        String kept = view.replaceAll("(?m)^(@@|.*hite space).*|\\[-.*?-]|[{+}↵·\\s]", "");
        assertEquals(after.replaceAll("\\s", ""), kept, view);
      }
    }
  }
}
