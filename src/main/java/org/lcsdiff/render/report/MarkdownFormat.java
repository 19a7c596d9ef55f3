package org.lcsdiff.render.report;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.lcsdiff.compare.Gate;
import org.lcsdiff.compare.Score;
import org.lcsdiff.interlude.Interlude;
import org.lcsdiff.render.Renderer;
import org.lcsdiff.render.Sink;
import org.lcsdiff.render.screen.Glyphs;
import org.lcsdiff.render.screen.ScreenSettings;
import org.lcsdiff.text.Utf8;
import org.lcsdiff.text.token.IgnoreRules;
import org.lcsdiff.view.ComparedFile;
import org.lcsdiff.view.FileView;

/**
 * A summary for a comment on a pull request: the verdict, a table of the files, and their diffs.
 */
public final class MarkdownFormat implements Renderer {
  /**
   * GitHub takes 65,536 characters in a comment. This counts bytes, and leaves room for a last
   * note.
   */
  private static final int MOST_BYTES = 64_000;

  /**
   * A file that differs, or could not be read.
   *
   * @param diff its collapsed block, or nothing
   */
  private record Entry(String row, String diff) {}

  /** The files of one rank, as far as they could fit. */
  private static final class Rank {
    final List<Entry> entries = new ArrayList<>();
    long bytesOfRows;
    long bytesOfDiffs;
    int files;
    int diffs;
  }

  private final Sink out;
  private final int tabSize;
  private final RulesInForce rules;
  private final @Nullable Gate gate;
  private final Rank failing = new Rank();
  private final Rank others = new Rank();

  /** The files that are equal under rules of their own, which only a row can name. */
  private final Rank excused = new Rank();

  private int identical;
  private int equalByRules;

  /** The rows that are about the same file as the row before. */
  private int furtherParts;

  private int errors;

  public MarkdownFormat(Sink out, ScreenSettings screen, IgnoreRules rules, @Nullable Gate gate) {
    this.out = out;
    this.rules = new RulesInForce(rules);
    this.gate = gate;
    tabSize = screen.tabSize();
  }

  @Override
  public void file(ComparedFile file) {
    Score score = file.comparison().score();
    boolean fails = file.breach(gate) != null;
    String ownRules = String.join(" ", rules.add(file));
    ownRules = ownRules.isEmpty() ? "" : ": " + MarkdownText.cell(MarkdownText.name(ownRules));
    String name = MarkdownText.name(file.change().title());
    if (RulesInForce.excuses(file) && !fails) {
      equalByRules++;
      if (!ownRules.isEmpty()) {
        add(excused, row(name, RulesInForce.EQUAL + ownRules, "", " | "), "");
      }
      return;
    } else if (file.isUnchanged() && !fails) {
      identical++;
      return;
    }
    furtherParts += file.isFurtherPart() ? 1 : 0;
    String event = RulesInForce.excuses(file) ? RulesInForce.EQUAL : file.event();
    String status =
        (fails ? "**fails**, " : "") + event + (ownRules.isEmpty() ? "" : "; rules" + ownRules);
    String counts =
        file.view() == null ? " | " : "+" + file.addedLines() + " | −" + file.removedLines();
    Rank rank = fails ? failing : others;
    FileView view = file.view();
    boolean hasLines = view != null && view.diff().hasEdits();
    StringBuilder diff = new StringBuilder();
    if (hasLines || !file.notes().isEmpty()) {
      rank.diffs++;
    }
    if (rank.bytesOfDiffs < MOST_BYTES) {
      for (String note : file.notes()) {
        diff.append("# ").append(Glyphs.visible(note)).append('\n');
      }
      diff.append(view != null && hasLines ? ReportDiff.of(view, tabSize) : "");
    }
    add(
        rank,
        row(name, status, score == null ? "" : score.percent() + "%", counts),
        diff.isEmpty() ? "" : MarkdownText.collapsed(name, diff.toString()));
  }

  private static String row(String name, String status, String score, String counts) {
    return "| "
        + MarkdownText.cell(name)
        + " | "
        + status
        + " | "
        + score
        + " | "
        + counts
        + " |\n";
  }

  private static void add(Rank rank, String row, String diff) {
    rank.files++;
    if (rank.bytesOfRows < MOST_BYTES) {
      rank.entries.add(new Entry(row, diff));
    }
    rank.bytesOfRows += size(row);
    rank.bytesOfDiffs += size(diff);
  }

  /** A row with no score, counts or diff. */
  private static void addRemark(Rank rank, String words, String status) {
    add(rank, row(MarkdownText.name(words), status, "", " | "), "");
  }

  private static int size(String text) {
    return Utf8.toRaw(text).length;
  }

  @Override
  public void interlude(Interlude interlude) {
    if (interlude.kind() == Interlude.Kind.UNREAD_DIFF) {
      addRemark(others, interlude.lines().get(0), "a diff that cannot be read");
    }
    for (String line : interlude.differences()) {
      addRemark(others, line, "differs");
    }
  }

  @Override
  public void trouble(@Nullable String oldName, @Nullable String newName, String message) {
    errors++;
    addRemark(failing, message, "**error**");
  }

  @Override
  public void finish(@Nullable Score total, @Nullable Boolean passed) {
    List<Entry> entries = new ArrayList<>(failing.entries);
    entries.addAll(others.entries);
    entries.addAll(excused.entries);
    String head =
        verdict(total, passed)
            + listOfRules()
            + (entries.isEmpty()
                ? ""
                : "\n| file | status | score | added | removed |\n| --- | --- | ---: | ---: | ---: |\n");
    out.put(head);
    long room = (long) MOST_BYTES - size(head);
    // A long table leaves half of the room to the diffs.
    long forDiffs = Math.min(room / 2, failing.bytesOfDiffs + others.bytesOfDiffs);
    int rows = 0;
    for (; rows < entries.size() && size(entries.get(rows).row()) <= room - forDiffs; rows++) {
      room -= size(entries.get(rows).row());
      out.put(entries.get(rows).row());
    }
    int diffs = 0;
    for (Entry entry : entries) {
      if (!entry.diff().isEmpty() && size(entry.diff()) <= room) {
        room -= size(entry.diff());
        out.put(entry.diff());
        diffs++;
      }
    }
    int rowsLeft = failing.files + others.files + excused.files - rows;
    int diffsLeft = failing.diffs + others.diffs - diffs;
    if (rowsLeft + diffsLeft > 0) {
      out.put(
          "\nLeft out to fit a comment: "
              + (rowsLeft > 0 ? HtmlFormat.counted(rowsLeft, "row") + " of the table and " : "")
              + HtmlFormat.counted(diffsLeft, "diff")
              + ".\n");
    }
  }

  private String listOfRules() {
    List<String> names = rules.names();
    StringBuilder list = new StringBuilder();
    int listed = 0;
    for (; listed < names.size() && size(list.toString()) < MOST_BYTES / 8; listed++) {
      list.append(listed == 0 ? "" : ", ")
          .append(MarkdownText.code(MarkdownText.name(names.get(listed))));
    }
    String rest = listed == names.size() ? "" : " and " + (names.size() - listed) + " more";
    return names.isEmpty() ? "" : "\nRules: " + list + rest + "\n";
  }

  private String verdict(@Nullable Score total, @Nullable Boolean passed) {
    int differing = failing.files + others.files - errors - furtherParts;
    String title =
        errors > 0
            ? "Could not compare " + HtmlFormat.counted(errors, "file")
            : passed != null
                ? (passed ? "Passed" : "Failed")
                : differing > 0 ? "Differences found" : "No differences";
    return "### "
        + title
        + (gate == null ? "" : ": " + gate.demand())
        + "\n\n"
        + (gate == null || gate.onTotal()
            ? differing + " changed, "
            : (failing.files - errors)
                + " failing, "
                + others.files
                + " changed within the bounds, ")
        + (equalByRules == 0 ? "" : equalByRules + " " + RulesInForce.EQUAL + ", ")
        + identical
        + " unchanged."
        + (total == null
            ? ""
            : " In all, " + total.percent() + "% similar by " + total.unit().label() + ".")
        + "\n";
  }
}
