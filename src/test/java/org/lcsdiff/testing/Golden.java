package org.lcsdiff.testing;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;

/** Files that hold what the code produces. {@code mvn test -Dgolden.update} rewrites them all. */
public final class Golden {
  private Golden() {}

  public static void check(Path file, byte[] actual) throws IOException {
    if (System.getProperty("golden.update") != null) {
      Files.write(file, actual);
    }
    assertEquals(
        Files.readString(file, ISO_8859_1),
        new String(actual, ISO_8859_1),
        file + " is out of date; if the change is meant, run mvn test -Dgolden.update");
  }
}
