package org.lcsdiff.syntax;

import java.util.Arrays;
import javax.swing.text.Segment;
import org.fife.ui.rsyntaxtextarea.Token;
import org.fife.ui.rsyntaxtextarea.TokenMaker;
import org.fife.ui.rsyntaxtextarea.TokenTypes;
import org.jspecify.annotations.Nullable;
import org.lcsdiff.text.Characters;

/**
 * A language's lexer in RSyntaxTextArea, or else its {@link WordLexer}, fed with bytes, a line at a
 * time. For one thread.
 */
final class LineLexer {
  /** The state between lines when no comment or string is open. */
  static final int START = TokenTypes.NULL;

  /** Marks bytes that the lexer must not see. They end up plain. */
  static final byte HIDDEN = -1;

  private static final byte PLAIN = TokenKind.PLAIN.code();
  private static final String ANY_PLAIN = String.valueOf((char) PLAIN);

  static {
    // The lexers' classes mention AWT, which would otherwise look for a display.
    System.setProperty("java.awt.headless", "true");
  }

  private final Language language;
  private final @Nullable TokenMaker maker;
  private final WordLexer words;
  private final Segment segment = new Segment(new char[256], 0, 0);

  LineLexer(Language language) {
    this.language = language;
    words = new WordLexer(Grammar.of(language));
    maker = language.hasLexer() ? makerOf(language) : null;
  }

  private static TokenMaker makerOf(Language language) {
    try {
      return Class.forName("org.fife.ui.rsyntaxtextarea.modes." + language.lexerName + "TokenMaker")
          .asSubclass(TokenMaker.class)
          .getConstructor()
          .newInstance();
    } catch (ReflectiveOperationException e) {
      throw new LinkageError("no lexer for " + language, e);
    }
  }

  /**
   * Sets a kind for each byte from this offset on, and returns the state after them. Bytes that
   * have a kind already keep it, and the lexer takes them for spaces.
   */
  int lex(byte[] bytes, int from, int state, byte[] kinds) {
    int after = START;
    if (maker == null) {
      words.lex(bytes, from, kinds);
    } else if (language.hasLexerWithState()
        || AsciiSearch.find(ANY_PLAIN, kinds, 0, kinds.length) >= 0) {
      after = lex(maker, bytes, from, state, kinds);
    }
    for (int at = 0; at < kinds.length; at++) {
      kinds[at] = kinds[at] == HIDDEN ? PLAIN : kinds[at];
    }
    return after;
  }

  private int lex(TokenMaker maker, byte[] bytes, int from, int state, byte[] kinds) {
    int to = from + kinds.length;
    load(bytes, from, kinds);
    int last = START;
    for (Token token = maker.getTokenList(segment, state, 0);
        token != null;
        token = token.getNextToken()) {
      last = token.getType();
      if (token.isPaintable()) {
        int start = Math.min(to, from + token.getOffset());
        int end = Math.min(to, start + token.length());
        byte kind = kind(last, bytes, start, end, to).code();
        for (int at = start - from; kind != PLAIN && at < end - from; at++) {
          kinds[at] = kinds[at] == PLAIN ? kind : kinds[at];
        }
      }
    }
    if (language == Language.YAML) {
      markKey(bytes, from, kinds);
    }
    return last;
  }

  /** One character for each byte, so that offsets agree. What is not ASCII passes for a letter. */
  private void load(byte[] bytes, int from, byte[] kinds) {
    int to = from + kinds.length;
    if (segment.array.length < to - from) {
      segment.array = new char[2 * (to - from)];
    }
    char[] chars = segment.array;
    for (int at = from; at < to; at++) {
      chars[at - from] = kinds[at - from] != PLAIN ? ' ' : bytes[at] < 0 ? 'x' : (char) bytes[at];
    }
    segment.count = to - from;
  }

  /** YAML's lexer leaves keys plain, and they are most of what there is to see. */
  private static void markKey(byte[] bytes, int from, byte[] kinds) {
    int to = from + kinds.length;
    int start = from;
    while (start < to
        && (Characters.isBlank(bytes[start]) || AsciiSearch.isAt("- ", bytes, start, to))) {
      start++;
    }
    int end = start;
    while (end < to && bytes[end] != ' ' && kinds[end - from] == PLAIN) {
      end++;
    }
    if (end > start && bytes[end - 1] == ':') {
      Arrays.fill(kinds, start - from, end - 1 - from, TokenKind.NAME.code());
    }
  }

  private TokenKind kind(int type, byte[] bytes, int start, int end, int lineEnd) {
    return switch (type) {
      case TokenTypes.IDENTIFIER, TokenTypes.FUNCTION ->
          kindOfName(type, bytes, start, end, lineEnd);
      case TokenTypes.COMMENT_EOL,
          TokenTypes.COMMENT_MULTILINE,
          TokenTypes.COMMENT_DOCUMENTATION,
          TokenTypes.COMMENT_KEYWORD,
          TokenTypes.COMMENT_MARKUP,
          TokenTypes.MARKUP_COMMENT ->
          TokenKind.COMMENT;
      case TokenTypes.RESERVED_WORD,
          TokenTypes.RESERVED_WORD_2,
          TokenTypes.MARKUP_TAG_NAME,
          TokenTypes.MARKUP_PROCESSING_INSTRUCTION ->
          TokenKind.KEYWORD;
      case TokenTypes.PREPROCESSOR ->
          language == Language.MARKDOWN ? TokenKind.STRING : TokenKind.KEYWORD;
      case TokenTypes.DATA_TYPE, TokenTypes.ANNOTATION, TokenTypes.MARKUP_TAG_ATTRIBUTE ->
          TokenKind.TYPE;
      case TokenTypes.VARIABLE -> TokenKind.NAME;
      case TokenTypes.LITERAL_BOOLEAN,
          TokenTypes.LITERAL_NUMBER_DECIMAL_INT,
          TokenTypes.LITERAL_NUMBER_FLOAT,
          TokenTypes.LITERAL_NUMBER_HEXADECIMAL,
          TokenTypes.MARKUP_ENTITY_REFERENCE ->
          TokenKind.NUMBER;
      case TokenTypes.LITERAL_STRING_DOUBLE_QUOTE,
          TokenTypes.LITERAL_CHAR,
          TokenTypes.LITERAL_BACKQUOTE,
          TokenTypes.REGEX,
          TokenTypes.MARKUP_TAG_ATTRIBUTE_VALUE,
          TokenTypes.MARKUP_CDATA ->
          TokenKind.STRING;
      default -> TokenKind.PLAIN;
    };
  }

  /** The lexers know only the names of each standard library, so the others are told by shape. */
  private TokenKind kindOfName(int type, byte[] bytes, int start, int end, int lineEnd) {
    if (words.isKeyword(bytes, start, end)) {
      return TokenKind.KEYWORD;
    }
    boolean isCode =
        language.family == Language.Family.BRACES
            || language == Language.PYTHON
            || language == Language.RUBY;
    if (!isCode) {
      return type == TokenTypes.FUNCTION ? TokenKind.NAME : TokenKind.PLAIN;
    }
    return WordLexer.byShape(bytes, start, end, lineEnd);
  }
}
