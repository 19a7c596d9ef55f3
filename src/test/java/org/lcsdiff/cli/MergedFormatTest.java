package org.lcsdiff.cli;

import static java.nio.charset.StandardCharsets.UTF_16;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.lcsdiff.testing.Result;
import org.lcsdiff.testing.Sandbox;

/** {@code -D} and the line and group formats, mostly against the installed GNU diff. */
class MergedFormatTest {
  private static final List<String> FORMAT_OPTIONS =
      List.of(
          "--old-line-format=",
          "--new-line-format=",
          "--unchanged-line-format=",
          "--line-format=",
          "--old-group-format=",
          "--new-group-format=",
          "--changed-group-format=",
          "--unchanged-group-format=");

  /** Whole directives, broken ones, and pieces that join into either. */
  private static final List<String> PIECES =
      List.of(
          """
          %< %> %= %l %L %% % %dn %dN %de %dE %df %dF %dl %dL %dm %dM %dq %5dn %-5dn %05dn %-05dN \
          %.3dn %.0de %.dN %06.2dn %0-4xn %Xn %on %3oM %'dn %+dn %5 %. %d %c':' %c')' %c'%' %c''' \
          %c'\\0' %c'\\12' %c'\\377' %c'\\777' %c'\\8' %c'\\1234' %c'\\' %c'ab' %c'é' %3c'x' %c %c' \
          %(n=1? %(N=0? %(f=l? %(2=N? %(1=01? %(n=? %(q=1? %(n=1 %(99999999999999999999=n? %( \
          : : : ) ) ) ( ? = ' \\ n d 0 x é \n \t\
          """
              .split(" ", -1));

  private static final List<String> FLAGS =
      List.of(
          "-i",
          "-w",
          "-I^#",
          "-B",
          "-t",
          "-T",
          "-s",
          "--strip-trailing-cr",
          "--color=always",
          "-DNAME",
          "-H",
          "--horizon-lines=2",
          "--binary");

  private final Sandbox box = new Sandbox();

  private static String any(List<String> items, Random random) {
    return items.get(random.nextInt(items.size()));
  }

  private void assertSameAsGnu(List<String> options, String oldText, String newText) {
    List<String> words = new ArrayList<>(options);
    words.addAll(List.of(box.write("old", oldText), box.write("new", newText)));
    // In the script, since Java would encode arguments by the locale of the tests.
    StringBuilder script = new StringBuilder("exec diff");
    words.forEach(word -> script.append(" '" + word.replace("'", "'\\''") + "'"));
    Result gnu = box.shell(script.toString());
    Result ours = box.run("", words.toArray(String[]::new));
    String call = words + "\n" + oldText + "---\n" + newText;
    assertEquals(gnu.raw(), ours.raw(), call);
    assertEquals(gnu.status(), ours.status(), call);
  }

  /** Lines are unique and keep their order, so that there is only one shortest diff. */
  @Property(tries = 600, seed = "170")
  void randomFormats(@ForAll long seed) {
    Random random = new Random(seed);
    StringBuilder oldText = new StringBuilder();
    StringBuilder newText = new StringBuilder();
    int blankAt = random.nextInt(30);
    for (int i = random.nextInt(20); i > 0; i--) {
      String line = (random.nextInt(4) == 0 ? "#" : "") + "line\t" + i;
      oldText.append(random.nextInt(6) == 0 ? "" : line + "\n");
      List<String> edited = List.of("", line + "\r\n", line.replace("line", "LINE") + "\n");
      newText.append(i == blankAt ? "\n" : "");
      newText.append(random.nextInt(4) == 0 ? any(edited, random) : line + "\n");
    }
    oldText.append(random.nextInt(6) == 0 ? "last" : "");
    newText.append(random.nextInt(6) == 0 ? "last" : "");
    List<String> options = new ArrayList<>();
    for (int count = 1 + random.nextInt(3); count > 0; count--) {
      StringBuilder option = new StringBuilder(any(FORMAT_OPTIONS, random));
      random.ints(random.nextInt(12)).forEach(piece -> option.append(any(PIECES, random)));
      options.add(option.toString());
    }
    random.ints(random.nextInt(3)).forEach(flag -> options.add(any(FLAGS, random)));
    assertSameAsGnu(options, oldText.toString(), newText.toString());
  }

  @ParameterizedTest
  @ValueSource(strings = {"", "same\n", "same", "\0binary"})
  void equalFilesArePrintedToo(String text) {
    assertSameAsGnu(List.of("-s", "--line-format=%dn %L"), text, text);
    assertSameAsGnu(List.of("-DX"), text, "");
  }

  @Test
  void briefWinsOverAFormat() {
    assertSameAsGnu(List.of("-q", "-DX"), "a\n", "b\n");
  }

  @Test
  void newLinesCanBeListed() {
    box.compare("a\nb\nc\n", "a\nB\nc\nd\n", "--changed-group-format=%> --unchanged-group-format=")
        .expect(1, "B\nd\n");
  }

  @Test
  void ifdefMarksEachKindOfChange() {
    box.compare("a\n1\nb\n2\n", "A\n1\n2\nc\n", "-D X")
        .expect(
            1,
            """
            #ifndef X
            a
            #else /* X */
            A
            #endif /* X */
            1
            #ifndef X
            b
            #endif /* ! X */
            2
            #ifdef X
            c
            #endif /* X */
            """);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {"C.UTF-8|1200", "en_US.UTF-8|1,200", "de_DE@euro|1.200"})
  void digitsAreGroupedByTheLocale(String locale, String count) {
    box.variables.put("LC_NUMERIC", locale);
    box.compare("", "\n".repeat(1200), "--new-group-format=%'dN").expect(1, count);
  }

  @Test
  void absurdDirectivesAreText() {
    box.compare("", "a\n", "--line-format=%99999999999dn").expect(1, "%99999999999dn");
    box.compare("", "a\n", "--new-group-format=" + "%(1=1?".repeat(20_000))
        .expect(1, "%(1=1?".repeat(19_500));
  }

  @Test
  void theFilesDoNotActOnATerminalButTheFormatMay() {
    box.variables.put("GIT_PAGER_IN_USE", "true");
    box.compare("", "\033[2J\n", "--line-format=\033[1m%L").expect(1, "\033[1m^[[2J\n");
  }

  @Test
  void whatDiffersThroughoutStaysOutOfTheOutput() {
    Result result =
        box.compare("a\n".getBytes(UTF_16), "a\nb\n".getBytes(UTF_8), "--line-format=%L");
    result.expect(1, "a\nb\n");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "-DX -u|conflicting output style",
        "-U1 --line-format=|conflicting output style",
        "-DX -DY|conflicting --ifdef option value 'Y'",
        "-DX --old-group-format=a|conflicting --old-group-format option value 'a'",
        "--new-line-format=a --line-format=b|conflicting --line-format option value 'b'",
        "--patch -DX|--ifdef needs the files themselves",
        "--horizon-lines=-1|invalid horizon length '-1'"
      })
  void mistakesGetOneLine(String options, String message) {
    box.compare("a\n", "b\n", options).expectTrouble(message);
  }

  @Test
  void twoDirectoriesAreRefused() {
    box.write("a/f", "1\n");
    String file = box.write("b/f", "2\n");
    box.run("-DX", box.path("a"), box.path("b")).expectTrouble(box.path("a"), "directories");
    box.run("--line-format=%L", box.path("a"), file).expect(1, "1\n2\n");
  }
}
