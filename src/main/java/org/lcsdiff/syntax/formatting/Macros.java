package org.lcsdiff.syntax.formatting;

import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.lcsdiff.syntax.formatting.Brackets.Bracket;
import org.lcsdiff.syntax.formatting.Lexeme.Gap;
import org.lcsdiff.syntax.formatting.Lexeme.Kind;

/**
 * The preprocessor's lines, and calls of macros. A macro sees the commas in its arguments, and can
 * make a string of them, spaces included.
 */
final class Macros {
  /** In a directive, the places of these tokens: # define NAME (. */
  private static final int COMMAND = 1;

  private static final int NAME = 2;
  private static final int PARAMETERS = 3;

  private final Source in;
  private final Dialect dialect;
  private final CodeTokens out;
  private final Brackets brackets;
  private final boolean hasMacros;

  /** For each macro that the file defines, whether it may make a string of its arguments. */
  private final Map<String, Boolean> defined = new HashMap<>();

  /** Within a directive, the bracket that was open before it. Otherwise null. */
  private @Nullable Bracket suspended;

  private int placeInDirective;
  private String command = "";
  private String name = "";

  /** The two tokens before the last one. */
  private Lexeme second = Lexeme.NONE;

  private Lexeme third = Lexeme.NONE;

  Macros(Source in, CodeTokens out, Brackets brackets) {
    this.in = in;
    this.out = out;
    this.brackets = brackets;
    dialect = in.dialect;
    hasMacros = dialect.has(Rule.PREPROCESSOR) || dialect.has(Rule.BANG_MACROS);
  }

  void endLine() {
    if (suspended != null) {
      out.append(CodeTokens.END);
      brackets.current = suspended;
      suspended = null;
    }
  }

  /** Where a directive's text ends that is not code, if such starts here. Otherwise -1. */
  int endOfFreeText(Lexeme last) {
    if (suspended == null) {
      return -1;
    } else if (in.isAt("<") && mayPrecedeHeader(last)) {
      int close = in.text.indexOf('>', in.at);
      return close < in.endOfLine(in.at) ? close + 1 : -1;
    } else if (placeInDirective != COMMAND || !last.is(Rule.PREPROCESSOR)) {
      return -1;
    }
    String rest = in.text.substring(in.at, in.beforeBlanks(in.at, in.endOfLine(in.at)));
    return rest.contains("/*") || rest.endsWith("\\") ? -1 : in.at + rest.length();
  }

  /** A macro may stand for a file's name, as in {@code #define H <a/b.h>}. */
  private boolean mayPrecedeHeader(Lexeme last) {
    return last.is(Rule.HEADERS)
        || (last.is('(') && second.is(Rule.HEADERS))
        || (command.equals("define") && placeInDirective == NAME);
  }

  /** Takes note of the next token, and tells whether it matters if a space stands before it. */
  boolean countsSpace(Lexeme last, Lexeme next) {
    if (!hasMacros) {
      return false;
    } else if (suspended != null) {
      placeInDirective++;
      command = placeInDirective == COMMAND ? next.text() : command;
      if (command.equals("define") && countsInDefinition(next)) {
        return true;
      }
    } else if (next.is('#') && dialect.has(Rule.PREPROCESSOR)) {
      startDirective(next);
      return false;
    }
    in.stringifies |= next.is("stringify") && dialect.has(Rule.BANG_MACROS);
    Bracket open = brackets.current;
    if (!open.isInMacro) {
      return false;
    }
    if (dialect.has(Rule.BANG_MACROS) && !in.stringifies) {
      // These are told which signs touch, and no more.
      return isOperator(last) && isOperator(next);
    }
    boolean isOwn = open.outer != null && !open.outer.isInMacro;
    return !(isOwn && (last.is('(') || next.is(')')));
  }

  private static boolean isOperator(Lexeme token) {
    return token.kind() == Kind.SIGN && !token.isOneOf("()[]{},");
  }

  private void startDirective(Lexeme hash) {
    if (hash.gap() != Gap.BREAK) {
      throw in.doubtAt(hash.start());
    }
    suspended = brackets.current;
    placeInDirective = 0;
    command = "";
    brackets.current = new Bracket('(', Lexeme.NONE, Layout.Place.UNSURE, null);
    brackets.current.keepsCommas = true;
  }

  private boolean countsInDefinition(Lexeme next) {
    if (placeInDirective == NAME) {
      name = next.text();
      defined.put(name, in.stringifies || defined.getOrDefault(name, false));
    } else if (placeInDirective > NAME) {
      in.stringifies |= next.is('#');
      if (next.kind() == Kind.WORD && mayQuote(next)) {
        defined.put(name, true);
      }
    }
    return placeInDirective == PARAMETERS
        ? next.is('(')
        : placeInDirective > PARAMETERS && in.stringifies;
  }

  /** Whether the next token opens the arguments of a macro. It must be asked of every token. */
  boolean opensCall(Lexeme last, Lexeme next) {
    boolean opens = false;
    if (next.is('(') && dialect.has(Rule.MACRO_CALLS)) {
      boolean isDefinition = suspended != null && placeInDirective == PARAMETERS;
      opens = last.kind() == Kind.WORD && !isDefinition && mayQuote(last);
    } else if (dialect.has(Rule.BANG_MACROS) && next.isOneOf("([{")) {
      opens =
          last.is('#')
              || (last.is('!')
                  && (second.is('#') || second.isName())
                  && !second.is(Rule.BANG_MACROS))
              || (second.is('!') && third.is("macro_rules"))
              || second.is("macro");
    }
    third = second;
    second = last;
    return opens;
  }

  /** Of a name that the file does not define, only the spelling can tell. */
  private boolean mayQuote(Lexeme word) {
    String text = word.text();
    Boolean known = defined.get(text);
    if (known != null) {
      return known;
    }
    if (!Character.isUpperCase(text.charAt(0))) {
      return word.is(Rule.MACRO_CALLS) || text.contains("stringif");
    }
    String ending = text.substring(text.lastIndexOf('_', text.length() - 2) + 1);
    return ending.equals(ending.toUpperCase(Locale.ROOT));
  }
}
