package org.lcsdiff.run;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.concurrent.atomic.AtomicBoolean;
import org.jspecify.annotations.Nullable;
import org.lcsdiff.files.Entry;
import org.lcsdiff.files.PatchInput;
import org.lcsdiff.git.BlobReader;
import org.lcsdiff.git.GitSettings;
import org.lcsdiff.interlude.Interlude;
import org.lcsdiff.patch.FilePatch;
import org.lcsdiff.patch.PatchParser;

/** Shows the diffs in a file or on standard input as they arrive, and passes the rest through. */
public final class PatchRun implements PatchParser.Listener {
  /** After this long without input, all that is ready is written. */
  private static final long SHORT_PAUSE_MILLIS = 10;

  /** After this long, a file or a commit is shown even though more of it may come. */
  private static final long LONG_PAUSE_MILLIS = 200;

  private final Settings settings;
  private final Console console;

  private final Reporter reporter;
  private final OrderedJobs jobs;
  private final BlobReader blobs;
  private final BlobQueue queue;
  private final AtomicBoolean lacksContext = new AtomicBoolean();
  private final PatchParser parser = new PatchParser(this, PatchParser.LARGEST_FILE);

  /** Without {@code --patch}, nothing is shown until the input proves to hold a diff. */
  private final List<Interlude> beforeFirstDiff = new ArrayList<>();

  private boolean isPatch;
  private boolean startsGroup = true;
  private long bytesSeen;

  /** Null unless it is holding files. */
  private @Nullable FirstScreen firstScreen;

  /** Unless the input is known to be a patch, it is an error if it holds no diff. */
  public PatchRun(Settings settings, boolean isKnownToBePatch, GitSettings git, Console console) {
    this.settings = settings;
    this.console = console;
    isPatch = isKnownToBePatch;

    reporter = new Reporter(settings, console);
    jobs = new OrderedJobs(ViewWindow.before(reporter, settings));
    blobs = new BlobReader(git);
    queue = new BlobQueue(blobs, jobs);
  }

  public int run(List<String> names) {
    try (jobs;
        blobs) {
      for (String name : names) {
        if (names.size() > 1) {
          queue.add(new Outcome.Remark("== " + name + " ==", false), 0);
        }
        read(Entry.ofOperand(name, console.in));
      }
      if (!isPatch) {
        throw UsageException.noDiffOnInput();
      }
      finish();
    } catch (CancellationException userQuit) {
      return ExitStatus.FINE;
    }
    int status = reporter.finish();
    if (lacksContext.get()) {
      console.note(
          "-U and --full show only the patch's own lines of a file that git cannot supply here");
    }
    return status == ExitStatus.TROUBLE ? ExitStatus.TROUBLE : ExitStatus.FINE;
  }

  private void read(Entry source) {
    try (PatchInput input = new PatchInput(source, settings.comparer().policy().decoder())) {
      input.start();
      console.stopOnQuit();
      for (byte[] chunk; (chunk = await(input)) != PatchInput.END; ) {
        parser.feed(chunk, chunk.length);
      }
      parser.end();
      showFirstScreen();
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
        finish();
        console.out.flush();
      }
      chunk = input.next(Long.MAX_VALUE);
    }
    return chunk;
  }

  private void finish() {
    showFirstScreen();
    queue.passAll();
    jobs.finish();
  }

  private void showFirstScreen() {
    FirstScreen ready = firstScreen;
    firstScreen = null;
    for (PatchJob job : ready == null ? List.<PatchJob>of() : ready.show(console.out)) {
      queue.submit(job);
    }
  }

  private void writeWhatIsReady() {
    queue.passAll();
    jobs.catchUp();
    console.out.flush();
  }

  @Override
  public void interlude(Interlude interlude) {
    if (isPatch || parser.hasSeenDiff()) {
      showHeldInterlude();
      show(interlude);
      // The first commits are written one by one, so that the first screen waits for no others.
      if (bytesSeen < FirstScreen.SCREENS * FirstScreen.BYTES) {
        writeWhatIsReady();
      }
    } else if (bytesSeen < PatchParser.LARGEST_FILE) {
      beforeFirstDiff.add(interlude);
    } else {
      throw UsageException.noDiffOnInput();
    }
    bytesSeen += interlude.bytes().length;
  }

  private void showHeldInterlude() {
    isPatch = true;
    for (Interlude interlude : beforeFirstDiff) {
      show(interlude);
    }
    beforeFirstDiff.clear();
  }

  private void show(Interlude interlude) {
    if (interlude.kind() == Interlude.Kind.BINARY_DATA
        && !settings.passesPatchOn()
        && settings.mode() != OutputMode.JSON) {
      return;
    }
    // A remark among the files may be followed by one to which a block moved.
    if (interlude.standsAmongFiles() && firstScreen != null) {
      firstScreen.giveUp();
    }
    showFirstScreen();
    startsGroup |= !interlude.standsAmongFiles();
    boolean decodes =
        settings.mode() != OutputMode.COLOUR_ONLY
            && (settings.audience().readsText() || settings.mode().has(OutputMode.Trait.REPORT));
    queue.add(
        new Outcome.PatchInterlude(
            decodes ? interlude.decoded(settings.comparer().policy().decoder()) : interlude),
        interlude.bytes().length);
  }

  @Override
  public void file(FilePatch patch) {
    showHeldInterlude();
    if (startsGroup
        && bytesSeen < FirstScreen.BYTES
        && FirstScreen.suits(settings)
        && console.diversion == null) {
      finish();
      firstScreen = new FirstScreen(settings, blobs);
    }
    startsGroup = false;
    bytesSeen += patch.original().length;
    if (settings.passesPatchOn() && !patch.header().isUnified()) {
      show(new Interlude(patch.original(), Interlude.Kind.UNREAD_DIFF));
      return;
    }
    if (console.diversion != null) {
      console.diversion.patch(patch);
    } else if (firstScreen == null) {
      queue.submit(new PatchJob(settings, patch, lacksContext));
    } else if (firstScreen.add(new PatchJob(settings, patch, lacksContext))) {
      showFirstScreen();
    }
  }
}
