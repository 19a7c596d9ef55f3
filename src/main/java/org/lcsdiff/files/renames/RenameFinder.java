package org.lcsdiff.files.renames;

import java.math.BigDecimal;
import java.nio.charset.Charset;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.PriorityQueue;
import java.util.Queue;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.lcsdiff.compare.Comparer;
import org.lcsdiff.compare.Gate;
import org.lcsdiff.compare.RulesByFile;
import org.lcsdiff.compare.Score;
import org.lcsdiff.compare.TextPolicy;
import org.lcsdiff.files.Entry;
import org.lcsdiff.files.FileContents;
import org.lcsdiff.files.FileException;
import org.lcsdiff.files.Operands;
import org.lcsdiff.files.Rename;
import org.lcsdiff.files.RenameIndex;
import org.lcsdiff.files.TreeWalk;
import org.lcsdiff.files.WalkRules;
import org.lcsdiff.support.Parallel;
import org.lcsdiff.text.encoding.Decoder;
import org.lcsdiff.text.encoding.RawFile;
import org.lcsdiff.text.token.InvalidDataException;

/** Pairs the files that only the old tree has with those that only the new one has. */
public final class RenameFinder implements TreeWalk.Visitor {
  /** An added file whose likely sources all went to others tries again, up to this often. */
  private static final int ROUNDS = 4;

  /**
   * Among equal files, those whose paths end alike are paired first. This many names of a path are
   * compared.
   */
  private static final int NAMES_COMPARED = 3;

  private final TextPolicy policy;
  private final Comparer comparer;
  private final @Nullable RulesByFile byFile;
  private final Gate threshold;
  private final double leastScore;
  private final List<LoneFile> removed = new ArrayList<>();
  private final List<LoneFile> added = new ArrayList<>();
  private final List<Rename> found = new ArrayList<>();

  // The work done so far, by which tests tell that it is not quadratic.
  long alignments;
  long indexVisits;

  /**
   * Creates a finder for one pair of trees.
   *
   * @param comparer that of the call, whose rules apply
   * @param leastPercent the lowest score that makes a rename
   */
  public RenameFinder(Comparer comparer, @Nullable RulesByFile byFile, BigDecimal leastPercent) {
    this.comparer = comparer;
    this.byFile = byFile;
    policy = comparer.policy();
    threshold = new Gate(leastPercent, null, false);
    // A little lower, so that rounding drops no pair that is just on the threshold.
    leastScore = leastPercent.doubleValue() / 100 - 1e-9;
  }

  public List<Rename> find(Operands trees, WalkRules rules) {
    new TreeWalk(trees, rules.withLoneFiles(), new RenameIndex(List.of()), this).run();
    pairEqualFiles();
    // As in git, 100% asks for equal bytes.
    if (leastScore < 1 - 1e-8 && !unpaired(removed).isEmpty() && !unpaired(added).isEmpty()) {
      readLines();
      int round = 0;
      while (round < ROUNDS && pairSimilarFiles(round == 0)) {
        round++;
      }
    }
    return found;
  }

  @Override
  public void pair(Entry oldFile, Entry newFile, @Nullable String path) {
    if (path != null && !newFile.exists() && !(oldFile.isLink() && isDirectory(newFile.name()))) {
      removed.add(new LoneFile(oldFile, path));
    } else if (path != null && !oldFile.exists()) {
      added.add(new LoneFile(newFile, path));
    }
  }

  /** Git refuses a patch that renames a link and puts a directory in its place. */
  private static boolean isDirectory(String name) {
    try {
      return Entry.of(name, false).kind() == Entry.Kind.DIRECTORY;
    } catch (FileException notThere) {
      return false;
    }
  }

  private void pairEqualFiles() {
    readChecksums(removed, added);
    readChecksums(added, removed);
    for (int names = NAMES_COMPARED; names >= 0; names--) {
      Map<String, Deque<LoneFile>> sources = new HashMap<>();
      for (LoneFile file : unpaired(removed)) {
        if (file.checksum != null) {
          sources.computeIfAbsent(key(file, names), key -> new ArrayDeque<>()).add(file);
        }
      }
      for (LoneFile file : unpaired(added)) {
        Deque<LoneFile> equal = file.checksum == null ? null : sources.get(key(file, names));
        if (equal != null && !equal.isEmpty() && areEqual(equal.element(), file)) {
          accept(equal.remove(), file, 100);
        }
      }
    }
  }

  /** Only a file with the size of one of the others can equal it. */
  private static void readChecksums(List<LoneFile> files, List<LoneFile> others) {
    Set<Long> sizes = new HashSet<>();
    for (LoneFile other : others) {
      sizes.add(other.entry.size());
    }
    for (LoneFile file : files) {
      if (sizes.contains(file.entry.size())) {
        file.readChecksum();
      }
    }
  }

  /** A file's checksum, and the last few names of its path. */
  private static String key(LoneFile file, int names) {
    int slash = file.path.length();
    for (int i = 0; i < names && slash >= 0; i++) {
      slash = file.path.lastIndexOf('/', slash - 1);
    }
    return file.checksum + "/" + (names == 0 ? "" : file.path.substring(slash + 1));
  }

  private static boolean areEqual(LoneFile first, LoneFile second) {
    try {
      return FileContents.areEqual(first.entry, second.entry);
    } catch (FileException reportedByTheWalk) {
      return false;
    }
  }

  private void readLines() {
    Decoder decoder = policy.decoder();
    // Of two named encodings, the second is that of the new tree.
    List<Charset> named = decoder.named();
    Decoder forAdded =
        named.size() < 2 ? decoder : new Decoder(named.subList(1, 2), decoder.forceText());
    new Parallel() {
      @Override
      protected void half(int half) {
        for (LoneFile file : unpaired(half == 0 ? removed : added)) {
          file.readLines(half == 0 ? decoder : forAdded, scorerOf(file.path).policy().rules());
        }
      }
    }.run(true);
  }

  /**
   * One round. Returns whether another may find more.
   *
   * @param byName whether names settle ties. They are the better guide, but may send many files to
   *     one source.
   */
  private boolean pairSimilarFiles(boolean byName) {
    LineIndex index = new LineIndex(unpaired(removed), byName);
    List<LoneFile> seekers = unpaired(added);
    Queue<RenameCandidate> queue = new PriorityQueue<>();
    for (int i = 0; i < seekers.size(); i++) {
      queue.addAll(index.candidates(seekers.get(i), (double) i / seekers.size(), leastScore));
    }
    indexVisits += index.visits;
    Set<LoneFile> outbid = new HashSet<>();
    // A bound is never below the score, so an aligned pair at the head is the best of all.
    for (RenameCandidate best; (best = queue.poll()) != null; ) {
      Score score = best.exact();
      if (best.removed().isPaired || best.added().isPaired) {
        outbid.add(best.added());
      } else if (score != null) {
        accept(best.removed(), best.added(), (int) (100 * score.numerator() / score.denominator()));
      } else if ((score = align(best)) != null && threshold.breach(score) == null) {
        queue.add(best.aligned(score));
      }
    }
    added.retainAll(outbid);
    return !unpaired(added).isEmpty();
  }

  private @Nullable Score align(RenameCandidate pair) {
    alignments++;
    try {
      List<byte[]> contents = FileContents.readBoth(pair.removed().entry, pair.added().entry);
      RawFile oldFile = new RawFile(pair.removed().path, contents.get(0));
      RawFile newFile = new RawFile(pair.added().path, contents.get(1));
      return scorerOf(newFile.name()).compare(oldFile, newFile, false).score();
    } catch (FileException | InvalidDataException reportedByTheWalk) {
      return null;
    }
  }

  private Comparer scorerOf(String path) {
    Comparer own = byFile == null ? comparer : byFile.comparerOf(List.of(path), true, comparer);
    return own.lineScorer().inTree(path);
  }

  private void accept(LoneFile from, LoneFile to, int percent) {
    from.isPaired = true;
    to.isPaired = true;
    found.add(new Rename(from.entry, to.entry, from.path, to.path, percent));
  }

  private static List<LoneFile> unpaired(List<LoneFile> files) {
    List<LoneFile> left = new ArrayList<>();
    for (LoneFile file : files) {
      if (!file.isPaired) {
        left.add(file);
      }
    }
    return left;
  }
}
