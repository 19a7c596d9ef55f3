package org.lcsdiff.patch;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import java.util.Arrays;
import org.lcsdiff.interlude.LogGraph;
import org.lcsdiff.support.ByteList;
import org.lcsdiff.text.Utf8;

/**
 * Turns one file of a patch into bytes and back, without the stream that it stood in. A first line
 * holds what the parser knew from that stream: the width of a graph, and a name for bare hunks.
 */
public final class StoredPatch {
  private StoredPatch() {}

  public static byte[] write(FilePatch patch) {
    String name = requireNonNullElse(patch.header().givenName(), "");
    StringBuilder head = new StringBuilder(LogGraph.width(patch.graph()) + " " + name + "\n");
    for (int i = 0; patch.isContinued() && i < patch.header().lines().size(); i++) {
      head.append(Utf8.fromRaw(patch.graph())).append(patch.header().lines().get(i));
      head.append(patch.savedWithCrlf() ? "\r\n" : "\n");
    }
    byte[] start = Utf8.toRaw(head.toString());
    ByteList all = new ByteList(start.length + patch.original().length);
    all.add(start, 0, start.length);
    all.add(patch.original(), 0, patch.original().length);
    return all.toArray();
  }

  public static FilePatch read(byte[] stored) {
    LineCutter lines = new LineCutter(Integer.MAX_VALUE);
    lines.feed(stored, stored.length);
    int firstEnd = requireNonNull(lines.next()).to - 1;
    String[] known = Utf8.fromRaw(Arrays.copyOf(stored, firstEnd)).split(" ", 2);
    PendingFile file = new PendingFile(Integer.parseInt(known[0]), "");
    file.knownName = known[1];
    for (PatchLine line; (line = lines.next()) != null || (line = lines.rest()) != null; ) {
      file.accept(line);
    }
    return requireNonNull(file.takeSoundPart(false));
  }
}
