package org.lcsdiff.text;

import java.util.List;
import org.lcsdiff.support.LazyList;

/** The lines of a text as strings, each with its terminator. */
public final class LineStrings {
  private LineStrings() {}

  public static List<String> of(Text text) {
    return LazyList.of(
        text.lineCount(),
        line -> Utf8.string(text.bytes(), text.start(line), text.start(line + 1)));
  }

  public static List<String> of(String text) {
    return of(new Text(Utf8.text(text)));
  }
}
