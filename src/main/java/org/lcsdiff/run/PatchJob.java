package org.lcsdiff.run;

import static java.util.Objects.requireNonNull;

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
import org.lcsdiff.patch.PatchHunk;
import org.lcsdiff.patch.WholeFiles;
import org.lcsdiff.render.Sink;
import org.lcsdiff.syntax.LinesAbove;
import org.lcsdiff.text.Text;
import org.lcsdiff.text.encoding.Decoder;
import org.lcsdiff.text.encoding.RawFile;
import org.lcsdiff.text.pattern.PatternException;
import org.lcsdiff.text.token.IgnoreRules;
import org.lcsdiff.text.token.InvalidDataException;
import org.lcsdiff.view.ComparedFile;
import org.lcsdiff.view.FileView;
import org.lcsdiff.view.Layout;

/**
 * Compares one file of a patch: as two whole files where it can, and else by its hunks. A merge
 * gives an outcome for each parent, and a conflict for each pair of its versions.
 */
final class PatchJob implements Supplier<Outcome> {
  private final Settings settings;

  /** Null unless the file is to be compared by value. */
  private final @Nullable Comparer byValue;

  /** Null unless formatting is ignored. */
  private final @Nullable Comparer byTokens;

  private final Layout layout;
  final FilePatch patch;
  private final boolean isPage;
  private final boolean keepsLines;
  private final boolean mayHaveConflicts;
  private final GivenContext given;

  /** Is set if fewer lines can be shown than the call asked for. */
  private final AtomicBoolean lacksContext;

  /** Those of the {@link #wantedBlobs} that git had. */
  private final List<BlobReader.Blob> blobs = new ArrayList<>();

  /** What it gave, once it has run. The first screen runs some jobs ahead of their turn. */
  private final List<Outcome> outcomes = new ArrayList<>();

  PatchJob(Settings settings, FilePatch patch, AtomicBoolean lacksContext) {
    IgnoreRules rules = settings.comparer().policy().rules();
    // Hunks cannot be parsed, so all that is not compared by value is compared as text.
    boolean needsTokens = rules.has(IgnoreRules.Rule.FORMATTING);
    this.settings =
        rules.data() == null && !needsTokens
            ? settings
            : settings.with(
                rules.forText().without(IgnoreRules.Rule.FORMATTING), settings.layout().context());
    Comparer own =
        rules.data() == null ? null : settings.comparer().inTree(patch.change().newFile().path());
    byValue =
        own != null && own.policy().rules().data() != null && !settings.keepsLinesOf(patch)
            ? own
            : null;
    byTokens =
        needsTokens && byValue == null && !settings.keepsLinesOf(patch)
            ? settings.comparer().forText()
            : null;
    this.patch = patch;
    this.lacksContext = lacksContext;
    layout = settings.layout();
    given = new GivenContext(patch);
    isPage = settings.mode() == OutputMode.HTML;
    keepsLines = settings.keepsLinesOf(patch);
    mayHaveConflicts = settings.drawsHunks() && ConflictFinder.mayFindAny(patch);
  }

  /** The ids of the whole versions that would change what is shown. */
  List<String> wantedBlobs() {
    if (settings.hunksOnly() || !outcomes.isEmpty()) {
      return List.of();
    } else if (patch.header().isBinary()) {
      return settings.drawsHunks() && mayShowMore() ? WholeFiles.binaryIds(patch) : List.of();
    }
    boolean lacksLinesAbove = settings.drawsHunks() && !given.startsAtTop();
    String id = null;
    if (patch.parents() > 1) {
      id = lacksLinesAbove ? WholeFiles.firstParentId(patch) : null;
    } else if (lacksLinesAbove
        || byValue != null
        || byTokens != null
        || isAskedForMore()
        || (settings.drawsHunks() && needsMoreLines())) {
      id = WholeFiles.oldId(patch);
    }
    return id == null ? List.of() : List.of(id);
  }

  /** A page is often mailed on, so it gets more of a file than the patch has only if asked. */
  private boolean mayShowMore() {
    return !isPage || settings.asksForContext();
  }

  private boolean needsMoreLines() {
    return layout.context() != Layout.AS_GIVEN && (layout.context() > given.lines() || isPage);
  }

  private boolean isAskedForMore() {
    return settings.mode().has(OutputMode.Trait.HUNKS)
        && settings.asksForContext()
        && layout.context() > given.lines();
  }

  void addBlob(BlobReader.@Nullable Blob blob) {
    if (blob != null) {
      blobs.add(blob);
    }
  }

  /** The bytes that it will hold. */
  long size() {
    long size = patch.original().length;
    for (BlobReader.Blob blob : blobs) {
      size += 2L * blob.bytes().length;
    }
    return size;
  }

  private @Nullable Text firstParent() {
    return blobs.isEmpty() ? null : new Text(blobs.get(0).bytes());
  }

  @Override
  public Outcome get() {
    if (outcomes.isEmpty()) {
      run();
    }
    return new Outcome.Several(outcomes);
  }

  /**
   * Writes the view now, and leaves nothing of it for later. False if there is more than a view.
   */
  boolean drawAhead(Sink out) {
    if (outcomes.size() != 1 || !(outcomes.get(0) instanceof Outcome.Compared compared)) {
      return false;
    }
    requireNonNull(compared.draw(settings).drawn()).copyTo(out, compared.margin());
    outcomes.set(
        0,
        new Outcome.Compared(
            compared.file(), compared.sharesMoves(), compared.margin(), new Sink()));
    return true;
  }

  private void run() {
    try {
      FilePatch rest = mayHaveConflicts ? addConflicts() : patch;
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
          add(file);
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
  }

  private void add(ComparedFile file) {
    outcomes.add(Outcome.Compared.ofPatch(outcomes.isEmpty() ? file : file.asFurtherPart(), patch));
    if (byValue != null && settings.looksLikePatch()) {
      // A patch has no headline to say that a file was not compared by value.
      for (String note : file.comparison().notes()) {
        outcomes.add(new Outcome.Note(note));
      }
    }
  }

  /** Returns the file's other changes, if it has any. */
  private @Nullable FilePatch addConflicts() {
    Text firstParent = firstParent();
    ConflictFinder finder = new ConflictFinder(patch, firstParent);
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
                layout.withContext(
                    comparison.differs() ? Layout.MOST_CONTEXT : Layout.WHOLE_FILES));
        FileView view = file.view();
        if (view != null && firstParent != null) {
          view.setLinesAbove(new LinesAbove(finder.settled(), List.of(conflict.linesAbove())));
        }
        add(file);
      }
    }
    return number == 0 ? patch : finder.rest();
  }

  /** Null if that would lose a change. */
  private @Nullable ComparedFile compared(FilePatch part, int parent) {
    FileChange change = keepsLines ? part.change() : part.changeAgainst(parent);
    WholeFiles unsplit = settings.drawsHunks() ? unsplitFiles(change.title()) : null;
    Comparison anew = unsplit == null ? null : settings.comparer().compareAnew(unsplit);
    if (anew != null && !anew.binary()) {
      Layout shown =
          layout.context() == Layout.AS_GIVEN ? layout.withContext(GivenContext.USUAL) : layout;
      return ComparedFile.of(change, anew, shown);
    }
    WholeFiles whole =
        blobs.isEmpty() || WholeFiles.oldId(part) == null
            ? null
            : WholeFiles.rebuild(
                part, new RawFile(change.title(), blobs.get(0).bytes()), blobs.get(0).idDigits());
    List<String> notes = new ArrayList<>();
    ComparedFile file = byValue == null ? null : asData(byValue, change, whole, notes);
    file = file != null || byTokens == null ? file : asTokens(byTokens, change, whole, notes);
    file = file != null || whole == null ? file : asTwoFiles(change, whole);
    file = file == null ? byHunks(part, parent, change, whole) : file;
    return file == null || notes.isEmpty()
        ? file
        : new ComparedFile(change, file.comparison().withNotes(notes), file.view(), null, false);
  }

  /** Null, with a note that says why, if the file cannot be compared by value. */
  private @Nullable ComparedFile asData(
      Comparer comparer, FileChange change, @Nullable WholeFiles whole, List<String> notes) {
    String name = change.title();
    // The hunk of a file that came or went holds all of it.
    WholeFiles files =
        change.isOneSided() && patch.parents() == 1 && !patch.isContinued()
            ? new WholeFiles(
                new RawFile(name, patch.linesOf(0)), new RawFile(name, patch.linesOf(1)))
            : whole;
    if (patch.hunks().isEmpty()) {
      return null;
    } else if (files == null || (whole != null && !mayShowMore())) {
      String need = files == null ? "git's whole files" : "--full or -U on a page";
      notes.add(name + " is compared as text, since --by-value needs " + need);
      return null;
    }
    try {
      Layout shown =
          layout.context() == Layout.AS_GIVEN ? layout.withContext(GivenContext.USUAL) : layout;
      return ComparedFile.of(change, comparer.compareAnew(files), shown);
    } catch (InvalidDataException e) {
      // A history holds broken versions too, and must still be shown.
      notes.add(e.getMessage() + "; compared as text");
      return null;
    }
  }

  /** Null, with a note that says why, if the file's formatting cannot be ignored. */
  private @Nullable ComparedFile asTokens(
      Comparer comparer, FileChange change, @Nullable WholeFiles whole, List<String> notes) {
    if (patch.hunks().isEmpty() || change.isOneSided()) {
      return null;
    } else if (whole == null || !mayShowMore()) {
      String need = whole == null ? "git's whole files" : "--full or -U on a page";
      notes.add(Comparison.FORMATTING_COUNTS + "it needs " + need);
      return null;
    }
    Comparison found = comparer.compareAnew(whole, change);
    if (!found.rules().has(IgnoreRules.Rule.FORMATTING)) {
      String note = found.formattingNote();
      notes.addAll(note == null ? List.of() : List.of(note));
      return null;
    }
    int lines =
        given.isEven(whole.oldFile().text().lineCount()) ? given.lines() : GivenContext.USUAL;
    return ComparedFile.of(
        change, found, layout.context() == Layout.AS_GIVEN ? layout.withContext(lines) : layout);
  }

  /** Text that the patch's writer could not split into lines: UTF-16, or with CR alone. Or null. */
  private @Nullable WholeFiles unsplitFiles(String name) {
    if (!patch.header().isBinary()) {
      return WholeFiles.ofLoneCrs(patch, name);
    } else if (blobs.isEmpty() || blobs.size() < WholeFiles.binaryIds(patch).size()) {
      return null;
    }
    byte[] none = {};
    RawFile oldFile = new RawFile(name, patch.exists(true) ? blobs.get(0).bytes() : none);
    RawFile newFile =
        new RawFile(name, patch.exists(false) ? blobs.get(blobs.size() - 1).bytes() : none);
    // Other text is binary to git because its user said so.
    Decoder decoder = settings.comparer().policy().decoder();
    return decoder.isWide(oldFile, 0) || decoder.isWide(newFile, 1)
        ? new WholeFiles(oldFile, newFile)
        : null;
  }

  /** Null where the patch's own choice of lines must stay. */
  private @Nullable ComparedFile asTwoFiles(FileChange change, WholeFiles whole) {
    boolean isAsGiven = layout.context() == Layout.AS_GIVEN;
    if (!mayShowMore()
        || (!isPage && isAsGiven && !given.isEven(whole.oldFile().text().lineCount()))) {
      return null;
    }
    Comparison comparison = settings.comparer().compare(whole);
    return comparison == null
        ? null
        : ComparedFile.of(
            change, comparison, isAsGiven ? layout.withContext(given.lines()) : layout);
  }

  private @Nullable ComparedFile byHunks(
      FilePatch part, int parent, FileChange change, @Nullable WholeFiles whole) {
    Comparer comparer = settings.comparer();
    Comparison comparison =
        keepsLines ? comparer.adopt(part) : comparer.compare(part, parent, change.title());
    if (comparison == null) {
      return null;
    }
    ComparedFile file = ComparedFile.of(change, comparison, layout);
    FileView view = file.view();
    if (view != null && whole != null) {
      view.setWholeTexts(comparer.viewTexts(whole));
    }
    Text firstParent = part.parents() > 1 ? firstParent() : null;
    if (view != null && firstParent != null) {
      List<Integer> counts = new ArrayList<>();
      for (PatchHunk hunk : part.hunks()) {
        counts.add(hunk.header().ranges().get(0).start());
      }
      view.setLinesAbove(new LinesAbove(firstParent, counts));
    }
    if (view != null && isAskedForMore() && !change.isOneSided() && !given.seemsWhole()) {
      lacksContext.set(true);
    }
    return keepsLines ? file.shownAs(part) : file;
  }
}
