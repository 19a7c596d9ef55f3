package org.lcsdiff.cli;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.lcsdiff.cli.naming.FilePair;
import org.lcsdiff.cli.naming.GitCall;
import org.lcsdiff.cli.naming.Naming;
import org.lcsdiff.cli.options.Option;
import org.lcsdiff.cli.options.Settings;
import org.lcsdiff.cli.options.UsageException;
import org.lcsdiff.cli.process.Console;
import org.lcsdiff.cli.process.Environment;
import org.lcsdiff.files.Entry;
import org.lcsdiff.files.FileContents;
import org.lcsdiff.files.Glob;
import org.lcsdiff.files.TreeWalk;
import org.lcsdiff.text.Utf8;

/** Finds the pairs of a call, has them compared, and passes the results on in order. */
final class DiffCommand implements TreeWalk.Visitor {
  private final Settings settings;
  private final Environment environment;
  private final Console console;
  private final Naming naming;
  private final PairComparer comparer;
  private final Reporter reporter;
  private final OrderedJobs jobs;
  private final List<Glob> excluded;

  DiffCommand(Settings settings, Environment environment, Console console) {
    this.settings = settings;
    this.environment = environment;
    this.console = console;
    excluded = excluded();
    naming = new Naming(settings, environment);
    comparer = new PairComparer(settings, console.progressLine.progress);
    reporter = new Reporter(settings, Formats.renderer(settings, console.out), console);
    jobs = new OrderedJobs(comparer, reporter);
  }

  int run(String oldOperand, String newOperand) {
    try (jobs) {
      if (settings.has(Option.STRINGS)) {
        jobs.runNow(strings(oldOperand, newOperand));
      } else {
        new TreeWalk(reach(), excluded, this).start(oldOperand, newOperand, console.in);
        jobs.finish();
      }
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
        jobs.runNow(pair);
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
    // Words on a command line rarely end in a line feed, and two that do not need no remark.
    String end = oldText.endsWith("\n") || newText.endsWith("\n") ? "" : "\n";
    return naming.strings(
        Entry.ofText("old", oldText.isEmpty() ? "" : oldText + end),
        Entry.ofText("new", newText.isEmpty() ? "" : newText + end));
  }

  private Set<TreeWalk.Reach> reach() {
    Set<TreeWalk.Reach> reach = new HashSet<>();
    settings.addIfGiven(Option.RECURSIVE, TreeWalk.Reach.RECURSIVE, reach);
    settings.addIfGiven(Option.NEW_FILE, TreeWalk.Reach.NEW_FILES, reach);
    settings.addIfGiven(Option.NO_DEREFERENCE, TreeWalk.Reach.LINKS, reach);
    if (settings.isScored() || naming.hasDifftoolTrees()) {
      reach.add(TreeWalk.Reach.EVERY_FILE);
    }
    return reach;
  }

  private List<Glob> excluded() {
    List<Glob> globs = new ArrayList<>();
    for (String glob : settings.arguments.all(Option.EXCLUDE)) {
      globs.add(new Glob(glob));
    }
    for (String name : settings.arguments.all(Option.EXCLUDE_FROM)) {
      for (String line :
          Utf8.fromRaw(FileContents.read(Entry.ofOperand(name, console.in))).split("\n", -1)) {
        if (!line.isBlank()) {
          globs.add(new Glob(line.stripTrailing()));
        }
      }
    }
    return globs;
  }

  @Override
  public void pair(Entry oldFile, Entry newFile, @Nullable String path) {
    FilePair pair = naming.found(oldFile, newFile, path);
    if (path == null) {
      jobs.runNow(pair);
    } else {
      jobs.submit(pair);
    }
  }

  @Override
  public void remark(String line, boolean isDifference) {
    jobs.add(new Outcome.Remark(line, isDifference));
  }

  @Override
  public void trouble(@Nullable String oldName, @Nullable String newName, String message) {
    jobs.add(new Outcome.Trouble(oldName, newName, message));
  }
}
