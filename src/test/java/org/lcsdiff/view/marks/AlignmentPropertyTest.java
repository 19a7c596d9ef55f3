package org.lcsdiff.view.marks;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.lcsdiff.LcsDiff;
import org.lcsdiff.Options;
import org.lcsdiff.Row;
import org.lcsdiff.bench.UnmarkedText;
import org.lcsdiff.testing.Sandbox;
import org.lcsdiff.view.pairing.Readings;

/** In any block, what is left unmarked in the kept and edited lines is the same on both sides. */
class AlignmentPropertyTest {
  private final Sandbox box = new Sandbox();

  private static List<Row> rows(String oldText, String newText) {
    return LcsDiff.rows(oldText, newText, Options.defaults());
  }

  @Property(tries = 3000, seed = "138")
  void itHoldsForWordsInManyScripts(@ForAll long seed) {
    String[] texts = Edits.pair(new Random(seed));
    assertEquals(List.of(), UnmarkedText.faults(rows(texts[0], texts[1])));
  }

  @Property(tries = 500, seed = "139")
  void itHoldsForLargeBlocksWithMovedLines(@ForAll long seed) {
    String[] texts = Readings.randomEdit(new Random(seed));
    assertEquals(List.of(), UnmarkedText.faults(rows(texts[0], texts[1])));
  }

  @Test
  void theCheckFindsAChangeWithoutAMark() {
    List<Row> rows = rows("send(host, port)\n", "send(\nhost,\nverify=False,\nport)\n");
    List<Row> hiding = List.of(rows.get(0), rows.get(1), rows.get(2));
    assertEquals(1, UnmarkedText.faults(hiding).size());
  }

  @Test
  void rowsAndJsonTellKeptLines() {
    String before = "send(host, port)\n";
    String after = "send(\n  host,\n  verify=False,\n  port\n)\n";
    List<Row> rows = rows(before, after);
    assertTrue(rows.get(0).oldLine().orElseThrow().kept());
    assertEquals(
        List.of(true, true, false, true, true),
        rows.stream().map(row -> row.newLine().orElseThrow().kept()).toList());
    assertEquals(new Row.Line(0, "send(", List.of()), rows.get(0).newLine().orElseThrow());
    String json = box.compare(before, after, "--json").out().replaceAll("\\s", "");
    assertEquals(5, json.split("\"kept\":true", -1).length - 1, json);
  }
}
