package org.lcsdiff.patch;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import org.lcsdiff.support.ByteList;
import org.lcsdiff.text.Text;
import org.lcsdiff.text.Utf8;

/**
 * Sorts the lines of a stream into diffs and prose. Bytes are fed to it as they arrive, and it
 * holds no more than one file's diff at a time. No input is an error.
 */
public final class PatchParser {
  /** A larger diff of one file is passed on as prose, so that memory stays bounded. */
  public static final int LARGEST_FILE = 16 << 20;

  private static final int MOST_PROSE_HELD = 32 << 10;

  /** Gets the parts of the stream, in order. */
  public interface Listener {
    void prose(Prose prose);

    void file(FilePatch file);
  }

  private final Listener listener;
  private final int largestFile;
  private final LineCutter cutter;
  private final ByteList prose = new ByteList(1024);
  private boolean proseStartsCommit;
  private @Nullable OpenFile file;
  private @Nullable CommitStyle commitStyle;
  private boolean isFirstLine = true;
  private boolean hasSeenDiff;

  public PatchParser(Listener listener, int largestFile) {
    this.listener = listener;
    this.largestFile = largestFile;
    cutter = new LineCutter(largestFile);
  }

  /** Takes the next bytes of the stream, in an encoding that extends ASCII. */
  public void feed(byte[] bytes, int count) {
    cutter.feed(bytes, count);
    for (PatchLine line; (line = cutter.next()) != null; ) {
      accept(line);
    }
  }

  /** Passes on all that is complete, because the writer is taking its time. */
  public void pause() {
    OpenFile open = file;
    // A header is not added to once it has been passed on.
    if (open != null && passSoundPart(open) && !open.header.hasLabels()) {
      file = null;
    }
    passProse();
  }

  public void end() {
    PatchLine last = cutter.rest();
    if (last != null) {
      accept(last);
    }
    if (file != null) {
      close(file);
    }
    passProse();
  }

  /** Whether any part so far was a diff, or the start of one. */
  public boolean hasSeenDiff() {
    return hasSeenDiff;
  }

  private void accept(PatchLine line) {
    OpenFile open = file;
    if (open != null && open.accept(line)) {
      if (open.heldBytes() > largestFile) {
        hasSeenDiff |= open.header.hasLabels();
        addProse(open.takeAll());
        file = null;
      }
    } else if (open == null || !resumes(open, line)) {
      acceptOutsideFile(line);
    }
    isFirstLine = false;
  }

  /** Passes on what is held of a file. The line may start a sound hunk after a damaged one. */
  private boolean resumes(OpenFile open, PatchLine line) {
    byte[] unsound = close(open);
    // A hunk that was cut short may have swallowed the two labels of the next file.
    if (!open.header.hasLabels() || (unsound.length > 0 && endsInLabels(unsound))) {
      return false;
    }
    file = open;
    return open.accept(line);
  }

  private static boolean endsInLabels(byte[] bytes) {
    Text lines = new Text(ColourCodes.removeAll(bytes, 0, bytes.length));
    int count = lines.lineCount();
    return count >= 2
        && startsWith(lines, count - 2, "--- ")
        && startsWith(lines, count - 1, "+++ ");
  }

  private static boolean startsWith(Text lines, int line, String start) {
    return Utf8.fromRaw(Arrays.copyOfRange(lines.bytes(), lines.start(line), lines.end(line)))
        .startsWith(start);
  }

  /** Returns what had to be passed on as prose. */
  private byte[] close(OpenFile open) {
    passSoundPart(open);
    hasSeenDiff |= open.hasDamagedHunk() || open.header.isFromGit();
    byte[] unsound = open.takeAll();
    addProse(unsound);
    file = null;
    return unsound;
  }

  private boolean passSoundPart(OpenFile open) {
    FilePatch sound = open.takeSoundPart();
    if (sound != null) {
      hasSeenDiff = true;
      passProse();
      listener.file(sound);
    }
    return sound != null;
  }

  private void acceptOutsideFile(PatchLine line) {
    String text = line.text();
    int margin = commitStyle == CommitStyle.GRAPH ? PatchLine.graphWidth(text) : 0;
    PatchLine rest = line.afterGraph(margin);
    if (rest != null
        && (margin > 0
            ? FileHeader.isGitCommand(text.substring(margin))
            : FileHeader.mayStartWith(text))) {
      file = new OpenFile(line, rest, margin);
      file.accept(line);
      return;
    }
    commitStyle = commitStyle == null ? CommitStyle.of(text, isFirstLine) : commitStyle;
    if (commitStyle != null && commitStyle.opens(text)) {
      file = null;
      passProse();
      proseStartsCommit = true;
    }
    line.addTo(prose);
    limitProse();
  }

  private void addProse(byte[] bytes) {
    prose.add(bytes, 0, bytes.length);
    limitProse();
  }

  private void limitProse() {
    if (prose.size() > MOST_PROSE_HELD) {
      passProse();
    }
  }

  private void passProse() {
    if (prose.size() > 0) {
      // A log without diffs is none of our business, and stays exactly as it is.
      boolean startsCommit = proseStartsCommit && hasSeenDiff;
      listener.prose(new Prose(Arrays.copyOf(prose.array(), prose.size()), startsCommit));
      prose.cutTo(0);
    }
    proseStartsCommit = false;
  }
}
