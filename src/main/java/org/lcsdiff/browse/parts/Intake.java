package org.lcsdiff.browse.parts;

import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.lcsdiff.change.FileChange;
import org.lcsdiff.change.FileStatus;
import org.lcsdiff.diff.Edit;
import org.lcsdiff.diff.Excerpt;
import org.lcsdiff.git.BlobReader;
import org.lcsdiff.git.GitSettings;
import org.lcsdiff.interlude.CommitMessage;
import org.lcsdiff.interlude.Interlude;
import org.lcsdiff.patch.ConflictFinder;
import org.lcsdiff.patch.FilePatch;
import org.lcsdiff.patch.StoredPatch;
import org.lcsdiff.run.Diversion;
import org.lcsdiff.run.Settings;
import org.lcsdiff.run.naming.PairSource;
import org.lcsdiff.text.Utf8;
import org.lcsdiff.view.ComparedFile;
import org.lcsdiff.view.Layout;

/** Labels the parts of a call, and groups them into chapters: a commit, or some files of a tree. */
@SuppressWarnings("EnumOrdinal") // What is stored does not outlast the process.
public abstract class Intake implements Diversion {
  private static final int MOST_FILES_IN_A_CHAPTER = 200;
  private static final int MOST_PARTS_IN_A_CHAPTER = 10_000;
  private static final int MOST_BYTES_IN_A_CHAPTER = 4 << 20;

  /** Longer text is cut at a line's end, since a part is drawn whole. */
  private static final int LONGEST_TEXT = 16 << 10;

  private static final int SHORT_ID = 7;

  public final Settings settings;
  public final Contents contents;
  public final Loader loader;

  private int chapter;
  private int chapterFiles;
  private long chapterBytes;

  public Intake(Settings settings, GitSettings git) {
    this.settings = settings;
    contents = new Contents(git.environment().get("TMPDIR"));
    loader = new Loader(settings, contents, new BlobReader(git));
  }

  @Override
  public void pair(ComparedFile file, PairSource source) {
    Layout layout = settings.layout();
    boolean isShown =
        !file.isUnchanged()
            || file.comparison().isEqualByRules()
            || layout.has(Layout.Choice.REPORT_IDENTICAL)
            || (layout.showsWholeFiles() && file.view() != null);
    if (isShown) {
      FileChange change = file.change();
      // What the first screen needs is not compared twice.
      loader.add(contents.count(), source, chapter == 0 ? file : null);
      add(
          label(Part.Kind.FILE, change, file.status(), file.addedLines(), file.removedLines()),
          new byte[0],
          change.oldFile().size() + change.newFile().size());
    }
  }

  @Override
  public void patch(FilePatch patch) {
    long added = 0;
    long removed = 0;
    for (Excerpt hunk : patch.excerpts(0)) {
      for (Edit edit : hunk.edits()) {
        added += edit.newLength();
        removed += edit.oldLength();
      }
    }
    FileChange change = patch.change();
    Part.Kind kind = patch.isContinued() ? Part.Kind.MORE_OF_FILE : Part.Kind.FILE;
    FileStatus status = ConflictFinder.mayFindAny(patch) ? FileStatus.CONFLICT : change.status();
    byte[] stored = StoredPatch.write(patch);
    add(label(kind, change, status, added, removed), stored, stored.length);
  }

  private Part.Label label(
      Part.Kind kind, FileChange change, FileStatus status, long added, long removed) {
    return new Part.Label(
        kind,
        status.letter.charAt(0),
        change.newFile().exists() ? change.newFile().path() : change.oldFile().path(),
        (int) added,
        (int) removed,
        settings.layout().collapses(change));
  }

  @Override
  public void remark(String line) {
    add(Part.Label.of(Part.Kind.REMARK, line), new byte[0], 0);
  }

  @Override
  public void noteError() {
    contents.hasErrors = true;
  }

  /** Its bytes are kept behind one that tells its kind. */
  @Override
  public void interlude(Interlude interlude) {
    byte[] bytes = interlude.bytes();
    Interlude.Kind kind = interlude.kind();
    String commit = commitIn(interlude);
    for (int from = 0, to; from < bytes.length; from = to) {
      to = Math.min(bytes.length, from + LONGEST_TEXT);
      while (to < bytes.length && bytes[to - 1] != '\n') {
        to++;
      }
      if (!interlude.standsAmongFiles()) {
        startChapter();
      }
      byte[] stored = new byte[1 + to - from];
      stored[0] =
          (byte) (from > 0 && interlude.startsCommit() ? Interlude.Kind.OTHER : kind).ordinal();
      System.arraycopy(bytes, from, stored, 1, to - from);
      add(
          from == 0 && commit != null
              ? Part.Label.of(Part.Kind.COMMIT, commit)
              : Part.Label.of(Part.Kind.TEXT, ""),
          stored,
          stored.length);
    }
  }

  public static Interlude interludeOf(byte[] stored) {
    return new Interlude(
        Arrays.copyOfRange(stored, 1, stored.length), Interlude.Kind.values()[stored[0]]);
  }

  /** The short id and the subject of the commit that it opens, or null. */
  private static @Nullable String commitIn(Interlude interlude) {
    List<String> lines = interlude.lines();
    CommitMessage message = CommitMessage.of(lines);
    if (message == null || message.fields().isEmpty()) {
      return interlude.startsCommit() ? interlude.text().strip().split("\n", 2)[0] : null;
    }
    // Until a log has a diff, its commits count as other text. So do the lines of "git blame".
    if (!interlude.startsCommit() && !message.fields().get(0).startsWith("commit ")) {
      return null;
    }
    for (String word : message.fields().get(0).split(" ", -1)) {
      if (word.length() >= SHORT_ID && isHex(word)) {
        return word.substring(0, SHORT_ID) + " " + message.subject();
      }
    }
    return message.subject();
  }

  private static boolean isHex(String word) {
    for (byte digit : Utf8.toRaw(word)) {
      if (digit < 0 || Character.digit(digit, 16) < 0) {
        return false;
      }
    }
    return true;
  }

  private void add(Part.Label label, byte[] bytes, long size) {
    contents.add(label, chapter, bytes);
    chapterFiles += label.kind() == Part.Kind.FILE ? 1 : 0;
    chapterBytes += size;
    if (chapterFiles >= MOST_FILES_IN_A_CHAPTER
        || chapterBytes >= MOST_BYTES_IN_A_CHAPTER
        || contents.count() - chapter >= MOST_PARTS_IN_A_CHAPTER) {
      startChapter();
    }
  }

  private void startChapter() {
    chapter = contents.count();
    chapterFiles = 0;
    chapterBytes = 0;
  }

  @Override
  public boolean hasQuit() {
    return contents.isClosed();
  }
}
