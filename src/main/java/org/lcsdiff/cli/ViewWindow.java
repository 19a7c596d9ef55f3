package org.lcsdiff.cli;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import org.lcsdiff.cli.options.Option;
import org.lcsdiff.cli.options.OutputMode;
import org.lcsdiff.cli.options.Settings;
import org.lcsdiff.diff.LineDiff;
import org.lcsdiff.render.FileReport;
import org.lcsdiff.render.Layout;

/**
 * Holds the compared files of one commit, or a bounded number from a tree, to find the blocks that
 * moved between them. It then has a text view's files drawn on all cores, since drawing takes
 * longer than comparing does.
 */
final class ViewWindow implements OrderedJobs.Receiver {
  private static final int MOST_FILES = 200;
  private static final int MOST_OUTCOMES = 10_000;
  private static final int MOST_BYTES = 4 << 20;

  /** The view of a larger file goes straight to the output, and is never held whole. */
  private static final int LARGEST_DRAWN_AHEAD = 2 << 20;

  private final Settings settings;
  private final OrderedJobs drawing;
  private final List<Outcome> held = new ArrayList<>();
  private int heldFiles;
  private long heldBytes;

  private ViewWindow(Reporter reporter, Settings settings) {
    this.settings = settings;
    drawing = new OrderedJobs(reporter);
  }

  /**
   * A window in front of the reporter if the output is a view, and otherwise the reporter itself.
   */
  static OrderedJobs.Receiver before(Reporter reporter, Settings settings) {
    boolean showsMoves = settings.mode == OutputMode.HTML || settings.mode == OutputMode.JSON;
    return (showsMoves || isTextView(settings)) && !settings.has(Option.SIMILARITY)
        ? new ViewWindow(reporter, settings)
        : reporter;
  }

  private static boolean isTextView(Settings settings) {
    return settings.mode.showsLines() && settings.screen.forPeople();
  }

  @Override
  public void accept(Outcome outcome) {
    if (outcome instanceof Outcome.Compared compared && isOnlyListed(compared.report())) {
      // Most files of two trees are alike. With their texts, they would fill the window.
      held.add(new Outcome.Compared(compared.report().withoutTexts(), null));
    } else if (outcome instanceof Outcome.Compared compared) {
      held.add(outcome);
      heldFiles++;
      heldBytes += size(compared.report());
    } else if (outcome instanceof Outcome.PatchProse passed
        && !held.isEmpty()
        && passed.prose().standsAmongFiles()) {
      held.add(outcome);
      heldBytes += passed.prose().bytes().length;
    } else if (outcome instanceof Outcome.PatchProse passed) {
      release();
      drawing.add(outcome, passed.prose().bytes().length);
    } else if (held.isEmpty()) {
      drawing.add(outcome, 0);
    } else {
      held.add(outcome);
    }
    if (heldFiles >= MOST_FILES || heldBytes >= MOST_BYTES || held.size() >= MOST_OUTCOMES) {
      release();
    }
  }

  private boolean isOnlyListed(FileReport report) {
    return settings.mode == OutputMode.HTML
        && !report.comparison().differs()
        && !settings.layout.showsWholeFiles();
  }

  private static long size(FileReport report) {
    LineDiff diff = report.comparison().diff();
    return diff == null ? 0 : (long) diff.oldText().bytes().length + diff.newText().bytes().length;
  }

  private void release() {
    if (heldFiles > 1 && settings.layout.has(Layout.Choice.MOVES)) {
      CrossFileMoves.addTo(held);
    }
    for (Outcome outcome : held) {
      long size = outcome instanceof Outcome.Compared compared ? size(compared.report()) : 0;
      // A lone pair gains nothing from a worker, since there is no other file to draw meanwhile.
      if (outcome instanceof Outcome.Compared compared
          && isTextView(settings)
          && size <= LARGEST_DRAWN_AHEAD
          && (heldFiles > 1 || compared.report().patch() != null)) {
        drawing.submit(new Drawing(compared.report()), size);
      } else {
        drawing.add(outcome, size);
      }
    }
    held.clear();
    heldFiles = 0;
    heldBytes = 0;
  }

  @Override
  public void catchUp() {
    drawing.catchUp();
  }

  @Override
  public void releaseAll() {
    release();
    drawing.finish();
  }

  @Override
  public void close() {
    drawing.close();
  }

  private final class Drawing implements Supplier<Outcome> {
    private final FileReport report;

    Drawing(FileReport report) {
      this.report = report;
    }

    @Override
    public Outcome get() {
      return new Outcome.Compared(report, Formats.drawn(settings, report));
    }
  }
}
