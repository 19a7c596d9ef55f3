package org.lcsdiff.syntax.formatting;

import java.util.HexFormat;
import org.lcsdiff.support.IntList;
import org.lcsdiff.syntax.formatting.Lexeme.Gap;

/**
 * The spaces of CSS. They count, as in {@code a .b} and {@code calc(1px - 2px)}, except beside some
 * signs. Which signs depends on whether they stand in a selector, and only its end tells that.
 */
final class StyleSheet {
  private final CodeTokens out;

  // The spaces of the current statement that do not count if it is of this kind.
  private final IntList needlessInSelector = new IntList();
  private final IntList needlessInDeclaration = new IntList();

  /** The statement's first token, or nothing between statements. */
  private String first = "";

  private int depth;
  private int semicolon;

  StyleSheet(CodeTokens out) {
    this.out = out;
  }

  /** A word takes in its escapes, and url( takes in an address without quotes. */
  static int endOfWord(Source in) {
    if (in.isAt("@charset ")) {
      // This rule is found by its bytes.
      int semicolon = in.text.indexOf(';', in.at);
      return semicolon < 0 ? in.endOfLine(in.at) : Math.min(semicolon, in.endOfLine(in.at));
    }
    int end = in.afterLetters(in.at);
    while (in.charAt(end) == '\\') {
      int digits = end + 1;
      while (HexFormat.isHexDigit(in.charAt(digits))) {
        digits++;
      }
      // A blank after a character's number is part of the escape.
      boolean takesOne = digits == end + 1 || in.charAt(digits) <= ' ';
      if (takesOne && digits >= in.endOfLine(end)) {
        throw in.doubtAt(end);
      }
      end = in.afterLetters(digits + (takesOne ? 1 : 0));
    }
    if (end != in.at + "url".length() || !in.text.regionMatches(true, in.at, "url(", 0, 4)) {
      return end;
    }
    int address = end + 1;
    while (in.charAt(address) != 0 && in.charAt(address) <= ' ') {
      address++;
    }
    if (in.charAt(address) == '"' || in.charAt(address) == '\'') {
      return end;
    }
    for (int at = address, stop = in.endOfLine(end); at < stop; at++) {
      if (in.charAt(at) == ')') {
        return at + 1;
      }
      at += in.charAt(at) == '\\' ? 1 : 0;
    }
    throw in.doubtAt(end);
  }

  void accept(Lexeme last, Lexeme next) {
    boolean isEmptyValue = last.is(':') && next.isOneOf(";}");
    if (next.gap() != Gap.NONE
        && (isEmptyValue
            || !(first.isEmpty() || last.isOneOf("{},([!") || next.isOneOf("{};,)]!")))) {
      addSpace(last, next, isEmptyValue);
    }
    if (last.is(';') && next.is('}')) {
      out.drop(semicolon);
    }
    first = first.isEmpty() ? next.text() + " " : first;
    depth += next.isOneOf("([") ? 1 : next.isOneOf(")]") ? -1 : 0;
    if (depth == 0 && next.isOneOf("{};")) {
      semicolon = out.count();
      endStatement(next.is('{') && !first.startsWith("--"));
    }
  }

  private void addSpace(Lexeme last, Lexeme next, boolean isEmptyValue) {
    boolean isAtRule = first.startsWith("@");
    boolean isCombined = last.isOneOf(">+~") || next.isOneOf(">+~");
    if (isAtRule ? depth > 0 && last.is(':') : isCombined && !next.is('=')) {
      needlessInSelector.add(out.count());
    }
    boolean isDivided = (last.is('/') || next.is('/')) && !first.startsWith("--");
    if (!isAtRule
        && !isEmptyValue
        && (isDivided || (depth == 0 && (last.is(':') || next.is(':'))))) {
      needlessInDeclaration.add(out.count());
    }
    out.addAs(CodeTokens.SPACE, next.start(), next.start());
  }

  private void endStatement(boolean isSelector) {
    IntList needless = isSelector ? needlessInSelector : needlessInDeclaration;
    for (int i = 0; i < needless.size(); i++) {
      out.drop(needless.get(i));
    }
    needlessInSelector.cutTo(0);
    needlessInDeclaration.cutTo(0);
    first = "";
  }
}
