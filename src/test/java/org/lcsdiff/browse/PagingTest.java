package org.lcsdiff.browse;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertIterableEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.lcsdiff.render.screen.Glyphs;
import org.lcsdiff.terminal.Terminal;
import org.lcsdiff.testing.Sandbox;
import org.lcsdiff.testing.Screen;

/** The printed view is the oracle: paging shows its rows, in its colours, and no others. */
class PagingTest {
  private static final List<String> WORDS =
      List.of(
          "int", "total", "=", "\"café\"", "今日", "/*", "*/", "weigh(x,", "42);", "\t", "\033[2J");

  private final Sandbox box = new Sandbox();

  static IntStream seeds() {
    return IntStream.range(0, 40);
  }

  private static String line(Random random) {
    StringBuilder line = new StringBuilder(" ".repeat(4 * random.nextInt(4)));
    for (int i = random.nextInt(random.nextInt(8) == 0 ? 40 : 8); i > 0; i--) {
      line.append(WORDS.get(random.nextInt(WORDS.size()))).append(random.nextInt(99)).append(' ');
    }
    return line.toString();
  }

  /** Files with edits, large blocks, and blocks that move to the next file. */
  private void writeTrees(Random random) {
    box.write("old/same", "same\n");
    box.write("new/same", "same\n");
    List<String> moving = new ArrayList<>();
    for (int file = random.nextInt(5); file >= 0; file--) {
      List<String> before = new ArrayList<>();
      List<String> after = new ArrayList<>(moving);
      moving.clear();
      for (int run = random.nextInt(12); run >= 0; run--) {
        int kind = random.nextInt(6);
        for (int i = random.nextInt(random.nextInt(10) == 0 ? 300 : 12); i >= 0; i--) {
          String line = line(random);
          before.addAll(kind == 0 ? List.of() : List.of(line));
          after.addAll(kind == 1 ? List.of() : List.of(kind == 2 ? line + "more" : line));
          moving.addAll(kind == 1 ? List.of(line) : List.of());
        }
      }
      String name = "src/" + "deep/".repeat(random.nextInt(9)) + file + ".c";
      box.write("old/" + name, String.join("\n", before) + "\n");
      box.write("new/" + name, String.join("\n", after) + (file == 1 ? "" : "\n"));
    }
    box.write(random.nextBoolean() ? "old/lone" : "new/lone", "alone\n");
  }

  @ParameterizedTest
  @MethodSource("seeds")
  void pagingShowsTheRowsOfThePrintedView(int seed) {
    Random random = new Random(seed);
    writeTrees(random);
    int width = 40 + random.nextInt(110);
    String options =
        "--theme=dark --layout=%s %s"
            .formatted(
                List.of("auto", "split", "inline").get(seed % 3),
                List.of("-U3", "-U0", "--full", "-B").get(random.nextInt(4)));
    String[] operands = {box.path("old"), box.path("new")};
    if (seed % 2 == 0) {
      box.input = "commit 0123456789\nAuthor: A\n\n    One\n\n" + box.run("-rNM", operands).out();
      box.input += box.input.replace("One", "Two");
      operands = new String[0];
      options += " --patch";
    } else {
      options += " -rN";
    }
    List<String> printed = printed(width, options, operands);
    Session session = new Session(box, width, 4 + random.nextInt(40), options, operands);
    assertIterableEquals(cells(printed), cells(pageThrough(session, printed.size())));
  }

  private List<String> printed(int width, String options, String... operands) {
    box.terminal = new Terminal(true, false, width);
    return box.run(options + " --paging=never", operands).out().lines().toList();
  }

  /** Each character with its colours, since two ways to spell one look must count as alike. */
  private static List<String> cells(List<String> rows) {
    List<String> cells = new ArrayList<>();
    for (String row : rows) {
      StringBuilder look = new StringBuilder();
      for (Screen.Run run : Screen.runs(row)) {
        run.text().chars().forEach(next -> look.append(run.ink()).append(run.tint()));
      }
      cells.add(Screen.plain(row) + " " + look.toString().hashCode());
    }
    return cells;
  }

  /** What a person would read anew on each screen. Only the last one may repeat rows. */
  private static List<String> pageThrough(Session session, int total) {
    List<String> read = new ArrayList<>();
    String header = "none";
    while (true) {
      List<String> rows = session.reader.screen();
      rows = rows.subList(0, rows.size() - 1);
      if (session.reader.showsEnd()) {
        int end = Math.min(rows.size(), total);
        read.addAll(rows.subList(Math.max(0, end - (total - read.size())), end));
        return read;
      }
      read.addAll(rows.subList(rows.get(0).equals(header) ? 1 : 0, rows.size()));
      for (String row : rows) {
        String plain = Screen.plain(row);
        header = plain.startsWith("━━") ? row : plain.startsWith("commit") ? "none" : header;
      }
      assertTrue(read.size() < total, "there are more rows than were printed");
      session.type(" ");
    }
  }

  @ParameterizedTest
  @MethodSource("seeds")
  void anyKeysLeaveAScreenThatFits(int seed) {
    Random random = new Random(seed);
    writeTrees(random);
    box.input =
        "commit 0123456789\n\n    One\n\n"
            + box.run("-rNM", box.path("old"), box.path("new")).out();
    int width = 80;
    Session session =
        seed % 2 == 0
            ? new Session(box, width, 12, "--theme=dark --patch --collapse=0.c")
            : new Session(box, width, 12, "--theme=dark -rB", box.path("old"), box.path("new"));
    String keys = "jk bduGg][}{)(cC/?nNmMtTxsWwF+-aoe\033\r\r\177今9h";
    for (int i = 0; i < 150; i++) {
      if (random.nextInt(15) == 0) {
        width = 1 + random.nextInt(220);
        session.resize(width, 1 + random.nextInt(30));
      }
      String key = keys.substring(random.nextInt(keys.length())).substring(0, 1);
      // A key may come before the last one has been served.
      session.reader.press(key);
      if (random.nextInt(4) > 0) {
        session.settle();
        assertTrue(!session.reader.isBusy(), "stuck after key " + i);
      } else {
        session.reader.advance();
        session.reader.screen();
        continue;
      }
      for (String row : session.reader.screen()) {
        String plain = Screen.plain(row);
        assertTrue(plain.chars().noneMatch(Character::isISOControl), row);
        assertTrue(Glyphs.width(plain) <= Math.max(2, width), width + ": " + plain);
      }
    }
  }

  @Test
  void theWordDiffHasItsPrintedLinesWrapped() {
    writeTrees(new Random(7));
    String options = "--theme=dark -rN --word-diff";
    String[] trees = {box.path("old"), box.path("new")};
    String printed = Screen.plain(String.join("\n", printed(50, options, trees)));
    Session session = new Session(box, 50, 9000, options, trees);
    assertTrue(
        session.rows().indexOf("") > 0 && printed.lines().anyMatch(line -> line.length() > 50));
    assertEquals(printed.replaceAll("\\s", ""), session.text().replaceAll("\\s", ""));
  }

  @Test
  void goingUpShowsTheSameScreensAsGoingDown() {
    writeTrees(new Random(11));
    Session session =
        new Session(box, 100, 9, "--theme=dark -rN", box.path("old"), box.path("new"));
    List<String> screens = new ArrayList<>();
    for (; !session.reader.showsEnd(); session.type("j")) {
      screens.add(session.screen());
    }
    Session back = new Session(box, 100, 9, "--theme=dark -rN", box.path("old"), box.path("new"));
    assertEquals(session.screen(), back.type("G").screen());
    assertTrue(screens.size() > 200, "rows: " + screens.size());
    for (int i = screens.size() - 1; i >= 0; i--) {
      assertEquals(screens.get(i), back.type("k").screen());
    }
  }
}
