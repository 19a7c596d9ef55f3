package org.lcsdiff.terminal;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.Charset;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class WindowsConsoleTest {
  @ParameterizedTest
  @CsvSource({"cp437, café ?? ?? │", "ms932, caf? 今 ?? │", "cp1252, café ?? ?? ?"})
  void textKeepsItsColumnsInACodePageWhereverItIsCut(String name, String expected)
      throws IOException {
    byte[] text = "\033[1mcafé 今 🙂 │\n".getBytes(UTF_8);
    Charset codePage = Charset.forName(name);
    for (int cut = 0; cut < text.length; cut++) {
      ByteArrayOutputStream console = new ByteArrayOutputStream();
      OutputStream stream = new WindowsConsole.CodePageStream(console, codePage);
      stream.write(text, 0, cut);
      stream.write(text[cut]);
      stream.write(text, cut + 1, text.length - cut - 1);
      assertEquals("\033[1m" + expected + "\n", console.toString(codePage));
    }
  }
}
