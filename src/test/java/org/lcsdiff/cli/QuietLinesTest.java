package org.lcsdiff.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.lcsdiff.testing.Sandbox;

/** A real change must not hide among lines that only changed their layout or their place. */
class QuietLinesTest {
  private static final String OLD = "one();\ntwo();\n";
  private static final String NEW = "if (ready) {\n  one();\n  two();\n}\n";
  private static final String FAR = "1\n2\n3\n4\n5\n6\n7\n8\n9\n";

  private final Sandbox box = new Sandbox();

  /** The escape sequence in force at the last place of this text. */
  private static String styleOf(String text, String view) {
    int at = view.lastIndexOf(text);
    int start = view.lastIndexOf("\033[", at);
    return view.substring(start + 2, view.indexOf('m', start));
  }

  @ParameterizedTest
  @ValueSource(strings = {"-y", "--layout=inline", "-u", "-c"})
  void keptLinesHaveNoTintAndNoStrongMark(String layout) {
    for (String theme : List.of("default", "dark", "light", "colorblind")) {
      String options = layout + " --color=always --no-syntax --theme=" + theme;
      String view = box.compare(OLD, NEW, options).out();
      assertEquals("0", styleOf("two", view), view);
      assertFalse(styleOf("ready", view).equals("0"), view);
      assertEquals(styleOf("ready", view), styleOf("··", view), view);
      assertEquals(
          "3", styleOf("two", box.compare(OLD, NEW, options + " --style=added-kept=italic").out()));
    }
  }

  @Test
  void thePageTellsKeptLines() {
    assertEquals(
        4, box.compare(OLD, NEW, "--html").out().split("<li class=\"kept\"", -1).length - 1);
  }

  @ParameterizedTest
  @ValueSource(strings = {"-y", "--color=always", "--html"})
  void headingsTellWhereOnlyWhiteSpaceChanged(String view) {
    String before = "f(a, b);\n" + FAR + "x = 1;\n";
    String spaced = "f(\n  a,\n  b);\n" + FAR;
    assertEquals(1, remarks(before, spaced + "x = 2;\n", view));
    assertEquals(1, remarks(before, spaced + "x=1;\n", view));
    assertEquals(2, remarks(before + FAR, spaced + "x=1;\n" + FAR + "y = 1;\n", view));
    assertEquals(0, remarks("int a;\n", "inta;\n", view));
  }

  private int remarks(String oldText, String newText, String options) {
    return box.compare(oldText, newText, options).out().split("only white space", -1).length - 1;
  }

  @Test
  void whatProgramsReadHasNoSuchHeading() {
    for (String output : List.of("-u", "-up", "--json", "--markdown", "--junit")) {
      assertEquals(0, remarks("a = 1\n", "a=1\n", output), output);
    }
  }

  @Test
  void anEditInAMovedBlockShowsEvenWithoutColour() {
    String block = "int area(int w, int h) {\n  check(w, h);\n  return w + h;\n}\n";
    String after = FAR + block.replace('+', '-');
    for (String view : List.of("-y", "--layout=inline", "--html")) {
      String shown = box.compare(block + FAR, after, view).out();
      assertEquals(2, shown.split("[ >]edited(<|\\s)", -1).length - 1, shown);
    }
    String page = box.compare(block + FAR, after, "--html").out();
    assertTrue(page.contains("<mark>+</mark>") && page.contains("<mark>-</mark>"), page);
    String json = box.compare(block + FAR, after, "--json").out();
    assertTrue(
        json.contains("\"spans\":[{\"start\":11,\"end\":12}],\"edited\":true,\"movedTo\":12"),
        json);
  }
}
