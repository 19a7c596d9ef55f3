package org.lcsdiff.browse;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.lcsdiff.browse.parts.Contents;
import org.lcsdiff.browse.parts.Intake;
import org.lcsdiff.browse.parts.Loader;
import org.lcsdiff.browse.parts.NotReady;
import org.lcsdiff.browse.parts.Part;
import org.lcsdiff.change.FileChange;
import org.lcsdiff.interlude.Interlude;
import org.lcsdiff.render.screen.ScreenSettings;
import org.lcsdiff.run.Settings;
import org.lcsdiff.view.ComparedFile;
import org.lcsdiff.view.FileView;

/** All rows of the view, of which only those near the screen exist at any time. */
final class Document {
  /** Where a row is. That holds until the sheets are dropped. */
  record Position(int part, int piece, int row) {}

  final Settings call;
  final Contents contents;
  final Loader loader;
  final Choices choices;

  private final Map<Integer, Sheet> sheets = new HashMap<>();
  private int width;
  private @Nullable Search search;

  Document(Intake intake) {
    call = intake.settings;
    contents = intake.contents;
    loader = intake.loader;
    choices = new Choices(call);
  }

  int width() {
    return width;
  }

  /** Has all drawn anew. */
  void redraw(int columns) {
    width = columns;
    sheets.clear();
  }

  void setSearch(@Nullable Search wanted) {
    search = wanted;
    for (Sheet sheet : sheets.values()) {
      sheet.setSearch(wanted);
    }
  }

  /** Drops the sheets of all parts but these. */
  void keepOnly(int first, int last, int other) {
    for (Iterator<Integer> all = sheets.keySet().iterator(); all.hasNext(); ) {
      int index = all.next();
      if ((index < first || index > last) && index != other) {
        all.remove();
      }
    }
  }

  /** Whether a sheet was drawn before the moves between its chapter's files were known. */
  @SuppressWarnings("ReferenceEquality")
  boolean isOutdated() {
    for (Map.Entry<Integer, Sheet> drawn : sheets.entrySet()) {
      Loader.Loaded now = loader.peek(drawn.getKey());
      if (now != null && now != drawn.getValue().source) {
        return true;
      }
    }
    return false;
  }

  Sheet sheet(int index) throws NotReady {
    Sheet sheet = sheets.get(index);
    if (sheet == null) {
      sheet = newSheet(contents.part(index));
      sheet.setSearch(search);
      sheets.put(index, sheet);
    }
    return sheet;
  }

  private Sheet newSheet(Part part) throws NotReady {
    Loader.Loaded loaded = part.hasFile() ? loader.get(part.index()) : null;
    ScreenSettings screen = call.screen().narrowerBy(call.screen().width() - width);
    Sheet sheet = new Sheet(part, loaded, screen, call.layout());
    if (part.is(Part.Kind.REMARK)) {
      sheet.addRemark(part.label().name());
    } else if (loaded == null) {
      sheet.addText(Intake.interludeOf(contents.bytes(part.index())));
    } else if (loaded.result().trouble() != null) {
      sheet.addRemark("lcsdiff: " + loaded.result().trouble());
    } else if (loaded.result().files().isEmpty() && loaded.patch() != null) {
      sheet.addText(new Interlude(loaded.patch().original(), Interlude.Kind.UNREAD_DIFF));
    } else {
      for (ComparedFile file : loaded.result().files()) {
        sheet.addFile(asChosen(file, part, loaded), choices.byWords, choices.isFolded(part));
      }
    }
    return sheet;
  }

  /** A file that a key has hidden keeps its header, which says why. */
  private ComparedFile asChosen(ComparedFile file, Part part, Loader.Loaded loaded) {
    FileView view = file.view() == null ? null : choices.applyTo(file.view(), part);
    if (view != null && loaded.moves() != null) {
      view.setMoves(loaded.moves());
    }
    List<String> remarks = new ArrayList<>(file.change().remarks());
    if (choices.seen.contains(part.index())) {
      remarks.add("seen");
    }
    if (file.comparison().isEqualByRules()
        && !loader.rules().inForce().equals(call.comparer().policy().rules().inForce())) {
      remarks.add("only ignored changes");
    }
    FileChange change = file.change().withRemarks(remarks);
    return new ComparedFile(change, file.comparison(), view, null, file.isFurtherPart());
  }

  Row row(Position at) throws NotReady {
    List<Row> rows = sheet(at.part).rows(at.piece);
    return rows.get(Math.min(at.row, rows.size() - 1));
  }

  /** The row below (1) or above (-1); null at an end. */
  @Nullable Position beside(Position at, int direction) throws NotReady {
    Position next = withinPart(at, direction, false);
    return next != null ? next : from(at.part + direction, direction);
  }

  /** The first row that is met on going down or up from a part's edge; null if there is none. */
  @Nullable Position from(int part, int direction) throws NotReady {
    for (int index = part; contents.has(index); index += direction) {
      Position found = withinPart(outside(index, direction), direction, false);
      if (found != null) {
        return found;
      }
    }
    return null;
  }

  /** A place just before a part's first row, or just after its last one. */
  Position outside(int part, int direction) throws NotReady {
    return new Position(part, direction > 0 ? -1 : sheet(part).pieceCount(), 0);
  }

  /** The next row of the same part, or null. Hunks can be passed over without drawing them. */
  @Nullable Position withinPart(Position at, int direction, boolean skipsHunks) throws NotReady {
    Sheet sheet = sheet(at.part);
    for (int piece = at.piece; piece >= -1 && piece <= sheet.pieceCount(); piece += direction) {
      if (piece >= 0 && piece < sheet.pieceCount() && (sheet.isHead(piece) || !skipsHunks)) {
        int count = sheet.rows(piece).size();
        int row = piece == at.piece ? at.row + direction : direction > 0 ? 0 : count - 1;
        if (row >= 0 && row < count) {
          return new Position(at.part, piece, row);
        }
      }
    }
    return null;
  }
}
