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
          "MiB", "GiB", "px", "mm", "cm", "km", "kg", "i", "j");

  private static final String PATH_COMMANDS = "MLHVCSQTAZmlhvcsqtaz";

  private final byte[] bytes;

  /** The start and the end of each number. */
  final IntList bounds = new IntList();

  NumberScanner(byte[] bytes) {
    this.bytes = bytes;
    for (int at = 0, end; at < bytes.length; at = end > at ? end : Utf8.next(bytes, at)) {
      end = runEnd(at, bytes.length);
      if (end > at && (end == bytes.length || bytes[end] != '@') && !addIfNumber(at, end)) {
        addIfTouching(at, end);
        end = (bytes[at] | 0x20) == 'm' ? Math.max(end, addIfPath(at, end)) : end;
      }
    }
  }

  private int runEnd(int from, int to) {
    byte[] text = bytes;
    int at = from;
    while (at < to) {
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
    int digits = Numerals.afterSign(bytes, start, to);
    int point = Characters.afterDigits(bytes, digits, to);
    int end = Numerals.signedEnd(bytes, start, to);
    if (end == start) {
      end = afterWord(digits, to);
    } else if (point > digits + 1 && bytes[digits] == '0') {
      // A zero in front marks a field, as in 1,050 or +0100.
      return false;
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
   * Fixed columns leave no space before a minus, as in {@code 1.000-2.000}; nor does {@code
   * 1.000+/-0.100}. With shorter fractions, those could be versions, unless they are the two parts
   * of a complex number such as {@code 0.3+0j}.
   */
  private void addIfTouching(int from, int to) {
    int count = bounds.size();
    int real = Numerals.signedEnd(bytes, from, to);
    int imaginary = Numerals.signedEnd(bytes, real, to);
    boolean isComplex = imaginary < to && "ijIJ".indexOf(bytes[imaginary]) >= 0;
    for (int start = from, end;
        start < to;
        start = is("+/", end, Math.min(to, end + 2)) ? end + 2 : end) {
      int point = Characters.afterDigits(bytes, Numerals.afterSign(bytes, start, to), to);
      int decimals = Numerals.fractionEnd(bytes, point, to) - point - 1;
      end = Numerals.signedEnd(bytes, start, to);
      end = end > start && Numerals.afterSign(bytes, end, to) > end ? end : to;
      if ((decimals < FEWEST_DECIMALS && !isComplex) || !addIfNumber(start, end)) {
        bounds.cutTo(count);
        return;
      }
    }
  }

  /**
   * In an SVG path such as {@code M7.25,4l-.5.5z}, letters and numbers touch. To be told from a
   * name it needs a second command, or else a fraction in its first number.
   *
   * @return where it ends; the start if there is none
   */
  private int addIfPath(int from, int runEnd) {
    int first = bounds.size();
    int kept = first;
    int end = from;
    boolean hasCommand = false;
    for (int at = from + 1, next; at < bytes.length; at = next) {
      next = Numerals.signedEnd(bytes, at, (int) Math.min(bytes.length, (long) at + LONGEST));
      boolean mayEnd = next > at || (bytes[at] | 0x20) == 'z';
      if (next > at) {
        bounds.add(at);
        bounds.add(next);
      } else if (bounds.size() >= first + 4 && PATH_COMMANDS.indexOf(bytes[at]) >= 0) {
        hasCommand |= bytes[at - 1] != ',';
      } else if (bytes[at] != ' ' && bytes[at] != ',') {
        break;
      }
      next = Math.max(next, at + 1);
      if (hasCommand && mayEnd && runEnd(next, Math.min(bytes.length, next + 1)) == next) {
        kept = bounds.size();
        end = next;
      }
    }
    if (end == from && bounds.size() >= first + 4 && bounds.get(first + 1) == runEnd) {
      int point =
          Characters.afterDigits(bytes, Numerals.afterSign(bytes, from + 1, runEnd), runEnd);
      kept = point < runEnd ? first + 2 : first;
    }
    bounds.cutTo(kept);
    return end;
  }

  /**
   * In {@code loss:0.5} and {@code val-loss:0.5} the value is a number. In {@code localhost:80},
   * {@code my-host:80} and {@code a.org:80} it is a port.
   */
  private int afterKey(int from, int to) {
    int at = from;
    boolean hasParts = false;
    while (bytes[from] > '9' && at < to && "+.:".indexOf(bytes[at]) < 0) {
      hasParts |= bytes[at] == '-' || bytes[at] == '/';
      at++;
    }
    if (at == from || at == to || bytes[at] != ':') {
      return from;
    }
    int end = Characters.afterDigits(bytes, at + 1, to);
    boolean mayBePort = end > at + 2 && Numerals.signedEnd(bytes, at + 1, to) == end;
    return (hasParts && mayBePort) || is("localhost", from, at) ? from : at + 1;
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
