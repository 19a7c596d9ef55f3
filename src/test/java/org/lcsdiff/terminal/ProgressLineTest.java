package org.lcsdiff.terminal;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;

class ProgressLineTest {
  @Test
  @Timeout(60)
  void appearsInSilenceAndIsErasedBeforeOutput() throws IOException, InterruptedException {
    ByteArrayOutputStream terminal = new ByteArrayOutputStream();
    ProgressLine line = new ProgressLine(terminal);
    line.fileDone();
    line.start();
    while (terminal.size() == 0) {
      Thread.sleep(50);
    }
    line.guard(terminal, true).write("result\n".getBytes(UTF_8));
    line.stop();
    assertTrue(terminal.toString(UTF_8).endsWith("done\r\033[Kresult\n"), terminal.toString(UTF_8));
  }
}
