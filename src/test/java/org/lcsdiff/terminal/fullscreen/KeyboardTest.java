package org.lcsdiff.terminal.fullscreen;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.util.List;
import org.junit.jupiter.api.Test;

class KeyboardTest {
  private static void assertKeys(String typed, String... keys)
      throws IOException, InterruptedException {
    Keyboard keyboard = new Keyboard(new ByteArrayInputStream(typed.getBytes(UTF_8)));
    for (String key : keys) {
      assertEquals(key, keyboard.read());
    }
  }

  @Test
  void aKeyIsACharacterOrASequence() throws IOException, InterruptedException {
    assertKeys("jé今😀\n\b", "j", "é", "今", "😀", "\r", "\177");
    assertKeys("\033[A\033OB\033[6~\033[1;5Cq", "\033[A", "\033[B", "\033[6~", "\033[1;5C", "q");
    assertKeys("\033q\033\033[A\033", "\033", "q", "\033", "\033[A", "\033");
  }

  @Test
  void aLateAnswerOfTheTerminalIsNoCommand() throws IOException, InterruptedException {
    for (String end : List.of("\007", "\033\\")) {
      String answer = "\033]11;rgb:eeee/cccc/aaaa" + end;
      assertKeys(answer + "\033[?62;22cj", answer, "\033[?62;22c", "j");
    }
  }
}
