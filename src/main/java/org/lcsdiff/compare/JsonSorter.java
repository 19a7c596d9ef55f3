package org.lcsdiff.compare;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonLocation;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.core.StreamReadConstraints;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HexFormat;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.lcsdiff.text.Text;
import org.lcsdiff.text.Utf8;

/** Writes JSON again with sorted keys, one value a line, and no escape that is not needed. */
final class JsonSorter {
  private static final int DEEPEST = 500;

  private static final JsonFactory FACTORY =
      JsonFactory.builder()
          .disable(JsonFactory.Feature.CANONICALIZE_FIELD_NAMES)
          .streamReadConstraints(
              StreamReadConstraints.builder()
                  .maxNumberLength(Integer.MAX_VALUE)
                  .maxStringLength(Integer.MAX_VALUE)
                  .maxNameLength(Integer.MAX_VALUE)
                  .build())
          .build();

  /**
   * A value with the key that it has.
   *
   * @param text a scalar as it will be written, or the bracket that opens the members
   */
  private record Value(@Nullable String key, String text, List<Value> members) {}

  private JsonSorter() {}

  /** The text may hold several values. Each starts in the first column. */
  static Text sorted(Text text, String name, boolean ignoresCase) {
    StringBuilder written = new StringBuilder();
    Comparator<Value> order =
        Comparator.comparing(
            member -> String.valueOf(member.key()),
            ignoresCase ? String.CASE_INSENSITIVE_ORDER : Comparator.naturalOrder());
    try (JsonParser json =
        FACTORY.createParser(Utf8.string(text.bytes(), 0, text.bytes().length))) {
      while (json.nextToken() != null) {
        write(read(json, null, 1, name), order, 0, written);
        written.append('\n');
      }
    } catch (JsonProcessingException e) {
      JsonLocation place = e.getLocation();
      // What follows the cause is advice for programmers.
      String cause =
          e.getOriginalMessage()
              .split(" \\((start marker|for )|: enable | \\(not recognized|\n", -1)[0];
      throw new InvalidJsonException(
          name,
          place == null ? 1 : Math.max(1, Math.min(text.lineCount(), place.getLineNr())),
          cause);
    } catch (IOException e) {
      throw new IllegalStateException("a string can always be read", e);
    }
    return new Text(Utf8.text(written.toString()));
  }

  private static Value read(JsonParser json, @Nullable String key, int depth, String name)
      throws IOException {
    JsonToken token = json.currentToken();
    if (!token.isStructStart()) {
      return new Value(
          key,
          token == JsonToken.VALUE_STRING ? quoted(json.getText()) : json.getText(),
          List.of());
    } else if (depth > DEEPEST) {
      throw new InvalidJsonException(
          name, json.currentLocation().getLineNr(), "nested more than " + DEEPEST + " deep");
    }
    boolean isObject = token == JsonToken.START_OBJECT;
    List<Value> members = new ArrayList<>();
    while (!json.nextToken().isStructEnd()) {
      String memberKey = isObject ? json.currentName() : null;
      if (isObject) {
        json.nextToken();
      }
      members.add(read(json, memberKey, depth + 1, name));
    }

    return new Value(key, isObject ? "{" : "[", members);
  }

  private static void write(Value value, Comparator<Value> order, int depth, StringBuilder out) {
    out.append(value.key() == null ? "" : quoted(value.key()) + ": ").append(value.text());
    String separator = "\n";
    // The values of a repeated key keep their order, since readers take the last.
    for (Value member : value.members().stream().sorted(order).toList()) {
      write(member, order, depth + 1, out.append(separator).append("  ".repeat(depth + 1)));
      separator = ",\n";
    }
    out.append(value.members().isEmpty() ? "" : "\n" + "  ".repeat(depth));
    out.append(value.text().equals("{") ? "}" : value.text().equals("[") ? "]" : "");
  }

  private static String quoted(String text) {
    StringBuilder quoted = new StringBuilder("\"");
    for (int at = 0, next; at < text.length(); at += Character.charCount(next)) {
      next = text.codePointAt(at);
      int escape = "\"\\\b\f\n\r\t".indexOf(next);
      if (escape >= 0) {
        quoted.append('\\').append("\"\\bfnrt".charAt(escape));
      } else if (next < ' ' || Character.getType(next) == Character.SURROGATE) {
        quoted.append("\\u").append(HexFormat.of().toHexDigits((char) next));
      } else {
        quoted.appendCodePoint(next);
      }
    }
    return quoted.append('"').toString();
  }
}
