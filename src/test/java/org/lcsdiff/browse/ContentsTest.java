package org.lcsdiff.browse;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Random;
import java.util.concurrent.CancellationException;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.FutureTask;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.lcsdiff.browse.parts.Contents;
import org.lcsdiff.browse.parts.Loader;
import org.lcsdiff.browse.parts.NotReady;
import org.lcsdiff.browse.parts.Part;
import org.lcsdiff.testing.Sandbox;

class ContentsTest {
  private final Sandbox box = new Sandbox();
  private final Contents contents = new Contents(box.folder.toString());

  private static byte[] bytes(int seed) {
    byte[] bytes = new byte[seed * 37 % 200];
    new Random(seed).nextBytes(bytes);
    return bytes;
  }

  private static Part.Label label(int index) {
    Part.Kind kind = index % 10 == 0 ? Part.Kind.COMMIT : Part.Kind.FILE;
    return new Part.Label(kind, 'M', "é/" + index, index, 2 * index, index % 3 == 0);
  }

  @Test
  void partsComeBackFromAFileThatHasNoName() {
    contents.setReadsAll(true);
    int count = 60_000;
    for (int i = 0; i < count; i++) {
      contents.add(label(i), i / 2, bytes(i));
    }
    assertEquals(0, box.folder.toFile().list().length);
    for (int i = 0; i < count; i += 7) {
      assertEquals(new Part(i, label(i), i - i / 10, i - i % 10, i / 2), contents.part(i));
      assertArrayEquals(bytes(i), contents.bytes(i));
      assertEquals(i - i % 10 + 9, contents.lastBeside(contents.part(i)).index());
    }
  }

  @Test
  void anEndlessWriterWaitsForTheReaderAndStopsWithIt() throws NotReady, InterruptedException {
    FutureTask<Void> writing =
        new FutureTask<>(
            () -> {
              while (true) {
                contents.add(Part.Label.of(Part.Kind.TEXT, ""), 0, new byte[1000]);
              }
            });
    Thread writer = new Thread(writing);
    writer.start();
    while (writer.getState() != Thread.State.WAITING) {
      Thread.sleep(1);
    }
    int count = contents.count();
    assertTrue(count < 100, "parts: " + count);
    assertTrue(contents.has(count - 1));
    while (contents.count() == count) {
      Thread.sleep(1);
    }
    contents.close();
    assertTrue(
        assertThrows(ExecutionException.class, writing::get).getCause()
            instanceof CancellationException);
  }

  @Test
  void onlyFilesNearTheScreenAreCompared() {
    box.variables.put("NO_COLOR", "1");
    box.input =
        ReaderTest.lines(
            1000,
            n ->
                "commit %07d\n\ndiff --git a/f b/f\n--- a/f\n+++ b/f\n@@ -1 +1 @@\n-a\n+b%<d"
                    .formatted(n));
    Session session = new Session(box, 80, 20, "--patch");
    for (String keys : new String[] {"", " ".repeat(50), "/b900\r", "G"}) {
      Loader loader = session.type(keys).intake.loader;
      long held = IntStream.range(0, 2000).filter(part -> loader.peek(part) != null).count();
      assertTrue(held > 0 && held < 50, keys + ": " + held);
    }
    assertTrue(session.text().contains("b1000"));
  }
}
