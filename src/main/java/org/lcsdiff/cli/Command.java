package org.lcsdiff.cli;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.lcsdiff.browse.Browser;
import org.lcsdiff.cli.options.Arguments;
import org.lcsdiff.cli.options.Help;
import org.lcsdiff.cli.options.LooseChecks;
import org.lcsdiff.cli.options.Meaning;
import org.lcsdiff.cli.options.Option;
import org.lcsdiff.cli.options.Parser;
import org.lcsdiff.cli.options.PatchOptions;
import org.lcsdiff.cli.options.RulesFile;
import org.lcsdiff.cli.options.TreeOptions;
import org.lcsdiff.cli.options.UserDefaults;
import org.lcsdiff.cli.options.Version;
import org.lcsdiff.files.FileException;
import org.lcsdiff.git.Difftool;
import org.lcsdiff.git.GitCall;
import org.lcsdiff.git.GitSettings;
import org.lcsdiff.run.Console;
import org.lcsdiff.run.ExitStatus;
import org.lcsdiff.run.Failures;
import org.lcsdiff.run.FileRun;
import org.lcsdiff.run.OutputMode;
import org.lcsdiff.run.PatchRun;
import org.lcsdiff.run.QuestionRun;
import org.lcsdiff.run.Settings;
import org.lcsdiff.run.UsageException;
import org.lcsdiff.support.Progress;
import org.lcsdiff.terminal.ClosedPipe;
import org.lcsdiff.terminal.Environment;
import org.lcsdiff.terminal.Streams;
import org.lcsdiff.terminal.paging.PagerCommand;
import org.lcsdiff.text.token.InvalidDataException;

/** One call of lcsdiff, from its words to its exit status. Every failure ends here, as one line. */
public final class Command {
  private final Environment environment;
  private final GitSettings gitSettings;
  private final Streams streams;

  /** The files that the call compares, for a failure whose message does not name them. */
  private String subject = "";

  private boolean isForGit;

  public Command(Environment environment, Streams streams) {
    this.environment = environment;
    gitSettings = new GitSettings(environment);
    this.streams = streams;
  }

  public int run(List<String> words) {
    try (Console console = new Console(streams, environment)) {
      try {
        int status = runOrExplain(words, console);
        return console.finish() ? status : ExitStatus.TROUBLE;
      } catch (UncheckedIOException e) {
        IOException cause = requireNonNull(e.getCause());
        if (ClosedPipe.caused(cause)) {
          return readerLeftStatus();
        }
        console.say("standard output: " + cause.getMessage());
        return ExitStatus.TROUBLE;
      }
    }
  }

  /**
   * The exit status after the reader has closed the pipe. Git would take the usual 141 for a crash
   * of its external diff or its difftool.
   */
  private int readerLeftStatus() {
    if (isForGit && gitSettings.trustsExitStatus()) {
      return ExitStatus.DIFFERENT;
    }
    return isForGit || gitSettings.isDifftool() ? ExitStatus.FINE : ExitStatus.READER_LEFT;
  }

  private int runOrExplain(List<String> words, Console console) {
    try {
      return dispatch(words, console);
    } catch (UncheckedIOException e) {
      throw e;
    } catch (UsageException | FileException | InvalidDataException e) {
      console.say(String.valueOf(e.getMessage()));
    } catch (RuntimeException | Error e) {
      console.say((subject.isEmpty() ? "" : subject + ": ") + Failures.explain(e));
    }
    return ExitStatus.TROUBLE;
  }

  private int dispatch(List<String> given, Console console) {
    List<String> words = Difftool.withSafeOperands(given, gitSettings);
    GitCall git = gitCallIn(words);
    Arguments typed = Parser.parse(git == null ? words : git.options());
    if (typed.has(Option.HELP) || typed.has(Option.VERSION)) {
      console.out.put(typed.has(Option.HELP) ? Help.text(environment.width(80)) : Version.line());
      return ExitStatus.FINE;
    }
    boolean readsPatch =
        git == null && PatchOptions.readsPatch(typed, environment.terminal().givesInput());
    Arguments call = typed.has(Option.RULES) ? RulesFile.addedTo(typed) : typed;
    // A line of progress would be drawn over the pager that shows a patch.
    Progress progress = readsPatch ? new Progress() : console.progressLine.progress;
    Settings settings =
        Meaning.settings(
            call, UserDefaults.read(call, gitSettings), gitSettings, readsPatch, progress);
    for (String warning : LooseChecks.warnings(call, settings.comparer().policy().rules())) {
      console.note(warning);
    }
    if (git != null) {
      return runForGit(git, call, settings, console);
    }
    console.page(settings.pager());
    if (settings.browses()) {
      Browser.start(settings, gitSettings, streams.out(), console);
    }
    return readsPatch ? showPatch(call, settings, console) : compare(call, settings, console);
  }

  private @Nullable GitCall gitCallIn(List<String> words) {
    GitCall pair = GitCall.in(words);
    // Git passes an unmerged path alone. Difftool never does, so there a lone word is the user's
    // own.

    return pair == null
            && gitSettings.isCaller()
            && !gitSettings.isDifftool()
            && Parser.endsInLonePath(words)
        ? GitCall.ofUnmerged(words)
        : pair;
  }

  private int runForGit(GitCall git, Arguments call, Settings settings, Console console) {
    isForGit = true;
    subject = git.path();
    if (settings.mode().has(OutputMode.Trait.QUESTION) || !call.operands.isEmpty()) {
      throw new UsageException("as git's external diff, lcsdiff takes only the options of a diff");
    }
    return new FileRun(settings, Meaning.naming(call, settings, gitSettings), console)
        .externalDiff(git, gitSettings);
  }

  private int showPatch(Arguments call, Settings settings, Console console) {
    List<String> names = call.operands.isEmpty() ? List.of("-") : call.operands;
    // "git grep -O" gives its pager several files. Anyone else has likely meant to compare two.
    if (names.size() > 1
        && (!settings.mode().has(OutputMode.Trait.LINES)
            || environment.get("GIT_EXEC_PATH").isEmpty())) {
      throw new UsageException("extra operand '" + names.get(1) + "'; a patch is one file");
    }
    subject = String.join(" and ", names);
    boolean isPatch =
        call.has(Option.PATCH) || call.has(Option.COLOR_ONLY) || PagerCommand.isNested(environment);
    return new PatchRun(settings, isPatch, gitSettings, console).run(names);
  }

  private int compare(Arguments call, Settings settings, Console console) {
    boolean isQuestion = settings.mode().has(OutputMode.Trait.QUESTION);
    if (!call.has(Option.FROM_FILE) && !call.has(Option.TO_FILE)) {
      requireOperands(call.operands, settings.mode());
    } else if (isQuestion) {
      throw new UsageException("--from-file and --to-file apply to diffs and scores only");
    } else if (call.operands.isEmpty() && settings.comparer().scores()) {
      // GNU diff takes no operands for no differences, but a gate must not pass on nothing.
      requireOperands(call.operands, settings.mode());
    }
    boolean areStrings = call.has(Option.STRINGS);
    subject = areStrings ? "" : String.join(" and ", call.operands);
    if (isQuestion) {
      return new QuestionRun(settings, Meaning.limit(call), console)
          .run(Meaning.question(call), areStrings);
    }
    FileRun run = new FileRun(settings, Meaning.naming(call, settings, gitSettings), console);
    TreeOptions trees = new TreeOptions(call, settings);
    if (areStrings) {
      return run.strings(trees.pairedOperands());
    }
    if (environment.terminal().showsErrors()) {
      for (String hint : trees.hints()) {
        console.note(hint);
      }
    }
    return run.files(trees.pairedOperands(), trees.rules(console.in), trees.renameThreshold());
  }

  private static void requireOperands(List<String> operands, OutputMode mode) {
    if (operands.size() < 2) {
      throw UsageException.missingOperand(operands.isEmpty() ? "" : operands.get(0));
    }
    if (operands.size() > 2 && mode != OutputMode.ANSWER) {
      throw new UsageException("extra operand '" + operands.get(2) + "'");
    }
  }
}
