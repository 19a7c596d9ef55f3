package org.lcsdiff.run;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.function.Supplier;
import org.lcsdiff.change.FileChange;
import org.lcsdiff.compare.Comparer;
import org.lcsdiff.compare.Comparison;
import org.lcsdiff.files.Entry;
import org.lcsdiff.patch.FilePatch;
import org.lcsdiff.patch.PatchParser;
import org.lcsdiff.prose.Prose;
import org.lcsdiff.text.pattern.PatternException;
import org.lcsdiff.view.ComparedFile;

/** Shows the diffs in a file or on standard input as they arrive, and passes the rest through. */
public final class PatchRun implements PatchParser.Listener {
  /** After this long without input, all that is ready is written. */
  private static final long SHORT_PAUSE_MILLIS = 10;

  /** After this long, a file or a commit is shown even though more of it may come. */
  private static final long LONG_PAUSE_MILLIS = 200;

  /** The first commits are written one by one, so that the first screen waits for no others. */
  private static final int BYTES_OF_FIRST_SCREENS = 8 << 10;

  private final Settings settings;
  private final Console console;
  private final Comparer comparer;
  private final Reporter reporter;
  private final OrderedJobs jobs;
  private final PatchParser parser = new PatchParser(this, PatchParser.LARGEST_FILE);

  /** Without {@code --patch}, nothing is shown until the input proves to hold a diff. */
  private final List<Prose> beforeFirstDiff = new ArrayList<>();

  private boolean isPatch;
  private long bytesSeen;

  /** Unless the input is known to be a patch, it is an error if it holds no diff. */
  public PatchRun(Settings settings, boolean isKnownToBePatch, Console console) {
    this.settings = settings;
    this.console = console;
    isPatch = isKnownToBePatch;
    comparer = settings.comparer();
    reporter = new Reporter(settings, console);
    jobs = new OrderedJobs(ViewWindow.before(reporter, settings));
  }

  public int run(List<String> names) {
    try (jobs) {
      for (String name : names) {
        if (names.size() > 1) {
          jobs.add(new Outcome.Remark("== " + name + " ==", false));
        }
        read(Entry.ofOperand(name, console.in));
      }
      if (!isPatch) {
        throw UsageException.noDiffOnInput();
      }
      jobs.finish();
    } catch (CancellationException userQuit) {
      return ExitStatus.FINE;
    }
    return reporter.finish() == ExitStatus.TROUBLE ? ExitStatus.TROUBLE : ExitStatus.FINE;
  }

  private void read(Entry source) {
    try (PatchInput input = new PatchInput(source, settings.comparer().policy().decoder())) {
      input.start();
      console.stopOnQuit();
      for (byte[] chunk; (chunk = await(input)) != PatchInput.END; ) {
        parser.feed(chunk, chunk.length);
      }
      parser.end();
    }
  }

  private byte[] await(PatchInput input) {
    byte[] chunk = input.next(SHORT_PAUSE_MILLIS);
    if (chunk == null && isPatch) {
      writeWhatIsReady();
      chunk = input.next(LONG_PAUSE_MILLIS);
    }
    while (chunk == null) {
      // A report counts each file once, so it must not get one in parts.
      if (settings.mode().has(OutputMode.Trait.LINES)) {
        parser.pause();
      }
      if (isPatch) {
        jobs.finish();
        console.out.flush();
      }
      chunk = input.next(Long.MAX_VALUE);
    }
    return chunk;
  }

  private void writeWhatIsReady() {
    jobs.catchUp();
    console.out.flush();
  }

  @Override
  public void prose(Prose prose) {
    if (isPatch || parser.hasSeenDiff()) {
      showHeldProse();
      show(prose);
      if (bytesSeen < BYTES_OF_FIRST_SCREENS) {
        writeWhatIsReady();
      }
    } else if (bytesSeen < PatchParser.LARGEST_FILE) {
      beforeFirstDiff.add(prose);
    } else {
      throw UsageException.noDiffOnInput();
    }
    bytesSeen += prose.bytes().length;
  }

  private void showHeldProse() {
    isPatch = true;
    for (Prose prose : beforeFirstDiff) {
      show(prose);
    }
    beforeFirstDiff.clear();
  }

  private void show(Prose prose) {
    if (prose.kind() == Prose.Kind.BINARY_DATA
        && !settings.passesPatchOn()
        && settings.mode() != OutputMode.JSON) {
      return;
    }
    boolean decodes =
        settings.mode() != OutputMode.COLOUR_ONLY
            && (settings.screen().forPeople() || settings.mode().has(OutputMode.Trait.REPORT));
    jobs.add(
        new Outcome.PatchProse(
            decodes ? prose.decoded(settings.comparer().policy().decoder()) : prose),
        prose.bytes().length);
  }

  @Override
  public void file(FilePatch patch) {
    showHeldProse();
    bytesSeen += patch.original().length;
    if (settings.passesPatchOn() && !patch.header().isUnified()) {
      show(new Prose(patch.original(), Prose.Kind.UNREAD_DIFF));
      return;
    }
    OutputMode mode = settings.mode();
    boolean keepsLines =
        mode == OutputMode.COLOUR_ONLY || (mode == OutputMode.UNIFIED && patch.parents() > 1);
    // As in git, a merge is counted against its first parent.
    int parents = keepsLines || mode == OutputMode.STAT ? 1 : patch.parents();
    for (int parent = 0; parent < parents; parent++) {
      jobs.submit(new Job(patch, parent, keepsLines), patch.original().length);
    }
  }

  /** Compares one file of the patch with one of its parents. */
  private final class Job implements Supplier<Outcome> {
    private final FilePatch patch;
    private final int parent;
    private final boolean keepsLines;

    Job(FilePatch patch, int parent, boolean keepsLines) {
      this.patch = patch;
      this.parent = parent;
      this.keepsLines = keepsLines;
    }

    @Override
    public Outcome get() {
      FileChange change = keepsLines ? patch.change() : patch.changeAgainst(parent);
      try {
        Comparison comparison =
            keepsLines ? comparer.adopt(patch) : comparer.compare(patch, parent, change.title());
        if (comparison == null) {
          return new Outcome.PatchProse(new Prose(patch.original(), Prose.Kind.UNREAD_DIFF));
        }
        ComparedFile file =
            ComparedFile.of(change, comparison, settings.layout(), comparer.effort());
        return Outcome.Compared.ofPatch(keepsLines ? file.shownAs(patch) : file, patch);
      } catch (PatternException e) {
        return new Outcome.Trouble(
            change.oldFile().name(),
            change.newFile().name(),
            change.title() + ": " + Failures.explain(e));
      }
    }
  }
}
