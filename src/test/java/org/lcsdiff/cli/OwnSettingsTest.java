package org.lcsdiff.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.lcsdiff.terminal.Terminal;
import org.lcsdiff.testing.Result;
import org.lcsdiff.testing.Sandbox;

/** The config file, and styles. */
class OwnSettingsTest {
  private final Sandbox box = new Sandbox();

  OwnSettingsTest() {
    box.variables.put("HOME", box.path(""));
  }

  private Result watched(String options) {
    box.terminal = new Terminal(true, false, 60);
    return box.compare("x = 1\n", "x = 2\n", options);
  }

  @Test
  void theVariableBeatsTheFileAndTheCallBeatsBoth() {
    box.write(
        ".config/lcsdiff/config",
        "\uFEFF# mine\r\n--word-diff\r\n\r\n-y  # later wins\r\n--color never\r\n--width=30\r\n");
    assertEquals("1 - x = 1     │ 1 + x = 2\n", watched("-L a -L b").body());
    box.variables.put("LCSDIFF_OPTIONS", "--word-diff");
    assertTrue(watched("").out().contains("[-1-]"));
    assertTrue(watched("-u").out().contains("\n-x = 1\n"));
  }

  @Test
  void onlyAnAbsolutePathMovesTheFile() {
    box.write(".config/lcsdiff/config", "--word-diff\n--color=never\n");
    for (String relative : List.of("", "~/.config", "config")) {
      box.variables.put("XDG_CONFIG_HOME", relative);
      assertTrue(watched("").out().contains("[-1-]"), relative);
    }
    box.write("other/lcsdiff/config", "--color=never\n");
    box.variables.put("XDG_CONFIG_HOME", box.path("other"));
    assertTrue(watched("").out().contains("\n-x = 1\n"));
  }

  @Test
  void itNeverReachesAPatchAReportOrAScore() {
    List<Result> before =
        List.of(
            box.compare("a\n", "b\n", "-L a -L b"),
            watched("--json"),
            watched("--html"),
            watched("--similarity"));
    box.write(".config/lcsdiff/config", "-y\n--full\nbroken\n");
    box.terminal = Terminal.NONE;
    assertEquals(
        before,
        List.of(
            box.compare("a\n", "b\n", "-L a -L b"),
            watched("--json"),
            watched("--html"),
            watched("--similarity")));
    box.variables.put("LCSDIFF_CONFIG", "");
    watched("").expect(1);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "-w",
        "file",
        "--theme=pink",
        "--nope",
        "--style added-line=pink",
        "--style nope=red",
        "--style hunk=red green blue",
        "-F \\(",
        "--layout=wide"
      })
  void aMistakeIsNamedWithItsLine(String line) {
    box.variables.put("LCSDIFF_CONFIG", box.write("mine", "-y\n" + line + "\n"));
    watched("").expectTrouble("mine:2: ");
  }

  @Test
  void aNamedFileMustBeThere() {
    box.variables.put("LCSDIFF_CONFIG", box.path("none"));
    watched("").expectTrouble("none", "No such file");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {"bold #ffd7d7 red", "ul 208", "normal brightblue", "reverse no-italic default"})
  void aStyleMeansWhatItDoesToGit(String colours) {
    String gits = box.shell("git config --get-color no.such \"$1\"", colours).expect(0).out();
    box.write(".config/lcsdiff/config", "--style added-word=" + colours + "\n");
    Matcher ours = Pattern.compile("\033\\[([0-9;]+)m2\033").matcher(watched("").out());
    assertTrue(ours.find());
    assertEquals(
        Stream.of(gits.replaceAll("[^0-9;]", "").split(";")).sorted().toList(),
        Stream.of(ours.group(1).split(";")).sorted().toList());
  }
}
