package org.lcsdiff.terminal;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.lcsdiff.testing.AnyMachine;

class ProgressLineTest {
  @Test
  @Timeout(AnyMachine.PATIENCE_SECONDS)
  void appearsInSilenceAndIsErasedBeforeOutput() throws IOException, InterruptedException {
    ByteArrayOutputStream terminal = new ByteArrayOutputStream();
    ProgressLine line = new ProgressLine(terminal);
    line.fileDone();
    line.start();
    while (terminal.size() == 0) {
      Thread.sleep(50);
    }
    // Under the line's lock, so that it is not drawn again in between.
    synchronized (line) {
      line.guard(terminal, true).write("result\n".getBytes(UTF_8));
      line.stop();
    }
    assertTrue(terminal.toString(UTF_8).endsWith("done\r\033[Kresult\n"), terminal.toString(UTF_8));
  }
}
