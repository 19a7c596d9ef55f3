package org.lcsdiff.text.token;

import java.util.List;
import org.lcsdiff.support.IntList;
import org.lcsdiff.text.Characters;
import org.lcsdiff.text.Utf8;

/**
 * Finds the numbers of a text. It takes each run of letters, digits and the signs that join them as
 * a whole, so the digits of a name, a version, a date, a time or an address are no number.
 */
final class NumberScanner {
  /** A longer one is text, so that no comparison is slow. */
  private static final int LONGEST = 5000;

  private static final int FEWEST_DECIMALS = 3;

  /** After a whole number, any other letters more likely make a name or a hash. */
  private static final List<String> UNITS =
      List.of(
          "ns", "us", "µs", "ms", "s", "m", "h", "k", "K", "M", "G", "kB", "KB", "MB", "GB", "KiB",
          "MiB", "GiB", "px", "mm", "cm", "km", "kg");

  private final byte[] bytes;

  /** The start and the end of each number. */
  final IntList bounds = new IntList();

  NumberScanner(byte[] bytes) {
    this.bytes = bytes;
    for (int at = 0, end; at < bytes.length; at = end > at ? end : Utf8.next(bytes, at)) {
      end = runEnd(at);
      if (end > at && (end == bytes.length || bytes[end] != '@') && !addIfNumber(at, end)) {
        addIfTouching(at, end);
      }
    }
  }

  private int runEnd(int from) {
    byte[] text = bytes;
    int at = from;
    while (at < text.length) {
      byte next = text[at];
      if ((next >= '-' && next <= ':')
          || next == '+'
          || (next > 0 && Characters.asciiJoinsWord(next))) {
        at++;
      } else if (next < 0 && Characters.joinsWord(Utf8.codePointAt(text, at))) {
        at = Utf8.next(text, at);
      } else {
        break;
      }
    }
    return at;
  }

  private boolean addIfNumber(int from, int to) {
    int start = bytes[from] == ':' ? from + 1 : afterKey(from, to);
    int digits = start < to && (bytes[start] == '-' || bytes[start] == '+') ? start + 1 : start;
    int point = Characters.afterDigits(bytes, digits, to);
    int end = Numerals.fractionEnd(bytes, point, to);
    if (point == digits && end <= point + 1) {
      end = afterWord(digits, to);
    } else if (point > digits + 1 && bytes[digits] == '0') {
      // A zero in front marks a field, as in 1,050 or +0100.
      return false;
    } else {
      end = Numerals.exponentEnd(bytes, end, to);
    }
    if (end > digits
        && end - start <= LONGEST
        && (end == to || mayFollow(end, to, end > point + 1 && point > digits))) {
      bounds.add(start);
      bounds.add(end);
      return true;
    }
    return false;
  }

  /**
   * Fixed columns leave no space before a minus, as in {@code 1.000-2.000}; nor do {@code
   * 1.000+2.000j} and {@code 1.000+/-0.100}. With shorter fractions, those could be versions.
   */
  private void addIfTouching(int from, int to) {
    int count = bounds.size();
    for (int start = from, end;
        start < to;
        start = is("+/", end, Math.min(to, end + 2)) ? end + 2 : end) {
      int point =
          Characters.afterDigits(
              bytes, bytes[start] == '-' || bytes[start] == '+' ? start + 1 : start, to);
      int fractionEnd = Numerals.fractionEnd(bytes, point, to);
      end = Numerals.exponentEnd(bytes, fractionEnd, to);
      end = end < to && (bytes[end] == '-' || bytes[end] == '+') ? end : to;
      if (fractionEnd - point <= FEWEST_DECIMALS || !addIfNumber(start, end)) {
        bounds.cutTo(count);
        return;
      }
    }
  }

  /**
   * In {@code loss:0.5} the value is a number. In {@code localhost:80} and {@code a.org:80} it is a
   * port.
   */
  private int afterKey(int from, int to) {
    int at = from;
    while (bytes[from] > '9' && at < to && bytes[at] > 0 && Characters.asciiJoinsWord(bytes[at])) {
      at++;
    }
    return at > from && at < to && bytes[at] == ':' && !is("localhost", from, at) ? at + 1 : from;
  }

  private int afterWord(int from, int to) {
    int end = to > from && bytes[to - 1] == '.' ? to - 1 : to;
    return is("nan", from, end) || is("inf", from, end) || is("infinity", from, end) ? end : from;
  }

  private boolean is(String word, int from, int to) {
    return to - from == word.length() && Utf8.string(bytes, from, to).equalsIgnoreCase(word);
  }

  /** Whether the rest of the run is a unit, or the end of a sentence. */
  private boolean mayFollow(int from, int to, boolean hasFraction) {
    int end = to;
    while (end > from && (bytes[end - 1] == '.' || bytes[end - 1] == ':')) {
      end--;
    }
    boolean isUnit = hasFraction;
    for (int at = from; at < end; at++) {
      isUnit &= bytes[at] == '/' || bytes[at] < 0 || Character.isLetter(bytes[at]);
    }
    return end == from || isUnit || UNITS.contains(Utf8.string(bytes, from, end));
  }
}
