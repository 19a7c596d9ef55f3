package org.lcsdiff.cli;

import java.util.Arrays;
import java.util.List;
import org.lcsdiff.diff.Comparer;
import org.lcsdiff.diff.Comparer.Purpose;
import org.lcsdiff.diff.Comparison;
import org.lcsdiff.diff.LineDiff;
import org.lcsdiff.files.Contents;
import org.lcsdiff.files.FileException;
import org.lcsdiff.lcs.Effort;
import org.lcsdiff.lcs.Progress;
import org.lcsdiff.render.Caption;
import org.lcsdiff.text.PatternException;
import org.lcsdiff.text.Source;

/** Reads a pair and compares it, as far as the output needs. Safe to use from several threads. */
final class PairComparer {
  private final Comparer comparer;

  /** Whether there is nothing to say of files with equal bytes, but that they are equal. */
  private final boolean skipsEqualFiles;

  /** Whether there is no more to say of the others. */
  private final boolean onlyBytesMatter;

  PairComparer(Settings settings, Progress progress) {
    boolean showsEqualFiles =
        settings.layout.showsWholeFiles() && settings.mode == Mode.SIDE_BY_SIDE;
    skipsEqualFiles =
        !settings.isScored() && !showsEqualFiles && settings.policy.decoder().named().size() < 2;
    onlyBytesMatter =
        !settings.isScored() && settings.mode == Mode.BRIEF && settings.policy.rules().isEmpty();
    comparer =
        new Comparer(
            settings.policy,
            purpose(settings),
            settings.unit,
            settings.isScored(),
            settings.has(Option.PATIENCE) ? LineDiff.Matching.PATIENCE : LineDiff.Matching.SHORTEST,
            new Effort(
                settings.has(Option.MINIMAL) ? Effort.NO_BUDGET : Effort.USUAL_BUDGET, progress));
  }

  private static Purpose purpose(Settings settings) {
    return switch (settings.mode) {
      case SCORE -> Purpose.NONE;
      case BRIEF -> Purpose.VERDICT;
      case JSON, HTML -> settings.has(Option.SIMILARITY) ? Purpose.VERDICT : Purpose.VIEW;
      case WORD_DIFF -> Purpose.WORDS;
      case STAT -> Purpose.PATCH;
      default -> settings.look.forPeople() ? Purpose.VIEW : Purpose.PATCH;
    };
  }

  Outcome compare(Pair pair) {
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

  private Comparison comparison(Pair pair) {
    if (onlyBytesMatter) {
      return Comparison.brief(!Contents.areEqual(pair.oldFile(), pair.newFile()));
    }
    if (skipsEqualFiles && Contents.areLargeAndEqual(pair.oldFile(), pair.newFile())) {
      return Comparison.brief(false);
    }
    List<byte[]> contents = Contents.readBoth(pair.oldFile(), pair.newFile());
    if (skipsEqualFiles && Arrays.equals(contents.get(0), contents.get(1))) {
      return Comparison.brief(false);
    }
    Caption caption = pair.caption();
    return comparer.compare(
        new Source(caption.oldFile().name(), contents.get(0)),
        new Source(caption.newFile().name(), contents.get(1)),
        caption.isOneSided());
  }
}
