package org.lcsdiff.render.screen;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.ByteArrayOutputStream;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.lcsdiff.render.Sink;
import org.lcsdiff.testing.Sandbox;

class WrappingTest {
  private final Sandbox box = new Sandbox();

  private static List<String> rows(String line, int width) {
    ScreenSettings screen = new ScreenSettings(Theme.PLAIN, true, true, width, 8, Links.NONE);
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    Painter painter = new Painter(new Sink(bytes), screen);
    for (Cell cell = Cell.of(line, screen, Style.NONE); !cell.isBlank(); painter.endLine()) {
      cell.writeRow(painter, 0, width, false);
    }
    painter.out.flush();
    return bytes.toString(StandardCharsets.UTF_8).lines().map(row -> row.substring(2)).toList();
  }

  @Test
  void aRowEndsAtAWordAndTheNextKeepsTheIndentation() {
    assertEquals(
        List.of("    one two three ", "    fourteen five"),
        rows("    one two three fourteen five", 20));
    assertEquals(List.of("alpha.beta.gamma.", "delta()"), rows("alpha.beta.gamma.delta()", 20));
  }

  @Test
  void aWordIsCutOnlyIfItWouldLeaveHalfARowEmpty() {
    assertEquals(List.of("a bcdefghi", "jklm"), rows("a bcdefghijklm", 10));
    assertEquals(List.of("a日本", "語"), rows("a日本語", 6));
  }

  @Property(tries = 500, seed = "137")
  void rowsFitAndHoldTheWholeLine(@ForAll long seed) {
    Random random = new Random(seed);
    List<String> pieces = List.of(" ", " ", "word", "x", ".", "(", "日本", "e\u0301", "longer_name");
    StringBuilder line = new StringBuilder("a");
    for (int i = random.nextInt(60); i > 0; i--) {
      line.append(pieces.get(random.nextInt(pieces.size())));
    }
    int width = 4 + random.nextInt(30);
    List<String> rows = rows(line.append('z').toString(), width);
    assertEquals(line.toString(), String.join("", rows));
    for (String row : rows) {
      int columns = row.chars().map(c -> c == 0x301 ? 0 : c >= 0x4E00 ? 2 : 1).sum();
      assertTrue(columns <= width && !row.startsWith("\u0301"), row);
    }
  }

  @Property(tries = 60, seed = "138")
  void aHugeLineIsFoldedAroundEveryChange(@ForAll long seed) {
    Random random = new Random(seed);
    List<String> old = new ArrayList<>();
    for (int i = 0; i < 5000; i++) {
      old.add("w" + i);
    }
    List<String> changed = new ArrayList<>(old);
    changed.add(random.nextInt(5000), "ADDED");
    String removed = changed.remove(changed.indexOf("w" + random.nextInt(5000)));
    String[] texts = {String.join(" ", old) + "\n", String.join(" ", changed) + "\n"};
    String shown = box.compare(texts[0], texts[1], "-y -W 200").out();
    assertTrue(shown.lines().count() < 20 && shown.contains("ADDED"), shown);
    assertTrue(shown.contains(removed + " ") && shown.contains("characters"), shown);
    assertFalse(box.compare(texts[0], texts[1], "-y --full").out().contains("characters"));
  }
}
