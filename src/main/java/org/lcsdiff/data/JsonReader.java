package org.lcsdiff.data;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonLocation;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.core.StreamReadConstraints;
import com.fasterxml.jackson.core.json.JsonReadFeature;
import java.io.IOException;
import java.util.HexFormat;
import java.util.regex.Pattern;
import org.lcsdiff.support.IntList;
import org.lcsdiff.text.Text;
import org.lcsdiff.text.Utf8;
import org.lcsdiff.text.token.DataRules.Format;
import org.lcsdiff.text.token.IgnoreRules;
import org.lcsdiff.text.token.InvalidDataException;

/** Reads JSON, which may hold several values. */
final class JsonReader {
  private static final JsonFactory STRICT =
      JsonFactory.builder()
          .disable(JsonFactory.Feature.CANONICALIZE_FIELD_NAMES)
          .streamReadConstraints(
              StreamReadConstraints.builder()
                  .maxNumberLength(Integer.MAX_VALUE)
                  .maxStringLength(Integer.MAX_VALUE)
                  .maxNameLength(Integer.MAX_VALUE)
                  .build())
          .build();

  private static final JsonFactory AS_PEOPLE_WRITE =
      STRICT
          .rebuild()
          .enable(JsonReadFeature.ALLOW_JAVA_COMMENTS)
          .enable(JsonReadFeature.ALLOW_TRAILING_COMMA)
          .enable(JsonReadFeature.ALLOW_NON_NUMERIC_NUMBERS)
          .build();

  private final ValueTree tree = new ValueTree();
  private final String fileName;

  /** False for --sort-keys, which reads strict JSON and keeps the digits of numbers. */
  private final boolean isByValue;

  private final boolean keepsPoints;

  JsonReader(String fileName, IgnoreRules rules) {
    this.fileName = fileName;
    isByValue = rules.data() != null;
    keepsPoints = rules.hasExactIntegers();
  }

  ValueTree read(Text text) {
    String source = Utf8.string(text.bytes(), 0, text.bytes().length);
    source = isByValue ? withRawSurrogates(source) : source;
    try (JsonParser json = (isByValue ? AS_PEOPLE_WRITE : STRICT).createParser(source)) {
      IntList values = new IntList();
      while (json.nextToken() != null) {
        values.add(read(json, "", 1));
      }
      tree.setMembers(ValueTree.ROOT, values.toArray());
      return tree;
    } catch (JsonProcessingException e) {
      JsonLocation place = e.getLocation();
      // What follows the cause is advice for programmers.
      String cause =
          e.getOriginalMessage()
              .split(" \\((start marker|for )|: enable | \\(not recognized|\n", -1)[0];
      int line = place == null ? 1 : Math.max(1, Math.min(text.lineCount(), place.getLineNr()));
      throw new InvalidDataException(fileName, line, Format.JSON, cause);
    } catch (IOException e) {
      throw new IllegalStateException("a string can always be read", e);
    }
  }

  /** The parser refuses the escape of a lone surrogate in a name, but takes the character. */
  private static String withRawSurrogates(String source) {
    if (!source.contains("\\ud") && !source.contains("\\uD")) {
      return source;
    }
    return Pattern.compile("\\\\(?:\\\\|u([dD][89a-fA-F]\\p{XDigit}{2}))")
        .matcher(source)
        .replaceAll(
            escape ->
                escape.group(1) == null
                    ? "$0"
                    : Character.toString(HexFormat.fromHexDigits(escape.group(1))));
  }

  private int read(JsonParser json, String name, int depth) throws IOException {
    JsonToken token = json.currentToken();
    int node = tree.add(name, spelling(token, json.getText()));
    if (!token.isStructStart()) {
      return node;
    } else if (depth > ValueTree.DEEPEST) {
      throw new InvalidDataException(
          fileName, json.currentLocation().getLineNr(), Format.JSON, ValueTree.TOO_DEEP);
    }
    IntList members = new IntList(4);
    while (!json.nextToken().isStructEnd()) {
      String memberName = "";
      if (token == JsonToken.START_OBJECT) {
        memberName = json.currentName();
        json.nextToken();
      }
      members.add(read(json, memberName, depth + 1));
    }
    tree.setMembers(node, members.toArray());
    return node;
  }

  private String spelling(JsonToken token, String text) {
    if (token == JsonToken.VALUE_STRING) {
      return Spelling.quoted(text);
    } else if (!token.isNumeric() || !isByValue || text.equals("NaN")) {
      return text;
    } else if (text.indexOf('I') >= 0) {
      return text.startsWith("-") ? "-Infinity" : "Infinity";
    }
    return Spelling.number(text, keepsPoints);
  }
}
