package org.lcsdiff;

import static java.util.Objects.requireNonNull;

import java.util.List;
import java.util.function.Function;
import org.lcsdiff.compare.NumberedItems;
import org.lcsdiff.diff.Excerpt;
import org.lcsdiff.diff.LineDiff;
import org.lcsdiff.patch.apply.FilledHunk;
import org.lcsdiff.patch.apply.HunkApplier;
import org.lcsdiff.render.printed.UnifiedFormat;
import org.lcsdiff.text.LineStrings;
import org.lcsdiff.text.Text;
import org.lcsdiff.text.TextPair;
import org.lcsdiff.text.Utf8;

/**
 * The edits that turn one sequence of items into another.
 *
 * @param <T> the type of the items
 */
public final class Diff<T> {
  private static final int USUAL_CONTEXT = 3;

  private final LineDiff diff;
  private final List<T> oldItems;
  private final List<T> newItems;
  private final List<Edit> edits;
  private final boolean isOfLines;
  private final boolean isShortest;

  /** Items are equal if their keys are. */
  private final Function<? super T, ?> key;

  private Diff(
      LineDiff diff,
      List<T> oldItems,
      List<T> newItems,
      Function<? super T, ?> key,
      boolean isOfLines,
      boolean isShortest) {
    this.diff = diff;
    this.key = key;
    this.isOfLines = isOfLines;
    this.isShortest = isShortest;
    this.oldItems = oldItems;
    this.newItems = newItems;
    edits = exported(diff.edits());
  }

  static Diff<String> ofLines(String oldText, String newText, Options options) {
    LineDiff diff = options.lineDiff(oldText, newText, false);
    return new Diff<>(
        diff,
        LineStrings.of(diff.oldText()),
        LineStrings.of(diff.newText()),
        options::keyOf,
        true,
        diff.isShortest());
  }

  static <T> Diff<T> ofItems(NumberedItems<T> items, Function<? super T, ?> key, Options options) {
    List<T> oldItems = items.lists().get(0);
    List<T> newItems = items.lists().get(1);
    // The text of string items helps to choose where a block starts and ends. Other items are left
    // blank here, so that toString() is called only if the diff is printed.
    TextPair shown =
        oneItemPerLine(oldItems, newItems, item -> item instanceof String text ? text : "");
    LineDiff diff = LineDiff.ofIds(shown, items.ids()[0], items.ids()[1], options.effort());
    return new Diff<>(diff, oldItems, newItems, key, false, diff.isShortest());
  }

  private static <T> TextPair oneItemPerLine(
      List<T> oldItems, List<T> newItems, Function<T, String> spelling) {
    return TextPair.of(oneItemPerLine(oldItems, spelling), oneItemPerLine(newItems, spelling));
  }

  private static <T> Text oneItemPerLine(List<T> items, Function<T, String> spelling) {
    StringBuilder text = new StringBuilder();
    for (T item : items) {
      text.append(spelling.apply(item).replace("\n", "\\n")).append('\n');
    }
    return new Text(Utf8.text(text.toString()));
  }

  LineDiff lines() {
    return diff;
  }

  static Hunk exported(org.lcsdiff.diff.Hunk hunk) {
    var range = hunk.range();
    return new Hunk(
        range.oldStart(), range.oldEnd(), range.newStart(), range.newEnd(), exported(hunk.edits()));
  }

  private static List<Edit> exported(List<org.lcsdiff.diff.Edit> edits) {
    return edits.stream()
        .map(edit -> new Edit(edit.oldStart(), edit.oldEnd(), edit.newStart(), edit.newEnd()))
        .toList();
  }

  /**
   * Gives what the old ranges refer to.
   *
   * @return the old items
   */
  public List<T> oldItems() {
    return oldItems;
  }

  /**
   * Gives what the new ranges refer to.
   *
   * @return the new items
   */
  public List<T> newItems() {
    return newItems;
  }

  /**
   * Lists the changes, without those that consist of ignored lines only.
   *
   * @return the edits in order; none if the inputs are the same
   */
  public List<Edit> edits() {
    return edits;
  }

  /**
   * Groups the edits as a unified diff does, which also shows ignored lines near a change.
   *
   * @param context how many unchanged items to include around each edit
   * @return the hunks in order
   * @throws IllegalArgumentException if the context is negative
   */
  public List<Hunk> hunks(int context) {
    return diff.hunks(checked(context)).stream().map(Diff::exported).toList();
  }

  /**
   * Turns the diff around, without a new search.
   *
   * @return the diff from the new items to the old
   */
  public Diff<T> reversed() {
    var whole = diff.whole();
    Excerpt swapped =
        new Excerpt(
            whole.range().reversed(),
            whole.edits().stream().map(edit -> edit.reversed()).toList(),
            0,
            0,
            "");
    LineDiff back =
        LineDiff.asGiven(
            TextPair.of(diff.newText(), diff.oldText()), List.of(swapped), diff.rules());
    return new Diff<>(back, newItems, oldItems, key, isOfLines, isShortest);
  }

  /**
   * Applies the hunks that have three items of context, as {@code patch} does without fuzz.
   *
   * @param items the old items, which may have changed outside the hunks
   * @return those items with the edits made
   * @throws PatchException if a hunk does not fit
   */
  public List<T> apply(List<? extends T> items) {
    return apply(items, USUAL_CONTEXT);
  }

  /**
   * Applies the hunks. Each goes to the nearest place that has its old items, as compared by the
   * key or the options that made this diff. Items that no edit touches are kept as they are given.
   *
   * @param items the old items, which may have changed outside the hunks; the lines of a text have
   *     their terminators
   * @param context how many unchanged items around each edit must match too
   * @return those items with the edits made
   * @throws PatchException if a hunk does not fit
   * @throws IllegalArgumentException if the context is negative
   */
  public List<T> apply(List<? extends T> items, int context) {
    List<FilledHunk<T>> filled =
        diff.hunks(checked(context)).stream()
            .map(hunk -> FilledHunk.from(hunk, oldItems, newItems))
            .toList();
    return PatchException.exporting(
        () -> new HunkApplier<T>(items, key, 0).apply(filled, "", isOfLines ? "line" : "item"));
  }

  /**
   * Renders a unified diff. Items other than the lines of a text are printed one a line, with a
   * line feed inside one as {@code \n}.
   *
   * @param oldLabel what follows {@code ---}
   * @param newLabel what follows {@code +++}
   * @param context how many unchanged items to show around each edit
   * @return what the command prints with these labels; empty if there are no edits
   * @throws IllegalArgumentException if the context is negative
   */
  public String unified(String oldLabel, String newLabel, int context) {
    LineDiff shown =
        isOfLines ? diff : diff.shownAs(oneItemPerLine(oldItems, newItems, item -> "" + item));
    return UnifiedFormat.asString(
        shown, requireNonNull(oldLabel), requireNonNull(newLabel), checked(context));
  }

  private static int checked(int context) {
    if (context < 0) {
      throw new IllegalArgumentException("negative context: " + context);
    }
    return context;
  }

  /**
   * Tells whether the search kept to its budget, about twenty seconds of work. Past that, a diff is
   * still correct, but a shorter one may exist.
   *
   * @return true if no diff is shorter
   * @see Options#minimal
   */
  public boolean isShortest() {
    return isShortest;
  }

  /**
   * Renders it for a log or a debugger.
   *
   * @return a unified diff with three items of context
   */
  @Override
  public String toString() {
    return unified("old", "new", USUAL_CONTEXT);
  }
}
