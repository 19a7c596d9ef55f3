package org.lcsdiff.cli;

import java.util.ArrayList;
import java.util.List;
import org.lcsdiff.diff.LineDiff;
import org.lcsdiff.files.Rename;
import org.lcsdiff.patch.FilePatch;
import org.lcsdiff.render.Caption;
import org.lcsdiff.render.FileReport;
import org.lcsdiff.support.IntList;
import org.lcsdiff.view.pairing.Moves;

/** Looks for moves in the files of one tree or commit together. */
final class CrossFileMoves {
  private CrossFileMoves() {}

  /** Replaces each compared file among the outcomes with one that knows its moves. */
  static void addTo(List<Outcome> outcomes) {
    List<Moves.File> files = new ArrayList<>();
    IntList indexes = new IntList();
    int place = 0;
    for (int i = 0; i < outcomes.size(); i++) {
      if (outcomes.get(i) instanceof Outcome.Compared compared) {
        FileReport report = compared.report();
        LineDiff diff = report.comparison().diff();
        if (diff != null && diff.hasEdits() && isPartOfOneChange(report)) {
          files.add(new Moves.File(diff, path(report, true), path(report, false), place));
          indexes.add(i);
        }
        place++;
      }
    }
    if (files.size() < 2) {
      return;
    }
    List<Moves> moves = Moves.find(files);
    for (int i = 0; i < files.size(); i++) {
      FileReport report = ((Outcome.Compared) outcomes.get(indexes.get(i))).report();
      outcomes.set(indexes.get(i), new Outcome.Compared(report.withMoves(moves.get(i)), null));
    }
  }

  /** Pairs that were named one by one are unrelated, and a merge has a change for each parent. */
  private static boolean isPartOfOneChange(FileReport report) {
    FilePatch patch = report.patch();
    return patch == null ? report.caption().path() != null : patch.parents() == 1;
  }

  private static String path(FileReport report, boolean old) {
    Caption caption = report.caption();
    Rename rename = caption.rename();
    String path = caption.path();
    if (old && rename != null) {
      return rename.oldPath();
    }
    // A patch's labels are paths already, and tell of its renames.
    return path == null || (old && report.patch() != null)
        ? (old ? caption.oldFile() : caption.newFile()).name()
        : path;
  }
}
