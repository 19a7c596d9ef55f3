package org.lcsdiff.render;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.ByteArrayOutputStream;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;

class SinkTest {
  @Property(tries = 30, seed = "181")
  void whatIsKeptComesOutWithOneMarginBeforeEachLine(@ForAll long seed) {
    Random random = new Random(seed);
    String margin = random.nextBoolean() ? "" : "| ";
    Sink kept = new Sink();
    StringBuilder expected = new StringBuilder();
    for (int i = random.nextInt(20_000); i > 0; i--) {
      String line = "x".repeat(random.nextInt(20)) + "\n";
      kept.put(line);
      expected.append(margin).append(line);
    }
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    Sink out = new Sink(bytes);
    kept.copyTo(out, margin.getBytes(UTF_8));
    out.flush();
    assertEquals(expected.toString(), bytes.toString(UTF_8));
  }
}
