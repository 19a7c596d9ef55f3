package org.lcsdiff.browse;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashSet;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.lcsdiff.browse.parts.Loader;
import org.lcsdiff.browse.parts.NotReady;
import org.lcsdiff.browse.parts.Part;
import org.lcsdiff.diff.Ranges;
import org.lcsdiff.text.token.IgnoreRules;
import org.lcsdiff.view.ComparedFile;
import org.lcsdiff.view.FileView;

/**
 * The keys that act on the file on screen, or on how files are shown. Each method returns a message
 * for the status line, or nothing.
 */
final class FileKeys {
  private static final int MORE_CONTEXT = 10;
  private static final String NO_FILE = "No file is on screen";

  private final Document document;
  private final Viewport viewport;
  private final Choices choices;
  private final Editor editor;

  /** Where the user was before each move that they followed. */
  private final Deque<Anchor> trail = new ArrayDeque<>();

  /** A part whose whole file git has been asked for. */
  private int awaited = -1;

  FileKeys(Document document, Viewport viewport, Editor editor) {
    this.document = document;
    this.viewport = viewport;
    this.editor = editor;
    choices = document.choices;
  }

  /** The first row of a file on screen, or -1. */
  private int fileRow() {
    for (int i = viewport.current(); i < viewport.rows.size(); i++) {
      if (viewport.rows.get(i).file >= 0) {
        return i;
      }
    }
    return -1;
  }

  private Sheet sheetAt(int row) throws NotReady {
    return document.sheet(viewport.position(row).part());
  }

  private ComparedFile fileAt(int row) throws NotReady {
    return sheetAt(row).files.get(viewport.rows.get(row).file);
  }

  /** The first line of the new file that is on screen from this row on, or 0. */
  int lineFrom(int first) {
    for (int i = first; i < viewport.rows.size(); i++) {
      Row row = viewport.rows.get(i);
      if (row.file < 0 || (row.startsFile && i > first)) {
        break;
      } else if (row.newLine > 0) {
        return row.newLine;
      }
    }
    Ranges hunk = first < viewport.rows.size() ? viewport.rows.get(first).hunk : null;
    return hunk == null ? 0 : hunk.newEnd();
  }

  private String redraw() {
    viewport.redraw(document.width());
    return "";
  }

  /** A file that is seen gives way to the next, so that one key leads through all of them. */
  String toggleSeen() throws NotReady {
    int row = fileRow();
    if (row < 0) {
      return NO_FILE;
    }
    Part part = sheetAt(row).part;
    boolean isSeen = !choices.seen.contains(part.index());
    choices.setSeen(part, isSeen);
    redraw();
    viewport.goTo(Anchor.atStartOf(part.index(), 0));
    if (isSeen) {
      viewport.seek(Target.FILE, 1, false);
    }
    return "";
  }

  String toggleColumns() throws NotReady {
    int row = fileRow();
    if (row < 0) {
      return NO_FILE;
    }
    choices.isOneColumn =
        choices.byWords ? choices.isOneColumn : (Boolean) !sheetAt(row).isOneColumn;
    choices.byWords = false;
    redraw();
    return choices.isOneColumn == null ? "" : choices.isOneColumn ? "One column" : "Two columns";
  }

  String toggleWords() {
    choices.byWords = !choices.byWords;
    return redraw();
  }

  String toggle(IgnoreRules.Rule rule) {
    IgnoreRules rules = document.loader.rules();
    Set<IgnoreRules.Rule> others = new HashSet<>(rules.rules());
    if (!others.remove(rule)) {
      others.add(rule);
    }
    redraw();
    document.loader.setRules(rules.with(others));
    return "";
  }

  /** The first row of a hunk on screen, or -1. */
  private int hunkRow() {
    for (int i = viewport.current(); i < viewport.rows.size(); i++) {
      if (viewport.rows.get(i).hunk != null) {
        return i;
      }
    }
    return -1;
  }

  /** The lines above the hunk come on screen too, or the key might seem to do nothing. */
  String moreContext() throws NotReady {
    int row = hunkRow();
    Ranges hunk = row < 0 ? null : viewport.rows.get(row).hunk;
    if (hunk == null) {
      return "No hunk is on screen";
    }
    int from = Math.max(0, hunk.newStart() - MORE_CONTEXT);
    Anchor above =
        new Anchor(sheetAt(row).part.index(), viewport.rows.get(row).file, false, from + 1, 1);
    boolean showsStart = viewport.rows.get(row).startsHunk;
    opened(row, true).lines.set(from, hunk.newEnd() + MORE_CONTEXT);
    if (showsStart && row <= 1) {
      viewport.goTo(above);
    }
    return "";
  }

  String usualContext() throws NotReady {
    int row = fileRow();
    if (row < 0) {
      return NO_FILE;
    }
    int index = sheetAt(row).part.index();
    redraw();
    choices.opened.remove(index);
    document.loader.setWhole(index, false);
    return "";
  }

  String toggleWhole() throws NotReady {
    int row = fileRow();
    if (row < 0) {
      return NO_FILE;
    }
    Choices.Opened known = choices.opened.get(sheetAt(row).part.index());
    if (known != null && known.isWhole) {
      return usualContext();
    }
    choices.setSeen(sheetAt(row).part, false);
    opened(row, true).isWhole = true;
    return "";
  }

  /** Opens a folded file, a long line, or the lines above a hunk: whichever comes first. */
  String openFold() throws NotReady {
    for (int i = viewport.current(); i < viewport.rows.size(); i++) {
      Row row = viewport.rows.get(i);
      Part part = sheetAt(i).part;
      if (row.file >= 0 && choices.isFolded(part)) {
        choices.setSeen(part, false);
        return redraw();
      } else if (row.hasFold) {
        opened(i, false).hasLongLines = true;
        return "";
      } else if (row.startsHunk && row.hunk != null && row.hunk.newStart() > 0) {
        Ranges above = hunkAbove(i);
        opened(i, true).lines.set(above == null ? 0 : above.newEnd(), row.hunk.newStart());
        return "";
      }
    }
    return "No fold is on screen";
  }

  private @Nullable Ranges hunkAbove(int row) throws NotReady {
    Document.Position above = document.withinPart(viewport.position(row), -1, false);
    return above == null ? null : document.row(above).hunk;
  }

  /**
   * What is open of the file in this row. The view is drawn again once the caller has added to it.
   */
  private Choices.Opened opened(int row, boolean needsWholeFile) throws NotReady {
    int index = sheetAt(row).part.index();
    FileView view = fileAt(row).view();
    Choices.Opened opened = choices.opened.get(index);
    if (opened == null) {
      opened = new Choices.Opened(view == null ? 0 : view.layout().context());
      choices.opened.put(index, opened);
    }
    redraw();
    awaited = needsWholeFile ? index : -1;
    if (needsWholeFile && view != null && !view.diff().excerpts().isWhole()) {
      document.loader.setWhole(index, true);
    }
    return opened;
  }

  /** What is to be said now that a whole file has been compared, or nothing. */
  String news() {
    Loader.Loaded loaded = document.loader.peek(awaited);
    if (loaded == null) {
      return "";
    }
    awaited = -1;
    for (ComparedFile file : loaded.result().files()) {
      FileView view = file.view();
      boolean hasHunksOnly = view != null && !view.diff().excerpts().isWhole();
      if ((hasHunksOnly && !file.change().isOneSided()) || file.change().conflict() != null) {
        return "No more of this file is at hand";
      }
    }
    return "";
  }

  String follow() throws NotReady {
    for (int i = viewport.current(); i < viewport.rows.size(); i++) {
      Row row = viewport.rows.get(i);
      if (row.move != null) {
        int index = viewport.position(i).part() + row.move.filesAhead();
        Part other = document.contents.part(index);
        trail.push(viewport.anchor());
        if (choices.isFolded(other)) {
          choices.setSeen(other, false);
          redraw();
        }
        viewport.goTo(new Anchor(index, row.file, !row.movedFromHere, row.move.number(), 0));
        return "";
      }
    }
    return "No moved block is on screen";
  }

  String goBack() {
    if (trail.isEmpty()) {
      return "No move has been followed";
    }
    viewport.goTo(trail.pop());
    return "";
  }

  /** Two files are compared again afterwards. A patch stays what it was. */
  String edit() throws NotReady {
    int row = fileRow();
    if (row < 0) {
      return NO_FILE;
    }
    int index = sheetAt(row).part.index();
    String failure = editor.open(fileAt(row).change(), Math.max(1, lineFrom(row)));
    if (!document.call.readsPatch()) {
      redraw();
      document.loader.forget(index);
    }
    return failure;
  }
}
