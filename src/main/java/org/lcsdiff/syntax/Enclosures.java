package org.lcsdiff.syntax;

import org.jspecify.annotations.Nullable;
import org.lcsdiff.syntax.Delimiter.Body;
import org.lcsdiff.syntax.Delimiter.Open;

/** The comments and strings of a {@link Grammar}, for a reader that finds their ends by itself. */
public final class Enclosures {
  /**
   * A comment or string that has just opened.
   *
   * @param inside where its opening mark ends
   * @param closer a line feed for a comment that ends with its line
   * @param escape 0 if it has none
   */
  public record Enclosure(
      int inside,
      String closer,
      char escape,
      boolean isComment,
      boolean nests,
      boolean spansLines) {}

  private final Grammar grammar;

  public Enclosures(Language language) {
    // A header that ends in .h may be C++.
    grammar = Grammar.of(language == Language.C ? Language.CPP : language);
  }

  /** The one that opens here, or null. */
  public @Nullable Enclosure at(byte[] bytes, int at) {
    if (bytes[at] < 0) {
      return null;
    }
    for (Delimiter delimiter : grammar.byFirstByte[bytes[at]]) {
      Body body = delimiter.body;
      boolean opens =
          (body.isComment() || body.hasEscapes() || body == Body.RAW || body == Body.CHAR)
              && AsciiSearch.isAt(delimiter.lead, bytes, at, bytes.length)
              && (body != Body.CHAR || delimiter.endOfShort(bytes, at, at, bytes.length) >= 0);
      Open open = opens ? delimiter.openAt(bytes, at, at, bytes.length, null) : null;
      if (open != null) {
        return new Enclosure(
            at + open.openerLength(),
            body == Body.LINE ? "\n" : open.closer(),
            body == Body.CHAR ? '\\' : body.hasEscapes() ? delimiter.escape : 0,
            body.isComment(),
            body == Body.NESTED,
            body.spansLines());
      }
    }
    return null;
  }

  /** The end of the regular expression that starts here, before its flags; or -1. */
  public static int endOfRegex(byte[] bytes, int at) {
    return Delimiter.endOfRegex(bytes, at + 1, bytes.length);
  }
}
