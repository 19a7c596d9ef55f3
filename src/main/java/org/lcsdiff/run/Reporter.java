package org.lcsdiff.run;

import java.util.concurrent.CancellationException;
import org.jspecify.annotations.Nullable;
import org.lcsdiff.change.FileChange;
import org.lcsdiff.compare.Comparison;
import org.lcsdiff.compare.Gate;
import org.lcsdiff.compare.Score;
import org.lcsdiff.render.Renderer;
import org.lcsdiff.render.Sink;
import org.lcsdiff.view.Layout;

/** Shows each outcome, holds scores against the gate, and arrives at the exit status. */
final class Reporter implements OrderedJobs.Receiver {
  private final Settings settings;
  private final @Nullable Gate gate;
  private final Renderer renderer;
  private final Console console;

  /** Whether the first difference settles the status, so that no one needs the files after it. */
  private final boolean stopsOnQuit;

  private @Nullable Score total;

  /** A rules file may score files by different units, which have no total. */
  private boolean mixesUnits;

  private boolean hasToldOfSorting;

  // The files whose formatting had to count, which share one note.
  private String noteOfFormatting = "";
  private int filesWithFormatting;

  private boolean differs;
  private boolean breached;
  private boolean troubled;

  Reporter(Settings settings, Console console) {
    this.settings = settings;
    renderer = console.diversion != null ? console.diversion : settings.renderer(console.out);
    this.console = console;
    gate = settings.scoring().gate();
    stopsOnQuit = !settings.readsPatch() && !settings.scoring().decides();
  }

  @Override
  public void accept(Outcome outcome) {
    if (outcome instanceof Outcome.Compared compared) {
      show(compared);
      count(compared);
    } else if (outcome instanceof Outcome.Kept kept && console.diversion != null) {
      console.diversion.pair(kept.compared().file(), kept.source());
      count(kept.compared());
    } else if (outcome instanceof Outcome.Kept kept) {
      accept(kept.compared());
    } else if (outcome instanceof Outcome.PatchInterlude passed) {
      renderer.interlude(passed.interlude());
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

  private void count(Outcome.Compared compared) {
    FileChange change = compared.file().change();
    Comparison comparison = compared.file().comparison();
    differs |=
        comparison.differs()
            || change.isMoreThanContents()
            || (change.isOneSided() && (settings.comparer().scores() || change.goesByPaths()));
    if (!settings.layout().has(Layout.Choice.NOTES_IN_HEADLINE)) {
      for (String note : comparison.notes()) {
        if (!note.startsWith(Comparison.FORMATTING_COUNTS)) {
          console.note(note);
        } else if (filesWithFormatting++ == 0) {
          noteOfFormatting = change.title() + ": " + note;
        }
      }
    }
    if (!hasToldOfSorting
        && comparison.differs()
        && !compared.file().rewriting().isEmpty()
        && settings.looksLikePatch()) {
      hasToldOfSorting = true;
      console.note(
          "this diff shows the text with "
              + compared.file().rewriting().get(0)
              + ", so it does not apply to the files");
    }
    Score score = comparison.score();
    if (score != null) {
      mixesUnits |= total != null && total.unit() != score.unit();
      total = total == null ? score : total.plus(score);
      String breach = compared.file().breach(gate);
      if (breach != null) {
        fail(change.title(), score, breach);
      }
    }
    if (change.naming() == FileChange.Naming.TREES) {
      console.progressLine.fileDone();
    }
  }

  private void show(Outcome.Compared compared) {
    boolean needsMargin =
        compared.margin().length > 0 && settings.mode().has(OutputMode.Trait.LINES);
    Sink drawn =
        (compared.drawn() == null && needsMargin ? compared.draw(settings) : compared).drawn();
    if (drawn != null) {
      drawn.copyTo(console.out, compared.margin());
    } else {
      renderer.file(compared.file());
    }
  }

  private void fail(String subject, Score score, String breach) {
    breached = true;
    console.say(subject + ": similarity " + score.percent() + "% is " + breach);
  }

  /** Ends the output, and returns the exit status. */
  int finish() {
    int others = filesWithFormatting - 1;
    if (others >= 0) {
      String more = "; nor does it to " + others + (others == 1 ? " other file" : " other files");
      console.note(noteOfFormatting + (others == 0 ? "" : more));
    }
    boolean onlyScoreMatters = settings.scoring().decides();
    String operands = String.join(" and ", settings.operands());
    Score score = total;
    if (score == null && onlyScoreMatters && !troubled && !operands.isEmpty()) {
      accept(new Outcome.Trouble(null, null, operands + ": no files to compare"));
    }
    String breach = score != null && gate != null && gate.onTotal() ? gate.breach(score) : null;
    renderer.finish(
        mixesUnits ? null : score,
        gate == null ? null : Boolean.valueOf(breach == null && !breached && !troubled));
    if (score != null && breach != null) {
      fail("total of " + operands, score, breach);
    }
    if (troubled) {
      return ExitStatus.TROUBLE;
    }
    return (onlyScoreMatters ? breached : differs) ? ExitStatus.DIFFERENT : ExitStatus.FINE;
  }
}
