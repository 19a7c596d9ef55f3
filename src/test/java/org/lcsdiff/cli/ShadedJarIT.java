package org.lcsdiff.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertNull;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import org.junit.jupiter.api.Test;
import org.lcsdiff.syntax.Language;
import org.lcsdiff.testing.Sandbox;

/** The command's jar holds what it needs of its libraries. */
class ShadedJarIT {
  private static final String JAR = "target/lcsdiff.jar";

  /** Pieces that take the lexers into their rarer rules. */
  private static final List<String> PIECES =
      List.of(
          ("/* */ // \" ' ` ``` ${ } = /a+/ <script> </script> <style> <a > <!-- --> # $x 12 if ( )"
                  + " [ ] \\ : * return true http://a.b FROM select \n \n \n \n")
              .split(" ", -1));

  private final Sandbox box = new Sandbox();

  /** A lexer that fails leaves plain text in silence, so the whole library is the oracle. */
  @Test
  void everyLanguageIsColouredAsWithTheWholeLibrary() {
    Random random = new Random(1);
    StringBuilder text = new StringBuilder("<?php\necho \\section{a} % b\n");
    for (int i = 0; i < 4000; i++) {
      text.append(PIECES.get(random.nextInt(PIECES.size()))).append(i % 3 == 0 ? "" : " ");
    }
    String file = box.write("text", text.toString());
    String view = "-u --color=always --theme=dark ";
    String plain = box.run(view + "--no-syntax -La -Lb /dev/null", file).out();
    for (String language : Language.labels()) {
      String options = view + "--syntax=" + language + " -La -Lb /dev/null";
      String expected = box.run(options, file).out();
      assertNotEquals(plain, expected, language);
      assertEquals(expected, box.shell("lcsdiff " + options + " text").out(), language);
    }
  }

  @Test
  void onlyACallByValueLoadsAParser() {
    box.write("a.csv", "a,b\n1,2\n");
    box.write("b.csv", "b;a\n2;1\n");
    box.write("a.yaml", "a: 1\n");
    box.write("b.json", "{\"a\": 1}\n");
    String logged = "LCSDIFF_JAVA_OPTS=-Xlog:class+load:file=log lcsdiff ";
    String parsers = "; grep -cE 'lcsdiff\\.data\\.|snakeyaml|fastcsv|jackson' log";
    box.shell(logged + "a.csv b.csv >out" + parsers).expect(1);
    box.shell("set -e; " + logged + "--by-value a.csv b.csv" + parsers).expect(0);
    box.shell("lcsdiff --by-value a.yaml b.json").expect(0);
  }

  @Test
  void noLexerIsSpare() throws IOException {
    try (ZipFile jar = new ZipFile(JAR)) {
      List<String> lexers =
          jar.stream()
              .map(ZipEntry::getName)
              .filter(name -> name.matches(".*/modes/(?!Abstract).+"))
              .toList();
      String source = Files.readString(Path.of("src/main/java/org/lcsdiff/syntax/Language.java"));
      assertFalse(lexers.isEmpty());
      for (String lexer : lexers) {
        assertTrue(source.contains(lexer.replaceFirst(".*/(.*)TokenMaker.*", "\"$1\",")), lexer);
      }
    }
  }

  @Test
  void lexersSkipTheBaseClassThatCompilesARegularExpression() throws IOException {
    try (ZipFile jar = new ZipFile(JAR)) {
      assertNull(jar.getEntry("org/fife/ui/rsyntaxtextarea/AbstractJFlexCTokenMaker.class"));
    }
  }

  @Test
  void everyBundledLibraryHasItsNotice() throws IOException {
    try (ZipFile jar = new ZipFile(JAR)) {
      ZipEntry entry = jar.getEntry("META-INF/THIRD-PARTY-NOTICES.txt");
      String notices = new String(jar.getInputStream(entry).readAllBytes(), UTF_8);
      for (String name : jar.stream().map(ZipEntry::getName).toList()) {
        if (name.endsWith(".class") && !name.startsWith("org/lcsdiff/")) {
          String library =
              name.replaceFirst("^(com/|de/siegmar/|org/(fife/ui/)?)", "").split("/", -1)[0];
          library = library.equals("rtextarea") ? "rsyntaxtextarea" : library;
          assertTrue(notices.toLowerCase(Locale.ROOT).contains(library), name);
        }
        // Such a file would read as the licence of lcsdiff itself.
        assertFalse(name.endsWith("LICENSE"), name);
      }
      for (String part : List.of("name of JLine", "Futrell\n", "Version 2.0", "FastDoubleParser")) {
        assertTrue(notices.replace("\r", "").contains(part), part);
      }
    }
  }
}
