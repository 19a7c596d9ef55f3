package org.lcsdiff.patch;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import org.lcsdiff.prose.ColourCodes;
import org.lcsdiff.prose.CommitStyle;
import org.lcsdiff.prose.DiffSigns;
import org.lcsdiff.prose.LogGraph;
import org.lcsdiff.prose.Prose;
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

  /** Null until a line with text has followed the last file. */
  private Prose.@Nullable Kind proseKind;

  private @Nullable PendingFile file;
  private @Nullable CommitStyle commitStyle;

  /** In a graph, where the text of the last commit starts. Only its message is indented further. */
  private int widestMargin;

  /** Whether text came before the first diff, as in a log of any format. */
  private boolean startsWithText;

  private String lastProseLine = "";
  private String lastLineWithText = "";
  private boolean followsGitFile;
  private boolean hasSeenLabels;

  /** The width of the graph before the data of a binary patch, or -1 if none can come now. */
  private int dataMargin = -1;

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

  /** Passes on all that is complete. Call it when no input has come for a while. */
  public void pause() {
    PendingFile open = file;
    // A header is not added to once it has been passed on.
    if (open != null && open.header.isClosed()) {
      passSoundPart(open);
    } else if (open != null && open.header.looksWhole() && passSoundPart(open)) {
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
    PendingFile open = file;
    if (open != null && open.accept(line)) {
      if (open.heldBytes() > largestFile) {
        hasSeenDiff |= open.header.isClosed();
        giveUp(open, open.header.isClosed());
      }
    } else if (open != null && open.isMistakenForContext(line)) {
      Text held = new Text(open.takeAll());
      int label = held.start(held.lineCount() - 1);
      file = null;
      addProse(new PatchLine(held.bytes(), 0, label), open.header.lines().get(0));
      accept(new PatchLine(held.bytes(), label, held.bytes().length));
      accept(line);
    } else if (open == null || !resumes(open, line)) {
      acceptOutsideFile(line);
    }
    isFirstLine = false;
  }

  /**
   * Handles a line that the open file refused. Passes on what is held, and returns whether the file
   * goes on after all, as when a sound hunk follows a damaged one.
   */
  private boolean resumes(PendingFile open, PatchLine line) {
    byte[] unsound = close(open);
    // A hunk that was cut short may have swallowed the two labels of the next file.
    if (!open.header.isClosed()
        || open.header.lines().isEmpty()
        || (unsound.length > 0 && endsInLabels(unsound))) {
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

  /** Passes on the sound part of a file, and the rest as prose. Returns that rest. */
  private byte[] close(PendingFile open) {
    passSoundPart(open);
    boolean isDiff = open.hasDamagedHunk() || open.header.isFromGit();
    hasSeenDiff |= isDiff;
    return giveUp(open, isDiff);
  }

  /** Turns what is held of a file into prose, and returns it. */
  private byte[] giveUp(PendingFile open, boolean isDiff) {
    byte[] unsound = open.takeAll();
    hasSeenLabels |= open.header.label(false) != null && open.header.isUnified();
    String text = isDiff ? "" : new PatchLine(unsound, 0, unsound.length).text();
    if (unsound.length > 0 && (isDiff || (commitStyle == null && DiffSigns.find("", text) >= 0))) {
      startProse(Prose.Kind.UNREAD_DIFF);
    } else {
      classifyProse(text);
    }
    prose.add(unsound, 0, unsound.length);
    limitProse();
    file = null;
    return unsound;
  }

  private boolean passSoundPart(PendingFile open) {
    FilePatch sound = open.takeSoundPart();
    if (sound != null) {
      hasSeenDiff = true;
      passProse();
      listener.file(sound);
      proseKind = null;
      followsGitFile = open.header.isFromGit();
      lastLineWithText = "";
      dataMargin = open.header.announcesData() ? open.graphWidth : -1;
    }
    return sound != null;
  }

  private void acceptOutsideFile(PatchLine line) {
    String text = line.text();
    if (dataMargin >= 0 && acceptsData(line)) {
      return;
    }
    int margin = commitStyle == CommitStyle.GRAPH ? LogGraph.marginWidth(text) : 0;
    // In a log, a hunk without labels is one that a message quotes.
    boolean mayBeBare =
        commitStyle == null && !followsGitFile && !(hasSeenLabels && text.startsWith("@"));
    if (margin <= widestMargin
        && line.afterGraph(margin) != null
        && (margin > 0
            ? HeaderLines.isCommandInLog(text.substring(margin))
            : HeaderLines.mayStartWith(text) || (mayBeBare && PendingFile.startsBareHunk(text)))) {
      file = new PendingFile(margin, mayBeBare ? lastLineWithText : null);
      file.accept(line);
    } else {
      addProse(line, text);
    }
  }

  private boolean acceptsData(PatchLine line) {
    PatchLine rest = line.afterGraph(dataMargin);
    boolean isData = rest != null && DiffSigns.isBinaryData(rest.text());
    if (isData != (proseKind == Prose.Kind.BINARY_DATA)) {
      passProse();
      proseKind = isData ? Prose.Kind.BINARY_DATA : null;
    }
    if (isData) {
      line.addTo(prose);
      limitProse();
    } else {
      dataMargin = -1;
    }
    return isData;
  }

  private void addProse(PatchLine line, String text) {
    lastLineWithText = text.isBlank() ? lastLineWithText : text;
    commitStyle = commitStyle == null ? CommitStyle.of(text, isFirstLine) : commitStyle;
    if (commitStyle != null && commitStyle.opens(text)) {
      widestMargin = commitStyle == CommitStyle.GRAPH ? LogGraph.textStart(text) : 0;
      startProse(Prose.Kind.COMMIT);
    } else {
      classifyProse(text);
    }
    noteSignsOfDiff(text);
    line.addTo(prose);
    limitProse();
  }

  /** Starts prose that counts as a difference, if the line looks like a part of a diff. */
  private void noteSignsOfDiff(String line) {
    int sign = DiffSigns.find(lastProseLine, line);
    lastProseLine = line;
    // A log indents its messages, and they may quote a diff.
    boolean isQuoted = commitStyle != null && line.lastIndexOf("    ", sign) >= 0;
    if (proseKind == Prose.Kind.UNREAD_DIFF || isQuoted) {
      return;
    }
    if (sign >= 0) {
      startProse(Prose.Kind.UNREAD_DIFF);
    } else if (commitStyle == null
        && proseKind != Prose.Kind.ABOUT_FILES
        && DiffSigns.isVerdict(line)) {
      startProse(Prose.Kind.ABOUT_FILES);
    }
  }

  /** The first line with text after a file tells what the prose is. */
  private void classifyProse(String line) {
    if (proseKind != null || line.isBlank()) {
      return;
    }
    if (Prose.isAboutFiles(line)) {
      proseKind = Prose.Kind.ABOUT_FILES;
    } else if (commitStyle == null
        && startsWithText
        && followsGitFile
        && " +-\\~@".indexOf(line.charAt(0)) < 0) {
      // In a log with a custom format, text after a file opens a commit, unless it looks like part
      // of a hunk.
      startProse(Prose.Kind.COMMIT);
    } else {
      proseKind = Prose.Kind.OTHER;
      startsWithText |= !hasSeenDiff;
    }
  }

  private void startProse(Prose.Kind kind) {
    passProse();
    proseKind = kind;
    if (kind == Prose.Kind.COMMIT) {
      // A hunk quoted in the commit's message must not be added to the previous file.
      file = null;
    }
  }

  private void limitProse() {
    if (prose.size() > MOST_PROSE_HELD) {
      passProse();
    }
  }

  private void passProse() {
    if (prose.size() == 0) {
      return;
    }
    // A log without diffs is passed on exactly as it is, so its commits are not marked.
    Prose.Kind kind =
        proseKind == null || (proseKind == Prose.Kind.COMMIT && !hasSeenDiff)
            ? Prose.Kind.OTHER
            : proseKind;
    Prose part = new Prose(Arrays.copyOf(prose.array(), prose.size()), kind);
    listener.prose(part);
    prose.cutTo(0);
    if (proseKind != null && proseKind != Prose.Kind.BINARY_DATA) {
      proseKind = part.standsAmongFiles() ? Prose.Kind.ABOUT_FILES : Prose.Kind.OTHER;
    }
  }
}
