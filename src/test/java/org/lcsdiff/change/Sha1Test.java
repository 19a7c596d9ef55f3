package org.lcsdiff.change;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.HexFormat;
import java.util.Random;
import org.junit.jupiter.api.Test;

class Sha1Test {
  @Test
  void itIsJavasHashAtEveryLengthAroundABlock() throws NoSuchAlgorithmException {
    Random random = new Random(1);
    for (int length = 0; length < 1000; length++) {
      byte[] header = new byte[random.nextInt(20)];
      byte[] contents = new byte[length];
      random.nextBytes(header);
      random.nextBytes(contents);
      MessageDigest digest = MessageDigest.getInstance("SHA-1");
      digest.update(header);
      assertEquals(HexFormat.of().formatHex(digest.digest(contents)), Sha1.of(header, contents));
    }
  }
}
