package org.lcsdiff.syntax.formatting;

import static java.nio.charset.StandardCharsets.US_ASCII;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.lcsdiff.syntax.Enclosures;
import org.lcsdiff.syntax.Language;
import org.lcsdiff.text.Characters;

/** One language's part of {@code formatting.txt}. */
final class Dialect {
  private static final Map<Language, Dialect> KNOWN = new EnumMap<>(Language.class);

  /** The rules whose tokens are looked for in the text. */
  private static final long SEARCHED =
      Rule.JOINTS.bit
          | Rule.COMPOUNDS.bit
          | Rule.UNKNOWN.bit
          | Rule.DIRECTIVES.bit
          | Rule.EXAMPLES.bit;

  final Enclosures enclosures;
  private final boolean[] letters = new boolean[256];
  private long rules;
  private final Map<Rule, List<String>> tokensByRule = new EnumMap<>(Rule.class);
  private final Map<String, Long> rulesByToken = new HashMap<>();

  /** For each byte, the searched tokens that start with it, and the rules of all that do. */
  private final String[][] tokensByFirstByte = new String[256][0];

  private final long[] rulesByFirstByte = new long[256];

  private Dialect(Language language) {
    enclosures = new Enclosures(language);
    boolean applies = false;
    for (String line : table().split("\n", -1)) {
      if (line.startsWith("[")) {
        applies = line.contains(" " + language.label() + " ");
      } else if (applies && !line.isEmpty()) {
        List<String> words = Arrays.asList(line.split(" ", -1));
        add(Rule.valueOf(words.get(0).toUpperCase(Locale.ROOT)), words.subList(1, words.size()));
      }
    }
    for (int value = 0; value < letters.length; value++) {
      letters[value] =
          value > 127
              || Characters.asciiJoinsWord(value)
              || (rulesByFirstByte[value] & Rule.LETTERS.bit) != 0;
    }
  }

  /** Null if the table lacks the language. */
  static synchronized @Nullable Dialect of(Language language) {
    Dialect dialect = KNOWN.get(language);
    if (dialect == null) {
      dialect = new Dialect(language);
      KNOWN.put(language, dialect);
    }
    return dialect.rules == 0 ? null : dialect;
  }

  private static String table() {
    try (InputStream in = Language.class.getResourceAsStream("formatting.txt")) {
      return new String(Objects.requireNonNull(in).readAllBytes(), US_ASCII).replace("\r", "");
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private void add(Rule rule, List<String> tokens) {
    rules |= rule.bit;
    List<String> all = new ArrayList<>(tokensOf(rule));
    all.addAll(tokens);
    tokensByRule.put(rule, all);
    for (String token : tokens) {
      rulesByToken.put(token, rulesOf(token) | rule.bit);
      char first = token.charAt(0);
      rulesByFirstByte[first] |= rule.bit;
      if ((rule.bit & SEARCHED) != 0) {
        String[] others = tokensByFirstByte[first];
        tokensByFirstByte[first] = Arrays.copyOf(others, others.length + 1);
        tokensByFirstByte[first][others.length] = token;
      }
    }
  }

  boolean has(Rule rule) {
    return (rules & rule.bit) != 0;
  }

  List<String> tokensOf(Rule rule) {
    return tokensByRule.getOrDefault(rule, List.of());
  }

  /** The bits of the rules that list this token. */
  long rulesOf(String token) {
    Long found = rulesByToken.get(token);
    return found == null ? 0 : found;
  }

  boolean lists(Rule rule, String token) {
    return (rulesOf(token) & rule.bit) != 0;
  }

  boolean isLetter(char character) {
    return letters[character];
  }

  /** The length of the longest token of this rule with which the text goes on here, or 0. */
  int lengthAt(Rule rule, String text, int at) {
    char first = text.charAt(at);
    if ((rulesByFirstByte[first] & rule.bit) == 0) {
      return 0;
    }
    int length = 0;
    for (String token : tokensByFirstByte[first]) {
      if (token.length() > length && text.startsWith(token, at) && lists(rule, token)) {
        length = token.length();
      }
    }
    return length;
  }
}
