package org.lcsdiff.browse;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.lcsdiff.browse.parts.Loader;
import org.lcsdiff.browse.parts.Part;
import org.lcsdiff.interlude.Interlude;
import org.lcsdiff.interlude.LogGraph;
import org.lcsdiff.render.printed.NumberedFormat;
import org.lcsdiff.render.printed.Step;
import org.lcsdiff.render.printed.TextFormat;
import org.lcsdiff.render.printed.WordFormat;
import org.lcsdiff.render.screen.ScreenSettings;
import org.lcsdiff.text.Text;
import org.lcsdiff.view.ComparedFile;
import org.lcsdiff.view.FileView;
import org.lcsdiff.view.Layout;

/** One part at one width, as the printed view has it. It is drawn a piece at a time, on demand. */
final class Sheet {
  /** Syntax is read from a file's top, so going up in smaller pieces would be slow. */
  private static final int LINES_IN_A_PIECE = 120;

  private static final int MOST_PIECES_KEPT = 8;

  /**
   * Either steps, or text that has been printed already.
   *
   * @param file which of the sheet's files it belongs to, or -1
   */
  @SuppressWarnings("ArrayRecordComponent") // It is never compared.
  private record Piece(int file, Recorder recorder, List<Step> steps, byte[] printed) {}

  final Part part;
  final Loader.@Nullable Loaded source;

  /** Several for a merge, or for a file with conflicts. */
  final List<ComparedFile> files = new ArrayList<>();

  /** Whether the last of them took one column. */
  boolean isOneColumn;

  private final ScreenSettings screen;
  private final Layout layout;
  private final byte[] margin;
  private final List<Piece> pieces = new ArrayList<>();
  private final Map<Integer, List<Row>> drawn = new HashMap<>();
  private @Nullable Search search;

  Sheet(Part part, Loader.@Nullable Loaded source, ScreenSettings screen, Layout layout) {
    this.part = part;
    this.source = source;
    this.screen = screen;
    this.layout = layout;
    margin = source == null || source.patch() == null ? new byte[0] : source.patch().graph();
  }

  void addRemark(String line) {
    Recorder recorder = new Recorder(null);
    new NumberedFormat(recorder.out, screen, layout).remark(line);
    pieces.add(new Piece(-1, recorder, List.of(), recorder.take()));
  }

  void addText(Interlude interlude) {
    Recorder recorder = new Recorder(null);
    NumberedFormat format = new NumberedFormat(recorder.out, screen, layout);
    if (part.index() > 0) {
      // A format draws no rule above a commit that is the first text it gets.
      format.interlude(new Interlude(new byte[0], Interlude.Kind.OTHER));
    }
    format.interlude(interlude);
    pieces.add(new Piece(-1, recorder, List.of(), recorder.take()));
  }

  void addFile(ComparedFile file, boolean byWords, boolean isFolded) {
    FileView view = file.view();
    Recorder recorder = new Recorder(view);
    ScreenSettings narrower = screen.narrowerBy(LogGraph.width(margin));
    TextFormat format =
        byWords
            ? new WordFormat(recorder.out, narrower, layout)
            : new NumberedFormat(recorder.out, narrower, layout);
    List<Step> steps = format.begin(file, recorder);
    isOneColumn = format instanceof NumberedFormat numbered && numbered.wasInline();
    pieces.add(new Piece(files.size(), recorder, List.of(), recorder.take()));
    for (int from = 0, to = 0; from < steps.size() && !isFolded; from = to) {
      for (int size = 0; to < steps.size() && size < LINES_IN_A_PIECE; to++) {
        size += steps.get(to).size;
      }
      pieces.add(new Piece(files.size(), recorder, steps.subList(from, to), new byte[0]));
    }
    files.add(file);
  }

  int pieceCount() {
    return pieces.size();
  }

  /** Whether a piece is text, or what stands above a file's hunks. */
  boolean isHead(int piece) {
    return pieces.get(piece).steps.isEmpty();
  }

  /** The first piece of a file, or the number of pieces if there is no such file. */
  int headOf(int file) {
    int piece = 0;
    while (piece < pieces.size() && pieces.get(piece).file < file) {
      piece++;
    }
    return piece;
  }

  void setSearch(@Nullable Search wanted) {
    search = wanted;
    drawn.clear();
  }

  List<Row> rows(int piece) {
    List<Row> rows = drawn.get(piece);
    if (rows == null) {
      rows = draw(pieces.get(piece));
      if (drawn.size() >= MOST_PIECES_KEPT) {
        drawn.clear();
      }
      drawn.put(piece, rows);
    }
    return rows;
  }

  private List<Row> draw(Piece piece) {
    RowCutter cutter =
        new RowCutter(
            screen.width(), piece.file < 0 ? new byte[0] : margin, Ink.light(screen.theme()));
    Text printed = new Text(piece.printed);
    for (int line = 0; line < printed.lineCount(); line++) {
      byte[] bytes = printed.slice(line, line + 1).bytes();
      cutter.row().startsFile = line == 0 && piece.file >= 0;
      cutter.row().newLine = piece.file < 0 ? line + 1 : 0;
      cutter.add(bytes, foundIn(bytes), false);
    }
    piece.recorder.start(cutter, search);
    for (Step step : piece.steps) {
      int first = cutter.rows.size();
      cutter.row().startsHunk |= step.startsHunk;
      step.draw();
      piece.recorder.flush();
      for (Row row : cutter.rows.subList(first, cutter.rows.size())) {
        row.hunk = step.hunkLines;
      }
    }
    cutter.finish();
    for (Row row : cutter.rows) {
      row.file = piece.file;
    }
    return cutter.rows;
  }

  private BitSet foundIn(byte[] line) {
    byte[] plain = RowCutter.withoutEscapes(line);
    return search == null || plain.length == 0 ? new BitSet() : search.in(new Text(plain), 0);
  }
}
