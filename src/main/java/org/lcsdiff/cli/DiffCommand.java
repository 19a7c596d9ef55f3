package org.lcsdiff.cli;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.lcsdiff.files.Contents;
import org.lcsdiff.files.Entry;
import org.lcsdiff.files.Glob;
import org.lcsdiff.files.Walk;
import org.lcsdiff.text.Utf8;

/** Finds the pairs of a call, has them compared, and passes the results on in order. */
final class DiffCommand implements Walk.Visitor {
  private final Settings settings;
  private final Console console;
  private final Naming naming;
  private final PairComparer comparer;
  private final Reporter reporter;
  private final InOrder jobs;
  private final List<Glob> excluded;

  DiffCommand(Settings settings, Environment environment, Console console) {
    this.settings = settings;
    this.console = console;
    excluded = excluded();
    naming = new Naming(settings, environment);
    comparer = new PairComparer(settings, console.progressLine.progress);
    reporter = new Reporter(settings, Formats.renderer(settings, console.out), console);
    jobs = new InOrder(comparer, reporter);
  }

  int run(String oldOperand, String newOperand) {
    try (jobs) {
      if (settings.has(Option.STRINGS)) {
        jobs.runNow(strings(oldOperand, newOperand));
      } else {
        new Walk(reach(), excluded, this).start(oldOperand, newOperand, console.in);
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
      for (Pair pair : git.pairs(naming)) {
        jobs.runNow(pair);
      }
    }
    return forGit(reporter.finish());
  }

  /** Git takes any status but 0 for a failure, which only a gate or trouble should be. */
  private int forGit(int status) {
    return status == Status.DIFFERENT && settings.gate == null ? Status.FINE : status;
  }

  private Pair strings(String oldText, String newText) {
    // Words on a command line rarely end in a line feed, and two that do not need no remark.
    String end = oldText.endsWith("\n") || newText.endsWith("\n") ? "" : "\n";
    return naming.strings(
        Entry.ofText("old", oldText.isEmpty() ? "" : oldText + end),
        Entry.ofText("new", newText.isEmpty() ? "" : newText + end));
  }

  private Set<Walk.Reach> reach() {
    Set<Walk.Reach> reach = new HashSet<>();
    settings.addIfGiven(Option.RECURSIVE, Walk.Reach.RECURSIVE, reach);
    settings.addIfGiven(Option.NEW_FILE, Walk.Reach.NEW_FILES, reach);
    settings.addIfGiven(Option.NO_DEREFERENCE, Walk.Reach.LINKS, reach);
    if (settings.isScored() || naming.hasDifftoolTrees()) {
      reach.add(Walk.Reach.EVERY_FILE);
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
          Utf8.fromRaw(Contents.read(Entry.ofOperand(name, console.in))).split("\n", -1)) {
        if (!line.isBlank()) {
          globs.add(new Glob(line.stripTrailing()));
        }
      }
    }
    return globs;
  }

  @Override
  public void pair(Entry oldFile, Entry newFile, @Nullable String path) {
    Pair pair = naming.found(oldFile, newFile, path);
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
