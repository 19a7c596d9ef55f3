package org.lcsdiff.syntax.formatting;

import org.jspecify.annotations.Nullable;
import org.lcsdiff.syntax.formatting.Layout.Place;
import org.lcsdiff.syntax.formatting.Lexeme.Gap;
import org.lcsdiff.syntax.formatting.Lexeme.Kind;

/** Follows the open brackets, and drops a last comma that has no meaning. */
final class Brackets {
  /** An open bracket, and what has been seen directly in it. */
  static final class Bracket {
    final char sign;
    final Lexeme before;
    final Place place;
    final @Nullable Bracket outer;

    /** Whether it holds the arguments of a macro, or lies within those. */
    boolean isInMacro;

    /** Whether a macro could see its commas. In C, that is so within any parentheses. */
    boolean keepsCommas;

    boolean isList = true;

    /** The commas that surely part its items, and whether later ones may belong to an item. */
    private int commas;

    private boolean hasOwnerOfCommas;
    private boolean hasLineEndingInComma;

    /** Whether a name and a colon start an item: a key, or a parameter and its type. */
    private boolean hasKey;

    Bracket(char sign, Lexeme before, Place place, @Nullable Bracket outer) {
      this.sign = sign;
      this.before = before;
      this.place = place;
      this.outer = outer;
    }

    boolean isCondition() {
      return sign == '(' && before.is(Rule.CONDITIONS);
    }

    /** Whether it is a brace that opens neither an object nor the body of an arrow function. */
    boolean isBlock() {
      return sign == '{' && !opensValue() && !before.is("=>");
    }

    /** Whether it seems to be a list with an item on each line. */
    boolean isBrokenList() {
      return isList && hasLineEndingInComma;
    }

    private boolean opensValue() {
      return place == Place.BEFORE_VALUE && !before.is(Rule.BEFORE_BLOCK);
    }
  }

  private final Source in;
  private final Dialect dialect;
  private final CodeTokens out;
  Bracket current;

  // The last comma: its place among the tokens, what stands before it, and the commas before it.
  private int comma;
  private Lexeme beforeComma = Lexeme.NONE;
  private int earlierCommas;

  Brackets(Source in, CodeTokens out, boolean isNested) {
    this.in = in;
    this.out = out;
    dialect = in.dialect;
    current = new Bracket(isNested ? '(' : '{', Lexeme.NONE, Place.UNSURE, null);
  }

  boolean isOutermost() {
    return current.outer == null;
  }

  /** Takes note of the next token, and returns the bracket that it closes, if any. */
  @Nullable Bracket accept(Lexeme last, Place place, Lexeme next, boolean opensMacro) {
    if (last.is(',')) {
      current.hasLineEndingInComma |= next.gap() == Gap.BREAK;
      if (isNeedlessBefore(next)) {
        out.drop(comma);
      }
    } else if (last.is(';') && next.is('}') && dialect.has(Rule.SEMICOLONS)) {
      out.drop(comma);
    }
    if (next.isOneOf("(.") && dialect.has(Rule.BLOCKS_END_STATEMENTS) && current.isBlock()) {
      // Such braces hold statements, and not the names of an import.
      current.isList = false;
    }
    if (next.isOneOf("([{")) {
      Bracket outer = current;
      current = new Bracket(next.sign(), last, place, outer);
      current.isInMacro = outer.isInMacro || opensMacro;
      current.keepsCommas =
          outer.keepsCommas || opensMacro || (next.is('(') && dialect.has(Rule.MACRO_CALLS));
    } else if (next.isOneOf(")]}")) {
      return close(next);
    } else if (next.isOneOf(",;")) {
      comma = out.count();
      beforeComma = last;
      earlierCommas = current.commas;
      current.commas += current.hasOwnerOfCommas ? 0 : 1;
    }
    current.hasKey |= next.is(':') && last.kind() != Kind.SIGN && !current.hasOwnerOfCommas;
    current.isList &= !next.is(Rule.ENDS_LIST);
    current.hasOwnerOfCommas |= next.is(Rule.TUPLES);
    return null;
  }

  private @Nullable Bracket close(Lexeme closer) {
    Bracket closed = current;
    if (closed.outer != null && "([{".indexOf(closed.sign) == ")]}".indexOf(closer.sign())) {
      current = closed.outer;
      return closed;
    } else if (dialect.has(Rule.PREPROCESSOR)) {
      // Each branch of an #if may close the same bracket.
      return null;
    }
    throw in.doubtAt(closer.start());
  }

  /** Whether the comma just before this token could be left out. */
  private boolean isNeedlessBefore(Lexeme next) {
    if (current.keepsCommas || beforeComma.isOneOf(",([{")) {
      return false;
    } else if (next.text().startsWith(">")) {
      return next.gap() == Gap.BREAK && dialect.lists(Rule.COMMAS, "<");
    } else if (!next.isOneOf(")]}")
        || !current.isList
        || current.isCondition()
        || !dialect.lists(Rule.COMMAS, String.valueOf(current.sign))) {
      return false;
    }
    char after = in.charAt(in.afterBlanks(next.start() + 1));
    if (current.sign == '(' && current.place != Place.AFTER_VALUE && !dialect.has(Rule.TUPLES)) {
      // Where there are no tuples, only the parameters of a function may end in a comma.
      return current.place == Place.UNSURE || "=:-{".indexOf(after) >= 0;
    }
    return earlierCommas > 0 || isListOfOne(after);
  }

  /** Whether brackets with one item in them, before this sign, are the same without its comma. */
  private boolean isListOfOne(char after) {
    if (current.sign == '[') {
      boolean isKey = after == ':' && !dialect.has(Rule.TUPLES);
      return current.place == Place.BEFORE_VALUE && !isKey;
    } else if (current.sign == '(') {
      return current.place == Place.AFTER_VALUE || (current.hasKey && dialect.has(Rule.LIFETIMES));
    }
    return current.opensValue()
        || (current.hasKey && dialect.has(Rule.SEMICOLONS))
        || !(beforeComma.is('}') || current.before.is(Rule.BEFORE_BLOCK));
  }
}
