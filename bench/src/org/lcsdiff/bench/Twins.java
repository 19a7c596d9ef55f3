package org.lcsdiff.bench;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/**
 * The lines of two texts that plainly belong together. This shares no code with the product.
 *
 * <p>Twins are an old and a new line of four or more words that share 80% of their words with each
 * other and with no other line. Of those, the longest chain that keeps the order of both texts
 * counts.
 */
public final class Twins {
  private static final Pattern WORD = Pattern.compile("\\w+", Pattern.UNICODE_CHARACTER_CLASS);
  private static final int FEWEST_WORDS = 4;

  /** An old and a new line, counted from 0, and whether they differ. */
  public record Pair(int oldLine, int newLine, boolean edited) {}

  private Twins() {}

  public static List<Pair> of(List<String> oldLines, List<String> newLines) {
    List<Set<String>> newWords = newLines.stream().map(Twins::words).toList();
    Map<String, List<Integer>> linesWith = new HashMap<>();
    for (int line = 0; line < newWords.size(); line++) {
      for (String word : newWords.get(line)) {
        linesWith.computeIfAbsent(word, unused -> new ArrayList<>()).add(line);
      }
    }
    int[] timesAlike = new int[newLines.size()];
    List<Pair> pairs = new ArrayList<>();
    for (int line = 0; line < oldLines.size(); line++) {
      List<Integer> alike = alike(words(oldLines.get(line)), newWords, linesWith);
      alike.forEach(other -> timesAlike[other]++);
      if (alike.size() == 1) {
        int other = alike.get(0);
        pairs.add(new Pair(line, other, !oldLines.get(line).equals(newLines.get(other))));
      }
    }
    pairs.removeIf(pair -> timesAlike[pair.newLine()] > 1);
    return longestChain(pairs);
  }

  private static Set<String> words(String line) {
    Set<String> words =
        WORD.matcher(line).results().map(MatchResult::group).collect(Collectors.toSet());
    return words.size() < FEWEST_WORDS ? Set.of() : words;
  }

  private static List<Integer> alike(
      Set<String> words, List<Set<String>> newWords, Map<String, List<Integer>> linesWith) {
    // A line that lacks a fifth of the words at most has one of any fifth plus one.
    return words.stream()
        .map(word -> linesWith.getOrDefault(word, List.of()))
        .sorted(Comparator.comparingInt(List::size))
        .limit(words.size() / 5 + 1)
        .flatMap(List::stream)
        .distinct()
        .filter(line -> shareEnough(words, newWords.get(line)))
        .toList();
  }

  private static boolean shareEnough(Set<String> one, Set<String> other) {
    return 5 * one.stream().filter(other::contains).count()
        >= 4L * Math.max(one.size(), other.size());
  }

  /** A longest increasing subsequence, by patience sorting. */
  private static List<Pair> longestChain(List<Pair> pairs) {
    int[] previous = new int[pairs.size()];
    TreeMap<Integer, Integer> pileTops = new TreeMap<>();
    for (int i = 0; i < pairs.size(); i++) {
      int newLine = pairs.get(i).newLine();
      Map.Entry<Integer, Integer> lower = pileTops.lowerEntry(newLine);
      previous[i] = lower == null ? -1 : lower.getValue();
      Integer higher = pileTops.higherKey(newLine);
      if (higher != null) {
        pileTops.remove(higher);
      }
      pileTops.put(newLine, i);
    }
    List<Pair> chain = new ArrayList<>();
    for (int i = pairs.isEmpty() ? -1 : pileTops.lastEntry().getValue(); i >= 0; i = previous[i]) {
      chain.add(pairs.get(i));
    }
    Collections.reverse(chain);
    return chain;
  }
}
