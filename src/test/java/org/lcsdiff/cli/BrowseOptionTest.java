package org.lcsdiff.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.lcsdiff.terminal.Terminal;
import org.lcsdiff.testing.Sandbox;

/** What {@code --browse} prints where no reader opens. */
class BrowseOptionTest {
  private final Sandbox box = new Sandbox();

  private String output(String options) {
    String longLine = "word ".repeat(20);
    return box.compare(longLine + "a\n", longLine + "b\n", options + " -La -Lb").expect(1).out();
  }

  @ParameterizedTest
  @CsvSource({
    "--browse, --layout=auto",
    "--browse -y, -y",
    "--layout=inline --browse, --layout=inline",
    "--browse --word-diff, --word-diff",
    "--browse -q, -q",
    "--br, -q"
  })
  void withoutATerminalItIsAView(String options, String same) {
    assertEquals(output(same), output(options));
  }

  @ParameterizedTest
  @CsvSource({
    "--browse, --paging=never, --layout=auto",
    "--browse;--layout=split, --paging=never, -y",
    "--word-diff;--browse, --paging=never, --word-diff",
    "--browse, -u, -u",
    "--browse, --stat, --stat"
  })
  void itCanStandInTheConfigFile(String lines, String options, String same) {
    box.terminal = new Terminal(true, false, 80);
    box.variables.put("NO_COLOR", "1");
    String expected = output(same);
    box.variables.put("LCSDIFF_CONFIG", box.write("config", lines.replace(';', '\n')));
    assertEquals(expected, output(options));
    box.terminal = Terminal.NONE;
    assertTrue(output("-U3").startsWith("--- a\n"));
  }
}
