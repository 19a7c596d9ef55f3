package org.lcsdiff.syntax.formatting;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.io.InputStream;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.lcsdiff.syntax.Language;
import org.lcsdiff.text.Text;

/** Each language's traps, which {@code pairs.txt} lists. */
class PairsTest {
  @Test
  void eachPairHasItsVerdict() throws IOException {
    List<String> wrong = new ArrayList<>();
    String[] extensions = {};
    try (InputStream in = requireNonNull(getClass().getResourceAsStream("pairs.txt"))) {
      for (String line : new String(in.readAllBytes(), UTF_8).lines().skip(2).toList()) {
        String[] sides = line.replace('¶', '\n').split(" [≡≠⁇] ", -1);
        if (line.startsWith("[ ")) {
          extensions = line.substring(2, line.length() - 2).split(" ", -1);
        }
        for (int i = 0; sides.length == 2 && i < extensions.length; i++) {
          for (String ending : List.of("\n", "\r\n")) {
            String verdict =
                verdict(
                    extensions[i], sides[0].replace("\n", ending), sides[1].replace("\n", ending));
            if (!line.contains(verdict)) {
              wrong.add(extensions[i] + " has " + verdict + " for " + line);
            }
          }
        }
      }
    }
    assertEquals("", String.join("\n", wrong.stream().distinct().toList()));
  }

  private static String verdict(String extension, String before, String after) {
    Language language = Language.ofPath("a." + extension);
    Dialect dialect = language == null ? null : Dialect.of(language);
    try {
      return dialect == null
          ? "⁇"
          : read(dialect, before).isSameAs(read(dialect, after)) ? "≡" : "≠";
    } catch (Doubt doubt) {
      return "⁇";
    }
  }

  private static Program read(Dialect dialect, String text) {
    return Program.read(dialect, new Text(text.getBytes(UTF_8)));
  }
}
