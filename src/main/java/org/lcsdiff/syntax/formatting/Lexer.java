package org.lcsdiff.syntax.formatting;

import org.lcsdiff.syntax.Enclosures;
import org.lcsdiff.syntax.Enclosures.Enclosure;
import org.lcsdiff.syntax.formatting.Lexeme.Gap;
import org.lcsdiff.syntax.formatting.Lexeme.Kind;

/** Cuts code into tokens: that of a file, or what stands in braces within a string or element. */
final class Lexer {
  private static final int DEEPEST_NESTING = 200;
  private static final String BYTE_ORDER_MARK = "\357\273\277";

  /** Half of all tokens are one character, and share these strings. */
  private static final String[] SINGLES = new String[256];

  static {
    for (char single = 0; single < SINGLES.length; single++) {
      SINGLES[single] = String.valueOf(single);
    }
  }

  private final Source in;
  private final Dialect dialect;
  private final CodeTokens out;
  private final Layout layout;
  private final Comments comments;

  /** How many strings and elements lie around this code. */
  private final int depth;

  private Gap gap = Gap.BREAK;

  Lexer(Source in, CodeTokens out, int depth) {
    if (depth > DEEPEST_NESTING) {
      throw in.doubtAt(in.at);
    }
    this.in = in;
    this.out = out;
    this.depth = depth;
    dialect = in.dialect;
    layout = new Layout(in, out, depth > 0);
    comments = new Comments(in, out);
  }

  static Program read(Source in) {
    CodeTokens out = new CodeTokens(in.lines, in.text.length());
    in.at = in.text.startsWith(BYTE_ORDER_MARK) ? BYTE_ORDER_MARK.length() : 0;
    if (in.isAt("#!") && !in.isAt("#![")) {
      in.dependsOnLineEnds = true;
      in.at = in.lines.end(0);
    }
    if (in.at > 0) {
      out.add(CodeTokens.MARK + "^", 0, in.at);
    }
    Lexer lexer = new Lexer(in, out, 0);
    while (lexer.skipToCode()) {
      lexer.readToken();
    }
    lexer.layout.finish();
    return out.finish(in.dependsOnLineEnds);
  }

  /** Reads up to one of these signs, outside any bracket. */
  void readUntil(String signs) {
    while (skipToCode()) {
      if (layout.brackets.isOutermost() && signs.indexOf(in.charAt(in.at)) >= 0) {
        return;
      }
      readToken();
    }
    throw in.doubtAt(in.at);
  }

  /** Passes over white space, and reads the comments in it. False at the end of the text. */
  boolean skipToCode() {
    while (!in.isAtEnd()) {
      char next = in.charAt(in.at);
      if (next == '\n') {
        layout.macros.endLine();
        gap = Gap.BREAK;
        in.at++;
      } else if (Source.isBlank(next) || (next == '\f' && in.endOfLine(in.at) == in.at + 1)) {
        gap = gap == Gap.NONE ? Gap.SPACE : gap;
        in.at++;
      } else if (next == '\\' && in.endOfLine(in.at) == in.at + 1) {
        joinLines();
      } else if (!readComment()) {
        return true;
      }
    }
    return false;
  }

  private void joinLines() {
    int next = in.lines.start(in.lines.lineAt(in.at) + 1);
    if (next == in.text.length()) {
      throw in.doubtAt(in.at);
    } else if (dialect.has(Rule.INDENTATION)
        && (gap != Gap.BREAK || !layout.brackets.isOutermost())) {
      gap = Gap.SPACE;
    } else if (!dialect.has(Rule.SPLICES)
        || (gap == Gap.NONE && in.charAt(next) > ' ' && !layout.last.isOneOf(",;(){}"))) {
      throw in.doubtAt(in.at);
    }
    in.at = next;
  }

  private boolean readComment() {
    int start = in.at;
    Enclosure found = in.charAt(start) > '/' ? null : in.enclosureAt(start);
    if (found == null || !found.isComment()) {
      return false;
    }
    layout.reserveEnd();
    comments.read(found);
    // To the preprocessor and to Kotlin, a comment is one space however many lines it has.
    if (!dialect.has(Rule.PREPROCESSOR) && !found.nests() && in.endOfLine(start) < in.at) {
      gap = Gap.BREAK;
    }
    return true;
  }

  private void readToken() {
    int start = in.at;
    char first = in.charAt(start);
    int unknown = start + dialect.lengthAt(Rule.UNKNOWN, in.text, start);
    if (first < ' ' || (unknown > start && (first != '_' || in.afterLetters(start) == unknown))) {
      throw in.doubtAt(start);
    }
    int compound = start + dialect.lengthAt(Rule.COMPOUNDS, in.text, start);
    int freeText = layout.macros.endOfFreeText(layout.last);
    if (freeText > start) {
      take(Kind.LITERAL, freeText);
    } else if (compound > start && !dialect.isLetter(in.charAt(compound))) {
      take(Kind.SIGN, compound);
    } else if (dialect.has(Rule.STYLE_SHEET) && (first == '\\' || dialect.isLetter(first))) {
      take(Kind.WORD, StyleSheet.endOfWord(in));
    } else if (Source.isDigit(first) || (first == '.' && Source.isDigit(in.charAt(start + 1)))) {
      take(Kind.LITERAL, endOfNumber());
    } else if (dialect.isLetter(first)) {
      readWord();
    } else {
      readSign(first);
    }
  }

  /** It may take in too much, as C does with {@code 0xe+1}, which only makes more spaces count. */
  private int endOfNumber() {
    for (int end = in.afterLetters(in.at + 1); ; end = in.afterLetters(end + 1)) {
      char next = in.charAt(end + 1);
      boolean goesOn =
          switch (in.charAt(end)) {
            case '.' ->
                !dialect.has(Rule.RANGES)
                    || Source.isDigit(next)
                    || (next != '.' && !dialect.isLetter(next));
            case '+', '-' -> "eEpP".indexOf(in.charAt(end - 1)) >= 0;
            case '\'' -> dialect.has(Rule.SPLICES) && dialect.isLetter(next);
            default -> false;
          };
      if (!goesOn) {
        return end;
      }
    }
  }

  private void readWord() {
    int end = in.afterLetters(in.at);
    char next = in.charAt(end);
    if ((next != '"' && next != '\'' && next != '#' && next != '@')
        || !dialect.lists(Rule.PREFIXES, in.text.substring(in.at, end))) {
      take(Kind.WORD, end);
      return;
    }
    // The last letter may be part of the opening mark, as in R"(.
    Enclosure raw = in.enclosureAt(end - 1);
    boolean mustBeRaw = dialect.has(Rule.SUFFIXES) && "rR".indexOf(in.charAt(end - 1)) >= 0;
    if (raw != null) {
      readString(raw);
    } else if (next == '#' && dialect.has(Rule.LIFETIMES) && dialect.isLetter(in.charAt(end + 1))) {
      take(Kind.WORD, in.afterLetters(end + 1));
    } else if (next == '"' && mustBeRaw) {
      throw in.doubtAt(end);
    } else if (next == '"' || next == '\'') {
      readString(quotedAt(end));
    } else {
      take(Kind.WORD, end);
    }
  }

  /** A quote that the grammar does not know holds several characters, or a name. */
  private Enclosure quotedAt(int place) {
    Enclosure known = in.enclosureAt(place);
    char quote = in.charAt(place);
    return known != null
        ? known
        : new Enclosure(
            place + 1, String.valueOf(quote), quote == '`' ? 0 : '\\', false, false, false);
  }

  private void readSign(char first) {
    int start = in.at;
    boolean isQuote = in.enclosureAt(start) != null;
    if (!isQuote && first == '\'' && dialect.has(Rule.LIFETIMES)) {
      take(Kind.SIGN, in.afterLetters(start + 1));
    } else if (isQuote || first == '\'' || first == '`') {
      readString(quotedAt(start));
    } else if (first == '/' && dialect.has(Rule.REGEXES) && layout.startsRegex(gap)) {
      int end = Enclosures.endOfRegex(in.lines.bytes(), start);
      if (end < 0 || end > in.endOfLine(start)) {
        throw in.doubtAt(start);
      }
      take(Kind.LITERAL, in.afterLetters(end));
    } else if (first == '<'
        && dialect.has(Rule.ELEMENTS)
        && layout.place == Layout.Place.BEFORE_VALUE
        && Elements.startsHere(in)) {
      announce(Kind.LITERAL, "");
      new Elements(in, out, depth + 1).read();
    } else if (first == '\\') {
      throw in.doubtAt(start);
    } else if (first == '>' && in.charAt(start + 1) == '>' && dialect.lists(Rule.COMMAS, "<")) {
      // These may close two lists of types, each on a line of its own.
      take(Kind.SIGN, start + 1);
    } else {
      take(Kind.SIGN, endOfOperator());
    }
  }

  private int endOfOperator() {
    int end = in.at + 1;
    for (int start = in.at; start < end; start++) {
      end = Math.max(end, start + dialect.lengthAt(Rule.JOINTS, in.text, start));
    }
    return end;
  }

  private void readString(Enclosure string) {
    announce(Kind.LITERAL, "");
    new Strings(in, out, depth).read(string);
  }

  private void take(Kind kind, int end) {
    boolean isSingle = end == in.at + 1;
    announce(
        kind,
        kind == Kind.LITERAL
            ? ""
            : isSingle ? SINGLES[in.charAt(in.at)] : in.text.substring(in.at, end));
    out.add(in.at, end);
    in.at = end;
  }

  /** Lets the layout before a token be judged. */
  private void announce(Kind kind, String text) {
    // After a dot, a keyword is only a name.
    boolean isMember =
        kind == Kind.WORD
            && dialect.has(Rule.REGEXES)
            && (layout.last.is('.') || layout.last.is("?."));
    char sign = text.length() == 1 ? text.charAt(0) : 0;
    layout.accept(new Lexeme(kind, text, sign, isMember ? 0 : dialect.rulesOf(text), in.at, gap));
    gap = Gap.NONE;
  }
}
