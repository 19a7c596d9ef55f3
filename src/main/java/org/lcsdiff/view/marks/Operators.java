package org.lcsdiff.view.marks;

import org.lcsdiff.text.Characters;

/** Finds the operators of programming languages, so that a mark covers the whole of one. */
final class Operators {
  /** A longer run of signs is a ruled line or a banner, not an operator. */
  private static final int LONGEST = 4;

  private static final String SIGNS = "!#$%&*+-./:<=>?@\\^|~";

  /** Without spaces around it, a run of signs may be several things, as in {@code x=-1}. */
  private static final String[] KNOWN =
      (">>>= === !== <=> <<= >>= >>> <<< **= //= &&= ||= ??= &^= ... ..= ..< ->> ->* <<- =:= =/= "
              + "<$> <*> <|> #>> !~* == != <= >= <> += -= *= /= %= &= |= ^= ~= .= := ?= @= =~ !~ "
              + "&& || ++ -- ** // << >> -> => <- :: ?. ?? ?: .. |> <| &^ @> <@ ~> /* */")
          .split(" ", -1);

  private Operators() {}

  /** Where the operator or lone ASCII sign that starts here ends. */
  static int end(byte[] bytes, int start, int limit) {
    if (start + 1 == limit || !isSign(bytes[start + 1]) || !isSign(bytes[start])) {
      return start + 1;
    }
    int end = start + 2;
    while (end < limit && end - start <= LONGEST && isSign(bytes[end])) {
      end++;
    }
    boolean spaceBefore = start == 0 || Characters.isSpace(bytes[start - 1]);
    if (end - start <= LONGEST && spaceBefore && (end == limit || Characters.isSpace(bytes[end]))) {
      return end;
    }
    for (String operator : KNOWN) {
      if (operator.length() <= end - start && isAt(operator, bytes, start)) {
        return start + operator.length();
      }
    }
    return start + 1;
  }

  private static boolean isAt(String operator, byte[] bytes, int start) {
    for (int i = 0; i < operator.length(); i++) {
      if (bytes[start + i] != operator.charAt(i)) {
        return false;
      }
    }
    return true;
  }

  private static boolean isSign(byte character) {
    return character > ' ' && SIGNS.indexOf(character) >= 0;
  }
}
