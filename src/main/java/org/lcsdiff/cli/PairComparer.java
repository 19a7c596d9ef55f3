package org.lcsdiff.cli;

import java.util.Arrays;
import java.util.List;
import org.lcsdiff.cli.naming.FilePair;
import org.lcsdiff.cli.options.Option;
import org.lcsdiff.cli.options.OutputMode;
import org.lcsdiff.cli.options.Settings;
import org.lcsdiff.compare.Comparer;
import org.lcsdiff.compare.Comparer.Purpose;
import org.lcsdiff.compare.Comparison;
import org.lcsdiff.diff.CutCosts;
import org.lcsdiff.diff.LineDiff;
import org.lcsdiff.files.FileContents;
import org.lcsdiff.files.FileException;
import org.lcsdiff.lcs.Effort;
import org.lcsdiff.render.Caption;
import org.lcsdiff.support.Progress;
import org.lcsdiff.text.encoding.RawFile;
import org.lcsdiff.text.pattern.PatternException;

/** Reads a pair and compares it, as far as the output needs. Safe to use from several threads. */
final class PairComparer {
  private final Comparer comparer;

  /** Whether there is nothing to say of files with equal bytes, but that they are equal. */
  private final boolean skipsEqualFiles;

  /** Whether there is no more to say of the others. */
  private final boolean onlyBytesMatter;

  PairComparer(Settings settings, Progress progress) {
    boolean showsEqualFiles =
        settings.layout.showsWholeFiles() && settings.mode == OutputMode.SIDE_BY_SIDE;
    skipsEqualFiles =
        !settings.isScored() && !showsEqualFiles && settings.policy.decoder().named().size() < 2;
    onlyBytesMatter =
        !settings.isScored()
            && settings.mode == OutputMode.BRIEF
            && settings.policy.rules().isEmpty();
    comparer =
        new Comparer(
            settings.policy,
            purpose(settings),
            settings.unit,
            settings.isScored(),
            matching(settings),
            isForPrograms(settings) && !settings.has(Option.INDENT_HEURISTIC)
                ? CutCosts.STABLE
                : CutCosts.FOR_PEOPLE,
            new Effort(
                settings.has(Option.MINIMAL) ? Effort.NO_BUDGET : Effort.USUAL_BUDGET, progress));
  }

  private static LineDiff.Matching matching(Settings settings) {
    if (settings.has(Option.PATIENCE)) {
      return LineDiff.Matching.PATIENCE;
    }
    return isForPrograms(settings) || settings.has(Option.MINIMAL)
        ? LineDiff.Matching.SHORTEST
        : LineDiff.Matching.FOR_PEOPLE;
  }

  private static boolean isForPrograms(Settings settings) {
    return purpose(settings) == Purpose.PATCH || settings.mode == OutputMode.JSON;
  }

  private static Purpose purpose(Settings settings) {
    return switch (settings.mode) {
      case SCORE -> Purpose.NONE;
      case BRIEF -> Purpose.VERDICT;
      case JSON, HTML -> settings.has(Option.SIMILARITY) ? Purpose.VERDICT : Purpose.VIEW;
      case WORD_DIFF -> Purpose.WORDS;
      case STAT -> Purpose.PATCH;
      default -> settings.screen.forPeople() ? Purpose.VIEW : Purpose.PATCH;
    };
  }

  Outcome compare(FilePair pair) {
    Caption caption = pair.caption();
    String message;
    try {
      return new Outcome.Compared(caption, comparison(pair));
    } catch (FileException e) {
      message = String.valueOf(e.getMessage());
    } catch (PatternException | OutOfMemoryError e) {
      message = caption.names() + ": " + Failures.explain(e);
    }
    return new Outcome.Trouble(
        pair.oldFile().exists() ? caption.oldFile().name() : null,
        pair.newFile().exists() ? caption.newFile().name() : null,
        message);
  }

  private Comparison comparison(FilePair pair) {
    if (onlyBytesMatter) {
      return Comparison.brief(!FileContents.areEqual(pair.oldFile(), pair.newFile()));
    }
    if (skipsEqualFiles && FileContents.areLargeAndEqual(pair.oldFile(), pair.newFile())) {
      return Comparison.brief(false);
    }
    List<byte[]> contents = FileContents.readBoth(pair.oldFile(), pair.newFile());
    if (skipsEqualFiles && Arrays.equals(contents.get(0), contents.get(1))) {
      return Comparison.brief(false);
    }
    Caption caption = pair.caption();
    return comparer.compare(
        new RawFile(caption.oldFile().name(), contents.get(0)),
        new RawFile(caption.newFile().name(), contents.get(1)),
        caption.isOneSided());
  }
}
