package org.lcsdiff.browse.parts;

import java.nio.ByteBuffer;
import java.util.concurrent.CancellationException;
import org.lcsdiff.text.Utf8;

/**
 * The parts that have arrived, and their bytes. Even the index is on disk, so that memory does not
 * grow. Whoever adds parts has to wait while they are far ahead of what is needed.
 */
@SuppressWarnings("EnumOrdinal") // What is stored does not outlast the process.
public final class Contents {
  /** The size of a part's entry in the index. */
  private static final int ENTRY = 40;

  // How far the input is read past what is needed: for the first screen, in a log or other text,
  // and in a lone diff, whose files are to be counted.
  private static final int AHEAD_AT_FIRST = 64 << 10;
  private static final int AHEAD_IN_A_LOG = 1 << 20;
  private static final int AHEAD_IN_A_DIFF = 32 << 20;

  /** Whether something is missing because of an error. */
  public volatile boolean hasErrors;

  private final Spool entries;
  private final Spool data;
  private int count;
  private int files;
  private int collapsed;
  private int commit = -1;
  private long needed;
  private boolean readsAhead;
  private boolean hasEnded;
  private boolean isClosed;

  public Contents(String folder) {
    entries = new Spool(folder);
    data = new Spool(folder);
  }

  public synchronized void add(Part.Label label, int chapter, byte[] bytes) {
    try {
      while (!isClosed && data.size() - needed > allowance()) {
        wait();
      }
    } catch (InterruptedException userQuit) {
      isClosed = true;
    }
    if (isClosed) {
      throw new CancellationException("the reader has closed");
    }
    byte[] name = Utf8.toRaw(label.name());
    long offset = data.size();
    data.add(name);
    data.add(bytes);
    boolean isFile = label.kind() == Part.Kind.FILE;
    files += isFile ? 1 : 0;
    collapsed += isFile && label.isCollapsed() ? 1 : 0;
    commit = label.kind() == Part.Kind.COMMIT ? count : commit;
    ByteBuffer entry = ByteBuffer.allocate(ENTRY);
    entry.putLong(offset).putInt(name.length).putInt(bytes.length);
    entry.put((byte) label.kind().ordinal()).put((byte) (label.isCollapsed() ? 1 : 0));
    entry.putChar(label.letter()).putInt(label.added()).putInt(label.removed());
    entries.add(entry.putInt(files).putInt(commit).putInt(chapter).array());
    count++;
  }

  private int allowance() {
    return !readsAhead
        ? AHEAD_AT_FIRST
        : commit < 0 && files > 0 ? AHEAD_IN_A_DIFF : AHEAD_IN_A_LOG;
  }

  private ByteBuffer entry(int index) {
    return ByteBuffer.wrap(entries.read((long) index * ENTRY, ENTRY));
  }

  public synchronized Part part(int index) {
    ByteBuffer entry = entry(index);
    String name = Utf8.fromRaw(data.read(entry.getLong(), entry.getInt()));
    entry.getInt();
    Part.Kind kind = Part.Kind.values()[entry.get()];
    boolean isCollapsed = entry.get() != 0;
    Part.Label label =
        new Part.Label(kind, entry.getChar(), name, entry.getInt(), entry.getInt(), isCollapsed);
    return new Part(index, label, entry.getInt(), entry.getInt(), entry.getInt());
  }

  public synchronized byte[] bytes(int index) {
    ByteBuffer entry = entry(index);
    return data.read(entry.getLong() + entry.getInt(), entry.getInt());
  }

  /** Whether there is such a part. The input is read on to it, and some way beyond. */
  public synchronized boolean has(int index) throws NotReady {
    if (index < 0) {
      return false;
    }
    needUpTo(index < count ? entry(index).getLong() : data.size());
    if (index >= count && !hasEnded) {
      throw new NotReady();
    }
    return index < count;
  }

  /** While this is set, the input is read to its end. */
  public synchronized void setReadsAll(boolean readsAll) {
    needed = Math.min(needed, data.size());
    needUpTo(readsAll ? Long.MAX_VALUE : 0);
  }

  private void needUpTo(long offset) {
    if (offset > needed) {
      needed = offset;
      notifyAll();
    }
  }

  /** Call this once the first screen is there. */
  public synchronized void readAhead() {
    readsAhead = true;
    notifyAll();
  }

  /** The last part so far of the commit that this part is in; outside a log, the last of all. */
  public synchronized Part lastBeside(Part part) {
    int low = part.index();
    for (int high = count - 1; low < high; ) {
      int middle = (low + high + 1) >>> 1;
      if (part(middle).commit() == part.commit()) {
        low = middle;
      } else {
        high = middle - 1;
      }
    }
    return part(low);
  }

  public synchronized int count() {
    return count;
  }

  public synchronized int files() {
    return files;
  }

  public synchronized int collapsed() {
    return collapsed;
  }

  public synchronized boolean hasEnded() {
    return hasEnded;
  }

  public synchronized void end() {
    hasEnded = true;
  }

  public synchronized boolean isClosed() {
    return isClosed;
  }

  /** Stops whoever adds parts. */
  public synchronized void close() {
    isClosed = true;
    notifyAll();
  }
}
