package org.lcsdiff.cli;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.function.Supplier;
import org.lcsdiff.cli.naming.PatchNaming;
import org.lcsdiff.cli.options.Option;
import org.lcsdiff.cli.options.OutputMode;
import org.lcsdiff.cli.options.Settings;
import org.lcsdiff.cli.options.UsageException;
import org.lcsdiff.compare.Comparer;
import org.lcsdiff.compare.Comparison;
import org.lcsdiff.compare.HunkComparer;
import org.lcsdiff.files.Entry;
import org.lcsdiff.patch.FilePatch;
import org.lcsdiff.patch.PatchParser;
import org.lcsdiff.patch.Prose;
import org.lcsdiff.render.Caption;
import org.lcsdiff.render.FileReport;
import org.lcsdiff.support.Progress;
import org.lcsdiff.terminal.Environment;
import org.lcsdiff.terminal.PatchInput;
import org.lcsdiff.terminal.paging.PagerCommand;
import org.lcsdiff.text.pattern.PatternException;

/** Shows the diffs in a file or on standard input as they arrive, and passes the rest through. */
final class PatchCommand implements PatchParser.Listener {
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

  PatchCommand(Settings settings, Environment environment, Console console) {
    this.settings = settings;
    this.console = console;
    isPatch =
        settings.has(Option.PATCH)
            || settings.mode == OutputMode.COLOUR_ONLY
            || PagerCommand.isNested(environment);
    // A line of progress would be drawn over the pager.
    comparer = new PairComparer(settings, new Progress()).comparer;
    reporter = new Reporter(settings, Formats.renderer(settings, console.out), console);
    jobs = new OrderedJobs(ViewWindow.before(reporter, settings));
  }

  int run(List<String> names) {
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
    try (PatchInput input = new PatchInput(source, settings.policy.decoder())) {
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
      if (settings.mode.showsLines()) {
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
    boolean decodes =
        settings.mode != OutputMode.COLOUR_ONLY
            && (settings.screen.forPeople() || settings.mode.isReport());
    jobs.add(
        new Outcome.PatchProse(decodes ? prose.decoded(settings.policy.decoder()) : prose),
        prose.bytes().length);
  }

  @Override
  public void file(FilePatch patch) {
    showHeldProse();
    bytesSeen += patch.original().length;
    OutputMode mode = settings.mode;
    boolean keepsLines =
        mode == OutputMode.COLOUR_ONLY || (mode == OutputMode.UNIFIED && patch.parents() > 1);
    // As in git, a merge is counted against its first parent.
    int parents =
        keepsLines || mode == OutputMode.STAT || mode == OutputMode.BRIEF ? 1 : patch.parents();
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
      Caption caption = PatchNaming.of(patch, parent, !keepsLines);
      try {
        Comparison comparison =
            new HunkComparer(comparer, keepsLines).compare(patch, parent, caption.title());
        return comparison == null
            ? new Outcome.PatchProse(new Prose(patch.original(), Prose.Kind.UNREAD_DIFF))
            : new Outcome.Compared(new FileReport(caption, comparison, null, null, patch), null);
      } catch (PatternException e) {
        return new Outcome.Trouble(
            caption.oldFile().name(),
            caption.newFile().name(),
            caption.title() + ": " + Failures.explain(e));
      }
    }
  }
}
