package org.lcsdiff.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.lcsdiff.LcsDiff;
import org.lcsdiff.Options;
import org.lcsdiff.terminal.Environment;
import org.lcsdiff.terminal.Streams;
import org.lcsdiff.terminal.Terminal;
import org.lcsdiff.view.pairing.Readings;

/** The first files of a patch are written before the others are compared, and look the same. */
class FirstScreenTest {
  /** After so much text, no file is on the first screen. */
  private static final String LONG_MESSAGE = "words\n".repeat(2000);

  /** What each write to standard output held. */
  private static List<String> writes(String patch) {
    List<String> writes = new ArrayList<>();
    ByteArrayOutputStream out =
        new ByteArrayOutputStream() {
          @Override
          public synchronized void write(byte[] bytes, int from, int length) {
            writes.add(new String(bytes, from, length, UTF_8));
          }
        };
    Streams streams = new Streams(new ByteArrayInputStream(patch.getBytes(UTF_8)), out, out);
    Command command = new Command(new Environment(Map.of(), Terminal.NONE), streams);
    assertEquals(0, command.run(List.of("--patch", "-y", "--hunks-only")));
    writes.remove("");
    return writes;
  }

  private static String patch(int file, String oldText, String newText) {
    return LcsDiff.diff(oldText, newText, Options.defaults()).unified("f" + file, "f" + file, 3);
  }

  @Test
  void theFirstFileIsWrittenAloneAndNamesWhereItsBlockWent() {
    String block = Readings.lines("the line number # of the block that moves\n", 0, 120);
    StringBuilder patch = new StringBuilder(patch(0, block, ""));
    for (int file = 1; file < 40; file++) {
      patch.append(patch(file, "a\n", file == 30 ? block : "b\n"));
    }
    String first = writes(patch.toString()).get(0);
    assertTrue(first.contains("moved to f30:1"), first);
    assertFalse(first.contains(" f1 "), first);
  }

  @Test
  void everyMoveIsFoundAsWithoutIt() {
    Random random = new Random(8);
    int withMoves = 0;
    for (int run = 0; run < 60; run++) {
      List<String[]> files = new ArrayList<>();
      for (int file = 0; file < 12; file++) {
        files.add(Readings.randomEdit(random));
      }
      String block = Readings.lines("moved line # of run " + run + "\n", 0, 2 + random.nextInt(3));
      int side = random.nextInt(2);
      for (int copies = 1 + random.nextInt(2); copies > 0; copies--) {
        String[] other = files.get(1 + random.nextInt(11));
        int otherSide = copies == 1 ? 1 - side : side;
        other[otherSide] = block + other[otherSide];
      }
      files.get(0)[side] = block + files.get(0)[side];
      StringBuilder patch = new StringBuilder();
      for (int file = 0; file < files.size(); file++) {
        patch.append(patch(file, files.get(file)[0], files.get(file)[1]));
      }
      String early = String.join("", writes(patch.toString()));
      assertEquals(String.join("", writes(LONG_MESSAGE + patch)), LONG_MESSAGE + early);
      withMoves += early.contains("moved to f") ? 1 : 0;
    }
    assertTrue(withMoves > 20);
  }
}
