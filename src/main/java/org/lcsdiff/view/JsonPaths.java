package org.lcsdiff.view;

import org.lcsdiff.support.IntList;
import org.lcsdiff.text.Text;
import org.lcsdiff.text.Utf8;

/**
 * Names the object or array that a line of sorted JSON is in, as jq would: {@code .items[3].spec}.
 * Ask from the top down.
 */
final class JsonPaths {
  /** The columns of each level in sorted JSON. */
  private static final int INDENT = 2;

  private final Text text;
  private final boolean hasSeveralValues;

  /** For each open level, the line of its latest member, and how many came before that. */
  private final IntList members = new IntList();

  private final IntList places = new IntList();
  private int nextLine;

  JsonPaths(Text text) {
    this.text = text;
    int values = 0;
    for (int line = 0; line < text.lineCount() && values < 2; line++) {
      values += depth(line) == 0 && !closes(line) ? 1 : 0;
    }
    hasSeveralValues = values > 1;
  }

  String of(int line) {
    for (; nextLine <= line; nextLine++) {
      int depth = depth(nextLine);
      if (!closes(nextLine)) {
        int place = depth < places.size() ? places.get(depth) + 1 : 0;
        members.cutTo(depth);
        places.cutTo(depth);
        members.add(nextLine);
        places.add(place);
      }
    }
    StringBuilder path = new StringBuilder();
    for (int depth = hasSeveralValues ? 0 : 1;
        depth < depth(line) + (closes(line) ? 1 : 0);
        depth++) {
      path.append(step(depth));
    }
    return path.indexOf(".") == 0 ? path.toString() : "." + path;
  }

  private int depth(int line) {
    return (text.indentEnd(line) - text.start(line)) / INDENT;
  }

  private boolean closes(int line) {
    return "]}".indexOf(text.bytes()[text.indentEnd(line)]) >= 0;
  }

  /** A line that opens members is a bracket, after its key if it has one. */
  private String step(int depth) {
    int line = members.get(depth);
    String opener = Utf8.string(text.bytes(), text.indentEnd(line), text.end(line));
    if (opener.length() == 1) {
      return "[" + places.get(depth) + "]";
    }
    String key = opener.substring(1, opener.length() - "\": {".length());
    boolean isName = !key.isEmpty() && !Character.isDigit(key.charAt(0));
    for (int i = 0; i < key.length(); i++) {
      isName &= key.charAt(i) == '_' || Character.isLetterOrDigit(key.charAt(i));
    }
    return isName ? "." + key : "[\"" + key + "\"]";
  }
}
