package org.lcsdiff.syntax.formatting;

import org.jspecify.annotations.Nullable;
import org.lcsdiff.syntax.formatting.Brackets.Bracket;
import org.lcsdiff.syntax.formatting.Lexeme.Gap;
import org.lcsdiff.syntax.formatting.Lexeme.Kind;

/** Follows the tokens of code, and adds one of its own wherever the layout has a meaning. */
final class Layout {
  /** What the code so far lets one expect. */
  enum Place {
    BEFORE_VALUE,
    AFTER_VALUE,
    UNSURE
  }

  final Brackets brackets;
  final Macros macros;
  Lexeme last;
  Place place = Place.BEFORE_VALUE;

  private final Source in;
  private final Dialect dialect;
  private final CodeTokens out;
  private final @Nullable Indentation indentation;
  private final @Nullable StyleSheet styleSheet;

  /** What the last token closed, if anything. */
  private @Nullable Bracket closed;

  /** A token for the end of a statement, which the next code has yet to confirm; or -1. */
  private int possibleEnd = -1;

  private boolean isInHeading;

  /** Whether all tokens since an at sign have touched. */
  private boolean isInLabel;

  Layout(Source in, CodeTokens out, boolean isNested) {
    this.in = in;
    this.out = out;
    dialect = in.dialect;
    last = isNested ? Lexeme.OPENING : Lexeme.NONE;
    brackets = new Brackets(in, out, isNested);
    macros = new Macros(in, out, brackets);
    indentation = dialect.has(Rule.INDENTATION) && !isNested ? new Indentation(in, out) : null;
    styleSheet = dialect.has(Rule.STYLE_SHEET) ? new StyleSheet(out) : null;
  }

  /** Takes note of a token that is about to be added. */
  void accept(Lexeme next) {
    out.reach(next.start());
    if (indentation != null && brackets.isOutermost() && indentation.starts(last, next)) {
      last = Lexeme.NONE;
      place = Place.BEFORE_VALUE;
    } else if (styleSheet != null) {
      styleSheet.accept(last, next);
    } else if (dialect.has(Rule.LINE_BREAKS)) {
      settleEnd(next.gap() == Gap.BREAK && endsStatement(next));
      isInHeading = next.is(Rule.HEADINGS) || (isInHeading && !next.isOneOf("{};"));
    } else if (dialect.has(Rule.ONE_VALUE) && brackets.isOutermost() && out.count() > 0) {
      checkFirstValue(next);
    }
    if (macros.countsSpace(last, next) || isLabelled(next)) {
      out.addAs(
          next.gap() == Gap.NONE ? CodeTokens.MARK + "+" : CodeTokens.SPACE,
          next.start(),
          next.start());
    }
    if (last.is('>') && next.gap() == Gap.SPACE && next.text().startsWith(">")) {
      out.addAs(CodeTokens.SPACE, next.start(), next.start());
    }
    closed = brackets.accept(last, place, next, macros.opensCall(last, next));
    place = placeAfter(next);
    // "for await (" opens a condition, as "for (" does.
    last = last.is("for") && next.is("await") ? last : next;
  }

  /** Keeps a place for the end of a statement, which belongs before the comments that follow it. */
  void reserveEnd() {
    if (possibleEnd < 0 && dialect.has(Rule.LINE_BREAKS)) {
      possibleEnd = out.count();
      out.append(dialect.has(Rule.SEMICOLONS) ? ";" : CodeTokens.END);
    }
  }

  private void settleEnd(boolean ends) {
    if (ends) {
      reserveEnd();
      brackets.current.isList = false;
    } else if (possibleEnd >= 0) {
      out.drop(possibleEnd);
    }
    possibleEnd = -1;
  }

  private void checkFirstValue(Lexeme next) {
    if (place == Place.AFTER_VALUE) {
      throw in.doubtAt(next.start());
    }
  }

  private boolean endsStatement(Lexeme next) {
    if (last.is(Rule.ENDS_ALWAYS) && !next.isOneOf(";)]}")) {
      return true;
    }
    boolean endsCondition = closed != null && closed.isCondition();
    if (endsCondition || !(last.is(Rule.ENDS) || last.isName() || last.kind() == Kind.LITERAL)) {
      return false;
    } else if (next.is(Rule.STARTS_ALWAYS)) {
      return !(isInHeading && next.is("extends"));
    } else if (dialect.has(Rule.SEMICOLONS)) {
      // A list must not end in one, but a block may.
      return !next.is(Rule.CONTINUES) || brackets.current.isBrokenList();
    }
    boolean endsBlock =
        closed != null && closed.isBlock() && dialect.has(Rule.BLOCKS_END_STATEMENTS);
    return !next.is(Rule.CONTINUES) && !endsBlock && brackets.current.sign == '{';
  }

  /** Whether it matters if these touch: {@code return@a}, {@code a@ for}, {@code @A (b)}. */
  private boolean isLabelled(Lexeme next) {
    if (!dialect.has(Rule.LABELS)) {
      return false;
    }
    boolean matters =
        last.is('@') || (next.is('@') && last.kind() == Kind.WORD) || (isInLabel && next.is('('));
    isInLabel = next.is('@') || (isInLabel && next.gap() == Gap.NONE && !next.isOneOf("(),"));
    return matters;
  }

  private Place placeAfter(Lexeme token) {
    if (closed != null && closed.isCondition()) {
      return Place.BEFORE_VALUE;
    } else if (token.is(Rule.UNSURE)) {
      return Place.UNSURE;
    } else if (token.isName() || token.kind() == Kind.LITERAL || closed != null) {
      return Place.AFTER_VALUE;
    }
    // These may stand after a value as well as before one.
    boolean mayFollow = token.is("++") || token.is("--") || token.is("!!") || token.is('!');
    return mayFollow && token.gap() != Gap.BREAK ? place : Place.BEFORE_VALUE;
  }

  /** Whether the slash at the source's place opens a regular expression, and does not divide. */
  boolean startsRegex(Gap gap) {
    if (place == Place.BEFORE_VALUE) {
      return true;
    }
    // It takes a parser to tell these, unless no second slash could end it.
    if (place == Place.UNSURE || gap == Gap.BREAK) {
      int second = in.text.indexOf('/', in.at + 1);
      if (second >= 0 && second < in.endOfLine(in.at)) {
        throw in.doubtAt(in.at);
      }
    }
    return false;
  }

  void finish() {
    macros.endLine();
    settleEnd(dialect.has(Rule.LINE_BREAKS) && endsStatement(Lexeme.NONE));
    if (!brackets.isOutermost() && !dialect.has(Rule.PREPROCESSOR)) {
      throw in.doubtAt(brackets.current.before.start());
    }
  }
}
