package org.lcsdiff.run;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.lcsdiff.change.ConflictSides;
import org.lcsdiff.change.FileChange;
import org.lcsdiff.compare.Comparer;
import org.lcsdiff.compare.Comparison;
import org.lcsdiff.git.BlobReader;
import org.lcsdiff.interlude.Interlude;
import org.lcsdiff.patch.Conflict;
import org.lcsdiff.patch.ConflictFinder;
import org.lcsdiff.patch.FilePatch;
import org.lcsdiff.patch.GivenContext;
import org.lcsdiff.patch.WholeFiles;
import org.lcsdiff.text.Text;
import org.lcsdiff.text.encoding.RawFile;
import org.lcsdiff.text.pattern.PatternException;
import org.lcsdiff.view.ComparedFile;
import org.lcsdiff.view.FileView;
import org.lcsdiff.view.Layout;

/**
 * Compares one file of a patch: as two whole files where it can, and else by its hunks. A merge
 * gives an outcome for each parent, and a conflict for each pair of its versions.
 */
final class PatchJob implements Supplier<Outcome> {
  private final Settings settings;
  private final Layout layout;
  private final FilePatch patch;
  private final boolean isPage;
  private final boolean keepsLines;
  private final boolean mayHaveConflicts;
  private final GivenContext given;

  /** Is set if fewer lines can be shown than the call asked for. */
  private final AtomicBoolean lacksContext;

  private BlobReader.@Nullable Blob oldVersion;

  PatchJob(Settings settings, FilePatch patch, AtomicBoolean lacksContext) {
    this.settings = settings;
    this.patch = patch;
    this.lacksContext = lacksContext;
    layout = settings.layout();
    given = new GivenContext(patch);
    isPage = settings.mode() == OutputMode.HTML;
    keepsLines = settings.keepsLinesOf(patch);
    mayHaveConflicts = settings.drawsHunks() && ConflictFinder.mayFindAny(patch);
  }

  /** The id of the old version, or null if the whole file would change nothing. */
  @Nullable String wantedBlob() {
    if (settings.hunksOnly()) {
      return null;
    } else if (mayHaveConflicts) {
      return patch.hunks().size() > 1 ? WholeFiles.firstParentId(patch) : null;
    }
    return isAskedForMore() || (settings.drawsHunks() && (needsMoreLines() || !given.startsAtTop()))
        ? WholeFiles.oldId(patch)
        : null;
  }

  private boolean needsMoreLines() {
    return layout.context() != Layout.AS_GIVEN && (layout.context() > given.lines() || isPage);
  }

  private boolean isAskedForMore() {
    return settings.mode().has(OutputMode.Trait.HUNKS)
        && settings.asksForContext()
        && layout.context() > given.lines();
  }

  void setOldVersion(BlobReader.@Nullable Blob blob) {
    oldVersion = blob;
  }

  /** The bytes that it will hold. */
  long size() {
    return patch.original().length + (oldVersion == null ? 0 : 2L * oldVersion.bytes().length);
  }

  @Override
  public Outcome get() {
    List<Outcome> outcomes = new ArrayList<>();
    try {
      FilePatch rest = mayHaveConflicts ? addConflicts(outcomes) : patch;
      boolean followsConflicts = !outcomes.isEmpty();
      // As in git, a merge is counted against its first parent.
      int parents = keepsLines || settings.mode() == OutputMode.STAT ? 1 : patch.parents();
      for (int parent = 0; rest != null && parent < parents; parent++) {
        ComparedFile file = compared(rest, parent);
        if (file == null) {
          outcomes.add(
              new Outcome.PatchInterlude(
                  new Interlude(patch.original(), Interlude.Kind.UNREAD_DIFF)));
        } else if (!followsConflicts || keepsLines || file.comparison().differs()) {
          outcomes.add(Outcome.Compared.ofPatch(file, patch));
        }
      }
    } catch (PatternException e) {
      FileChange change = patch.change();
      outcomes.add(
          new Outcome.Trouble(
              change.oldFile().name(),
              change.newFile().name(),
              change.title() + ": " + Failures.explain(e)));
    }
    return new Outcome.Several(outcomes);
  }

  /** Returns the file's other changes, if it has any. */
  private @Nullable FilePatch addConflicts(List<Outcome> outcomes) {
    ConflictFinder finder =
        new ConflictFinder(patch, oldVersion == null ? null : new Text(oldVersion.bytes()));
    FileChange change = patch.change();
    int number = 0;
    for (Conflict conflict : finder.conflicts()) {
      number++;
      for (List<Conflict.Version> pair : conflict.pairs()) {
        ConflictSides sides =
            new ConflictSides(
                number,
                finder.conflicts().size(),
                conflict.firstLine(),
                conflict.lastLine(),
                pair.get(0).name(),
                pair.get(1).name());
        Comparison comparison =
            settings.comparer().compare(pair.get(0), pair.get(1), change.title());
        ComparedFile file =
            ComparedFile.of(
                change.inConflict(sides),
                comparison,
                layout.withContext(Layout.MOST_CONTEXT),
                settings.comparer().effort());
        outcomes.add(Outcome.Compared.ofPatch(file, patch));
      }
    }
    return number == 0 ? patch : finder.rest();
  }

  /** Null if that would lose a change. */
  private @Nullable ComparedFile compared(FilePatch part, int parent) {
    FileChange change = keepsLines ? part.change() : part.changeAgainst(parent);
    WholeFiles whole =
        oldVersion == null || mayHaveConflicts
            ? null
            : WholeFiles.rebuild(
                part, new RawFile(change.title(), oldVersion.bytes()), oldVersion.idDigits());
    ComparedFile file = whole == null ? null : asTwoFiles(change, whole);
    return file == null ? byHunks(part, parent, change, whole) : file;
  }

  /**
   * Null where the patch's own choice of lines must stay. A page is often mailed on, so it gets
   * more of a file only if asked.
   */
  private @Nullable ComparedFile asTwoFiles(FileChange change, WholeFiles whole) {
    boolean isAsGiven = layout.context() == Layout.AS_GIVEN;
    if (isPage
        ? !settings.asksForContext()
        : isAsGiven && !given.isEven(whole.oldFile().text().lineCount())) {
      return null;
    }
    Comparison comparison = settings.comparer().compare(whole);
    return comparison == null
        ? null
        : ComparedFile.of(
            change,
            comparison,
            isAsGiven ? layout.withContext(given.lines()) : layout,
            settings.comparer().effort());
  }

  private @Nullable ComparedFile byHunks(
      FilePatch part, int parent, FileChange change, @Nullable WholeFiles whole) {
    Comparer comparer = settings.comparer();
    Comparison comparison =
        keepsLines ? comparer.adopt(part) : comparer.compare(part, parent, change.title());
    if (comparison == null) {
      return null;
    }
    ComparedFile file = ComparedFile.of(change, comparison, layout, comparer.effort());
    FileView view = file.view();
    if (view != null && whole != null) {
      view.setWholeTexts(comparer.viewTexts(whole));
    }
    if (view != null && isAskedForMore() && !change.isOneSided() && !given.seemsWhole()) {
      lacksContext.set(true);
    }
    return keepsLines ? file.shownAs(part) : file;
  }
}
