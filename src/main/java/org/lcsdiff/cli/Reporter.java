package org.lcsdiff.cli;

import java.util.concurrent.CancellationException;
import org.jspecify.annotations.Nullable;
import org.lcsdiff.cli.options.Option;
import org.lcsdiff.cli.options.Settings;
import org.lcsdiff.compare.Comparison;
import org.lcsdiff.compare.Gate;
import org.lcsdiff.compare.Score;
import org.lcsdiff.patch.FilePatch;
import org.lcsdiff.render.Caption;
import org.lcsdiff.render.FileReport;
import org.lcsdiff.render.Renderer;
import org.lcsdiff.render.Sink;

/** Shows each outcome, holds scores against the gate, and arrives at the exit status. */
final class Reporter implements OrderedJobs.Receiver {
  private final Settings settings;
  private final @Nullable Gate gate;
  private final Renderer renderer;
  private final Console console;

  /** Whether the first difference settles the status, so that no one needs the files after it. */
  private final boolean stopsOnQuit;

  private @Nullable Score total;
  private boolean differs;
  private boolean breached;
  private boolean troubled;

  Reporter(Settings settings, Renderer renderer, Console console) {
    this.settings = settings;
    this.renderer = renderer;
    this.console = console;
    gate = settings.gate;
    stopsOnQuit = !settings.readsPatch && gate == null && !settings.has(Option.SIMILARITY);
  }

  @Override
  public void accept(Outcome outcome) {
    if (outcome instanceof Outcome.Compared compared) {
      file(compared.report(), compared.drawn());
    } else if (outcome instanceof Outcome.PatchProse passed) {
      renderer.prose(passed.prose());
    } else if (outcome instanceof Outcome.EqualFiles) {
      console.progressLine.fileDone();
    } else if (outcome instanceof Outcome.Remark remark) {
      differs |= remark.isDifference();
      renderer.remark(remark.line());
    } else if (outcome instanceof Outcome.Note note) {
      console.note(note.message());
    } else if (outcome instanceof Outcome.Trouble trouble) {
      troubled = true;
      console.say(trouble.message());
      renderer.trouble(trouble.oldName(), trouble.newName(), trouble.message());
    }
    if (stopsOnQuit && (differs || troubled) && !console.feedPager()) {
      throw new CancellationException("the pager has gone");
    }
  }

  private void file(FileReport report, @Nullable Sink drawn) {
    Caption caption = report.caption();
    Comparison comparison = report.comparison();
    differs |=
        comparison.differs()
            || !caption.facts().isEmpty()
            || (caption.isOneSided() && (settings.isScored() || caption.inRepository()));
    Score score = comparison.score();
    Boolean passed = null;
    String breach = null;
    if (score != null) {
      total = total == null ? score : total.plus(score);
      if (gate != null && !gate.onTotal()) {
        breach = gate.breach(score);
        passed = breach == null;
      }
    }
    show(passed == null ? report : report.judged(passed), drawn);
    if (report.patch() != null) {
      // Under a pager, a note on standard error would be lost. The file's header has it.
      return;
    }
    for (String note : comparison.notes()) {
      console.note(note);
    }
    if (score != null && breach != null) {
      fail(caption.title(), score, breach);
    }
    if (caption.path() != null && !caption.inRepository()) {
      console.progressLine.fileDone();
    }
  }

  private void show(FileReport report, @Nullable Sink drawn) {
    FilePatch patch = report.patch();
    byte[] margin = patch == null ? new byte[0] : patch.graph();
    if (drawn != null) {
      drawn.copyTo(console.out, margin);
    } else if (margin.length > 0 && settings.mode.showsLines()) {
      Formats.drawn(settings, report).copyTo(console.out, margin);
    } else {
      renderer.file(report);
    }
  }

  private void fail(String subject, Score score, String breach) {
    breached = true;
    console.say(subject + ": similarity " + score.percent() + "% is " + breach);
  }

  /** Ends the output, and returns the exit status. */
  int finish() {
    boolean onlyScoreMatters = gate != null || settings.has(Option.SIMILARITY);
    String operands = String.join(" and ", settings.arguments.operands);
    Score score = total;
    if (score == null && onlyScoreMatters && !troubled && !operands.isEmpty()) {
      accept(new Outcome.Trouble(null, null, operands + ": no files to compare"));
    }
    String breach = score != null && gate != null && gate.onTotal() ? gate.breach(score) : null;
    renderer.finish(
        score, gate == null ? null : Boolean.valueOf(breach == null && !breached && !troubled));
    if (score != null && breach != null) {
      fail("total of " + operands, score, breach);
    }
    if (troubled) {
      return ExitStatus.TROUBLE;
    }
    return (onlyScoreMatters ? breached : differs) ? ExitStatus.DIFFERENT : ExitStatus.FINE;
  }
}
