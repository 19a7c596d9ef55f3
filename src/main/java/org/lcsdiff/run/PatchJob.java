package org.lcsdiff.run;

import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.lcsdiff.change.FileChange;
import org.lcsdiff.compare.Comparer;
import org.lcsdiff.compare.Comparison;
import org.lcsdiff.git.BlobReader;
import org.lcsdiff.patch.FilePatch;
import org.lcsdiff.patch.GivenContext;
import org.lcsdiff.patch.WholeFiles;
import org.lcsdiff.prose.Prose;
import org.lcsdiff.text.encoding.RawFile;
import org.lcsdiff.text.pattern.PatternException;
import org.lcsdiff.view.ComparedFile;
import org.lcsdiff.view.FileView;
import org.lcsdiff.view.Layout;

/**
 * Compares one file of a patch with one of its parents: as two whole files where it can, and else
 * by its hunks.
 */
final class PatchJob implements Supplier<Outcome> {
  private final Settings settings;
  private final Layout layout;
  private final FilePatch patch;
  private final int parent;
  private final GivenContext given;

  /** Is set if fewer lines can be shown than the call asked for. */
  private final AtomicBoolean lacksContext;

  private BlobReader.@Nullable Blob oldVersion;

  PatchJob(Settings settings, FilePatch patch, int parent, AtomicBoolean lacksContext) {
    this.settings = settings;
    this.patch = patch;
    this.parent = parent;
    this.lacksContext = lacksContext;
    layout = settings.layout();
    given = new GivenContext(patch);
  }

  /**
   * How many of its parents a file is compared with. As in git, a merge is counted against its
   * first.
   */
  static int count(Settings settings, FilePatch patch) {
    return keepsLines(settings, patch) || settings.mode() == OutputMode.STAT ? 1 : patch.parents();
  }

  private static boolean keepsLines(Settings settings, FilePatch patch) {
    return settings.mode() == OutputMode.COLOUR_ONLY
        || (settings.mode() == OutputMode.UNIFIED && patch.parents() > 1);
  }

  /** The id of the old version, or null if the whole file would change nothing. */
  @Nullable String wantedBlob() {
    boolean isSeen = settings.isTextView() || settings.mode() == OutputMode.HTML;
    boolean helps = isAskedForMore() || (isSeen && (needsMoreLines() || !given.startsAtTop()));
    return helps
            && settings.mode() != OutputMode.COLOUR_ONLY
            && !layout.has(Layout.Choice.HUNKS_ONLY)
        ? WholeFiles.oldId(patch)
        : null;
  }

  private boolean needsMoreLines() {
    return layout.context() != Layout.AS_GIVEN
        && (layout.context() > given.lines() || settings.mode() == OutputMode.HTML);
  }

  private boolean isAskedForMore() {
    boolean showsLines =
        settings.mode() == OutputMode.HTML
            || (settings.mode().has(OutputMode.Trait.LINES)
                && settings.mode() != OutputMode.COLOUR_ONLY);
    return showsLines
        && layout.has(Layout.Choice.CONTEXT_ASKED)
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
    boolean keepsLines = keepsLines(settings, patch);
    FileChange change = keepsLines ? patch.change() : patch.changeAgainst(parent);
    try {
      WholeFiles whole =
          oldVersion == null
              ? null
              : WholeFiles.rebuild(
                  patch, new RawFile(change.title(), oldVersion.bytes()), oldVersion.idDigits());
      ComparedFile file = whole == null ? null : asTwoFiles(change, whole);
      file = file == null ? byHunks(change, keepsLines, whole) : file;
      return file == null
          ? new Outcome.PatchProse(new Prose(patch.original(), Prose.Kind.UNREAD_DIFF))
          : Outcome.Compared.ofPatch(file, patch);
    } catch (PatternException e) {
      return new Outcome.Trouble(
          change.oldFile().name(),
          change.newFile().name(),
          change.title() + ": " + Failures.explain(e));
    }
  }

  /**
   * Null where the patch's own choice of lines must stay. A page is often mailed on, so it gets
   * more of a file only if asked.
   */
  private @Nullable ComparedFile asTwoFiles(FileChange change, WholeFiles whole) {
    boolean isAsGiven = layout.context() == Layout.AS_GIVEN;
    if (settings.mode() == OutputMode.HTML
        ? !layout.has(Layout.Choice.CONTEXT_ASKED)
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
      FileChange change, boolean keepsLines, @Nullable WholeFiles whole) {
    Comparer comparer = settings.comparer();
    Comparison comparison =
        keepsLines ? comparer.adopt(patch) : comparer.compare(patch, parent, change.title());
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
    return keepsLines ? file.shownAs(patch) : file;
  }
}
