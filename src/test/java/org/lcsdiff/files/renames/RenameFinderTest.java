package org.lcsdiff.files.renames;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.InputStream;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.lcsdiff.compare.Comparer;
import org.lcsdiff.compare.TextPolicy;
import org.lcsdiff.diff.CutCosts;
import org.lcsdiff.diff.LineDiff;
import org.lcsdiff.files.Operands;
import org.lcsdiff.files.Rename;
import org.lcsdiff.files.WalkRules;
import org.lcsdiff.files.filter.FileFilter;
import org.lcsdiff.lcs.Effort;
import org.lcsdiff.support.Progress;
import org.lcsdiff.testing.Sandbox;
import org.lcsdiff.text.encoding.Decoder;
import org.lcsdiff.text.token.IgnoreRules;
import org.lcsdiff.text.token.TokenUnit;

class RenameFinderTest {
  private static final int FILES = 1500;

  private final Sandbox box = new Sandbox();

  private final RenameFinder finder =
      new RenameFinder(
          new Comparer(
              new TextPolicy(new Decoder(List.of(), false), IgnoreRules.NONE),
              Comparer.Purpose.NONE,
              TokenUnit.LINE,
              true,
              LineDiff.Matching.SHORTEST,
              CutCosts.STABLE,
              new Effort(Effort.NO_BUDGET, new Progress())),
          null,
          BigDecimal.valueOf(50));

  private List<Rename> find() {
    WalkRules rules =
        new WalkRules(Set.of(), new FileFilter(List.of(), List.of(), false, "", false, false));
    return finder.find(
        new Operands(box.path("old"), box.path("new"), InputStream.nullInputStream(), rules, null),
        rules);
  }

  private static String lines(String start, int count) {
    StringBuilder text = new StringBuilder();
    for (int line = 0; line < count; line++) {
      text.append(start).append(' ').append(line).append('\n');
    }
    return text.toString();
  }

  /** Every pair is alike enough, and only two lines tell the right one. */
  @Test
  void aLicenceInEveryFileNeitherMisleadsNorMakesItQuadratic() {
    String licence = lines("licence", 60);
    for (int i = 0; i < FILES; i++) {
      box.write("old/" + i, licence + lines("own " + i, 2) + "before\n");
      box.write("new/n" + (i * 7 % FILES), licence + lines("own " + i, 2) + "after\n");
    }
    List<Rename> renames = find();
    assertEquals(FILES, renames.size());
    for (Rename rename : renames) {
      assertEquals("n" + Integer.parseInt(rename.oldPath()) * 7 % FILES, rename.newPath());
    }
    assertTrue(finder.alignments <= FILES, "" + finder.alignments);
    assertTrue(finder.indexVisits < 10_000L * FILES, "" + finder.indexVisits);
  }

  @Test
  void filesThatAreAllEquallyAlikeAreAllPaired() {
    for (int i = 0; i < FILES; i++) {
      box.write("old/" + i, lines("template", 9) + "old " + i + "\n");
      box.write("new/n" + i, lines("template", 9) + "new " + i + "\n");
    }
    assertEquals(FILES, find().size());
    assertTrue(finder.alignments <= 4 * FILES, "" + finder.alignments);
  }

  @Test
  void theBestPairWinsAndOrderCounts() {
    box.write("old/source", lines("line", 10));
    box.write("new/far", lines("line", 7));
    box.write("new/near", lines("line", 9));
    List<String> backwards = new ArrayList<>(lines("line", 10).lines().toList());
    Collections.reverse(backwards);
    box.write("new/backwards", String.join("\n", backwards));
    List<Rename> renames = find();
    assertEquals(1, renames.size());
    assertEquals("near 94", renames.get(0).newPath() + " " + renames.get(0).percent());
  }
}
