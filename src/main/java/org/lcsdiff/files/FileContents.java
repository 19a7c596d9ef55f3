package org.lcsdiff.files;

import java.io.ByteArrayInputStream;
import java.io.FileInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.zip.CRC32;
import java.util.zip.Checksum;
import org.lcsdiff.support.Parallel;
import org.lcsdiff.text.Utf8;

/** Reads entries, each once and to its end, whatever size the system reports. */
public final class FileContents {
  /** The longest array, with room for the engine to step past its end. */
  private static final int LARGEST = Integer.MAX_VALUE - 16;

  /** Small enough to stay in the processor's cache between the system's copy and Java's. */
  private static final int CHUNK = 1 << 16;

  /**
   * Files in /proc and /sys report a size of up to a page, whatever they hold. Larger sizes are
   * real.
   */
  private static final int LARGEST_FALSE_SIZE = 1 << 16;

  /** Just under a round size, to leave room for the header of an array. */
  private static final int LARGEST_PIECE = (1 << 24) - 64;

  /** Each thread reuses two buffers, so that comparing a tree of equal files allocates no more. */
  private static final ThreadLocal<byte[][]> CHUNKS = new ThreadLocal<>();

  private FileContents() {}

  /** The contents of both entries. One pipe that is named twice is read once. */
  public static List<byte[]> readBoth(Entry first, Entry second) {
    requireFits(first);
    requireFits(second);
    if (first.isSameFileAs(second)) {
      byte[] contents = read(first);
      return List.of(contents, contents);
    }
    byte[][] contents = new byte[2][];
    // Both are opened first: one writer may feed two named pipes, and wait for both readers.
    try (InputStream firstIn = open(first);
        InputStream secondIn = open(second)) {
      new Parallel() {
        @Override
        protected void half(int half) {
          contents[half] = half == 0 ? read(first, firstIn) : read(second, secondIn);
        }
      }.run(Math.min(first.size(), second.size()) > 1 << 20);
    } catch (IOException closing) {
      throw new FileException(first.name(), closing);
    }
    return List.of(contents[0], contents[1]);
  }

  /** The contents of any number of entries. One pipe that is named twice is read once. */
  public static List<byte[]> readAll(List<Entry> entries) {
    List<byte[]> contents = new ArrayList<>();
    for (Entry entry : entries) {
      int earlier = 0;
      while (earlier < contents.size() && !entry.isSameFileAs(entries.get(earlier))) {
        earlier++;
      }
      contents.add(earlier < contents.size() ? contents.get(earlier) : read(entry));
    }
    return contents;
  }

  /** The contents of one entry. Those of a link are the name that it points to. */
  public static byte[] read(Entry entry) {
    requireFits(entry);
    try (InputStream in = open(entry)) {
      return read(entry, in);
    } catch (IOException closing) {
      throw new FileException(entry.name(), closing);
    }
  }

  private static byte[] read(Entry entry, InputStream in) {
    try {
      byte[] expected = new byte[entry.kind() == Entry.Kind.FILE ? (int) entry.size() : 0];
      int length = fill(in, expected, 0);
      if (length < expected.length) {
        requireUnshrunk(entry);
        return Arrays.copyOf(expected, length);
      }
      int next = in.read();
      return next < 0 ? expected : readRest(entry, in, expected, (byte) next);
    } catch (IOException e) {
      throw new FileException(entry.name(), e);
    }
  }

  /** Reads on past the reported size, as a pipe or a growing file needs. */
  private static byte[] readRest(Entry entry, InputStream in, byte[] start, byte next)
      throws IOException {
    List<byte[]> chunks = new ArrayList<>(List.of(start, new byte[] {next}));
    long total = start.length + 1L;
    for (int size = 0, length = 0; length == size; total += length) {
      // Large pieces are never copied by the garbage collector.
      size = (int) Math.min(LARGEST_PIECE, Math.max(CHUNK, total / 4));
      byte[] chunk = new byte[size];
      length = fill(in, chunk, 0);
      chunks.add(chunk);
      if (total + length > LARGEST) {
        throw tooLarge(entry);
      }
    }
    ByteBuffer all = ByteBuffer.allocate((int) total);
    for (byte[] chunk : chunks) {
      all.put(chunk, 0, Math.min(chunk.length, all.remaining()));
    }
    return all.array();
  }

  /**
   * Checks for equal files without loading them, to save memory. A small one may be a pipe or a
   * file of the kernel, which cannot be read a second time, so it is not checked.
   */
  public static boolean areLargeAndEqual(Entry first, Entry second) {
    return first.size() == second.size()
        && first.size() > LARGEST_FALSE_SIZE
        && areEqual(first, second);
  }

  /** Whether the bytes are equal. This streams, so any size will do. */
  public static boolean areEqual(Entry first, Entry second) {
    if (first.isSameFileAs(second)) {
      return true;
    }
    byte[] firstChunk = chunks()[0];
    byte[] secondChunk = chunks()[1];
    try (InputStream firstIn = open(first);
        InputStream secondIn = open(second)) {
      if (first.size() != second.size()
          && Math.min(first.size(), second.size()) > LARGEST_FALSE_SIZE) {
        return false;
      }
      long total = 0;
      for (int length = firstChunk.length; length == firstChunk.length; total += length) {
        length = fillFrom(first, firstIn, firstChunk, total);
        int secondLength = fillFrom(second, secondIn, secondChunk, total);
        if (!Arrays.equals(firstChunk, 0, length, secondChunk, 0, secondLength)) {
          return false;
        }
      }
      return true;
    } catch (IOException closing) {
      throw new FileException(first.name(), closing);
    }
  }

  /** A checksum of the bytes. This streams, so any size will do. */
  public static long checksum(Entry entry) {
    Checksum checksum = new CRC32();
    byte[] chunk = chunks()[0];
    try (InputStream in = open(entry)) {
      for (int length; (length = in.read(chunk)) >= 0; ) {
        checksum.update(chunk, 0, length);
      }
      return checksum.getValue();
    } catch (IOException e) {
      throw new FileException(entry.name(), e);
    }
  }

  /** Enough of a file's start to tell what kind of file it is. */
  public static byte[] start(Entry entry) {
    try (InputStream in = open(entry)) {
      return in.readNBytes(CHUNK);
    } catch (IOException e) {
      throw new FileException(entry.name(), e);
    }
  }

  private static byte[][] chunks() {
    byte[][] chunks = CHUNKS.get();
    if (chunks == null) {
      chunks = new byte[2][CHUNK];
      CHUNKS.set(chunks);
    }
    return chunks;
  }

  private static int fillFrom(Entry entry, InputStream in, byte[] chunk, long readSoFar) {
    try {
      int length = Math.max(0, in.read(chunk));
      // If a read ends exactly at the size of the file, no further read is needed to confirm the
      // end.
      if (length > 0 && (entry.kind() != Entry.Kind.FILE || readSoFar + length != entry.size())) {
        length = fill(in, chunk, length);
      }
      if (length < chunk.length && readSoFar + length < entry.size()) {
        requireUnshrunk(entry);
      }
      return length;
    } catch (IOException e) {
      throw new FileException(entry.name(), e);
    }
  }

  private static int fill(InputStream in, byte[] buffer, int filled) throws IOException {
    int length = filled;
    while (length < buffer.length) {
      int count = in.read(buffer, length, Math.min(CHUNK, buffer.length - length));
      if (count < 0) {
        break;
      }
      length += count;
    }
    return length;
  }

  /** Throws {@link FileException} if that fails. */
  public static InputStream open(Entry entry) {
    InputStream stream = entry.stream();
    if (stream != null || !entry.exists()) {
      return stream != null ? stream : InputStream.nullInputStream();
    }
    String location = entry.location();
    try {
      if (entry.kind() == Entry.Kind.LINK) {
        String target = PathNames.toName(Files.readSymbolicLink(entry.path()));
        return new ByteArrayInputStream(Utf8.toRaw(target));
      }
      // FileInputStream starts faster, but cannot open every name that is not ASCII.
      return PathNames.isPlain(location)
          ? new FileInputStream(location)
          : Files.newInputStream(entry.path());
    } catch (IOException e) {
      throw new FileException(entry.name(), e);
    }
  }

  /**
   * Checks a file that ended before its reported size. If its size and time are still the same, the
   * size was just wrong, as in /sys. Otherwise the file has changed.
   */
  private static void requireUnshrunk(Entry entry) {
    if (entry.kind() == Entry.Kind.FILE) {
      Entry now = Entry.at(entry.name(), entry.location(), true);
      if (now.size() != entry.size() || !now.modified().equals(entry.modified())) {
        throw new FileException(entry.name(), "file shrank while it was being read");
      }
    }
  }

  private static void requireFits(Entry entry) {
    if (entry.size() > LARGEST) {
      throw tooLarge(entry);
    }
  }

  private static FileException tooLarge(Entry entry) {
    return new FileException(entry.name(), "larger than the limit of 2 GB (-q has no limit)");
  }
}
