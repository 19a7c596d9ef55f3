package org.lcsdiff.run;

import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.lcsdiff.change.FileChange;
import org.lcsdiff.change.FileVersion;
import org.lcsdiff.compare.Comparer;
import org.lcsdiff.compare.Comparison;
import org.lcsdiff.compare.RulesByFile;
import org.lcsdiff.compare.UnmatchedPaths;
import org.lcsdiff.files.Entry;
import org.lcsdiff.files.FileContents;
import org.lcsdiff.files.FileException;
import org.lcsdiff.run.naming.FilePair;
import org.lcsdiff.run.naming.PairSource;
import org.lcsdiff.text.encoding.RawFile;
import org.lcsdiff.text.pattern.PatternException;
import org.lcsdiff.text.token.DataRules;
import org.lcsdiff.text.token.InvalidDataException;
import org.lcsdiff.view.ComparedFile;
import org.lcsdiff.view.Layout;

/** Reads a pair and compares it, as far as the output needs. Safe to use from several threads. */
final class PairLoader {
  private final Settings settings;
  private final @Nullable RulesByFile byFile;
  private final UnmatchedPaths unmatched;

  /** Whether files with equal bytes can be reported as equal without a diff. */
  private final boolean skipsEqualFiles;

  /** Whether files with different bytes can be reported as different without a diff. */
  private final boolean onlyBytesMatter;

  /** Whether two equal files of a tree need not even be named. */
  private final boolean passesOverEqualFiles;

  PairLoader(Settings settings) {
    this(settings, new UnmatchedPaths());
  }

  PairLoader(Settings settings, UnmatchedPaths unmatched) {
    this.settings = settings;
    this.unmatched = unmatched;
    byFile = settings.byFile();
    Comparer comparer = settings.comparer();
    OutputMode mode = settings.mode();
    boolean showsEqualFiles =
        mode == OutputMode.MERGED
            || (settings.layout().showsWholeFiles() && mode == OutputMode.SIDE_BY_SIDE);
    skipsEqualFiles =
        !comparer.scores() && !showsEqualFiles && comparer.policy().decoder().named().size() < 2;
    onlyBytesMatter =
        !comparer.scores()
            && mode == OutputMode.BRIEF
            && comparer.policy().rules().isEmpty()
            && byFile == null;
    passesOverEqualFiles =
        skipsEqualFiles && byFile == null && !settings.layout().has(Layout.Choice.REPORT_IDENTICAL);
  }

  /**
   * Whether two files of a tree are equal and need no mention. Any doubt or error gives false, and
   * is left to {@link #compare}.
   */
  boolean areEqualAndUnreported(Entry oldFile, Entry newFile, String path) {
    try {
      return passesOverEqualFiles
          && !unmatched.awaits(settings.comparer().inTree(path).policy().rules())
          && oldFile.kind() == newFile.kind()
          && oldFile.size() == newFile.size()
          && FileContents.areEqual(oldFile, newFile)
          && (!settings.findsRenames() || oldFile.gitMode() == newFile.gitMode());
    } catch (FileException e) {
      return false;
    }
  }

  Outcome compare(FilePair pair) {
    PairSource source = new PairSource(pair);
    Outcome outcome = compare(source);
    return settings.browses() && outcome instanceof Outcome.Compared compared
        ? new Outcome.Kept(compared, source)
        : outcome;
  }

  Outcome compare(PairSource source) {
    FilePair pair = source.pair;
    FileChange change = pair.change();
    Comparer comparer = comparerOf(change);
    DataRules data = comparer.policy().rules().data();
    String message;
    try {
      ComparedFile file = compared(source, comparer);
      if (data != null) {
        unmatched.compared(data, file.comparison());
      }
      return Outcome.Compared.ofPair(file);
    } catch (FileException | InvalidDataException e) {
      message = String.valueOf(e.getMessage());
    } catch (PatternException | OutOfMemoryError e) {
      message = change.names() + ": " + Failures.explain(e);
    }
    if (data != null) {
      unmatched.failed(data);
    }
    return new Outcome.Trouble(
        pair.oldFile().exists() ? change.oldFile().name() : null,
        pair.newFile().exists() ? change.newFile().name() : null,
        message);
  }

  /** The paths that may tell a pair's rules and format. */
  private static List<String> pathsOf(FileChange change) {
    FileVersion oldFile = change.oldFile();
    FileVersion newFile = change.newFile();
    return change.hasPlace()
        ? List.of(newFile.path())
        : List.of(newFile.source(), oldFile.source(), newFile.name(), oldFile.name());
  }

  private Comparer comparerOf(FileChange change) {
    List<String> paths = pathsOf(change);
    Comparer comparer =
        byFile == null
            ? settings.comparer()
            : byFile.comparerOf(paths, change.hasPlace(), settings.comparer());
    // A section's path must match somewhere, even if none of its files is data.
    unmatched.awaits(comparer.policy().rules());
    boolean sectionGivesFormat = givenFormat(comparer) != givenFormat(settings.comparer());
    return change.hasPlace() && !sectionGivesFormat
        ? comparer.inTree(paths.get(0))
        : comparer.forFiles(paths);
  }

  private static DataRules.@Nullable Format givenFormat(Comparer comparer) {
    DataRules data = comparer.policy().rules().data();
    return data == null ? null : data.format();
  }

  /** A format that is given for a whole tree may not suit a file such as README or notes.txt. */
  private Comparison compare(Comparer comparer, RawFile oldRaw, RawFile newRaw, FileChange change) {
    try {
      return comparer.compare(oldRaw, newRaw, change);
    } catch (InvalidDataException e) {
      String message = String.valueOf(e.getMessage());
      boolean neverWasData =
          change.hasPlace()
              && givenFormat(settings.comparer()) != null
              && DataRules.Format.ofPath(change.newFile().path()) == null
              && message.startsWith((change.oldFile().exists() ? oldRaw : newRaw).name() + ":");
      if (!neverWasData) {
        throw e;
      }
      return comparer
          .forText()
          .compare(oldRaw, newRaw, change)
          .withNotes(List.of(message + "; compared as text"));
    }
  }

  private ComparedFile compared(PairSource source, Comparer comparer) {
    FilePair pair = source.pair;
    Entry oldFile = pair.oldFile();
    Entry newFile = pair.newFile();
    FileChange change = pair.change();
    if (onlyBytesMatter) {
      return ComparedFile.withoutLines(
          change, Comparison.ofVerdict(!FileContents.areEqual(oldFile, newFile)));
    }
    boolean skips = !unmatched.awaits(comparer.policy().rules()) && skipsEqualFiles;
    if (skips && FileContents.areLargeAndEqual(oldFile, newFile)) {
      return ComparedFile.withoutLines(change, Comparison.ofVerdict(false));
    }
    List<byte[]> contents = source.read();
    if (skips && Arrays.equals(contents.get(0), contents.get(1))) {
      return ComparedFile.withoutLines(change, Comparison.ofVerdict(false));
    }
    RawFile oldRaw = new RawFile(change.oldFile().name(), contents.get(0));
    RawFile newRaw = new RawFile(change.newFile().name(), contents.get(1));
    Comparison comparison = compare(comparer, oldRaw, newRaw, change);
    if (byFile != null) {
      comparison = comparison.withGate(byFile.gateOf(pathsOf(change), change.hasPlace()));
    }
    if (settings.writesGitPatch()
        && change.goesByPaths()
        && comparison.differs()
        && (comparison.binary() || comparer.policy().decoder().decodesPatchOf(oldRaw, newRaw))) {
      comparison = comparison.withContents(contents);
    }
    // A pipe's size is known only once it has been read.
    return ComparedFile.of(
        change.withSizes(oldRaw.bytes().length, newRaw.bytes().length),
        comparison,
        settings.layout());
  }
}
