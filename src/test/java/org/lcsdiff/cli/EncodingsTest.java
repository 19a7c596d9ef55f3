package org.lcsdiff.cli;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_16LE;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.charset.Charset;
import java.text.Normalizer;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.lcsdiff.testing.Result;
import org.lcsdiff.testing.Sandbox;

class EncodingsTest {
  private static final String MENU = "Crème brûlée, 5 €\nSmørrebrød, 7 €\n";

  private final Sandbox box = new Sandbox();

  private static byte[] saved(String text, String charset) {
    return text.getBytes(Charset.forName(charset));
  }

  @Test
  void oneDocumentScoresFullyHoweverItIsSaved() {
    String windows = MENU.replace("\n", "\r\n");
    for (byte[] copy :
        List.of(
            saved("\ufeff" + windows, "UTF-8"),
            saved("\ufeff" + windows, "UTF-16LE"),
            saved(MENU, "UTF-16BE"),
            saved("\ufeff" + MENU, "UTF-32LE"),
            saved(windows, "windows-1252"),
            saved(MENU.replace('\n', '\r'), "x-MacRoman"),
            saved(Normalizer.normalize(MENU, Normalizer.Form.NFD), "UTF-8"))) {
      for (String unit : List.of("line", "word", "char")) {
        box.compare(saved(MENU, "UTF-8"), copy, "--similarity --unit=" + unit)
            .expect(0, "100.00%\n");
      }
      box.compare(saved(MENU, "UTF-8"), copy, "-y").expect(1);
    }
  }

  @ParameterizedTest
  @CsvSource({
    "windows-1251,Поезд отправляется с первого пути в девять часов утра и прибывает вечером",
    "Shift_JIS,電車は朝の九時に一番ホームから出発して、夕方に到着します。どうぞお気をつけください。",
    "GB18030,火车上午九点从一号站台出发，晚上到达。请大家带好自己的行李，不要在车上吸烟。",
    "windows-1252,café"
  })
  void legacyFilesAreDetectedAndTheGuessIsNamed(String charset, String text) {
    Result result =
        box.compare(saved(text + "\n1\n", charset), saved(text + "\n2\n", charset), "--word-diff");
    assertTrue(result.out().contains(text), result.out());
    assertTrue(result.errors().contains("as " + charset + ", a guess"), result.errors());
  }

  @ParameterizedTest
  @CsvSource({"Price: £5,Price: Ł5", "Crème: ½ à côté,Crème: œ à côté"})
  void aGuessDoesNotExplainAnEditAway(String before, String after) {
    box.compare(saved(before, "windows-1252"), saved(after, "UTF-8"), "--min-similarity=100")
        .expect(1);
  }

  @Test
  void oneWordIsEnoughWhereTheUsualGuessFitsNone() {
    box.compare(saved("café", "x-MacRoman"), saved("café", "UTF-8"), "--min-similarity=100")
        .expect(0);
  }

  private static final String KOREAN = "기차는 아침 아홉 시에 첫 번째 승강장에서 출발하여 저녁에 도착합니다";
  private static final String GREEK = "Το τρένο φεύγει από την πρώτη αποβάθρα στις εννέα το πρωί";
  private static final String JAPANESE = "電車は朝の九時に一番ホームから出発して、夕方に到着します。";

  private byte[] byIconv(String text, String charset) {
    box.write("text", text);
    return box.shell("iconv -f UTF-8 -t " + charset + " text").expect(0).bytes();
  }

  /** Each text is one that a near relative of its charset reads almost alike. */
  @ParameterizedTest
  @CsvSource({
    "CP949,true," + KOREAN + ",똠방각하",
    "EUC-KR,true," + KOREAN + ",각하",
    "CP1253,true," + GREEK + ",Άλλος",
    "CP1253,true," + GREEK + ",«ναι» – 5 €",
    "ISO-8859-7,true," + GREEK + ",Άλλος σ’ αυτό",
    "CP932,true," + JAPANESE + ",①",
    "CP932,false," + JAPANESE + ",九時～十時",
    "SHIFT_JIS,false," + JAPANESE + ",九時〜十時",
    "CP950,true,火車上午九點從一號月台出發，晚上到達。請大家帶好自己的行李,5 €",
    "CP874,true,รถไฟออกจากชานชาลาที่หนึ่งเวลาเก้าโมงเช้าและถึงในตอนเย็น,“ไป”",
    "KOI8-U,true,Поезд отправляется с первого пути в девять часов утра,Київ",
    "CP1251,true,поезд уходит с первого пути в девять часов утра,новыйПоезд",
    "ISO-8859-13,false,Traukinys išvyksta iš pirmojo kelio devintą valandą,„Vilnius“",
    "ISO-8859-15,false,Le départ est prévu à neuf heures,5 €"
  })
  void theRelativeThatFitsIsChosen(String charset, boolean showsAlone, String prose, String word) {
    // The longer text has its one telling word beyond any sample.
    for (int lines : charset.equals("ISO-8859-15") ? List.of(2) : List.of(2, 3000)) {
      String text = (prose + "\n").repeat(lines) + word + "\n";
      byte[] legacy = byIconv(text, charset);
      box.compare(legacy, saved(text, "UTF-8"), "--similarity --unit=word").expect(0, "100.00%\n");
      if (showsAlone && lines == 2) {
        String view = box.compare(legacy, byIconv(text + "1\n", charset), "--word-diff").out();
        assertTrue(view.contains(word), view);
      }
    }
  }

  @Test
  void aStatusIsTheSameWithAndWithoutHunks() {
    List<byte[]> files =
        List.of(
            saved("É\n", "ISO-8859-1"),
            saved("é\n", "ISO-8859-1"),
            saved("é\n", "UTF-8"),
            saved("é\r\n", "UTF-8"),
            saved("é\r\n\r\n", "UTF-8"),
            saved("é\r", "UTF-8"),
            saved("\ufeffé\n", "UTF-16LE"),
            saved("\ufeff", "UTF-8"),
            new byte[0]);
    for (String rules : List.of("", " -i", " -B", " -I é$", " -w", " --encoding=latin1,utf-8")) {
      for (byte[] before : files) {
        for (byte[] after : files) {
          assertEquals(
              status(box.compare(before, after, "--json" + rules)),
              status(box.compare(before, after, "--json --similarity" + rules)));
        }
      }
    }
    assertEquals(
        "identical", status(box.compare(files.get(0), files.get(1), "--json --similarity -i")));
  }

  private static String status(Result report) {
    return report.out().split("\"status\":\"", -1)[1].split("\"", -1)[0];
  }

  private static byte[] installer(String script, int lines) {
    byte[] payload = new byte[3000];
    new Random(1).nextBytes(payload);
    return saved(script + "echo\n".repeat(lines) + new String(payload, ISO_8859_1), "ISO-8859-1");
  }

  @Test
  void viewsCallAFileBinaryThatOnlyStartsAsText() {
    for (int lines : List.of(1000, 300_000)) {
      String before = box.write("old", installer("v=1\n", lines));
      String after = box.write("new", installer("v=2\n", lines));
      for (String view : List.of("-y", "--word-diff", "--color=always")) {
        String shown = box.run(view, before, after).expect(1).out();
        assertTrue(shown.contains("Binary files " + before + " and " + after + " differ"), shown);
      }
      assertTrue(box.run("--word-diff -a", before, after).out().contains("v=[-1-]{+2+}"));
      box.run("-U0", before, after).expect(1, "@@ -1 +1 @@\n-v=1\n+v=2\n");
      assertEquals("modified", status(box.run("--json", before, after)));
      String score = box.run("--similarity", before, after).out();
      assertTrue(score.startsWith("99."), score);
      assertTrue(box.run("-y --similarity", before, after).out().contains(score.strip()));
    }
  }

  @Test
  void aLateStrayZeroByteLeavesALogText() {
    String log = "\033[32mok\033[0m\n".repeat(1000);
    assertTrue(box.compare(log + log, log + "\0\n" + log, "-y").expect(1).out().contains("^@"));
  }

  @Test
  void twoSpellingsOfOneTextDiffer() {
    box.compare("\033$B$\"\033(B\n", "\033$@$\"\033(B\n", "--word-diff --encoding=ISO-2022-JP")
        .expect(1, "encoding: the same text in other bytes of ISO-2022-JP\n");
  }

  @Test
  void bothLineFeedsOfEbcdicEndALine() {
    byte[] ebcdic = {(byte) 0x81, 0x25, (byte) 0x82, 0x15};
    box.compare(ebcdic, saved("a\nb\n", "UTF-8"), "--similarity --encoding=IBM037,UTF-8")
        .expect(0, "100.00%\n");
  }

  @Test
  void aPatchOfBrokenUtf16IsValidUtf8() {
    byte[] cutShort = Arrays.copyOf("\ufeffa\nx".getBytes(UTF_16LE), 7);
    assertTrue(box.compare(cutShort, saved("a\n", "UTF-8"), "").out().contains("\n-<78>\n"));
  }

  @Test
  void aBrokenByteDiffersFromTheTextOfItsStandIn() {
    byte[] cutShort = Arrays.copyOf("\ufeffa\nx".getBytes(UTF_16LE), 7);
    for (String options : List.of("", "--stat", "-qi")) {
      box.compare(cutShort, "\ufeffa\n<78>".getBytes(UTF_16LE), options).expect(1);
    }
  }

  @Test
  void theUserCanNameEncodings() {
    byte[] cyrillic = saved("да\n", "KOI8-R");
    assertEquals(
        "",
        box.compare(
                cyrillic, saved("да\n", "IBM866"), "--min-similarity=100 --encoding=koi8-r,cp866")
            .expect(0)
            .errors());
    box.compare(cyrillic, cyrillic, "--encoding=klingon")
        .expectTrouble("unknown encoding 'klingon'");
  }

  @Test
  void aPatchNamesWhatIsHardToSee() {
    assertTrue(box.compare("a\n", "a\r\n", "").expect(1).errors().contains("--strip-trailing-cr"));
    assertTrue(box.compare("a\n", "\ufeffa\n", "").expect(1).errors().contains("byte-order mark"));
    assertTrue(
        box.compare(saved(MENU, "UTF-8"), saved(MENU, "windows-1252"), "")
            .errors()
            .contains("windows-1252"));
    assertEquals("", box.compare("a\r\n", "b\r\n", "").expect(1).errors());
    assertTrue(box.compare("a\r", "a\n", "").expect(1).errors().contains("with CR and"));
    assertEquals("", box.compare("a\r", "a\n", "-a").expect(1).errors());
    assertTrue(box.compare("a\r\n", "a\n", "-a").expect(1).errors().contains("with CRLF and"));
    assertTrue(box.compare("é\n", "e\u0301\n", "-y").expect(1).errors().contains("NFD"));
  }

  @Test
  void utf16IsTextUnlessRawBytesAreAskedFor() {
    Result result = box.compare("\ufeffé\n".getBytes(UTF_16LE), "\ufeffè\n".getBytes(UTF_16LE), "");
    result.expect(1, "@@ -1 +1 @@\n-é\n+è\n");
    assertTrue(result.errors().contains("patch cannot apply"));
    assertTrue(box.run("-a", box.path("old"), box.path("new")).raw().contains("-ÿþé\0\n"));
  }

  @Test
  void viewsStateOnceWhatDiffersThroughout() {
    box.compare("a\nb\n", "\ufeffa\r\nb\r\n", "--word-diff")
        .expect(1, "byte-order mark (BOM): added\nline endings: LF -> CRLF\n");
    assertTrue(box.compare("a\nb\n", "a\r\nb\n", "-y").expect(1).out().contains("a^M"));
  }

  @Test
  void aStrayByteLeavesAFileUtf8() {
    String valid = new String("né ".getBytes(UTF_8), ISO_8859_1);
    box.compare(
            (valid + "é\n").getBytes(ISO_8859_1),
            (valid + "è\n").getBytes(ISO_8859_1),
            "--word-diff")
        .expect(1, "@@ -1 +1 @@\nné [-<E9>-]{+<E8>+}\n");
  }

  @Property(tries = 500, seed = "50")
  void decodingNeverMakesDifferentBytesEqual(@ForAll long seed) {
    Random random = new Random(seed);
    byte[] first = new byte[1 + random.nextInt(12)];
    random.nextBytes(first);
    byte[] second = first.clone();
    second[random.nextInt(second.length)] = (byte) random.nextInt(256);
    for (String charset :
        List.of(
            "UTF-8",
            "windows-1252",
            "Shift_JIS",
            "windows-31j",
            "GB18030",
            "Big5",
            "UTF-16LE",
            "UTF-32BE",
            "US-ASCII")) {
      box.compare(first, second, "-y -a --encoding=" + charset)
          .expect(Arrays.equals(first, second) ? 0 : 1);
    }
  }
}
