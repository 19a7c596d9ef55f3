package org.lcsdiff.terminal.background;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.lcsdiff.testing.Sandbox;

class BackgroundTest {
  private static TerminalReply hear(String bytes) {
    TerminalReply reply = new TerminalReply();
    bytes.chars().forEach(reply::add);
    return reply;
  }

  @ParameterizedTest
  @CsvSource({
    "15;0,DARK",
    "0;15,LIGHT",
    "0;default;7,LIGHT",
    "7;8,DARK",
    "15;default,UNKNOWN",
    "0;231,UNKNOWN",
    "7,UNKNOWN",
    "'',UNKNOWN"
  })
  void readsTheVariable(String value, Background expected) {
    assertEquals(expected, Background.ofPalette(value));
  }

  @ParameterizedTest
  @CsvSource({
    "rgb:0000/2b2b/3636,DARK",
    "rgb:fdfd/f6f6/e3e3,LIGHT",
    "rgb:ff/ff/ff,LIGHT",
    "rgb:f/f/f,LIGHT",
    "rgb:00ff/00ff/00ff,DARK",
    "rgb:0000/0000/ffff,DARK",
    "rgba:0000/0000/0000/ffff,DARK",
    "rgb:ff/ff,UNKNOWN",
    "rgb://,UNKNOWN",
    "rgb:fffff/0/0,UNKNOWN",
    "rgb:x/y/z,UNKNOWN",
    "?,UNKNOWN"
  })
  void readsTheAnswerWithAnyEnding(String colour, Background expected) {
    for (String end : List.of("\007", "\033\\", "\u009C")) {
      TerminalReply reply = hear("\033]11;" + colour + end + "\033[?62;4c");
      assertEquals(expected, reply.background());
      assertTrue(reply.isComplete());
      assertEquals(0, reply.keys().length);
    }
  }

  @Test
  void aTerminalThatRefusesLocksIsStillAsked() throws IOException {
    FileChannel refusing = FileChannel.open(Path.of("/dev/null"), StandardOpenOption.WRITE);
    refusing.close();
    assertThrows(IOException.class, refusing::tryLock);
    assertTrue(BackgroundQuery.takeTurn(refusing, 1));
  }

  @Test
  void tellsKeysFromAnswers() {
    TerminalReply reply = hear("c\\\033[A\033]11;rgb:cc/cc/cc\007d\033[?6c");
    assertEquals(Background.LIGHT, reply.background());
    assertEquals("c\\\033[Ad", new String(reply.keys(), ISO_8859_1));
    TerminalReply cut = hear("a\033]11;rgb:cc");
    assertTrue(cut.hasBegun() && !cut.isComplete());
    assertEquals("a", new String(cut.keys(), ISO_8859_1));
  }

  @Test
  void readsTheEchoBitOfLinuxAndOfBsd() {
    assertTrue(QuietMode.echoes("500:5:bf:8a3b:3:1c"));
    assertFalse(QuietMode.echoes("500:5:bf:8a33:3:1c"));
    assertTrue(QuietMode.echoes("gfmt1:cflag=4b00:iflag=6b02:lflag=200005cb:oflag=3"));
    assertFalse(QuietMode.echoes("gfmt1:cflag=4b08:iflag=6b08:lflag=200005c3:oflag=b"));
    assertFalse(QuietMode.echoes(""));
  }

  @Test
  void theVariableChoosesTheThemeUnlessOneIsGiven() {
    Map<String, String> looks = new HashMap<>();
    Sandbox box = new Sandbox();
    for (String theme : List.of("default", "dark", "light")) {
      looks.put(theme, box.compare("a\n", "b\n", "-y --color=always --theme=" + theme).out());
    }
    assertEquals(3, Set.copyOf(looks.values()).size());
    assertEquals(looks.get("default"), box.compare("a\n", "b\n", "-y --color=always").out());
    box.variables.put("COLORFGBG", "0;15");
    assertEquals(looks.get("light"), box.compare("a\n", "b\n", "-y --color=always").out());
    box.variables.put("COLORFGBG", "15;0");
    assertEquals(looks.get("dark"), box.compare("a\n", "b\n", "-y --color=always").out());
    box.variables.put("LCSDIFF_OPTIONS", "--theme=default");
    assertEquals(looks.get("default"), box.compare("a\n", "b\n", "-y --color=always").out());
  }

  @Test
  void aFewKeysFromASilentTerminalStayUnread() throws IOException {
    ByteArrayInputStream terminal = new ByteArrayInputStream("ls".getBytes(ISO_8859_1));
    assertEquals(Background.UNKNOWN, BackgroundQuery.listen(terminal, false).background());
    assertEquals(2, terminal.available());
  }
}
