package org.lcsdiff.cli;

import java.math.BigDecimal;
import java.util.List;
import java.util.concurrent.CancellationException;
import org.lcsdiff.cli.naming.FilePair;
import org.lcsdiff.cli.naming.GitCall;
import org.lcsdiff.cli.naming.PairNaming;
import org.lcsdiff.cli.options.Option;
import org.lcsdiff.cli.options.OutputMode;
import org.lcsdiff.cli.options.Settings;
import org.lcsdiff.cli.options.TreeSettings;
import org.lcsdiff.cli.options.UsageException;
import org.lcsdiff.files.Entry;
import org.lcsdiff.files.KeptPipes;
import org.lcsdiff.files.Operands;
import org.lcsdiff.files.Rename;
import org.lcsdiff.files.RenameIndex;
import org.lcsdiff.files.TreeWalk;
import org.lcsdiff.files.WalkRules;
import org.lcsdiff.files.renames.RenameFinder;
import org.lcsdiff.terminal.Environment;

/** Finds the pairs of a call, has them compared, and passes the results on in order. */
final class DiffCommand {
  private final Settings settings;
  private final Environment environment;
  private final Console console;
  private final PairNaming naming;
  private final PairComparer comparer;
  private final Reporter reporter;
  private final OrderedJobs jobs;

  DiffCommand(Settings settings, Environment environment, Console console) {
    this.settings = settings;
    this.environment = environment;
    this.console = console;

    naming = new PairNaming(settings, environment);
    comparer = new PairComparer(settings, console.progressLine.progress);
    reporter = new Reporter(settings, Formats.renderer(settings, console.out), console);
    jobs = new OrderedJobs(ViewWindow.before(reporter, settings));
  }

  int run() {
    TreeSettings trees = new TreeSettings(settings);
    List<String> operands = trees.pairedOperands();
    try (jobs) {
      if (settings.has(Option.STRINGS)) {
        for (int i = 0; i < operands.size(); i += 2) {
          jobs.add(comparer.compare(strings(operands.get(i), operands.get(i + 1))));
        }
        jobs.finish();
      } else {
        walkAll(operands, trees);
      }
    } catch (CancellationException userQuit) {
      // The user has quit the pager, and a difference or trouble has settled the status.
    }
    return naming.hasDifftoolTrees() ? forGit(reporter.finish()) : reporter.finish();
  }

  int runFor(GitCall git) {
    if (settings.mode.isQuestion() || !settings.arguments.operands.isEmpty()) {
      throw new UsageException("as git's external diff, lcsdiff takes only the options of a diff");
    }
    if (git.isUnmerged()) {
      reporter.accept(new Outcome.Remark("* Unmerged path " + git.path(), false));
    } else {
      for (FilePair pair : git.pairs(naming)) {
        reporter.accept(comparer.compare(pair));
      }
    }
    int status = reporter.finish();
    // A change of name or mode is a difference to git, even where the contents are the same.
    if (status == ExitStatus.FINE && git.changesMoreThanContents() && settings.gate == null) {
      status = ExitStatus.DIFFERENT;
    }
    return status == ExitStatus.DIFFERENT && environment.git().trustsExitStatus()
        ? status
        : forGit(status);
  }

  /** Git takes any status but 0 for a failure, which only a gate or trouble should be. */
  private int forGit(int status) {
    return status == ExitStatus.DIFFERENT && settings.gate == null ? ExitStatus.FINE : status;
  }

  private FilePair strings(String oldText, String newText) {
    // Strings on a command line rarely end in a line feed. If neither does, add one to both, so
    // that there is no "No newline" remark.
    String end = oldText.endsWith("\n") || newText.endsWith("\n") ? "" : "\n";
    return naming.strings(
        Entry.ofText("old", oldText.isEmpty() ? "" : oldText + end),
        Entry.ofText("new", newText.isEmpty() ? "" : newText + end));
  }

  /** Walks each pair of operands in turn. */
  private void walkAll(List<String> names, TreeSettings trees) {
    WalkRules rules = trees.rules(naming.hasDifftoolTrees(), console.in);
    BigDecimal renameThreshold = trees.renameThreshold();
    if (environment.terminal().showsErrors()) {
      for (String hint : trees.hints()) {
        console.note(hint);
      }
    }
    boolean several = names.size() > 2;
    KeptPipes pipes = several ? new KeptPipes() : null;
    for (int i = 0; i < names.size(); i += 2) {
      Operands operands = new Operands(names.get(i), names.get(i + 1), console.in, rules, pipes);
      if (settings.mode == OutputMode.MERGED && operands.areDirectories()) {
        throw new UsageException(
            names.get(i)
                + " and "
                + names.get(i + 1)
                + " are directories; -D and the line and group formats take files");
      }
      List<Rename> renames =
          renameThreshold != null && operands.areDirectories()
              ? new RenameFinder(comparer.lineScorer(), renameThreshold).find(operands, rules)
              : List.of();
      String operand = several ? settings.arguments.operands.get(i / 2) : null;
      WalkJobs visitor = new WalkJobs(naming, comparer, jobs, environment.isUnicode(), operand);
      new TreeWalk(operands, rules, new RenameIndex(renames), visitor).run();
      jobs.finish();
    }
  }
}
