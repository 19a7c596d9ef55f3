package org.lcsdiff.syntax;

import static java.nio.charset.StandardCharsets.US_ASCII;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;
import org.lcsdiff.syntax.Delimiter.Body;
import org.lcsdiff.syntax.Delimiter.Open;

/**
 * How a language writes comments, strings and keywords. {@code grammars.txt} explains the table.
 */
final class Grammar {
  /** The most common languages. Reading the others' table opens the jar, which takes a while. */
  private static final String COMMON =
      """
      [ c cpp csharp css go java javascript json protobuf sql tsx typescript ] comment /* */
      [ c cpp csharp dart go java javascript json kotlin protobuf scala tsx typescript ] line //
      [ c cpp csharp dart go java javascript json kotlin protobuf scala tsx typescript ] short "
      [ c csharp dart go java javascript kotlin protobuf tsx typescript ] short '
      [ css lua python ruby sql ] short " , short '
      [ cpp rust scala ] char ' ' LUu8b
      [ dart kotlin rust scala ] nested /* */
      [ csharp kotlin scala ] raw \"""
      [ dart java python ] string \"""
      [ dart python ] string '''
      [ html markdown xml ] comment <!-- -->
      [ cpp ] raw R"NAME( )NAME"
      keywords constexpr consteval noexcept nullptr override decltype co_await co_return
      [ csharp ] string @" " " , string @$" " " , string $@" " "
      keywords async await var nameof record yield
      [ go ] raw `
      [ javascript tsx typescript ] string ` , regex / , sigils $
      keywords async await of yield readonly keyof satisfies
      [ javascript tsx ] jsx < > , plain > , plain { , plain }
      [ kotlin ] keywords package import
      [ lua ] line -- , comment --[NAME[ ]NAME] = , raw [NAME[ ]NAME] =
      [ markdown ] fence ``` , short `
      [ python ] line # , keywords async await nonlocal with as
      [ ruby ] line # , upper_here <<
      [ rust ] line // , string " , raw rNAME" "NAME #
      [ shell ] spaced # , literal ' , string " , string ` , here << , sigils $
      [ sql ] line -- , keywords default DEFAULT with WITH limit LIMIT returning RETURNING
      [ yaml ] spaced # , short " , short ' ' ' , block | , block >
      [ dockerfile ini makefile perl ]
      """;

  private static final Map<Language, Grammar> KNOWN = new ConcurrentHashMap<>();

  /** The delimiters whose opening mark starts with each byte, the longest first. */
  final Delimiter[][] byFirstByte = new Delimiter[128][];

  final boolean[] startsMark = new boolean[256];

  /** The delimiters that may span lines, and the bytes that they start with. */
  final List<Delimiter> spanning = new ArrayList<>();

  final boolean[] startsSpanning = new boolean[256];
  final List<String> keywords = new ArrayList<>();
  String sigils = "";
  String letters = "";
  boolean hasJsx;

  /** What is open at the top of a file. */
  @Nullable Open atTop;

  private Grammar(String table, String label) {
    // In code too, a backslash hides the next character, so a scan has to stop there.
    startsMark['\\'] = true;
    Arrays.fill(byFirstByte, new Delimiter[0]);
    boolean applies = false;
    for (String line : table.split("\n", -1)) {
      int rules = line.startsWith("[") ? line.indexOf(']') + 1 : 0;
      applies = rules > 0 ? line.substring(0, rules).contains(label) : applies;
      if (applies) {
        for (String rule : line.substring(rules).replace(" , ", "\n").split("\n", -1)) {
          add(rule.strip().split(" ", -1));
        }
      }
    }
  }

  static Grammar of(Language language) {
    Grammar grammar = KNOWN.get(language);
    if (grammar == null) {
      String label = " " + language.label() + " ";
      grammar = new Grammar(COMMON.contains(label) ? COMMON : otherTable(), label);
      KNOWN.put(language, grammar);
    }
    return grammar;
  }

  private static String otherTable() {
    try (InputStream in = Grammar.class.getResourceAsStream("grammars.txt")) {
      return new String(Objects.requireNonNull(in).readAllBytes(), US_ASCII);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private void add(String[] rule) {
    switch (rule[0]) {
      case "keywords" -> keywords.addAll(Arrays.asList(rule).subList(1, rule.length));
      case "sigils" -> sigils = rule[1];
      case "letters" -> letters = rule[1];
      default -> {
        for (Body body : Body.values()) {
          if (body.name().equalsIgnoreCase(rule[0])) {
            add(new Delimiter(body, rule));
          }
        }
      }
    }
  }

  private void add(Delimiter delimiter) {
    char first = delimiter.opener.charAt(0);
    Delimiter[] all = Arrays.copyOf(byFirstByte[first], byFirstByte[first].length + 1);
    int at = all.length - 1;
    for (; at > 0 && all[at - 1].opener.length() < delimiter.opener.length(); at--) {
      all[at] = all[at - 1];
    }
    all[at] = delimiter;
    byFirstByte[first] = all;
    startsMark[first] = true;
    hasJsx |= delimiter.body == Body.JSX;
    if (delimiter.body.spansLines()) {
      atTop = delimiter.body == Body.PAGE ? delimiter.unnamed : atTop;
      spanning.add(delimiter);
      startsSpanning[first] = true;
    }
  }
}
