package org.lcsdiff.change;

import org.lcsdiff.support.ByteList;
import org.lcsdiff.text.Utf8;

/** Quotes names and arguments as GNU diff does in the lines that introduce a file. */
public final class Quoting {
  private static final String ESCAPED = "\007\b\t\n\013\f\r\"\\";
  private static final String ESCAPES = "abtnvfr\"\\";

  private Quoting() {}

  /** A file name, quoted like a C string if {@code patch} could not read it otherwise. */
  public static String name(String name) {
    StringBuilder quoted = new StringBuilder("\"");
    for (byte value : Utf8.toRaw(name)) {
      int escape = ESCAPED.indexOf(value);
      if (escape >= 0) {
        quoted.append('\\').append(ESCAPES.charAt(escape));
      } else if (value < ' ') {
        quoted.append('\\').append(Integer.toOctalString(01000 | (value & 0xFF)), 1, 4);
      } else {
        quoted.append((char) value);
      }
    }
    boolean plain = quoted.length() == name.length() + 1 && name.indexOf(' ') < 0;
    return plain ? name : quoted.append('"').toString();
  }

  /** An argument, in single quotes if a shell would need them. */
  public static String argument(String argument) {
    boolean plain = !argument.isEmpty() && !argument.startsWith("#") && !argument.startsWith("~");
    for (int i = 0; plain && i < argument.length(); i++) {
      plain = " \t\n\r!\"$&'()*;<=>?[\\^`|".indexOf(argument.charAt(i)) < 0;
    }
    return plain ? argument : "'" + argument.replace("'", "'\\''") + "'";
  }

  /** The inverse of {@link #name}. */
  public static String unquoted(String quoted) {
    if (quoted.length() < 2 || !quoted.startsWith("\"") || !quoted.endsWith("\"")) {
      return quoted;
    }
    byte[] bytes = Utf8.toRaw(quoted);
    ByteList name = new ByteList(bytes.length);
    int end = bytes.length - 1;
    for (int at = 1; at < end; at++) {
      int value = bytes[at];
      if (value == '\\' && at + 1 < end) {
        int escape = ESCAPES.indexOf(bytes[at + 1]);
        if (escape >= 0) {
          value = ESCAPED.charAt(escape);
          at++;
        } else if (isOctal(bytes[at + 1])) {
          value = 0;
          for (int digits = 0; digits < 3 && isOctal(bytes[at + 1]); digits++) {
            value = 8 * value + bytes[++at] - '0';
          }
        }
      }
      name.add(value);
    }
    return Utf8.fromRaw(name.toArray());
  }

  private static boolean isOctal(byte digit) {
    return digit >= '0' && digit <= '7';
  }
}
