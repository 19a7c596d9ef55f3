package org.lcsdiff.browse.parts;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.lcsdiff.change.FileChange;
import org.lcsdiff.git.BlobReader;
import org.lcsdiff.patch.FilePatch;
import org.lcsdiff.patch.GivenContext;
import org.lcsdiff.patch.StoredPatch;
import org.lcsdiff.run.Failures;
import org.lcsdiff.run.Recomparer;
import org.lcsdiff.run.Settings;
import org.lcsdiff.run.naming.PairSource;
import org.lcsdiff.text.token.IgnoreRules;
import org.lcsdiff.view.ComparedFile;
import org.lcsdiff.view.FileView;
import org.lcsdiff.view.Layout;
import org.lcsdiff.view.moves.Moves;

/**
 * Compares the files near the screen, and forgets the others. A file is first given out alone, so
 * that no screen waits for a whole commit. The moves between the files of its chapter follow.
 */
public final class Loader implements Runnable {
  /** How many parts are compared ahead of a seek, and on each side of the screen. */
  private static final int AHEAD = 16;

  /** The rest of a larger chapter has only the moves within each file. */
  private static final int MOST_BYTES_FOR_MOVES = 16 << 20;

  private static final long IDLE_MILLIS = 50;

  /**
   * A compared part.
   *
   * @param patch null for a pair of files
   * @param moves null unless they were looked for together with other files
   */
  public record Loaded(
      Recomparer.Result result, @Nullable FilePatch patch, @Nullable Moves moves) {}

  private final Settings call;
  private final Contents contents;
  private final BlobReader blobs;
  private final Map<Integer, PairSource> sources = new HashMap<>();
  private final Map<Integer, Loaded> loaded = new HashMap<>();

  /** The parts of which the whole file is wanted, though the patch has less. */
  private final Set<Integer> whole = new HashSet<>();

  private final Set<Integer> chaptersWithMoves = new HashSet<>();
  private IgnoreRules rules;

  /** Rises whenever a comparison that is under way becomes useless. */
  private int generation;

  /** The part that was last missed, and whether the reader was going down (1) or up (-1). */
  private int missed;

  private int direction = 1;

  /** The parts on screen; -1 until there is a screen. */
  private int first = -1;

  private int last = -1;

  /** Rises whenever there is something new. */
  private volatile int version;

  public volatile @Nullable String trouble;

  Loader(Settings call, Contents contents, BlobReader blobs) {
    this.call = call;
    this.contents = contents;
    this.blobs = blobs;
    rules = call.comparer().policy().rules();
  }

  synchronized void add(int index, PairSource source, @Nullable ComparedFile compared) {
    sources.put(index, source);
    if (compared != null && generation == 0) {
      loaded.put(index, new Loaded(new Recomparer.Result(List.of(compared), null), null, null));
    }
  }

  public synchronized @Nullable Loaded peek(int index) {
    return loaded.get(index);
  }

  public synchronized Loaded get(int index) throws NotReady {
    Loaded found = loaded.get(index);
    if (found == null) {
      direction = index == missed ? direction : Integer.signum(index - missed);
      missed = index;
      notifyAll();
      throw new NotReady();
    }
    return found;
  }

  public int version() {
    return version;
  }

  public synchronized IgnoreRules rules() {
    return rules;
  }

  public synchronized void setRules(IgnoreRules others) {
    rules = others;
    loaded.clear();
    startOver();
  }

  public synchronized void setWhole(int index, boolean isWanted) {
    if (isWanted ? whole.add(index) : whole.remove(index)) {
      forget(index);
    }
  }

  public synchronized void forget(int index) {
    loaded.remove(index);
    startOver();
  }

  private void startOver() {
    chaptersWithMoves.clear();
    generation++;
  }

  public synchronized void setScreen(int firstPart, int lastPart) {
    first = firstPart;
    last = lastPart;
    notifyAll();
  }

  /** A chapter on screen whose moves have not been looked for, or -1. */
  public synchronized int chapterWithoutMoves() {
    for (int index = Math.max(0, first); index <= last; index++) {
      int chapter = contents.part(index).chapter();
      if (!chaptersWithMoves.contains(chapter)) {
        return chapter;
      }
    }
    return -1;
  }

  @Override
  public void run() {
    try (blobs) {
      while (!contents.isClosed()) {
        if (!work()) {
          rest();
        }
      }
    } catch (RuntimeException | Error e) {
      trouble = Failures.explain(e);
      contents.close();
    } catch (InterruptedException e) {
      contents.close();
    }
  }

  @SuppressWarnings("WaitNotInLoop") // The caller loops.
  private synchronized void rest() throws InterruptedException {
    if (nextUrgent() < 0) {
      wait(IDLE_MILLIS);
    }
  }

  /** Does what is most needed. False if there was nothing to do. */
  public boolean work() {
    forgetFarParts();
    if (load(nextUrgent())) {
      return true;
    }
    int chapter = chapterWithoutMoves();
    return (chapter >= 0 && findMoves(chapter)) || load(nextNearScreen());
  }

  private synchronized int nextUrgent() {
    return firstLacking(missed, direction, first < 0 ? 1 : AHEAD);
  }

  private synchronized int nextNearScreen() {
    int below = first < 0 ? -1 : firstLacking(first, 1, last - first + AHEAD);
    return below >= 0 || first < 0 ? below : firstLacking(first, -1, AHEAD);
  }

  private int firstLacking(int start, int step, int further) {
    for (int i = 0, index = start; i <= further; i++, index += step) {
      if (index >= 0
          && index < contents.count()
          && !loaded.containsKey(index)
          && contents.part(index).hasFile()) {
        return index;
      }
    }
    return -1;
  }

  private synchronized void forgetFarParts() {
    if (first < 0) {
      return;
    }
    int top = contents.part(first).chapter();
    int bottom = contents.part(last).chapter();
    for (Iterator<Integer> all = loaded.keySet().iterator(); all.hasNext(); ) {
      int index = all.next();
      boolean isNear =
          Math.abs(index - missed) <= AHEAD || (index >= first - AHEAD && index <= last + AHEAD);
      int chapter = isNear ? top : contents.part(index).chapter();
      if (chapter < top || chapter > bottom) {
        all.remove();
      }
    }
    for (Iterator<Integer> all = chaptersWithMoves.iterator(); all.hasNext(); ) {
      int chapter = all.next();
      if (chapter < top || chapter > bottom) {
        all.remove();
      }
    }
  }

  /** False for the index -1. */
  private boolean load(int index) {
    if (index < 0) {
      return false;
    }
    int asked;
    Settings settings;
    PairSource source;
    synchronized (this) {
      asked = generation;
      settings = call.with(rules, context(index));
      source = sources.get(index);
    }
    Loaded compared = compare(index, source, settings);
    synchronized (this) {
      if (asked == generation) {
        loaded.put(index, compared);
        version++;
      }
    }
    return true;
  }

  /** Ignored changes turn into context, so as on the command line, rules cut that of a patch. */
  private int context(int index) {
    int context = call.layout().context();
    return whole.contains(index)
        ? Layout.WHOLE_FILES
        : context == Layout.AS_GIVEN && !rules.isEmpty() ? GivenContext.USUAL : context;
  }

  private Loaded compare(int index, @Nullable PairSource source, Settings settings) {
    FilePatch patch = null;
    Recomparer.Result result;
    try {
      if (source != null) {
        result = Recomparer.compare(source, settings);
      } else {
        patch = StoredPatch.read(contents.bytes(index));
        result = Recomparer.compare(patch, settings, blobs);
      }
    } catch (OutOfMemoryError e) {
      String name = contents.part(index).label().name();
      result = new Recomparer.Result(List.of(), name + ": " + Failures.explain(e));
    }
    trouble = trouble == null ? result.trouble() : trouble;
    return new Loaded(result, patch, null);
  }

  /** False if the chapter's end has not arrived. */
  private boolean findMoves(int chapter) {
    int end = chapter;
    try {
      while (contents.has(end) && contents.part(end).chapter() == chapter) {
        end++;
      }
    } catch (NotReady later) {
      return false;
    }
    int asked = generation();
    List<Moves.File> files = new ArrayList<>();
    long bytes = 0;
    for (int index = chapter; index < end && bytes < MOST_BYTES_FOR_MOVES; index++) {
      if (peek(index) == null && contents.part(index).hasFile()) {
        load(index);
      }
      if (asked != generation() || nextUrgent() >= 0 || contents.isClosed()) {
        return true;
      }
      Moves.File file = forMoves(index);
      if (file != null) {
        files.add(file);
        bytes += file.diff().oldText().bytes().length + (long) file.diff().newText().bytes().length;
      }
    }
    boolean hasMoves = files.size() > 1 && call.layout().has(Layout.Choice.MOVES);
    setMoves(chapter, asked, files, hasMoves ? Moves.find(files) : List.of());
    return true;
  }

  private synchronized int generation() {
    return generation;
  }

  /**
   * Null if the part has no lines to move. A merge has a change for each parent, so it has none.
   */
  private Moves.@Nullable File forMoves(int index) {
    Loaded part = peek(index);
    if (part == null || part.result.files().isEmpty()) {
      return null;
    }
    FileChange change = part.result.files().get(0).change();
    FileView view = part.result.files().get(0).view();
    boolean sharesMoves = part.patch == null ? change.hasPlace() : part.patch.parents() == 1;
    return view != null && view.diff().hasEdits() && sharesMoves
        ? new Moves.File(view.diff(), change.oldFile().path(), change.newFile().path(), index)
        : null;
  }

  private synchronized void setMoves(
      int chapter, int asked, List<Moves.File> files, List<Moves> moves) {
    if (asked != generation) {
      return;
    }
    for (int i = 0; i < moves.size(); i++) {
      Loaded alone = loaded.get(files.get(i).place());
      if (alone != null) {
        loaded.put(files.get(i).place(), new Loaded(alone.result, alone.patch, moves.get(i)));
      }
    }
    chaptersWithMoves.add(chapter);
    version++;
  }
}
