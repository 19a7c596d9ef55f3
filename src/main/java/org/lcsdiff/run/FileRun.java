package org.lcsdiff.run;

import java.math.BigDecimal;
import java.util.List;
import java.util.concurrent.CancellationException;
import org.jspecify.annotations.Nullable;
import org.lcsdiff.compare.RulesByFile;
import org.lcsdiff.compare.UnmatchedPaths;
import org.lcsdiff.files.Entry;
import org.lcsdiff.files.KeptPipes;
import org.lcsdiff.files.Operands;
import org.lcsdiff.files.Rename;
import org.lcsdiff.files.RenameIndex;
import org.lcsdiff.files.TreeWalk;
import org.lcsdiff.files.WalkRules;
import org.lcsdiff.files.renames.RenameFinder;
import org.lcsdiff.git.Difftool;
import org.lcsdiff.git.GitCall;
import org.lcsdiff.git.GitSettings;
import org.lcsdiff.run.naming.FilePair;
import org.lcsdiff.run.naming.PairNaming;

/** Finds the pairs of a call, has them compared, and passes the results on in order. */
public final class FileRun {
  private final Settings settings;
  private final PairNaming naming;
  private final Console console;
  private final Reporter reporter;
  private final OrderedJobs jobs;
  private final UnmatchedPaths unmatched = new UnmatchedPaths();
  private final PairLoader loader;

  public FileRun(Settings settings, PairNaming naming, Console console) {
    this.settings = settings;
    this.naming = naming;
    this.console = console;
    reporter = new Reporter(settings, console);
    jobs = new OrderedJobs(ViewWindow.before(reporter, settings));
    loader = new PairLoader(settings, unmatched);
  }

  /** Compares texts two by two, the old one first. */
  public int strings(List<String> texts) {
    try (jobs) {
      for (int i = 0; i < texts.size(); i += 2) {
        jobs.add(loader.compare(pairOf(texts.get(i), texts.get(i + 1))));
      }
      jobs.finish();
      reportUnmatched();
    } catch (CancellationException userQuit) {
      // The user has quit the pager, and a difference or trouble has settled the status.
    }
    return reporter.finish();
  }

  private FilePair pairOf(String oldText, String newText) {
    // Strings on a command line rarely end in a line feed. If neither does, add one to both, so
    // that there is no "No newline" remark.
    String end = oldText.endsWith("\n") || newText.endsWith("\n") ? "" : "\n";
    return naming.strings(
        Entry.ofText("old", oldText.isEmpty() ? "" : oldText + end),
        Entry.ofText("new", newText.isEmpty() ? "" : newText + end));
  }

  /**
   * Compares files or trees two by two, the old one first.
   *
   * @param renameThreshold the lowest score of a rename in percent, or null to look for none
   */
  public int files(List<String> names, WalkRules rules, @Nullable BigDecimal renameThreshold) {
    boolean several = names.size() > 2;
    KeptPipes pipes = several ? new KeptPipes() : null;
    try (jobs) {
      for (int i = 0; i < names.size(); i += 2) {
        Operands operands = new Operands(names.get(i), names.get(i + 1), console.in, rules, pipes);
        if (settings.mode() == OutputMode.MERGED && operands.areDirectories()) {
          throw new UsageException(
              names.get(i)
                  + " and "
                  + names.get(i + 1)
                  + " are directories; -D and the line and group formats take files");
        }
        List<Rename> renames =
            renameThreshold != null && operands.areDirectories()
                ? new RenameFinder(settings.comparer(), settings.byFile(), renameThreshold)
                    .find(operands, rules)
                : List.of();
        WalkJobs visitor =
            new WalkJobs(
                settings, naming, loader, jobs, several ? settings.operands().get(i / 2) : null);
        new TreeWalk(operands, rules, new RenameIndex(renames), visitor).run();
        jobs.finish();
      }
      reportUnmatched();
    } catch (CancellationException userQuit) {
      // The status is settled, as for strings.
    }
    return Difftool.areTrees(settings.operands()) ? forGit(reporter.finish()) : reporter.finish();
  }

  private void reportUnmatched() {
    RulesByFile byFile = settings.byFile();
    for (String note : byFile == null ? List.<String>of() : byFile.unusedSections()) {
      console.note(note);
    }
    unmatched.awaits(settings.comparer().policy().rules());
    for (String message : unmatched.messages()) {
      reporter.accept(new Outcome.Trouble(null, null, message));
    }
  }

  /** Works as git's external diff. It sees one file of many, so no path need match. */
  public int externalDiff(GitCall git, GitSettings gitSettings) {
    if (git.isUnmerged()) {
      reporter.accept(new Outcome.Remark("* Unmerged path " + git.path(), false));
    } else {
      for (FilePair pair : naming.ofGitCall(git)) {
        reporter.accept(loader.compare(pair));
      }
    }
    int status = reporter.finish();
    // A change of name or mode is a difference to git, even where the contents are the same.
    if (status == ExitStatus.FINE
        && git.changesMoreThanContents()
        && settings.scoring().gate() == null) {
      status = ExitStatus.DIFFERENT;
    }
    return status == ExitStatus.DIFFERENT && gitSettings.trustsExitStatus()
        ? status
        : forGit(status);
  }

  /** Git takes any status but 0 for a failure, which only a gate or trouble should be. */
  private int forGit(int status) {
    return status == ExitStatus.DIFFERENT && settings.scoring().gate() == null
        ? ExitStatus.FINE
        : status;
  }
}
