package org.lcsdiff.render.report;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.lcsdiff.change.FileStatus;
import org.lcsdiff.compare.Gate;
import org.lcsdiff.compare.Score;
import org.lcsdiff.render.Sink;

/** The line at the top of the page, which adds up its files. */
final class HtmlTotals {
  private final Map<FileStatus, Integer> byStatus = new HashMap<>();
  private int changed;
  private int failing;
  private int equalByRules;
  private int commits;
  private int unlisted;
  private long added;
  private long removed;

  void add(HtmlFile file, boolean isFurtherPart) {
    FileStatus status = file.status();
    if (!isFurtherPart) {
      byStatus.put(status, byStatus.getOrDefault(status, 0) + 1);
      changed += status == FileStatus.IDENTICAL || status == FileStatus.ERROR ? 0 : 1;
    }
    failing += file.fails() ? 1 : 0;
    added += file.headline().added();
    removed += file.headline().removed();
  }

  /** Counts a file that has the status of an identical one, but is not. */
  void addEqualByRules() {
    equalByRules++;
  }

  /** Counts differences of a patch that stand in the page as plain text. */
  void addUnlisted(int count) {
    unlisted += count;
  }

  /** Counts a commit, and returns its number, counted from 1. */
  int addCommit() {
    return ++commits;
  }

  int commits() {
    return commits;
  }

  void write(
      Sink out,
      @Nullable Score total,
      @Nullable Gate gate,
      @Nullable Boolean passed,
      boolean countsWords) {
    out.put("<p class=\"totals\">");
    if (gate != null && passed != null) {
      out.put(
          passed ? "<b class=\"badge added\">gate passed" : "<b class=\"badge error\">gate failed");
      out.put(failing > 0 ? " for " + HtmlFormat.counted(failing, "file") : "").put("</b> ");
      out.put("<span>").put(gate.demand()).put("</span> ");
    }
    if (commits > 0) {
      out.put("<b>").put(HtmlFormat.counted(commits, "commit")).put("</b> ");
    }
    if (changed > 0 || unlisted == 0) {
      out.put("<b>").put(changed == 0 ? "No files" : HtmlFormat.counted(changed, "file"));
      out.put(" changed</b> ");
    }
    if (unlisted > 0) {
      out.put(changed > 0 ? "<b>and " : "<b>").put(HtmlFormat.counted(unlisted, "difference"));
      out.put(" as plain text</b> ");
    }
    if (countsWords) {
      out.put(
          "<b>"
              + HtmlFormat.counted(removed, "word")
              + " removed, "
              + HtmlFormat.counted(added, "word")
              + " added</b> ");
    } else if (added + removed > 0) {
      HtmlFile.writeCounts(out.put("<b>"), added, removed).put("</b> ");
    }
    if (total != null) {
      out.put(
          "<span><b>" + total.percent() + "%</b> similar by " + total.unit().label() + "</span> ");
    }
    List<String> kinds = new ArrayList<>();
    for (FileStatus status : FileStatus.values()) {
      int count = byStatus.getOrDefault(status, 0);
      if (status == FileStatus.IDENTICAL && equalByRules > 0) {
        kinds.add(equalByRules + " " + RulesInForce.EQUAL);
        count -= equalByRules;
      }
      if (count > 0 && status == FileStatus.ERROR) {
        out.put("<b class=\"badge error\">").put(HtmlFormat.counted(count, "error")).put("</b> ");
      } else if (count > 0) {
        kinds.add(count + " " + status.word());
      }
    }
    out.put("<span>").put(String.join(", ", kinds)).put("</span></p>");
  }
}
