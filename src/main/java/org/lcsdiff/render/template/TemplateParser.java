package org.lcsdiff.render.template;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.text.DecimalFormatSymbols;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;
import org.lcsdiff.text.Utf8;

/**
 * Parses a format. No format is invalid: as in GNU diff, a {@code %} that starts no directive is
 * text.
 */
public final class TemplateParser {
  private static final char END = 0;
  private static final String DIGITS = "0123456789";

  /**
   * The widest field. It is printed for every line, so a mistyped width could otherwise fill a
   * disk.
   */
  private static final int WIDEST_NUMBER = 100_000;

  /** Deeper conditions could overflow the stack. */
  private static final int DEEPEST_CONDITION = 500;

  /** The two kinds of format differ in the letters that they know. */
  public enum Kind {
    LINE("lL", "n"),
    GROUP("<>=", "eflmnEFLMN");

    private final String contents;
    private final String numbers;

    Kind(String contents, String numbers) {
      this.contents = contents;
      this.numbers = numbers;
    }
  }

  /** A character for each byte of the format. */
  private final String source;

  private final Kind kind;
  private final @Nullable Locale locale;
  private int at;
  private int depth;

  private TemplateParser(String format, Kind kind, @Nullable Locale locale) {
    source = new String(Utf8.toRaw(format), ISO_8859_1);
    this.kind = kind;
    this.locale = locale;
  }

  /**
   * The template of a format.
   *
   * @param locale the one by which the flag {@code '} groups digits, or null not to group them
   */
  public static Template parse(String format, Kind kind, @Nullable Locale locale) {
    return new TemplateParser(format, kind, locale).partsUntil(END);
  }

  /** Reads past the closing character, which the end of the format may stand in for. */
  private Template partsUntil(char closing) {
    List<Template> parts = new ArrayList<>();
    StringBuilder text = new StringBuilder();
    for (char next = take(); next != closing && next != END; next = take()) {
      int after = at;
      Template directive = next == '%' ? directive() : null;
      if (directive == null) {
        at = after;
        text.append(next);
      } else {
        moveText(text, parts);
        parts.add(directive);
      }
    }
    moveText(text, parts);
    return parts.size() == 1 ? parts.get(0) : new Template.Sequence(parts);
  }

  private static void moveText(StringBuilder text, List<Template> parts) {
    if (!text.isEmpty()) {
      parts.add(new Template.Literal(text.toString().getBytes(ISO_8859_1)));
      text.setLength(0);
    }
  }

  // Each of the following returns null if the format does not go on as it expects.

  private @Nullable Template directive() {
    if (skip('%')) {
      return literal('%');
    } else if (nextIsIn(kind.contents)) {
      return new Template.Content(take());
    }
    return kind == Kind.GROUP && skip('(') ? condition() : conversion();
  }

  /** The rest of {@code %(A=B?T:E)}. */
  private @Nullable Template condition() {
    Template.Term left = term();
    Template.Term right = skip('=') ? term() : null;
    if (left == null || right == null || !skip('?') || depth == DEEPEST_CONDITION) {
      return null;
    }
    depth++;
    Template condition = new Template.Condition(left, right, partsUntil(':'), partsUntil(')'));
    depth--;
    return condition;
  }

  private Template.@Nullable Term term() {
    if (nextIsIn(kind.numbers)) {
      return new Template.Term(take(), 0);
    }
    try {
      return new Template.Term(Template.Term.NO_LETTER, Long.parseLong(takeAll(DIGITS)));
    } catch (NumberFormatException missingOrTooLarge) {
      return null;
    }
  }

  /** Flags, a width and a precision, then {@code c'C'} or such as {@code dn}. */
  private @Nullable Template conversion() {
    String flags = takeAll("-'0");
    int width = size();
    int precision = skip('.') ? size() : NumberStyle.NO_PRECISION;
    if (skip('c')) {
      return skip('\'') ? character() : null;
    }
    char conversion = take();
    if ("doxX".indexOf(conversion) < 0
        || !nextIsIn(kind.numbers)
        || Math.max(width, precision) > WIDEST_NUMBER) {
      return null;
    }
    String separator =
        flags.contains("'") && locale != null
            ? String.valueOf(DecimalFormatSymbols.getInstance(locale).getGroupingSeparator())
            : "";
    return new Template.Numeral(
        new NumberStyle(flags, width, precision, conversion, separator), take());
  }

  /** The rest of {@code %c':'} or {@code %c'\072'}. */
  private @Nullable Template character() {
    int value = take();
    if (value == '\\') {
      String octal = takeAll("01234567");
      if (octal.isEmpty() || octal.length() > 3) {
        return null;
      }
      value = Integer.parseInt(octal, 8);
    } else if (value == '\'') {
      return null;
    }
    return skip('\'') ? literal(value) : null;
  }

  private static Template literal(int value) {
    return new Template.Literal(new byte[] {(byte) value});
  }

  /** Reads a width or a precision, which is 0 if there are no digits. */
  private int size() {
    int size = 0;
    while (nextIsIn(DIGITS)) {
      size = Math.min(WIDEST_NUMBER + 1, 10 * size + take() - '0');
    }
    return size;
  }

  private boolean nextIsIn(String characters) {
    return at < source.length() && characters.indexOf(source.charAt(at)) >= 0;
  }

  private char take() {
    return at < source.length() ? source.charAt(at++) : END;
  }

  private String takeAll(String characters) {
    int start = at;
    while (nextIsIn(characters)) {
      at++;
    }
    return source.substring(start, at);
  }

  private boolean skip(char expected) {
    boolean found = at < source.length() && source.charAt(at) == expected;
    at += found ? 1 : 0;
    return found;
  }
}
