package org.lcsdiff.browse;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;
import org.lcsdiff.browse.Document.Position;
import org.lcsdiff.browse.parts.Contents;
import org.lcsdiff.browse.parts.NotReady;

/**
 * The rows on screen. A move may need parts that are not there yet, so each is a goal that {@link
 * #advance} works towards, a little at a time.
 */
final class Viewport {
  /** A seek looks at so many rows or parts before keys get their turn. */
  private static final int STEPS_IN_A_TURN = 500;

  private interface Goal {
    /** False if there is more to do. */
    boolean approach() throws NotReady;
  }

  private final Document document;
  private final Contents contents;

  /** What is on screen, as of the last {@link #advance}. */
  final List<Position> positions = new ArrayList<>();

  final List<Row> rows = new ArrayList<>();

  /** The header that covers the top row, if one does. */
  @Nullable Row header;

  /** Whether no more rows are to come on this screen. */
  private boolean isFull;

  /**
   * Whether the last row of all is on screen, or one below it. While neither is known, neither is.
   */
  boolean showsEnd;

  boolean overflows;

  /** Why the last seek failed, for the status line. */
  String failure = "";

  int height = 1;

  /** Null until the {@link #anchor} has been found. */
  private @Nullable Position top;

  /** The row that the last jump went to. It is the top row, or the one below a header. */
  private @Nullable Position focus;

  /** It outlasts changes of the view, so that they cannot drift. Any move drops it. */
  private @Nullable Anchor anchor = Anchor.atStartOf(0, -1);

  private @Nullable Goal goal;

  Viewport(Document document) {
    this.document = document;
    contents = document.contents;
  }

  boolean isBusy() {
    return goal != null || !isFull;
  }

  boolean isSeeking() {
    return goal instanceof Seek || goal instanceof ToEnd;
  }

  void stop() {
    goal = null;
    contents.setReadsAll(false);
  }

  /** Returns whether it could go on at once. */
  boolean advance() {
    boolean canGoOn = false;
    try {
      if (goal == null && top != null && document.isOutdated()) {
        showMoves(top);
      }
      if (top == null && anchor != null && contents.has(anchor.part())) {
        show(anchor.find(document));
      }
      canGoOn = goal != null && top != null && !goal.approach();
      if (!canGoOn && (top != null || contents.hasEnded())) {
        stop();
      }
    } catch (NotReady later) {
      // The goal stays.
    }
    fill();
    return canGoOn;
  }

  /** Moves seldom add a row above the top one, and if they do not, nothing shifts. */
  private void showMoves(Position before) throws NotReady {
    Position focusBefore = focus;
    int rowCount = rowsUpTo(before);
    redraw(document.width());
    if (before.piece() < document.sheet(before.part()).pieceCount()
        && rowsUpTo(before) == rowCount) {
      top = before;
      focus = focusBefore;
    }
  }

  private int rowsUpTo(Position at) throws NotReady {
    return document.sheet(at.part()).rows(at.piece()).size();
  }

  private void fill() {
    if (top == null) {
      // The old rows stay until the new ones can be drawn.
      isFull = contents.hasEnded() && contents.count() == 0;
      showsEnd = isFull;
      return;
    }
    positions.clear();
    rows.clear();
    isFull = false;
    showsEnd = false;
    overflows = false;
    try {
      Row first = document.row(top);
      Sheet sheet = document.sheet(top.part());
      header = first.isUnderHeader() ? sheet.rows(sheet.headOf(first.file)).get(0) : null;
      Position at = top;
      for (; at != null && rows.size() < height; at = document.beside(at, 1)) {
        rows.add(document.row(at));
        positions.add(at);
        isFull = rows.size() == height;
      }
      isFull = true;
      showsEnd = at == null;
      overflows = at != null;
    } catch (NotReady later) {
      // The rest of the screen stays empty for now.
    }
    int last = positions.isEmpty() ? top.part() : positions.get(positions.size() - 1).part();
    document.keepOnly(top.part() - 1, last + 1, goal instanceof Seek seek ? seek.part : -1);
    if (isFull || contents.count() == last + 1) {
      document.loader.setScreen(top.part(), last);
    }
  }

  /** Which of the {@link #rows} is the first that can be read, and so the user's place. */
  int current() {
    boolean isBelow =
        rows.size() > 1 && rows.get(0).file >= 0 && rows.get(1).isUnderHeader() && header != null;
    return isBelow ? 1 : 0;
  }

  /** Throws while the rows on screen are still those of an earlier view. */
  Position position(int row) throws NotReady {
    if (top == null) {
      throw new NotReady();
    }
    return positions.get(row);
  }

  Anchor anchor() {
    try {
      return anchor != null ? anchor : Anchor.of(positions.get(current()), document);
    } catch (NotReady impossible) {
      throw new IllegalStateException("a part on screen has no sheet", impossible);
    }
  }

  /** Draws all again, with the same line at the top. */
  void redraw(int width) {
    anchor = anchor();
    top = null;
    isFull = false;
    goal = goal instanceof ToEnd ? goal : null;
    document.redraw(width);
  }

  void goTo(Anchor place) {
    stop();
    anchor = place;
    top = null;
    isFull = false;
  }

  /** Puts a row at the top, or just below its file's header. */
  private void show(@Nullable Position at) throws NotReady {
    top = at != null && document.row(at).isUnderHeader() ? document.beside(at, -1) : at;
    focus = at;
  }

  private void moveTo(Position at) {
    top = at;
    focus = null;
    anchor = null;
  }

  /** Goes down by so many rows, or up if they are negative. */
  void scroll(int count) {
    stop();
    goal = new Scroll(count, false);
  }

  /** Goes on with the first row that was not to be seen. */
  void page(int direction) {
    stop();
    int count = direction > 0 || header == null ? height : Math.max(1, height - 1);
    goal = new Scroll(direction * count, direction > 0 && height > 1);
  }

  void toEnd() {
    goal = new ToEnd();
    contents.setReadsAll(true);
  }

  /**
   * @param takesScreen whether the rows on screen count too, and not only those past the user's
   *     place
   */
  void seek(Target target, int direction, boolean takesScreen) {
    stop();
    goal = new Seek(target, direction, takesScreen);
  }

  private final class Scroll implements Goal {
    private final boolean uncovers;
    private int left;

    Scroll(int count, boolean uncovers) {
      left = count;
      this.uncovers = uncovers;
    }

    @Override
    public boolean approach() throws NotReady {
      Position at = requireTop();
      // Going down ends when the last row is on screen.
      Position below = at;
      for (int i = 0; i < height && left > 0 && below != null; i++) {
        below = document.beside(below, 1);
      }
      for (int step = 0; left != 0; step++) {
        Position next = below == null ? null : document.beside(at, Integer.signum(left));
        if (next == null || (left == 1 && uncovers && document.row(next).isUnderHeader())) {
          return true;
        } else if (step == STEPS_IN_A_TURN) {
          return false;
        }
        at = next;
        moveTo(at);
        left -= Integer.signum(left);
        below = left > 0 && below != null ? document.beside(below, 1) : below;
      }
      return true;
    }
  }

  private final class ToEnd implements Goal {
    @Override
    public boolean approach() throws NotReady {
      if (!contents.hasEnded()) {
        throw new NotReady();
      }
      Position last = document.from(contents.count() - 1, -1);
      if (last != null) {
        moveTo(last);
        goal = new Scroll(1 - height, false);
      }
      return last == null;
    }
  }

  private Position requireTop() {
    return requireNonNull(top);
  }

  private final class Seek implements Goal {
    private final Target target;
    private final int direction;
    private final boolean takesScreen;
    private int part = -1;

    /** The last row that was looked at; null before the part has been entered. */
    private @Nullable Position at;

    private boolean hasStarted;

    Seek(Target target, int direction, boolean takesScreen) {
      this.target = target;
      this.direction = direction;
      this.takesScreen = takesScreen;
    }

    private void start() throws NotReady {
      Position first = requireTop();
      Row row = document.row(first);
      Position next = row.file < 0 ? null : document.withinPart(first, 1, false);
      // The first hunk is in its place while the header is at the top.
      boolean isBelow = row.isUnderHeader() || target == Target.HUNK;
      Position from = target.liesInHunks() && isBelow && next != null ? next : first;
      from = target == Target.MATCH && focus != null ? focus : from;
      from = takesScreen && direction < 0 ? positions.get(positions.size() - 1) : from;
      part = from.part();
      at = takesScreen ? new Position(part, from.piece(), from.row() - direction) : from;
      hasStarted = true;
    }

    @Override
    public boolean approach() throws NotReady {
      if (!hasStarted) {
        start();
      }
      for (int step = 0; step < STEPS_IN_A_TURN; step++) {
        if (at == null && !contents.has(part)) {
          String name = target.name().toLowerCase(Locale.ROOT);
          failure = "No " + name + (direction > 0 ? " below" : " above");
          return true;
        }
        if (at == null && target.mayBeIn(contents.part(part))) {
          at = document.outside(part, direction);
        }
        at = at == null ? null : document.withinPart(at, direction, !target.liesInHunks());
        if (at == null) {
          part += direction;
        } else if (isAtTarget(at)) {
          show(at);
          anchor = null;
          return true;
        }
      }
      return false;
    }

    private boolean isAtTarget(Position place) throws NotReady {
      Sheet sheet = document.sheet(part);
      return target.mayBeIn(sheet.part) && target.isAt(sheet, place, document.row(place));
    }
  }
}
