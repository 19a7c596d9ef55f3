package org.lcsdiff.files;

import java.util.Arrays;
import java.util.Comparator;
import org.lcsdiff.files.filter.FileFilter;
import org.lcsdiff.text.Characters;
import org.lcsdiff.text.Utf8;

/** The order in which a walk takes names. An old and a new name that compare equal are a pair. */
enum NameOrder implements Comparator<String> {
  BYTES,
  IGNORING_CASE;

  static NameOrder of(FileFilter filter) {
    return filter.ignoresCase() ? IGNORING_CASE : BYTES;
  }

  @Override
  public int compare(String first, String second) {
    return this == BYTES ? byBytes(first, second) : byBytes(folded(first), folded(second));
  }

  private static int byBytes(String first, String second) {
    if (first.equals(second)) {
      return 0;
    }
    return PathNames.isPlain(first) && PathNames.isPlain(second)
        ? first.compareTo(second)
        : Arrays.compareUnsigned(Utf8.toRaw(first), Utf8.toRaw(second));
  }

  private static String folded(String name) {
    StringBuilder folded = new StringBuilder();
    for (int at = 0; at < name.length(); at = name.offsetByCodePoints(at, 1)) {
      folded.appendCodePoint(Characters.foldCase(name.codePointAt(at)));
    }
    return folded.toString();
  }
}
