package org.lcsdiff.syntax;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotNull;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.lcsdiff.diff.Excerpt;
import org.lcsdiff.diff.LineDiff;
import org.lcsdiff.diff.Ranges;
import org.lcsdiff.text.Text;
import org.lcsdiff.text.TextPair;
import org.lcsdiff.text.token.IgnoreRules;

/** Asking for a few lines gives what asking for every line from the top gives. */
class SkippingTest {
  private static final List<String> PIECES =
      List.of(
          "/* */ /*/ // \" ' ` # \\ if f( 12 x é { } = / <a> </a> <?php ${ EOF def: [s] === ## a:"
              .split(" ", -1));
  private static final List<String> INDENTS = List.of("", "", "  ", "\t", "\t\t", "    ");

  @ParameterizedTest
  @EnumSource
  void kindsAreTheSame(Language language) {
    Random random = new Random(language.label().hashCode());
    for (int round = 0; round < 60; round++) {
      List<String> lines = lines(language, random);
      Text oldText = text(lines);
      for (int edits = random.nextInt(4); edits > 0; edits--) {
        lines.add(random.nextInt(lines.size()), line(language, random));
        lines.remove(random.nextInt(lines.size()));
      }
      Text newText = text(lines);
      byte[][] oldKinds = allKinds(oldText, language);
      byte[][] newKinds = allKinds(newText, language);
      Highlighter few = highlighter(oldText, newText, language);
      for (int line = 0; line + 3 < lines.size(); line += 1 + random.nextInt(25)) {
        for (int turn = 0; turn < 2; turn++) {
          boolean old = random.nextBoolean();
          int asked = line + random.nextInt(3);
          assertArrayEquals(
              (old ? oldKinds : newKinds)[asked], few.kinds(old, asked), round + ":" + asked);
        }
      }
    }
  }

  @ParameterizedTest
  @EnumSource
  void headingsAreTheSame(Language language) {
    Random random = new Random(language.label().hashCode());
    for (int round = 0; round < 60; round++) {
      Text text = text(lines(language, random));
      Outline all = new Outline(text, round % 10 == 0 ? null : language);
      Outline few = new Outline(text, round % 10 == 0 ? null : language);
      for (int line = 0; line < text.lineCount(); line++) {
        int expected = all.headOf(0, line, text, line);
        if (random.nextInt(12) == 0) {
          assertEquals(expected, few.headOf(0, line, text, line), round + ":" + line);
        }
      }
    }
  }

  private static byte[][] allKinds(Text text, Language language) {
    Highlighter highlighter = highlighter(text, text, language);
    byte[][] kinds = new byte[text.lineCount()][];
    for (int line = 0; line < kinds.length; line++) {
      byte[] found = highlighter.kinds(true, line);
      assertNotNull(found, "the lexer failed");
      kinds[line] = found;
    }
    return kinds;
  }

  /** The diff has no edits, however the texts differ. */
  static Highlighter highlighter(Text oldText, Text newText, Language language) {
    Ranges all = new Ranges(0, oldText.lineCount(), 0, newText.lineCount());
    List<Excerpt> whole = List.of(new Excerpt(all, List.of(), 0, 0, ""));
    return new Highlighter(
        LineDiff.asGiven(TextPair.of(oldText, newText), whole, IgnoreRules.NONE), language, null);
  }

  private static Text text(List<String> lines) {
    return new Text((String.join("\n", lines) + "\n").getBytes(UTF_8));
  }

  private static List<String> lines(Language language, Random random) {
    List<String> lines = new ArrayList<>();
    while (lines.size() < 80) {
      lines.add(line(language, random));
    }
    return lines;
  }

  private static String line(Language language, Random random) {
    List<Delimiter> spanning = Grammar.of(language).spanning;
    StringBuilder line = new StringBuilder(INDENTS.get(random.nextInt(INDENTS.size())));
    if (random.nextInt(5) == 0) {
      return line + "class A {";
    }
    for (int count = random.nextInt(5); count > 0; count--) {
      String piece = PIECES.get(random.nextInt(PIECES.size()));
      if (!spanning.isEmpty() && random.nextInt(6) == 0) {
        Delimiter delimiter = spanning.get(random.nextInt(spanning.size()));
        String opener = delimiter.opener + (delimiter.body.isHereDocument() ? "EOF" : "");
        piece = (random.nextBoolean() ? opener : delimiter.unnamed.closer()).replace("NAME", "");
      }
      line.append(language == Language.YAML && piece.equals("|") ? "a: |" : piece)
          .append(random.nextBoolean() ? " " : "");
    }
    return line.toString();
  }
}
