package org.lcsdiff.cli.options;

import static java.util.Objects.requireNonNull;

import java.util.List;
import org.lcsdiff.compare.Comparer;
import org.lcsdiff.compare.TextPolicy;
import org.lcsdiff.git.Difftool;
import org.lcsdiff.git.GitSettings;
import org.lcsdiff.render.screen.ScreenSettings;
import org.lcsdiff.run.OutputMode;
import org.lcsdiff.run.OutputMode.Trait;
import org.lcsdiff.run.QuestionRun;
import org.lcsdiff.run.Scoring;
import org.lcsdiff.run.Settings;
import org.lcsdiff.run.UsageException;
import org.lcsdiff.run.naming.NameRules;
import org.lcsdiff.run.naming.PairNaming;
import org.lcsdiff.run.naming.Timestamps;
import org.lcsdiff.support.Progress;
import org.lcsdiff.terminal.Environment;

/** What the options of a call mean, in the terms of the package {@code run}. */
public final class Meaning {
  private static final int USUAL_LIMIT = 1000;

  private Meaning() {}

  public static Settings settings(
      Arguments call, Arguments defaults, GitSettings git, boolean readsPatch, Progress progress) {
    OutputMode mode = FormatOptions.mode(call, defaults);
    CompareOptions comparing = new CompareOptions(call);
    TextPolicy policy = comparing.policy();
    Scoring scoring = comparing.scoring();
    DisplayOptions display = new DisplayOptions(call, defaults, mode, git, readsPatch);
    ScreenSettings screen = display.screen();
    Comparer comparer = comparing.comparer(mode, display.audience, scoring, policy, progress);
    return new Settings(
        mode,
        display.audience,
        comparer,
        display.layout(comparer),
        screen,
        scoring,
        call.rulesFile,
        call.operands,
        title(call),
        readsPatch,
        display.both.has(Option.HUNKS_ONLY),
        display.asksForContext(),
        call.has(Option.FIND_RENAMES),
        display.browses,
        mode == OutputMode.MERGED ? MergeOptions.templates(call, git.environment()) : null,
        display.pager);
  }

  private static String title(Arguments call) {
    if (call.all(Option.LABEL).size() == 2) {
      return String.join(" → ", call.all(Option.LABEL));
    }
    return call.operands.isEmpty() || call.has(Option.STRINGS)
        ? "lcsdiff"
        : String.join(" → ", call.operands);
  }

  public static PairNaming naming(Arguments call, Settings settings, GitSettings git) {
    Environment environment = git.environment();
    List<String> labels = call.all(Option.LABEL);
    if (labels.size() > 2) {
      throw new UsageException("too many file label options");
    }
    OutputMode mode = settings.mode();
    boolean readsText = settings.audience().readsText();
    Timestamps timestamps =
        mode.has(Trait.LINES) && !(readsText && mode.has(Trait.HEADLINES)) && labels.size() < 2
            ? new Timestamps(
                environment.variables(), mode == OutputMode.CONTEXT && environment.hasPosixTimes())
            : null;
    boolean usesGitNames =
        Difftool.areTrees(call.operands) || (settings.findsRenames() && mode == OutputMode.UNIFIED);
    return new PairNaming(
        new NameRules(
            labels,
            call.optionWords,
            timestamps,
            !readsText,
            settings.findsRenames(),
            usesGitNames),
        Difftool.oldPath(git));
  }

  /** The question that a call asks. It has the name of its option. */
  public static QuestionRun.Question question(Arguments call) {
    return QuestionRun.Question.valueOf(requireNonNull(FormatOptions.formatIn(call)).name());
  }

  public static int limit(Arguments call) {
    return call.positive(Option.LIMIT, Integer.MAX_VALUE, USUAL_LIMIT);
  }
}
