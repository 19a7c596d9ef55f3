package org.lcsdiff.cli.naming;

import org.lcsdiff.text.Utf8;

/** Quotes names and arguments as GNU diff does in the lines that introduce a file. */
public final class Quoting {
  private static final String ESCAPED = "\007\b\t\n\013\f\r\"\\";
  private static final String ESCAPES = "abtnvfr\"\\";

  private Quoting() {}

  /** A file name, as a C string if {@code patch} could not read it otherwise. */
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
}
