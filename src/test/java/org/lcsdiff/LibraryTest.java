package org.lcsdiff;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertInstanceOf;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.concurrent.CancellationException;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.FutureTask;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.lcsdiff.lcs.Oracle;
import org.lcsdiff.testing.AnyMachine;

class LibraryTest {
  private static final Options CHARACTERS = Options.defaults().by(Unit.CHAR);

  private static <T> List<T> applied(Diff<T> diff) {
    List<T> items = new ArrayList<>(diff.oldItems());
    for (Edit edit : diff.edits()) {
      items.subList(edit.newStart(), edit.newStart() + edit.oldEnd() - edit.oldStart()).clear();
      items.addAll(edit.newStart(), diff.newItems().subList(edit.newStart(), edit.newEnd()));
    }
    return items;
  }

  @Property(tries = 400, seed = "100")
  void editsAreFewestAndRebuildTheNewList(@ForAll long seed) {
    int[][] pair = Oracle.pair(seed);
    List<Integer> oldItems = Arrays.stream(pair[0]).boxed().toList();
    List<Integer> newItems = Arrays.stream(pair[1]).boxed().toList();
    Diff<Integer> diff = LcsDiff.diff(oldItems, newItems);
    int common = Oracle.length(pair[0], pair[1]);
    assertEquals(newItems, applied(diff));
    assertEquals(
        oldItems.size() - common,
        diff.edits().stream().mapToInt(edit -> edit.oldEnd() - edit.oldStart()).sum());
    assertEquals(
        new Similarity(oldItems.size(), newItems.size(), common),
        LcsDiff.similarity(oldItems, newItems));
  }

  @Property(tries = 300, seed = "101")
  void linesRebuildAnyString(@ForAll String oldText, @ForAll String newText) {
    assertEquals(
        newText + "\ud800", String.join("", applied(LcsDiff.diff(oldText, newText + "\ud800"))));
  }

  @Test
  void textsGiveHunksAndAPatch() {
    Diff<String> diff =
        LcsDiff.diff("a\nb\nc\n", "A\nb\né", Options.defaults().ignoring(Ignore.CASE));
    assertEquals(List.of(new Hunk(1, 3, 1, 3, List.of(new Edit(2, 3, 2, 3)))), diff.hunks(1));
    assertEquals(
        "--- x\n+++ y\n@@ -3 +3 @@\n-c\n+é\n\\ No newline at end of file\n",
        diff.unified("x", "y", 0));
    assertTrue(diff.isShortest());
    assertEquals(
        "",
        LcsDiff.diff("a\n#1\n", "a\n#2\n", Options.defaults().ignoringLines("^#").minimal())
            .unified("x", "y", 3));
    assertEquals(
        List.of(new Edit(1, 2, 1, 2)),
        LcsDiff.diff("a b c", "a\nx c", Options.defaults().by(Unit.WORD)).edits());
  }

  /** Two texts that a rule makes equal, and a third that must still differ from the first. */
  private record RuleExample(String text, String equal, String different) {}

  private static RuleExample exampleOf(Ignore rule) {
    return switch (rule) {
      case CASE -> new RuleExample("Été\n", "éTÉ\n", "Ete\n");
      case TAB_EXPANSION -> new RuleExample("ab\tc\n", "ab      c\n", "ab        c\n");
      case TRAILING_SPACE -> new RuleExample("a b\n", "a b \t\n", "a  b\n");
      case SPACE_CHANGE -> new RuleExample("a b\n", "a \t b\n", "ab\n");
      case ALL_SPACE -> new RuleExample("a b\n", " ab\n", "a\nb\n");
      case TRAILING_CR -> new RuleExample("a\nb\n", "a\r\nb\r\n", "a \nb\n");
      case BLANK_LINES -> new RuleExample("a\nb\n", "a\n\n\nb\n", "a\n \nb\n");
    };
  }

  private static boolean differ(String oldText, String newText, Options options) {
    return !LcsDiff.diff(oldText, newText, options).edits().isEmpty();
  }

  @Test
  void everyRuleCanBeAskedFor() {
    for (Ignore rule : Ignore.values()) {
      RuleExample example = exampleOf(rule);
      Options ignoring = Options.defaults().ignoring(rule);
      assertTrue(differ(example.text(), example.equal(), Options.defaults()), rule + " is needed");
      assertFalse(differ(example.text(), example.equal(), ignoring), rule + " has its effect");
      assertTrue(differ(example.text(), example.different(), ignoring), rule + " goes no further");
    }
  }

  @Test
  void resultsAreImmutableAndListsMayHoldNull() {
    List<Object> given = new ArrayList<>(Arrays.asList(1, null));
    Diff<Object> diff = LcsDiff.diff(given, Arrays.asList("1", null));
    given.clear();
    assertEquals(Arrays.asList(1, null), diff.oldItems());
    assertEquals(List.of(new Edit(0, 1, 0, 1)), diff.edits());
    assertThrows(UnsupportedOperationException.class, () -> diff.edits().clear());
    assertThrows(UnsupportedOperationException.class, () -> diff.oldItems().clear());
  }

  @Test
  void itemsArePrintedOnlyOnRequest() {
    StringBuilder item = new StringBuilder("before");
    Diff<Object> diff = LcsDiff.diff(List.of(1, item), List.of(1, "a\nb"));
    item.append(" and after");
    assertEquals(
        "--- x\n+++ y\n@@ -2 +2 @@\n-before and after\n+a\\nb\n", diff.unified("x", "y", 0));
  }

  private record User(int id, String name) {}

  @Test
  void aKeyDecidesWhichItemsAreEqual() {
    List<User> before = List.of(new User(1, "ann"), new User(2, "bo"), new User(3, "cy"));
    List<User> after = List.of(new User(1, "Ann"), new User(3, "Cy"), new User(4, "Di"));
    Diff<User> diff = LcsDiff.diff(before, after, User::id);
    assertEquals(List.of(new Edit(1, 2, 1, 1), new Edit(3, 3, 2, 3)), diff.edits());
    assertEquals(after, diff.newItems());
    List<User> patched = diff.apply(before);
    assertEquals(List.of(before.get(0), before.get(2), after.get(2)), patched);
    assertEquals(before, diff.reversed().apply(patched));
    assertEquals(new Similarity(3, 3, 2), LcsDiff.similarity(before, after, User::id));
    assertEquals(
        List.of(before.get(0), before.get(2)),
        LcsDiff.common(List.of(before, after), User::id).subsequence());
    assertEquals(
        List.of(new Edit(3, 3, 3, 4)),
        LcsDiff.diff(List.of(1, 2, 3), List.of(4, 5, 6, 7), n -> n == 7 ? n : null).edits());
  }

  @Test
  void aDiffIsAppliedUnderItsOwnRules() {
    for (Ignore rule : Ignore.values()) {
      RuleExample example = exampleOf(rule);
      Diff<String> diff =
          LcsDiff.diff(
              example.text() + "old\n",
              example.equal() + "new\n",
              Options.defaults().ignoring(rule));
      List<String> patched = diff.apply(diff.oldItems());
      assertEquals("new\n", patched.get(patched.size() - 1), rule.name());
      assertEquals(diff.oldItems(), diff.reversed().apply(patched), rule.name());
    }
    Diff<String> words =
        LcsDiff.diff(
            "To be or", "to see or", Options.defaults().by(Unit.WORD).ignoring(Ignore.CASE));
    assertEquals(List.of("TO", "see", "OR"), words.apply(List.of("TO", "BE", "OR")));
  }

  @Test
  void questionsAreAnswered() {
    Common<String> common = LcsDiff.common(List.of("ABCBDAB", "BDCABA"), CHARACTERS);
    assertEquals(
        List.of("BCAB", "BCBA", "BDAB"),
        common.allSubsequences().map(answer -> String.join("", answer)).toList());
    assertEquals(new Run<>(List.of("A", "B"), List.of(0, 3)), common.substring());
    assertEquals(List.of(0, 1, 2, 2, 3, 4, 4), common.table().get(7));
    assertEquals(4, common.length());
    assertEquals(
        List.of(1, 3),
        LcsDiff.common(List.of(List.of(1, 2, 3), List.of(2, 1, 3), List.of(1, 3, 2)))
            .subsequence());
    assertEquals(
        "85.71", LcsDiff.similarity("tehchqt", "tehctht", CHARACTERS).percent().toString());
    assertEquals(1.0, LcsDiff.similarity("", "", CHARACTERS).ratio());
  }

  @Test
  void misuseIsRefused() {
    assertThrows(IllegalArgumentException.class, () -> LcsDiff.common(List.of("one"), CHARACTERS));
    assertThrows(IllegalArgumentException.class, () -> CHARACTERS.ignoringLines("\\("));
    assertThrows(IllegalArgumentException.class, () -> LcsDiff.diff("a", "b").hunks(-1));
    Common<String> large =
        LcsDiff.common(List.of("ab".repeat(30_000), "bba".repeat(30_000)), CHARACTERS);
    assertThrows(TooLargeException.class, large::allSubsequences);
    assertThrows(TooLargeException.class, large::table);
  }

  @Test
  @Timeout(AnyMachine.PATIENCE_SECONDS)
  void anInterruptStopsTheWorkAndItsThreads() throws InterruptedException {
    Random random = new Random(102);
    // Left alone, this would take many minutes.
    List<Integer> a = random.ints(6_000_000, 0, 16).boxed().toList();
    List<Integer> b = random.ints(6_000_000, 0, 16).boxed().toList();
    FutureTask<Similarity> task = new FutureTask<>(() -> LcsDiff.similarity(a, b));
    Thread caller = new Thread(task);
    caller.start();
    while (!hasHelper() && Runtime.getRuntime().availableProcessors() > 1) {
      Thread.sleep(20);
    }
    caller.interrupt();
    assertInstanceOf(
        CancellationException.class, assertThrows(ExecutionException.class, task::get).getCause());
    assertFalse(hasHelper());
  }

  private static boolean hasHelper() {
    return Thread.getAllStackTraces().keySet().stream()
        .anyMatch(thread -> thread.getName().equals("lcsdiff"));
  }
}
