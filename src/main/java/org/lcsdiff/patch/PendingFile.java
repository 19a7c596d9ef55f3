package org.lcsdiff.patch;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.lcsdiff.support.ByteList;

/** A file's diff while its lines are still arriving. */
final class PendingFile {
  final HeaderLines header = new HeaderLines();
  final int graphWidth;
  private byte[] graph = {};
  private boolean savedWithCrlf;

  /** The lines that have not been passed on yet, as they came. */
  private final ByteList held = new ByteList(1024);

  /** How many of those bytes are the header and sound hunks. The rest is the open hunk. */
  private int soundEnd;

  private List<PatchHunk> hunks = new ArrayList<>();
  private @Nullable PendingHunk hunk;
  private int parents;
  private boolean isContinued;
  private boolean takesHunks = true;

  PendingFile(int graphWidth) {
    this.graphWidth = graphWidth;
  }

  /** False if the line is not the next of the header or of a hunk. */
  boolean accept(PatchLine line) {
    PatchLine rest = line.afterGraph(graphWidth);
    if (rest == null) {
      return false;
    }
    boolean isInHeader = !header.hasLabels();
    if (hunk == null || !hunk.accept(rest)) {
      closeSoundHunk();
      if (hunk != null || !acceptOutsideHunk(rest)) {
        return false;
      }
    }
    if (isInHeader && graphWidth > 0) {
      // Keep the margin of the last header line. The first line's may still show a lane that ends.
      graph = Arrays.copyOfRange(line.bytes, line.from, rest.from);
    }
    line.addTo(held);
    soundEnd = hunk == null ? held.size() : soundEnd;
    return true;
  }

  private boolean acceptOutsideHunk(PatchLine line) {
    String text = line.text();
    if (!header.hasLabels()) {
      savedWithCrlf = line.endsInCrlf();
      return header.accept(text);
    }
    HunkHeader next = takesHunks ? HunkHeader.parse(text) : null;
    if (next == null || (parents > 0 && next.parents() != parents)) {
      return false;
    }
    parents = next.parents();
    hunk = new PendingHunk(next, line);
    return true;
  }

  private void closeSoundHunk() {
    if (hunk != null && hunk.isSound()) {
      hunks.add(hunk.finish());
      takesHunks = !hunk.endsFile;
      hunk = null;
      soundEnd = held.size();
    }
  }

  int heldBytes() {
    return held.size();
  }

  boolean hasDamagedHunk() {
    return hunk != null && !hunk.isSound();
  }

  /** Takes out the header and the sound hunks so far; null if they tell of no change. */
  @Nullable FilePatch takeSoundPart() {
    closeSoundHunk();
    if (hunks.isEmpty() && (isContinued || !header.standsAlone())) {
      return null;
    }
    boolean hadEarlierPart = isContinued;
    FilePatch file =
        new FilePatch(header, hunks, take(soundEnd), graph, savedWithCrlf, hadEarlierPart);
    hunks = new ArrayList<>();
    return file;
  }

  /** Takes out all that is held, as it came. Later hunks still belong to this file. */
  byte[] takeAll() {
    hunks = new ArrayList<>();
    hunk = null;
    return take(held.size());
  }

  private byte[] take(int count) {
    byte[] taken = Arrays.copyOf(held.array(), count);
    byte[] rest = Arrays.copyOfRange(held.array(), count, held.size());
    held.cutTo(0);
    held.add(rest, 0, rest.length);
    soundEnd = 0;
    isContinued = true;
    return taken;
  }
}
