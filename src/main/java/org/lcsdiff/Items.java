package org.lcsdiff;

import java.util.AbstractList;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.RandomAccess;
import java.util.function.Function;
import java.util.function.IntFunction;
import org.lcsdiff.compare.TextPolicy;
import org.lcsdiff.support.Parallel;
import org.lcsdiff.text.Text;
import org.lcsdiff.text.Utf8;
import org.lcsdiff.text.token.TokenSequences;

/** The inputs of a call: what its caller sees of them, and the ids that the engine sees. */
final class Items<T> {
  final List<List<T>> lists;
  final int[][] ids;

  /** Sorts places in the first list. */
  final Comparator<Integer> order;

  private Items(List<List<T>> lists, int[][] ids, Comparator<Integer> order) {
    this.lists = lists;
    this.ids = ids;
    this.order = order;
  }

  static Items<String> ofTexts(List<String> texts, Options options) {
    requireTwo(texts);
    TokenSequences tokens =
        TokenSequences.ofTexts(
            texts.stream().map(TextPolicy::forScore).toList(),
            options.tokenUnit(),
            options.rules());
    List<List<String>> lists = new ArrayList<>();
    for (int[] ids : tokens.ids()) {
      int text = lists.size();
      lists.add(view(ids.length, token -> tokens.spelling(text, token)));
    }
    return new Items<>(lists, tokens.ids(), tokens.spellingOrder());
  }

  /** Items are equal if their keys are. */
  static <T> Items<T> ofLists(List<? extends List<? extends T>> given, Function<? super T, ?> key) {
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
    return new Items<>(lists, ids, Comparator.naturalOrder());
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

  /** The lines with their terminators. */
  static List<String> lines(Text text) {
    return view(
        text.lineCount(),
        line -> Utf8.string(text.bytes(), text.start(line), text.start(line + 1)));
  }

  /** A list that makes its items when they are asked for, so that a large text costs no objects. */
  static <T> List<T> view(int size, IntFunction<T> item) {
    final class View extends AbstractList<T> implements RandomAccess {
      @Override
      public T get(int index) {
        return item.apply(Objects.checkIndex(index, size));
      }

      @Override
      public int size() {
        return size;
      }
    }
    return Collections.unmodifiableList(new View());
  }
}
