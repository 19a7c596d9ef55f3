package org.lcsdiff.cli.options;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.io.InputStream;

/** The version that the build wrote into the jar. */
public final class Version {
  private Version() {}

  public static String line() {
    try (InputStream in = requireNonNull(Version.class.getResourceAsStream("version.txt"))) {
      return "lcsdiff " + new String(in.readAllBytes(), UTF_8);
    } catch (IOException e) {
      throw new IllegalStateException(e);
    }
  }
}
