package org.lcsdiff.files;

import static java.util.Objects.requireNonNull;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotNull;

import java.io.ByteArrayInputStream;
import java.io.InputStream;
import java.util.List;
import java.util.concurrent.locks.LockSupport;
import org.junit.jupiter.api.Test;
import org.lcsdiff.text.encoding.Decoder;

class PatchInputTest {
  /** A pause may cut a file's view in two, so a slow machine must not cause one. */
  @Test
  void slowReadingOfWhatIsAlreadyThereIsNoPause() {
    int size = 300_000;
    InputStream slow =
        new ByteArrayInputStream(new byte[size]) {
          @Override
          public synchronized int read(byte[] bytes, int from, int count) {
            LockSupport.parkNanos(20_000_000);
            return super.read(bytes, from, count);
          }
        };
    try (PatchInput input =
        new PatchInput(Entry.ofOperand("-", slow), new Decoder(List.of(), true))) {
      input.start();
      int read = requireNonNull(input.next(Long.MAX_VALUE)).length;
      while (read < size) {
        byte[] chunk = input.next(1);
        assertNotNull(chunk);
        read += chunk.length;
      }
      assertEquals(size, read);
    }
  }
}
