package org.lcsdiff.browse;

import org.lcsdiff.browse.parts.Part;
import org.lcsdiff.change.ConflictSides;
import org.lcsdiff.change.FileStatus;

/** What a key seeks. */
enum Target {
  HUNK,
  FILE,
  CONFLICT,
  COMMIT,
  MATCH;

  /** Whether it can lie below a file's header. */
  boolean liesInHunks() {
    return this == HUNK || this == MATCH;
  }

  /** If not, the part need not be compared or drawn. */
  boolean mayBeIn(Part part) {
    return switch (this) {
      case HUNK -> part.hasFile();
      case FILE -> part.is(Part.Kind.FILE);
      case CONFLICT -> FileStatus.CONFLICT.letter.charAt(0) == part.label().letter();
      case COMMIT -> part.is(Part.Kind.COMMIT);
      case MATCH -> true;
    };
  }

  boolean isAt(Sheet sheet, Document.Position at, Row row) {
    return switch (this) {
      case HUNK -> row.startsHunk;
      case FILE, COMMIT -> at.piece() == 0 && at.row() == 0;
      case CONFLICT -> row.startsFile && startsConflict(sheet, row.file);
      case MATCH -> row.startsMatch;
    };
  }

  /** A conflict with a base is shown as several pairs. */
  private static boolean startsConflict(Sheet sheet, int file) {
    ConflictSides own = sheet.files.get(file).change().conflict();
    ConflictSides above = file == 0 ? null : sheet.files.get(file - 1).change().conflict();
    return own != null && (above == null || above.number() != own.number());
  }
}
