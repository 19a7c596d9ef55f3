package org.lcsdiff.patch;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import org.lcsdiff.interlude.ColourCodes;
import org.lcsdiff.interlude.CommitStyle;
import org.lcsdiff.interlude.DiffSigns;
import org.lcsdiff.interlude.Interlude;
import org.lcsdiff.interlude.LogGraph;
import org.lcsdiff.support.ByteList;
import org.lcsdiff.text.Text;
import org.lcsdiff.text.Utf8;

/**
 * Sorts the lines of a stream into diffs and interludes. Bytes are fed to it as they arrive, and it
 * holds no more than one file's diff at a time. No input is an error.
 */
public final class PatchParser {
  /** A larger diff of one file is passed on as an interlude, so that memory stays bounded. */
  public static final int LARGEST_FILE = 16 << 20;

  private static final int MOST_INTERLUDE_HELD = 32 << 10;

  /** Gets the parts of the stream, in order. */
  public interface Listener {
    void interlude(Interlude interlude);

    void file(FilePatch file);
  }

  private final Listener listener;
  private final int largestFile;
  private final LineCutter cutter;
  private final ByteList interlude = new ByteList(1024);

  /** Null until a line with text has followed the last file. */
  private Interlude.@Nullable Kind interludeKind;

  private @Nullable PendingFile file;
  private @Nullable CommitStyle commitStyle;

  /** In a graph, where the text of the last commit starts. Only its message is indented further. */
  private int widestMargin;

  /** Whether text came before the first diff, as in a log of any format. */
  private boolean startsWithText;

  private String lastInterludeLine = "";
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
      passSoundPart(open, true);
    } else if (open != null && open.header.looksWhole() && passSoundPart(open, true)) {
      file = null;
    }
    passInterlude();
  }

  public void end() {
    PatchLine last = cutter.rest();
    if (last != null) {
      accept(last);
    }
    if (file != null) {
      close(file);
    }
    passInterlude();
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
      addInterlude(new PatchLine(held.bytes(), 0, label), open.header.lines().get(0));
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

  /** Passes on the sound part of a file, and the rest as an interlude. Returns that rest. */
  private byte[] close(PendingFile open) {
    passSoundPart(open, false);
    boolean isDiff = open.hasDamagedHunk() || open.header.isFromGit();
    hasSeenDiff |= isDiff;
    return giveUp(open, isDiff);
  }

  /** Turns what is held of a file into an interlude, and returns it. */
  private byte[] giveUp(PendingFile open, boolean isDiff) {
    byte[] unsound = open.takeAll();
    hasSeenLabels |= open.header.label(false) != null && open.header.isUnified();
    String text = isDiff ? "" : new PatchLine(unsound, 0, unsound.length).text();
    if (unsound.length > 0 && (isDiff || (commitStyle == null && DiffSigns.find("", text) >= 0))) {
      startInterlude(Interlude.Kind.UNREAD_DIFF);
    } else {
      classifyInterlude(text);
    }
    interlude.add(unsound, 0, unsound.length);
    limitInterlude();
    file = null;
    return unsound;
  }

  private boolean passSoundPart(PendingFile open, boolean mayGoOn) {
    FilePatch sound = open.takeSoundPart(mayGoOn);
    if (sound != null) {
      hasSeenDiff = true;
      passInterlude();
      listener.file(sound);
      interludeKind = null;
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
      addInterlude(line, text);
    }
  }

  private boolean acceptsData(PatchLine line) {
    PatchLine rest = line.afterGraph(dataMargin);
    boolean isData = rest != null && DiffSigns.isBinaryData(rest.text());
    if (isData != (interludeKind == Interlude.Kind.BINARY_DATA)) {
      passInterlude();
      interludeKind = isData ? Interlude.Kind.BINARY_DATA : null;
    }
    if (isData) {
      line.addTo(interlude);
      limitInterlude();
    } else {
      dataMargin = -1;
    }
    return isData;
  }

  private void addInterlude(PatchLine line, String text) {
    lastLineWithText = text.isBlank() ? lastLineWithText : text;
    // A bullet in a message looks like the node of an indented commit.
    boolean mayOpen = !LogGraph.isInMessage(text, widestMargin);
    commitStyle = commitStyle == null && mayOpen ? CommitStyle.of(text, isFirstLine) : commitStyle;
    if (commitStyle != null && mayOpen && commitStyle.opens(text)) {
      widestMargin = commitStyle == CommitStyle.GRAPH ? LogGraph.textStart(text) : 0;
      startInterlude(Interlude.Kind.COMMIT);
    } else {
      classifyInterlude(text);
    }
    noteSignsOfDiff(text);
    line.addTo(interlude);
    limitInterlude();
  }

  /** Starts an interlude that counts as a difference, if the line looks like a part of a diff. */
  private void noteSignsOfDiff(String line) {
    int sign = DiffSigns.find(lastInterludeLine, line);
    lastInterludeLine = line;
    // A log indents its messages, and they may quote a diff.
    boolean isQuoted = commitStyle != null && line.lastIndexOf("    ", sign) >= 0;
    if (interludeKind == Interlude.Kind.UNREAD_DIFF || isQuoted) {
      return;
    }
    if (sign >= 0) {
      startInterlude(Interlude.Kind.UNREAD_DIFF);
    } else if (commitStyle == null
        && interludeKind != Interlude.Kind.ABOUT_FILES
        && DiffSigns.isVerdict(line)) {
      startInterlude(Interlude.Kind.ABOUT_FILES);
    }
  }

  /** The first line with text after a file tells what the interlude is. */
  private void classifyInterlude(String line) {
    if (interludeKind != null || line.isBlank()) {
      return;
    }
    if (Interlude.isAboutFiles(line)) {
      interludeKind = Interlude.Kind.ABOUT_FILES;
    } else if (commitStyle == null
        && startsWithText
        && followsGitFile
        && " +-\\~@".indexOf(line.charAt(0)) < 0) {
      // In a log with a custom format, text after a file opens a commit, unless it looks like part
      // of a hunk.
      startInterlude(Interlude.Kind.COMMIT);
    } else {
      interludeKind = Interlude.Kind.OTHER;
      startsWithText |= !hasSeenDiff;
    }
  }

  private void startInterlude(Interlude.Kind kind) {
    passInterlude();
    interludeKind = kind;
    if (kind == Interlude.Kind.COMMIT) {
      // A hunk quoted in the commit's message must not be added to the previous file.
      file = null;
    }
  }

  private void limitInterlude() {
    if (interlude.size() > MOST_INTERLUDE_HELD) {
      passInterlude();
    }
  }

  private void passInterlude() {
    if (interlude.size() == 0) {
      return;
    }
    // A log without diffs is passed on exactly as it is, so its commits are not marked.
    Interlude.Kind kind =
        interludeKind == null || (interludeKind == Interlude.Kind.COMMIT && !hasSeenDiff)
            ? Interlude.Kind.OTHER
            : interludeKind;
    Interlude part = new Interlude(Arrays.copyOf(interlude.array(), interlude.size()), kind);
    listener.interlude(part);
    interlude.cutTo(0);
    if (interludeKind != null && interludeKind != Interlude.Kind.BINARY_DATA) {
      interludeKind = part.standsAmongFiles() ? Interlude.Kind.ABOUT_FILES : Interlude.Kind.OTHER;
    }
  }
}
