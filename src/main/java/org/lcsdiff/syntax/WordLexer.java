package org.lcsdiff.syntax;

/** Tells the kinds of words by a {@link Grammar} and by their shape. */
final class WordLexer {
  private final Grammar grammar;
  private final String[] keywords;

  WordLexer(Grammar grammar) {
    this.grammar = grammar;
    keywords = grammar.keywords.toArray(new String[0]);
  }

  /** Sets the kinds of the words in a line whose comments and strings have theirs already. */
  void lex(byte[] bytes, int from, byte[] kinds) {
    int to = from + kinds.length;
    for (int at = from, end; at < to; at = Math.max(end, at + 1)) {
      end = at;
      if (kinds[at - from] != TokenKind.PLAIN.code()) {
        continue;
      }
      boolean isNumber = bytes[at] >= '0' && bytes[at] <= '9';
      boolean isVariable = grammar.sigils.indexOf(bytes[at]) >= 0;
      int name = isVariable ? at + 1 : at;
      end = AsciiSearch.endOfWord(isNumber ? "." : grammar.letters, bytes, name, to);
      end = isVariable ? Math.max(end, AsciiSearch.endOfBraces(bytes, name, to)) : end;
      TokenKind kind =
          isNumber
              ? TokenKind.NUMBER
              : isVariable && end > name ? TokenKind.NAME : byShape(bytes, at, end, to);
      boolean isMember = at > from && bytes[at - 1] == '.';
      kind = !isMember && isKeyword(bytes, at, end) ? TokenKind.KEYWORD : kind;
      for (int i = at - from; i < end - from && kinds[i] == TokenKind.PLAIN.code(); i++) {
        kinds[i] = kind.code();
      }
    }
  }

  boolean isKeyword(byte[] bytes, int start, int end) {
    for (String keyword : keywords) {
      if (keyword.length() == end - start && AsciiSearch.isAt(keyword, bytes, start, end)) {
        return true;
      }
    }
    return false;
  }

  /** A word before a bracket is a function, and one that starts with a capital is a type. */
  static TokenKind byShape(byte[] bytes, int start, int end, int lineEnd) {
    if (start == end || bytes[start] <= '9' || !AsciiSearch.isInWord(bytes[start])) {
      return TokenKind.PLAIN;
    }
    if (end < lineEnd && bytes[end] == '(') {
      return TokenKind.NAME;
    }
    return bytes[start] <= 'Z' && bytes[end - 1] >= 'a' ? TokenKind.TYPE : TokenKind.PLAIN;
  }
}
