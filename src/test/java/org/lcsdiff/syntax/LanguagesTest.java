package org.lcsdiff.syntax;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotNull;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.EnumSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.lcsdiff.text.Text;

/** Each language on a sample, in which K‹if› is a keyword, and so on for the other kinds. */
class LanguagesTest {
  /** A letter for each {@link TokenKind}. */
  private static final String LETTERS = " KTNS9C";

  /** A row is a file's name and its text, in which a ¶ ends a line. */
  static List<String> rows() throws IOException {
    return Files.readAllLines(Path.of("src/test/resources/org/lcsdiff/syntax/samples.txt"));
  }

  private static Language languageOf(String row) {
    Language language = Language.ofPath(row.substring(0, row.indexOf(' ')));
    assertNotNull(language, row);
    return language;
  }

  @ParameterizedTest
  @MethodSource("rows")
  void aSampleHasItsKinds(String row) {
    String expected = row.substring(row.indexOf(' ') + 1);
    Text text = new Text(expected.replaceAll(".‹|›", "").replace('¶', '\n').getBytes(UTF_8));
    Highlighter highlighter = SkippingTest.highlighter(text, text, languageOf(row));
    StringBuilder shown = new StringBuilder();
    for (int line = 0; line < text.lineCount(); line++) {
      byte[] kinds = highlighter.kinds(true, line);
      assertNotNull(kinds, row);
      shown.append(line == 0 ? "" : "¶");
      for (int at = 0, end = 0; at < kinds.length; at = end) {
        while (end < kinds.length && kinds[end] == kinds[at]) {
          end++;
        }
        String run = new String(text.bytes(), text.start(line) + at, end - at, UTF_8);
        shown.append(kinds[at] == 0 ? run : LETTERS.charAt(kinds[at]) + "‹" + run + "›");
      }
    }
    assertEquals(expected, shown.toString());
  }

  @Test
  void everyLanguageHasASample() throws IOException {
    Set<Language> missing = EnumSet.allOf(Language.class);
    rows().forEach(row -> missing.remove(languageOf(row)));
    assertEquals(Set.of(), missing);
  }

  /** A slip in the table would otherwise be passed over in silence. */
  @Test
  void theTableHasOnlyKnownRulesAndLanguages() throws IOException {
    Path table = Path.of("src/main/resources/org/lcsdiff/syntax/grammars.txt");
    for (String line : Files.readAllLines(table)) {
      List<String> words = List.of(line.split(" ", -1));
      if (line.startsWith("[")) {
        assertTrue(Language.labels().containsAll(words.subList(1, words.size() - 1)), line);
      } else if (!line.matches("|#.*|(keywords|letters|sigils) .*")) {
        assertNotNull(Delimiter.Body.valueOf(words.get(0).toUpperCase(Locale.ROOT)));
      }
    }
  }

  @Test
  void eachLabelNamesItsOwnLanguage() {
    for (Language language : Language.values()) {
      assertEquals(language, Language.named(language.label()));
    }
  }
}
