package org.lcsdiff.text;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.text.Normalizer;
import org.junit.jupiter.api.Test;

class NormalFormCTest {
  /** The neighbours are a letter, a Hangul syllable and a kana, each of which can take a mark. */
  @Test
  void everyCharacterIsComposedAsJavaComposesIt() {
    for (char unit = 0x80; unit < 0xFFFF; unit++) {
      if (!Character.isSurrogate(unit)) {
        String text = "e%c \uAC00%<c \u304B%<c %<c\u0301 %<c%<c".formatted(unit);
        assertEquals(
            Normalizer.normalize(text, Normalizer.Form.NFC),
            new String(NormalFormC.composed(new Text(text.getBytes(UTF_8))), UTF_8));
      }
    }
  }
}
