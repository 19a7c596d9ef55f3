package org.lcsdiff.render.screen;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HexFormat;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.StringTokenizer;
import org.fusesource.jansi.Ansi.Attribute;
import org.fusesource.jansi.Ansi.Color;
import org.jspecify.annotations.Nullable;
import org.lcsdiff.support.Digits;
import org.lcsdiff.syntax.TokenKind;

/** The styles that a user puts in the place of a theme's, written in git's syntax for colours. */
public final class OwnStyles {
  private static final List<String> NAMES =
      List.of(
          ("header hunk commit faint removed-count removed-number removed-line removed-word removed-moved removed-kept"
                  + " added-count added-number added-line added-word added-moved added-kept keyword type name string number comment")
              .split(" ", -1));

  private static final Map<String, List<Attribute>> ON_AND_OFF =
      Map.of(
          "bold", List.of(Attribute.INTENSITY_BOLD, Attribute.INTENSITY_BOLD_OFF),
          "dim", List.of(Attribute.INTENSITY_FAINT, Attribute.INTENSITY_BOLD_OFF),
          "italic", List.of(Attribute.ITALIC, Attribute.ITALIC_OFF),
          "ul", List.of(Attribute.UNDERLINE, Attribute.UNDERLINE_OFF),
          "blink", List.of(Attribute.BLINK_SLOW, Attribute.BLINK_OFF),
          "reverse", List.of(Attribute.NEGATIVE_ON, Attribute.NEGATIVE_OFF),
          "strike", List.of(Attribute.STRIKETHROUGH_ON, Attribute.STRIKETHROUGH_OFF));

  private final Map<String, Style> styles = new HashMap<>();

  /**
   * Takes {@code NAME=COLOURS}.
   *
   * @throws IllegalArgumentException with advice, if either is not known
   */
  public void add(String setting) {
    int equals = setting.indexOf('=');
    if (equals < 0 || !NAMES.contains(setting.substring(0, equals))) {
      throw new IllegalArgumentException(
          "give NAME=COLOURS, where NAME is one of " + String.join(", ", NAMES));
    }
    Style style = Style.NONE;
    int colours = 0;
    for (StringTokenizer words = new StringTokenizer(setting.substring(equals + 1));
        words.hasMoreTokens(); ) {
      String word = words.nextToken().toLowerCase(Locale.ROOT);
      Style part = attribute(word);
      part = part == null && colours < 2 ? colour(word, colours++ == 1) : part;
      if (part == null) {
        throw new IllegalArgumentException(
            "'"
                + word
                + "' does not fit; give attributes such as bold, and up to two colours such as red, 208 or #ffd7d7");
      }
      style = style.with(part);
    }
    // A theme whose header has no style would pass for one without colour.
    styles.put(
        setting.substring(0, equals),
        style == Style.NONE ? Style.of(Color.DEFAULT, false, false) : style);
  }

  private static @Nullable Style attribute(String word) {
    boolean isOff = word.startsWith("no");
    List<Attribute> both =
        ON_AND_OFF.get(isOff ? word.substring(word.startsWith("no-") ? 3 : 2) : word);
    return both != null
        ? Style.of(both.get(isOff ? 1 : 0))
        : word.equals("reset") ? Style.NONE : null;
  }

  /** The first colour is that of the text, and the second that of the background. */
  private static @Nullable Style colour(String word, boolean isTint) {
    long index = Digits.value(word);
    if (word.equals("normal") || word.equals("-1")) {
      return Style.NONE;
    } else if (index >= 0) {
      return index < 256 ? Style.ofIndex((int) index, isTint) : null;
    } else if (word.startsWith("#") && (word.length() == 4 || word.length() == 7)) {
      int rgb = 0;
      for (int place = 0; place < 6; place++) {
        char digit = word.charAt(1 + (word.length() == 4 ? place / 2 : place));
        if (!HexFormat.isHexDigit(digit)) {
          return null;
        }
        rgb = rgb << 4 | HexFormat.fromHexDigit(digit);
      }
      return Style.ofRgb(rgb, isTint);
    }
    for (Color colour : Color.values()) {
      String name = colour.name().toLowerCase(Locale.ROOT);
      if (word.equals(name) || (colour != Color.DEFAULT && word.equals("bright" + name))) {
        return Style.of(colour, !word.equals(name), isTint);
      }
    }
    return null;
  }

  public Theme over(Theme theme) {
    Theme.Side removed = over("removed-", theme.removed());
    Theme.Side added = over("added-", theme.added());
    return new Theme(
        styles.getOrDefault("header", theme.header()),
        styles.getOrDefault("hunk", theme.hunk()),
        styles.getOrDefault("commit", theme.commit()),
        styles.getOrDefault("faint", theme.faint()),
        theme.struck(),
        removed,
        added,
        over(theme.syntax()),
        over(theme.changedSyntax()),
        removed.line().hasTint() || added.line().hasTint());
  }

  private Theme.Side over(String side, Theme.Side usual) {
    return new Theme.Side(
        styles.getOrDefault(side + "count", usual.sign()),
        styles.getOrDefault(side + "number", usual.gutter()),
        styles.getOrDefault(side + "line", usual.line()),
        styles.getOrDefault(side + "word", usual.span()),
        styles.getOrDefault(side + "moved", usual.moved()),
        styles.getOrDefault(side + "kept", usual.kept()));
  }

  private List<Style> over(List<Style> syntax) {
    List<Style> inks = new ArrayList<>();
    for (TokenKind kind : TokenKind.values()) {
      inks.add(styles.getOrDefault(kind.name().toLowerCase(Locale.ROOT), syntax.get(inks.size())));
    }
    return inks;
  }
}
