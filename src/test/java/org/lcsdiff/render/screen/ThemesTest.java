package org.lcsdiff.render.screen;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import org.fusesource.jansi.Ansi;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.lcsdiff.testing.Sandbox;
import org.lcsdiff.testing.Screen;

class ThemesTest {
  private static final double LEAST_CONTRAST = 4.5;

  /** It has every kind of token. */
  private static final String LINE = "final Path NAME = open(\"text\", 42); // remark\n";

  private final Sandbox box = new Sandbox();

  /** Every kind of token on an unchanged, an edited and a moved line, and as a changed word. */
  private String everything(String options) {
    String moved = lines("moved", 4);
    String kept = lines("kept", 6);
    String edited =
        "final Path edited = open(\"text\", 42, and, many, more, words, %s); // remark\n";
    return box.compare(
            moved + kept + edited.formatted("int size(\"a\", 1 /* c */)") + "}\n",
            kept + edited.formatted("new List(\"b\", 2 /* d */)") + "}\n" + moved,
            "--color=always --full -L A.java -L A.java " + options)
        .expect(1)
        .out();
  }

  private static String lines(String name, int count) {
    StringBuilder lines = new StringBuilder();
    for (int i = 0; i < count; i++) {
      lines.append(LINE.replace("NAME", name + i));
    }
    return lines.toString();
  }

  @ParameterizedTest
  @CsvSource({
    "dark, 15;0, 000000 1E1E1E 282C34 002B36",
    "light, 0;15, FFFFFF F6F8FA FDF6E3",
    "colorblind, 15;0, 000000 1E1E1E 282C34 002B36",
    "colorblind, 0;15, FFFFFF F6F8FA FDF6E3",
    "colorblind, '', 000000 FFFFFF"
  })
  void allTextStandsOutFromItsBackground(String theme, String palette, String backgrounds) {
    box.variables.put("COLORFGBG", palette);
    for (String depth : List.of("truecolor", "")) {
      box.variables.put("COLORTERM", depth);
      for (String view : List.of("-y -W 240", "-u", "--word-diff")) {
        List<Screen.Run> runs = Screen.runs(everything(view + " --theme=" + theme));
        assertTrue(runs.stream().map(Screen.Run::tint).distinct().count() >= 3, view);
        for (Screen.Run run : runs) {
          if (run.text().isBlank() || (run.ink() < 0 && run.tint() < 0)) {
            continue;
          }
          assertNotEquals(-1, run.ink(), "the terminal's own ink on a tint: " + run);
          for (String own : backgrounds.split(" ", -1)) {
            int background = run.tint() < 0 ? Integer.parseInt(own, 16) : run.tint();
            double contrast = Screen.contrast(run.ink(), background);
            assertTrue(
                contrast >= LEAST_CONTRAST,
                "%06X on %06X is %.2f".formatted(run.ink(), background, contrast));
          }
        }
      }
    }
  }

  @ParameterizedTest
  @CsvSource({"dark", "light"})
  void changesAreTintsAndSyntaxIsInk(String theme) {
    box.variables.put("COLORTERM", "truecolor");
    String options = "-y -W 240 --theme=" + theme;
    assertEquals(tints(everything(options + " --no-syntax")), tints(everything(options)));
    assertTrue(
        Screen.runs(everything(options)).stream()
                .filter(run -> run.tint() >= 0)
                .map(Screen.Run::ink)
                .distinct()
                .count()
            >= 7);
  }

  /** The background of each character. */
  private static List<Integer> tints(String output) {
    return Screen.runs(output).stream()
        .flatMap(run -> run.text().chars().mapToObj(unused -> run.tint()))
        .toList();
  }

  @Test
  void stylesAreWhatJansiWrites() {
    assertEquals(
        new Ansi().fgRgb(0x0180FF).toString(),
        new String(Style.ofRgb(0x0180FF, false).escape, UTF_8));
    assertEquals(new Ansi().bg(52).toString(), new String(Style.ofIndex(52, true).escape, UTF_8));
    assertEquals(
        new Ansi().bgBright(Ansi.Color.RED).toString(),
        new String(Style.of(Ansi.Color.RED, true, true).escape, UTF_8));
  }
}
