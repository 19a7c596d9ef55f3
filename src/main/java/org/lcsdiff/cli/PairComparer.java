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
import org.lcsdiff.files.Entry;
import org.lcsdiff.files.FileContents;
import org.lcsdiff.files.FileException;
import org.lcsdiff.lcs.Effort;
import org.lcsdiff.render.BinaryPatch;
import org.lcsdiff.render.Caption;
import org.lcsdiff.render.FileReport;
import org.lcsdiff.support.Progress;
import org.lcsdiff.text.encoding.Decoder;
import org.lcsdiff.text.encoding.RawFile;
import org.lcsdiff.text.pattern.PatternException;
import org.lcsdiff.text.token.TokenUnit;

/** Reads a pair and compares it, as far as the output needs. Safe to use from several threads. */
final class PairComparer {
  final Comparer comparer;

  /** Whether files with equal bytes can be reported as equal without a diff. */
  private final boolean skipsEqualFiles;

  /** Whether files with different bytes can be reported as different without a diff. */
  private final boolean onlyBytesMatter;

  /** Whether two equal files of a tree need not even be named. */
  private final boolean passesOverEqualFiles;

  private final boolean comparesModes;

  /** Whether the output is for {@code git apply}, which needs the bytes of binary files too. */
  private final boolean writesGitPatch;

  PairComparer(Settings settings, Progress progress) {
    boolean showsEqualFiles =
        settings.mode == OutputMode.MERGED
            || (settings.layout.showsWholeFiles() && settings.mode == OutputMode.SIDE_BY_SIDE);
    skipsEqualFiles =
        !settings.isScored() && !showsEqualFiles && settings.policy.decoder().named().size() < 2;
    onlyBytesMatter =
        !settings.isScored()
            && settings.mode == OutputMode.BRIEF
            && settings.policy.rules().isEmpty();
    passesOverEqualFiles = skipsEqualFiles && !settings.has(Option.REPORT_IDENTICAL);
    comparesModes = settings.has(Option.FIND_RENAMES);
    writesGitPatch = settings.writesGitPatch();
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
    Purpose purpose = purpose(settings);
    return purpose == Purpose.PATCH
        || purpose == Purpose.VERDICT
        || settings.mode == OutputMode.JSON;
  }

  private static Purpose purpose(Settings settings) {
    return switch (settings.mode) {
      case SCORE -> Purpose.NONE;
      case BRIEF -> Purpose.VERDICT;
      case JSON -> settings.has(Option.SIMILARITY) ? Purpose.DATA_VERDICT : Purpose.DATA;
      case HTML, JUNIT -> settings.has(Option.SIMILARITY) ? Purpose.VIEW_VERDICT : Purpose.VIEW;
      case WORD_DIFF -> Purpose.WORDS;
      case STAT, MERGED -> Purpose.PATCH;
      default -> settings.screen.forPeople() ? Purpose.VIEW : Purpose.PATCH;
    };
  }

  /** A comparer that only scores two files by their lines, under the rules of the call. */
  Comparer lineScorer() {
    return new Comparer(
        comparer.policy(),
        Purpose.NONE,
        TokenUnit.LINE,
        true,
        comparer.matching(),
        comparer.cuts(),
        comparer.effort());
  }

  /**
   * Whether two files of a tree are equal and need no mention. Any doubt or error gives false, and
   * is left to {@link #compare}.
   */
  boolean areEqualAndUnreported(Entry oldFile, Entry newFile) {
    try {
      return passesOverEqualFiles
          && oldFile.kind() == newFile.kind()
          && oldFile.size() == newFile.size()
          && FileContents.areEqual(oldFile, newFile)
          && (!comparesModes || oldFile.gitMode().equals(newFile.gitMode()));
    } catch (FileException e) {
      return false;
    }
  }

  Outcome compare(FilePair pair) {
    Caption caption = pair.caption();
    String message;
    try {
      return compared(pair);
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

  private Outcome compared(FilePair pair) {
    Entry oldFile = pair.oldFile();
    Entry newFile = pair.newFile();
    Caption caption = pair.caption();
    if (onlyBytesMatter) {
      return new Outcome.Compared(
          caption, Comparison.brief(!FileContents.areEqual(oldFile, newFile)));
    }
    if (skipsEqualFiles && FileContents.areLargeAndEqual(oldFile, newFile)) {
      return new Outcome.Compared(caption, Comparison.brief(false));
    }
    List<byte[]> contents = FileContents.readBoth(oldFile, newFile);
    if (skipsEqualFiles && Arrays.equals(contents.get(0), contents.get(1))) {
      return new Outcome.Compared(caption, Comparison.brief(false));
    }
    RawFile oldRaw = new RawFile(caption.oldFile().name(), contents.get(0));
    RawFile newRaw = new RawFile(caption.newFile().name(), contents.get(1));
    Comparison comparison = comparer.compare(oldRaw, newRaw, caption.isOneSided());
    BinaryPatch binaryPatch = null;
    if (writesGitPatch
        && caption.inRepository()
        && comparison.differs()
        && (comparison.binary() || isDecodedForPatch(oldRaw, newRaw))) {
      binaryPatch =
          new BinaryPatch(
              oldFile.exists() ? oldRaw.bytes() : null, newFile.exists() ? newRaw.bytes() : null);
    }
    // A pipe's size is known only once it has been read.
    return new Outcome.Compared(
        new FileReport(
            caption.withSizes(oldRaw.bytes().length, newRaw.bytes().length),
            comparison,
            null,
            binaryPatch,
            null),
        null);
  }

  /** A patch of UTF-16 shows its text, and so would not apply to its bytes. */
  private boolean isDecodedForPatch(RawFile oldFile, RawFile newFile) {
    Decoder decoder = comparer.policy().decoder();
    return !decoder.forceText() && (decoder.isWide(oldFile, 0) || decoder.isWide(newFile, 1));
  }
}
