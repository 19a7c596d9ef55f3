package org.lcsdiff.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.lcsdiff.testing.Result;
import org.lcsdiff.testing.Sandbox;

class QuestionsTest {
  private final Sandbox box = new Sandbox();

  private List<String> ask(String question, String... texts) {
    return box.run(question + " --strings --unit=char", texts).expect(0).out().lines().toList();
  }

  private void assertAnswers(String[] texts, List<String> subsequences, List<String> substrings) {
    assertEquals(subsequences, ask("--all-lcs", texts));
    assertTrue(subsequences.contains(ask("--lcs", texts).get(0)));
    assertEquals(List.of("" + subsequences.get(0).length()), ask("--lcs-length", texts));
    assertTrue(substrings.contains(ask("--substring", texts).get(0)));
  }

  @ParameterizedTest
  @CsvSource({
    "ABCBDAB BDCABA,BCAB BCBA BDAB,AB BD",
    "conservatives breather,eate rate,at er",
    "2579413 35457,54 57,57",
    "2579312 35328,532,2 3 5",
    "abcdbceea cabdefga dcea,cea dea,a c d e",
    "我的大中国 大中国我的,大中国,大中国",
    "1233433236676 98723765655423,23423,23 76",
    "123s212346我的大中国啊33z 33z的大中国,33的大中国,的大中国",
    "aaaba ababaa,aaaa aaba,aba",
    "d11zabcdeabdcdbbcd bbcd11yabcdefaaa,d11abcdea,abcde",
    "我是美abc国中defg国中间人 abdde我是美中国中国中国人,我是美国中国中人,我是美",
    "cabdec cbdec,cbdec,bdec"
  })
  void knownAnswers(String texts, String subsequences, String substrings) {
    assertAnswers(
        texts.split(" ", -1),
        List.of(subsequences.split(" ", -1)),
        List.of(substrings.split(" ", -1)));
  }

  @Property(tries = 600, seed = "70")
  void answersAgreeWithExhaustiveSearch(@ForAll long seed) {
    Random random = new Random(seed);
    int letters = 1 + random.nextInt(5);
    String[] texts =
        Stream.generate(() -> text(random, random.nextInt(12), letters))
            .limit(2 + random.nextInt(3))
            .toArray(String[]::new);
    TreeSet<String> picks = new TreeSet<>(List.of(""));
    texts[0]
        .chars()
        .forEach(letter -> picks.addAll(picks.stream().map(pick -> pick + (char) letter).toList()));
    assertAnswers(
        texts,
        longest(
            picks.stream()
                .filter(
                    pick ->
                        Arrays.stream(texts).allMatch(text -> text.matches(pick.replace("", ".*"))))
                .toList()),
        longest(
            picks.stream()
                .filter(pick -> Arrays.stream(texts).allMatch(text -> text.contains(pick)))
                .toList()));
  }

  private static String text(Random random, int length, int letters) {
    return random
        .ints(length, 'a', 'a' + letters)
        .mapToObj(Character::toString)
        .collect(Collectors.joining());
  }

  private static List<String> longest(List<String> candidates) {
    int most = candidates.stream().mapToInt(String::length).max().orElseThrow();
    return candidates.stream().filter(candidate -> candidate.length() == most).toList();
  }

  @Property(tries = 10, seed = "71")
  void bothSearchesAgreeAcrossSeveralStrips(@ForAll long seed) {
    Random random = new Random(seed);
    String[] texts = {text(random, 800, 4), text(random, 900, 4)};
    assertEquals(
        ask("--lcs-length", texts).get(0), "" + ask("--all-lcs --limit=1", texts).get(0).length());
  }

  @Test
  void anExpandedTabIsPrintedAsItsSpaces() {
    box.compare("a\tb", "a\tb", "--lcs --unit=char -E --tabsize=4").expect(0, "a   b\n");
  }

  @Test
  void exponentiallyManyAnswersStopAtTheLimit() {
    String first = IntStream.range(0, 120).mapToObj(i -> "w" + i).collect(Collectors.joining(" "));
    String swapped =
        IntStream.range(0, 120).mapToObj(i -> "w" + (i ^ 1)).collect(Collectors.joining(" "));
    Result result = box.run("--all-lcs --unit=word --strings", first, swapped).expect(0);
    assertEquals(1000, result.out().lines().distinct().count());
    assertTrue(result.errors().contains("--limit"));
    assertEquals("", box.run("--all-lcs --limit=2 --unit=char --strings ab ba").errors());
  }

  @Test
  void unitsAndRulesShapeTheAnswer() {
    box.compare("a\nb\n", "b\na\n", "--all-lcs").expect(0, "a\n--\nb\n");
    box.compare("One, two three\n", "one\nTHREE\n", "--lcs --unit=word -i")
        .expect(0, "One three\n");
    Result run = box.compare("#\nx\na\n\nb\n", "a\nb\n", "--substring -B -I #");
    run.expect(0, "a\nb\n");
    assertTrue(
        run.errors().matches("(?s).*old: at line 3, length 2\n.*new: at line 1, length 2\n"),
        run.errors());
  }

  @Test
  void threeVersionsOfALongFile() {
    String[] versions = new String[3];
    Arrays.setAll(
        versions,
        v ->
            IntStream.range(0, 2000)
                .mapToObj(i -> i % 20 == 2 * v ? "edit " + v : i % 2 == 1 ? "}" : "line " + i)
                .collect(Collectors.joining("\n")));
    box.run("--lcs-length --strings", versions).expect(0, "1700\n");
  }

  @Test
  void whatIsTooLargeIsRefused() {
    Random random = new Random(72);
    box.run(
            "--lcs --strings --unit=char",
            text(random, 40_000, 4),
            text(random, 40_000, 4),
            text(random, 40_000, 4))
        .expectTrouble("too large");
    box.run("--table --strings --unit=char", text(random, 50, 4), text(random, 50, 4))
        .expectTrouble("too large");
    box.compare("\0\1\2", "a", "--lcs").expectTrouble("old: binary file");
    box.run("--lcs", box.path("new"), box.path("")).expectTrouble("Is a directory");
  }

  @Test
  void theTableBreaksTiesUpward() {
    List<String> table = ask("--table", "ABCBDAB", "BDCABA");
    assertEquals("B  0  ↖1  ↑2  ↑2  ↑3  ↖4 [↑4]", table.get(8));
    assertTrue(table.get(10).endsWith(" BCBA"));
  }
}
