package org.lcsdiff.cli;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.List;
import org.lcsdiff.cli.naming.GitCall;
import org.lcsdiff.cli.options.Arguments;
import org.lcsdiff.cli.options.Help;
import org.lcsdiff.cli.options.Option;
import org.lcsdiff.cli.options.OutputMode;
import org.lcsdiff.cli.options.Parser;
import org.lcsdiff.cli.options.PatchOptions;
import org.lcsdiff.cli.options.Settings;
import org.lcsdiff.cli.options.UsageException;
import org.lcsdiff.cli.options.UserDefaults;
import org.lcsdiff.cli.options.Version;
import org.lcsdiff.files.FileException;
import org.lcsdiff.terminal.ClosedPipe;
import org.lcsdiff.terminal.Environment;
import org.lcsdiff.terminal.Streams;
import org.lcsdiff.text.pattern.PosixPattern;

/** One call of lcsdiff, from its words to its exit status. Every failure ends here, as one line. */
public final class Command {
  private final Environment environment;
  private final Streams streams;

  /** The files that the call compares, for a failure whose message does not name them. */
  private String subject = "";

  private boolean isForGit;

  public Command(Environment environment, Streams streams) {
    this.environment = environment;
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
    if (isForGit && environment.git().trustsExitStatus()) {
      return ExitStatus.DIFFERENT;
    }
    return isForGit || environment.git().isDifftool() ? ExitStatus.FINE : ExitStatus.READER_LEFT;
  }

  private int runOrExplain(List<String> words, Console console) {
    try {
      return dispatch(words, console);
    } catch (UncheckedIOException e) {
      throw e;
    } catch (UsageException | FileException e) {
      console.say(String.valueOf(e.getMessage()));
    } catch (RuntimeException | Error e) {
      console.say((subject.isEmpty() ? "" : subject + ": ") + Failures.explain(e));
    }
    return ExitStatus.TROUBLE;
  }

  private int dispatch(List<String> given, Console console) {
    List<String> words = GitCall.withSafeOperands(given, environment);
    GitCall git = GitCall.in(words, environment);
    Arguments arguments = Parser.parse(git == null ? words : git.options());
    if (arguments.has(Option.HELP) || arguments.has(Option.VERSION)) {
      console.out.put(
          arguments.has(Option.HELP) ? Help.text(environment.width(80)) : Version.line());
      return ExitStatus.FINE;
    }
    boolean readsPatch =
        git == null && PatchOptions.readsPatch(arguments, environment.terminal().givesInput());
    Settings settings =
        new Settings(arguments, UserDefaults.read(environment), environment, readsPatch);
    if (settings.policy.rules().hasMasks()) {
      warnOfMasks(settings.policy.rules().masks(), console);
    }
    console.page(git == null ? settings.pager : null);
    if (readsPatch) {
      List<String> names = arguments.operands.isEmpty() ? List.of("-") : arguments.operands;
      // "git grep -O" gives its pager several files. Anyone else has likely meant to compare two.
      if (names.size() > 1
          && (!settings.mode.showsLines() || environment.get("GIT_EXEC_PATH").isEmpty())) {
        throw new UsageException("extra operand '" + names.get(1) + "'; a patch is one file");
      }
      subject = String.join(" and ", names);
      return new PatchCommand(settings, environment, console).run(names);
    }
    if (git != null) {
      isForGit = true;
      subject = git.path();
      return new DiffCommand(settings, environment, console).runFor(git);
    }
    List<String> operands = arguments.operands;
    if (!arguments.has(Option.FROM_FILE) && !arguments.has(Option.TO_FILE)) {
      requireOperands(operands, settings.mode);
    } else if (settings.mode.isQuestion()) {
      throw new UsageException("--from-file and --to-file apply to diffs and scores only");
    } else if (operands.isEmpty() && settings.isScored()) {
      // GNU diff takes no operands for no differences, but a gate must not pass on nothing.
      requireOperands(operands, settings.mode);
    }
    subject = settings.has(Option.STRINGS) ? "" : String.join(" and ", operands);
    return settings.mode.isQuestion()
        ? new QuestionCommand(settings, console).run()
        : new DiffCommand(settings, environment, console).run();
  }

  /** A mask that matches too much hides real changes, so scripts get this note too. */
  private static void warnOfMasks(List<PosixPattern> masks, Console console) {
    for (PosixPattern mask : masks) {
      String warning = mask.warning();
      if (warning != null) {
        console.note("--mask " + warning);
      }
    }
  }

  private static void requireOperands(List<String> operands, OutputMode mode) {
    if (operands.size() < 2) {
      throw UsageException.missingOperand(operands.isEmpty() ? "" : operands.get(0));
    }
    if (operands.size() > 2 && (!mode.isQuestion() || mode == OutputMode.TABLE)) {
      throw new UsageException("extra operand '" + operands.get(2) + "'");
    }
  }
}
