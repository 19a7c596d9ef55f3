package org.lcsdiff.syntax.formatting;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.util.BitSet;
import org.lcsdiff.support.ByteList;
import org.lcsdiff.support.IntList;
import org.lcsdiff.text.Text;
import org.lcsdiff.text.Tokens;

/** Collects the tokens that count. Each has a key, and lies within one line. */
final class CodeTokens {
  /** It starts every key that is not plain code, and no code holds it. */
  static final String MARK = "\1";

  /** A line break that ends something. */
  static final String END = MARK + ";";

  /** The start of a statement, where indentation makes blocks. A letter follows for each block. */
  static final String STATEMENT = MARK + "t";

  /** Before a further line of a string. */
  static final String CONTINUED = MARK + "&";

  /** A space that counts. */
  static final String SPACE = MARK + "_";

  private static final int BYTES_OF_A_TOKEN = 4;

  private final Text text;
  private final ByteList keys;
  private final IntList keyStarts;
  private final IntList starts;
  private final IntList ends;
  private final BitSet dropped = new BitSet();

  /** The end of a line that a comment binds to, until a token has passed it. */
  private int boundEnd = Integer.MAX_VALUE;

  /** It starts with room for the tokens of so many bytes. */
  CodeTokens(Text text, int bytes) {
    this.text = text;
    keys = new ByteList(bytes);
    keyStarts = new IntList(bytes / BYTES_OF_A_TOKEN);
    starts = new IntList(bytes / BYTES_OF_A_TOKEN);
    ends = new IntList(bytes / BYTES_OF_A_TOKEN);
  }

  int count() {
    return starts.size();
  }

  /** Adds these bytes of the text as a token. */
  void add(int start, int end) {
    open(start, end);
    keys.add(text.bytes(), start, end);
  }

  /** The same, with a label before its key. */
  void add(String label, int start, int end) {
    addAs(label, start, end);
    keys.add(text.bytes(), start, end);
  }

  /** The same, with a key of its own. */
  void addAs(String key, int start, int end) {
    open(start, end);
    keys.add(key.getBytes(ISO_8859_1), 0, key.length());
  }

  /** Adds a token without text to the line of the last one. */
  void append(String key) {
    int place = count() == 0 ? 0 : starts.get(count() - 1);
    addAs(key, place, place);
  }

  /** Tells where the next token starts. Any end of a line that counts comes before it. */
  void reach(int start) {
    if (start > boundEnd) {
      boundEnd = Integer.MAX_VALUE;
      append(MARK + "|");
    }
  }

  private void open(int start, int end) {
    reach(start);
    keyStarts.add(keys.size());
    starts.add(start);
    ends.add(end);
  }

  /** Makes it count that a line ends at this place. */
  void bindTo(int endOfLine) {
    boundEnd = endOfLine;
  }

  /** How many of the last tokens start at this place or after it, up to a bound. */
  int countSince(int place, int most) {
    int found = 0;
    while (found < Math.min(most, count()) && starts.get(count() - 1 - found) >= place) {
      found++;
    }
    return found;
  }

  /** Takes back a token that has proved not to count. */
  void drop(int token) {
    dropped.set(token);
  }

  Program finish(boolean dependsOnLineEnds) {
    keyStarts.add(keys.size());
    IntList keyEnds = new IntList(count());
    for (int token = dropped.nextClearBit(0); token < count(); ) {
      int place = keyEnds.size();
      keyEnds.add(keyStarts.get(token + 1));
      keyStarts.set(place, keyStarts.get(token));
      starts.set(place, starts.get(token));
      ends.set(place, ends.get(token));
      token = dropped.nextClearBit(token + 1);
    }
    keyStarts.cutTo(keyEnds.size());
    starts.cutTo(keyEnds.size());
    ends.cutTo(keyEnds.size());
    return new Program(
        text,
        Tokens.of(text.bytes(), starts, ends),
        Tokens.of(keys.array(), keyStarts, keyEnds),
        dependsOnLineEnds);
  }
}
