package org.lcsdiff.compare;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import org.lcsdiff.diff.tolerance.CloseTokens;
import org.lcsdiff.support.LazyList;
import org.lcsdiff.support.Parallel;
import org.lcsdiff.support.Progress;
import org.lcsdiff.text.token.IgnoreRules;
import org.lcsdiff.text.token.TokenSequences;
import org.lcsdiff.text.token.TokenUnit;

/**
 * Two or more inputs, as a caller of the library sees them and as the engine does.
 *
 * @param ids a number for each item, the same for items that are equal
 * @param order sorts places in the first list
 */
@SuppressWarnings("ArrayRecordComponent") // It is passed on, and never compared.
public record NumberedItems<T>(List<List<T>> lists, int[][] ids, Comparator<Integer> order) {
  public static NumberedItems<String> ofTexts(
      List<String> texts, TokenUnit unit, IgnoreRules rules) {
    requireTwo(texts);
    TokenSequences tokens =
        TokenSequences.ofTexts(texts.stream().map(TextPolicy::forScore).toList(), unit, rules);
    List<List<String>> lists = new ArrayList<>();
    for (int[] ids : tokens.ids()) {
      int text = lists.size();
      lists.add(LazyList.of(ids.length, token -> tokens.spelling(text, token)));
    }
    return new NumberedItems<>(
        lists,
        CloseTokens.idsOf(tokens, rules.tolerance(), new Progress()),
        tokens.spellingOrder());
  }

  /** Items are equal if their keys are. */
  public static <T> NumberedItems<T> ofLists(
      List<? extends List<? extends T>> given, Function<? super T, ?> key) {
    Objects.requireNonNull(key);
    requireTwo(given);
    List<List<T>> lists = new ArrayList<>();
    for (List<? extends T> list : given) {
      lists.add(Collections.unmodifiableList(new ArrayList<>(list)));
    }
    Map<Object, Integer> numbers = new HashMap<>();
    int[][] ids = new int[lists.size()][];
    for (int i = 0; i < ids.length; i++) {
      ids[i] = lists.get(i).stream().mapToInt(item -> number(key.apply(item), numbers)).toArray();
    }
    return new NumberedItems<>(lists, ids, Comparator.naturalOrder());
  }

  private static int number(Object key, Map<Object, Integer> numbers) {
    Parallel.stopIfInterrupted();
    return numbers.computeIfAbsent(key, unseen -> numbers.size());
  }

  private static void requireTwo(List<?> inputs) {
    if (inputs.size() < 2) {
      throw new IllegalArgumentException("two or more inputs are needed, not " + inputs.size());
    }
  }
}
