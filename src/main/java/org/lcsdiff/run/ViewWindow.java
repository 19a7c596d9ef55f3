package org.lcsdiff.run;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import org.lcsdiff.change.FileChange;
import org.lcsdiff.view.ComparedFile;
import org.lcsdiff.view.FileView;
import org.lcsdiff.view.Layout;
import org.lcsdiff.view.moves.Moves;

/**
 * Holds the compared files of one commit, or a bounded number from a tree, to find the blocks that
 * moved between them. It then has a text view's files drawn on all cores, since drawing takes
 * longer than comparing does.
 */
final class ViewWindow implements OrderedJobs.Receiver {
  static final int MOST_FILES = 200;
  private static final int MOST_OUTCOMES = 10_000;
  private static final int MOST_BYTES = 4 << 20;

  /** Behind a commit are files of some ten times the size of its hunks. */
  static final int MOST_BYTES_OF_A_COMMIT = 16 << 20;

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
    boolean showsMoves = settings.mode().has(OutputMode.Trait.MARKS);
    return (showsMoves || settings.isTextView())
            && !settings.scoring().isAsked()
            && !settings.browses()
        ? new ViewWindow(reporter, settings)
        : reporter;
  }

  @Override
  public void accept(Outcome outcome) {
    if (outcome instanceof Outcome.Compared compared && isOnlyListed(compared.file())) {
      // Most files of two trees are alike. With their texts, they would fill the window.
      held.add(compared.withoutTexts());
    } else if (outcome instanceof Outcome.Compared compared) {
      held.add(outcome);
      heldFiles++;
      heldBytes += compared.size();
    } else if (outcome instanceof Outcome.PatchInterlude passed
        && !held.isEmpty()
        && passed.interlude().standsAmongFiles()) {
      held.add(outcome);
      heldBytes += passed.interlude().bytes().length;
    } else if (outcome instanceof Outcome.PatchInterlude passed) {
      release();
      drawing.add(outcome, passed.interlude().bytes().length);
    } else if (held.isEmpty()) {
      drawing.add(outcome, 0);
    } else {
      held.add(outcome);
    }
    if (heldFiles >= MOST_FILES
        || heldBytes >= (settings.readsPatch() ? MOST_BYTES_OF_A_COMMIT : MOST_BYTES)
        || held.size() >= MOST_OUTCOMES) {
      release();
    }
  }

  private boolean isOnlyListed(ComparedFile file) {
    return settings.mode() == OutputMode.HTML
        && !file.comparison().differs()
        && !settings.layout().showsWholeFiles();
  }

  private void release() {
    findMoves(held, settings);
    for (Outcome outcome : held) {
      long size = outcome instanceof Outcome.Compared compared ? compared.size() : 0;
      // A lone pair gains nothing from a worker, since there is no other file to draw meanwhile.
      if (outcome instanceof Outcome.Compared compared
          && settings.isTextView()
          && compared.drawn() == null
          && size <= LARGEST_DRAWN_AHEAD
          && (heldFiles > 1 || settings.readsPatch())) {
        drawing.submit(new Drawing(compared), size);
      } else {
        drawing.add(outcome, size);
      }
    }
    held.clear();
    heldFiles = 0;
    heldBytes = 0;
  }

  /** Looks for moves in all of these files together. */
  static void findMoves(List<Outcome> outcomes, Settings settings) {
    if (outcomes.size() < 2 || !settings.layout().has(Layout.Choice.MOVES)) {
      return;
    }
    List<Moves.File> files = new ArrayList<>();
    List<FileView> views = new ArrayList<>();
    int place = 0;
    for (Outcome outcome : outcomes) {
      if (outcome instanceof Outcome.Compared compared) {
        FileChange change = compared.file().change();
        FileView view = compared.file().view();
        if (view != null && view.diff().hasEdits() && compared.sharesMoves()) {
          files.add(
              new Moves.File(view.diff(), change.oldFile().path(), change.newFile().path(), place));
          views.add(view);
        }
        place++;
      }
    }
    List<Moves> moves = files.size() < 2 ? List.of() : Moves.find(files);
    for (int i = 0; i < moves.size(); i++) {
      views.get(i).setMoves(moves.get(i));
    }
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
    private final Outcome.Compared compared;

    Drawing(Outcome.Compared compared) {
      this.compared = compared;
    }

    @Override
    public Outcome get() {
      return compared.draw(settings);
    }
  }
}
