package org.lcsdiff.text.pattern;

import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.lcsdiff.text.pattern.PatternPiece.Kind;

/** Tells which pieces of a pattern match a character. Java is asked once for each character. */
final class CharacterClasses {
  /** One for each piece that is a character, and then {@code \w} if the pattern asks for words. */
  private final @Nullable Pattern[] classes;

  private final int word;
  private final Map<Integer, BitSet> answers = new ConcurrentHashMap<>();

  CharacterClasses(List<PatternPiece> pieces, int flags) {
    word = pieces.size();
    classes = new Pattern[word + 1];
    for (int i = 0; i < pieces.size(); i++) {
      Kind kind = pieces.get(i).kind();
      if (kind == Kind.CHARACTER) {
        classes[i] = Pattern.compile(pieces.get(i).java(), flags);
      } else if (kind.isAboutWords()) {
        classes[word] = Pattern.compile("\\w", flags);
      }
    }
  }

  /** The indexes of the pieces that match. */
  BitSet matching(int codePoint) {
    BitSet matching = answers.get(codePoint);
    if (matching == null) {
      matching = new BitSet();
      String character = Character.toString(codePoint);
      for (int i = 0; i < classes.length; i++) {
        Pattern characters = classes[i];
        matching.set(i, characters != null && characters.matcher(character).matches());
      }
      answers.put(codePoint, matching);
    }
    return matching;
  }

  /**
   * Whether a character is part of a word. That is worked out only if the pattern has a word
   * anchor, since it doubles the automaton's states.
   */
  Neighbour neighbour(int codePoint) {
    return classes[word] != null && matching(codePoint).get(word)
        ? Neighbour.WORD
        : Neighbour.OTHER;
  }
}
