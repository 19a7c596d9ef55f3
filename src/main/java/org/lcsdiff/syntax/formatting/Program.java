package org.lcsdiff.syntax.formatting;

import org.lcsdiff.support.ByteList;
import org.lcsdiff.text.Text;
import org.lcsdiff.text.Tokens;
import org.lcsdiff.text.token.IgnoreRules;

/**
 * A file as the tokens that count.
 *
 * @param places where each token stands in the text
 * @param keys what each is compared by
 */
record Program(Text text, Tokens places, Tokens keys, boolean dependsOnLineEnds) {
  static Program read(Dialect dialect, Text text) {
    Source source = new Source(dialect, text);
    Program program = Lexer.read(source);
    // What the file does with macros bears on the lines above, too.
    return source.stringifies ? Lexer.read(source) : program;
  }

  int count() {
    return keys.count();
  }

  boolean isSameAs(Program other) {
    return count() == other.count() && keys.sameRun(0, other.keys, 0, count()) == count();
  }

  /** How many tokens the lines above this one have. */
  int firstOf(int line) {
    return places.countBefore(text.start(line));
  }

  int lineOf(int token) {
    return text.lineAt(places.start(token));
  }

  /** Whether a line break comes before this token. That is so at both ends of the file. */
  boolean startsLine(int token) {
    return token == 0 || token == count() || lineOf(token - 1) < lineOf(token);
  }

  /** Whether a token is one of these signs, or a mark that stands for one. */
  boolean isOneOf(String signs, int token) {
    int start = keys.start(token);
    int sign = start + (keys.bytes()[start] == CodeTokens.MARK.charAt(0) ? 1 : 0);
    return sign == keys.end(token) - 1 && signs.indexOf(keys.bytes()[sign]) >= 0;
  }

  /**
   * The tokens in a layout that depends on nothing else: a line for each statement, or for each
   * item of data. Lines that the rules ignore are left out.
   */
  Text inOneLayout(IgnoreRules rules, boolean isData) {
    ByteList bytes = new ByteList(keys.bytes().length + count());
    for (int line = 0, token = 0; token < count(); line++) {
      boolean counts = !rules.ignoresLine(text, line);
      for (int end = firstOf(line + 1); token < end; token++) {
        if (counts) {
          if (bytes.size() > 0 && startsStatement(token)) {
            bytes.array()[bytes.size() - 1] = '\n';
          }
          bytes.add(keys.bytes(), keys.start(token), keys.end(token));
          bytes.add(isOneOf(isData ? ",[{" : ";{}", token) ? '\n' : ' ');
        }
      }
    }
    if (bytes.size() > 0) {
      bytes.array()[bytes.size() - 1] = '\n';
    }
    return new Text(bytes.toArray());
  }

  private boolean startsStatement(int token) {
    int start = keys.start(token);
    return keys.bytes()[start] == CodeTokens.STATEMENT.charAt(0)
        && keys.bytes()[start + 1] == CodeTokens.STATEMENT.charAt(1);
  }
}
