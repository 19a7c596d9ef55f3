package org.lcsdiff.view;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.lcsdiff.change.FileChange;
import org.lcsdiff.change.FileStatus;
import org.lcsdiff.change.GitHeader;
import org.lcsdiff.compare.Comparison;
import org.lcsdiff.compare.Gate;
import org.lcsdiff.diff.LineDiff;
import org.lcsdiff.patch.FilePatch;

/**
 * All that a format gets of one pair of files.
 *
 * @param view null if the comparison has no lines
 * @param verbatim null unless a patch is to be shown line for line as it came
 * @param isFurtherPart whether the same file came just before, as for a merge's second parent
 */
public record ComparedFile(
    FileChange change,
    Comparison comparison,
    @Nullable FileView view,
    @Nullable VerbatimPatch verbatim,
    boolean isFurtherPart) {

  public static ComparedFile of(FileChange change, Comparison comparison, Layout layout) {
    LineDiff diff = comparison.diff();
    if (diff == null) {
      return withoutLines(change, comparison);
    }
    return new ComparedFile(change, comparison, new FileView(change, diff, layout), null, false);
  }

  public static ComparedFile withoutLines(FileChange change, Comparison comparison) {
    return new ComparedFile(change, comparison, null, null, false);
  }

  /** The comparison must have adopted this patch. */
  public ComparedFile shownAs(FilePatch patch) {
    return new ComparedFile(
        change, comparison, view, new VerbatimPatch(patch, view), isFurtherPart);
  }

  public ComparedFile asFurtherPart() {
    return new ComparedFile(change, comparison, view, verbatim, true);
  }

  public FileStatus status() {
    return isUnchanged() ? FileStatus.IDENTICAL : change.status();
  }

  /** What became of the contents alone, as JSON reports and scores spell it. */
  public String contentsWord() {
    if (change.isOneSided()) {
      return change.oldFile().exists() ? "removed" : "added";
    }
    return !comparison.differs() ? "identical" : comparison.binary() ? "binary" : "modified";
  }

  /** What happened to it, as a report's short summary puts it. */
  public String event() {
    // The modes of a merge stay among the remarks.
    boolean changesMode =
        change.changesMode() || String.join("", change.remarks()).startsWith("mode ");
    String event =
        switch (status()) {
          case RENAMED, COPIED -> status().word();
          case CONFLICT -> "in conflict";
          default -> changesMode && !comparison.differs() ? "mode changed" : contentsWord();
        };
    return (change.isLink() ? "link " : "") + event;
  }

  /** Whether there is nothing to say of it: neither of its contents, nor of its name or mode. */
  public boolean isUnchanged() {
    return !comparison.differs()
        && !change.isOneSided()
        && !change.isMoreThanContents()
        && change.revisions().isEmpty();
  }

  /** Why it fails its own gate or else the call's, in words; null if it does not. */
  public @Nullable String breach(@Nullable Gate ofCall) {
    Gate gate = comparison.gate() != null ? comparison.gate() : ofCall;
    return gate == null ? null : gate.breach(comparison.score(), isUnchanged());
  }

  public long addedLines() {
    return view == null ? 0 : view.diff().addedLines();
  }

  public long removedLines() {
    return view == null ? 0 : view.diff().removedLines();
  }

  /** What differs throughout the files, such as their encodings. */
  public List<String> differences() {
    return view == null ? List.of() : view.diff().differences();
  }

  /** How the texts that are shown were rewritten, if they were. */
  public List<String> rewriting() {
    return view != null && view.diff().rules().sorts()
        ? List.of(view.diff().rules().sorting())
        : List.of();
  }

  /** All that a report has to say of the pair beside its lines. */
  public List<String> notes() {
    List<String> notes = GitHeader.linesOf(change);
    notes.addAll(rewriting());
    notes.addAll(differences());
    notes.addAll(comparison.notes());
    return notes;
  }
}
