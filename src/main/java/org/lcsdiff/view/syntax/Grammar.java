package org.lcsdiff.view.syntax;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.lcsdiff.view.syntax.Delimiter.Body;

/**
 * How a language writes comments, strings and keywords, read from a table. A line in brackets names
 * the languages that the rules below it are for. A rule is one of these:
 *
 * <ul>
 *   <li>a {@link Body}, the opening mark, the closing mark if it is another, and maybe a detail
 *   <li>{@code keywords}, and those that no lexer knows
 *   <li>{@code variables}, and the marks that start one, also within a string that has escapes
 * </ul>
 */
final class Grammar {
  private static final String TABLE =
      """
      [ c cpp csharp css go java javascript json protobuf sql typescript ]
      comment /* */
      [ dart kotlin rust scala ]
      nested /* */
      [ c cpp csharp dart go java javascript json kotlin protobuf rust scala typescript ]
      line //
      [ c cpp csharp css dart go java javascript json kotlin lua protobuf python ruby scala sql typescript ]
      short "
      [ c csharp css dart go java javascript kotlin lua protobuf python ruby sql typescript ]
      short '
      [ cpp rust scala ]
      char ' ' LUu8b
      [ csharp kotlin scala ]
      raw \"""
      [ dart java python ]
      string \"""
      [ dart python ]
      string '''
      [ html markdown xml ]
      comment <!-- -->
      [ cpp ]
      raw R"NAME( )NAME"
      keywords constexpr consteval noexcept nullptr override decltype co_await co_return
      [ csharp ]
      string @" " "
      string @$" " "
      keywords async await var nameof record yield
      [ go ]
      raw `
      [ javascript typescript ]
      string `
      regex /
      variables ${
      keywords async await of yield readonly keyof satisfies
      [ kotlin ]
      keywords package import
      [ lua sql ]
      line --
      [ lua ]
      comment --[NAME[ ]NAME] =
      raw [NAME[ ]NAME] =
      [ markdown ]
      fence ```
      short `
      [ python ruby ]
      line #
      [ python ]
      keywords async await nonlocal with as
      [ ruby ]
      upper_here <<
      [ rust ]
      string "
      raw rNAME" "NAME #
      [ shell ]
      spaced #
      literal '
      string "
      string `
      here <<
      variables ${ $
      [ sql ]
      keywords default DEFAULT with WITH limit LIMIT returning RETURNING
      [ dockerfile ini makefile perl yaml ]
      """;

  private static final Map<Language, Grammar> KNOWN = new ConcurrentHashMap<>();

  /** The delimiters whose opening mark starts with each byte, the longest first. */
  final Delimiter[][] byFirstByte = new Delimiter[128][];

  final boolean[] startsMark = new boolean[256];

  /** The delimiters that may span lines, and the bytes that they start with. */
  final List<Delimiter> spanning = new ArrayList<>();

  final boolean[] startsSpanning = new boolean[256];
  final List<String> keywords = new ArrayList<>();
  final List<String> variables = new ArrayList<>();

  private Grammar(String table, String label) {
    // In code too, a backslash hides the next character, so a scan has to stop there.
    startsMark['\\'] = true;
    Arrays.fill(byFirstByte, new Delimiter[0]);
    boolean applies = false;
    for (String line : table.split("\n", -1)) {
      if (line.startsWith("[")) {
        applies = line.contains(label);
      } else if (applies) {
        add(line.split(" ", -1));
      }
    }
  }

  static Grammar of(Language language) {
    Grammar grammar = KNOWN.get(language);
    if (grammar == null) {
      grammar = new Grammar(TABLE, " " + language.label() + " ");
      KNOWN.put(language, grammar);
    }
    return grammar;
  }

  private void add(String[] rule) {
    if (rule[0].equals("keywords") || rule[0].equals("variables")) {
      (rule[0].equals("keywords") ? keywords : variables)
          .addAll(Arrays.asList(Arrays.copyOfRange(rule, 1, rule.length)));
    }
    for (Body body : Body.values()) {
      if (body.name().equalsIgnoreCase(rule[0])) {
        add(
            new Delimiter(
                body, rule[1], rule[rule.length > 2 ? 2 : 1], rule.length > 3 ? rule[3] : ""));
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
    if (delimiter.body.spansLines()) {
      spanning.add(delimiter);
      startsSpanning[first] = true;
    }
  }

  /** Where the variable that starts here ends, or else this place. */
  int endOfVariable(byte[] bytes, int at, int to) {
    for (int i = 0; i < variables.size(); i++) {
      String mark = variables.get(i);
      if (AsciiSearch.isAt(mark, bytes, at, to)) {
        int name = at + mark.length();
        int end =
            mark.endsWith("{")
                ? AsciiSearch.find("}", bytes, name, to) + 1
                : AsciiSearch.endOfWord(bytes, name, to);
        return end > name ? end : at;
      }
    }
    return at;
  }
}
