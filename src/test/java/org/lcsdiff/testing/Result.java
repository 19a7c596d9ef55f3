package org.lcsdiff.testing;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

/**
 * What a call did.
 *
 * @param raw standard output, a character for each byte
 */
public record Result(int status, String raw, String errors) {
  public byte[] bytes() {
    return raw.getBytes(ISO_8859_1);
  }

  public String out() {
    return new String(bytes(), UTF_8);
  }

  /** The output without the header that names the files. */
  public String body() {
    return out().replaceFirst("\\A(--- .*\n\\+\\+\\+ .*\n|(━━|==) .*\n(   ?\\S.*[━=]\n)?)", "");
  }

  public Result expect(int expectedStatus) {
    assertEquals(expectedStatus, status, this::toString);
    return this;
  }

  public void expect(int expectedStatus, String expectedBody) {
    assertEquals(expectedBody, expect(expectedStatus).body());
  }

  /** Exit 2, and one line that has all of these parts. */
  public void expectTrouble(String... parts) {
    assertEquals(1, expect(2).errors.lines().count(), errors);
    for (String part : parts) {
      assertTrue(errors.startsWith("lcsdiff: ") && errors.contains(part), errors);
    }
  }
}
