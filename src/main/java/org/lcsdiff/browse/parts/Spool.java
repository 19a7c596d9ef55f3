package org.lcsdiff.browse.parts;

import java.io.File;
import java.io.IOException;
import java.io.RandomAccessFile;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import org.lcsdiff.files.FileException;
import org.lcsdiff.support.ByteList;

/**
 * Bytes that are added at the end, and read back as they were added. All but the last megabyte is
 * in a private file. That loses its name as it is opened, so no way of ending can leave it behind.
 */
final class Spool {
  private static final int MOST_IN_MEMORY = 1 << 20;

  private final String folder;
  private final ByteList tail = new ByteList(1 << 12);
  private @Nullable RandomAccessFile file;
  private long inFile;

  Spool(String wantedFolder) {
    folder =
        new File(wantedFolder).isDirectory() ? wantedFolder : System.getProperty("java.io.tmpdir");
  }

  long size() {
    return inFile + tail.size();
  }

  void add(byte[] bytes) {
    tail.add(bytes, 0, bytes.length);
    if (tail.size() < MOST_IN_MEMORY) {
      return;
    }
    try {
      file().seek(inFile);
      file().write(tail.array(), 0, tail.size());
    } catch (IOException e) {
      throw new FileException(folder, e);
    }
    inFile += tail.size();
    tail.cutTo(0);
  }

  byte[] read(long offset, int length) {
    if (offset >= inFile) {
      int start = (int) (offset - inFile);
      return Arrays.copyOfRange(tail.array(), start, start + length);
    }
    byte[] bytes = new byte[length];
    try {
      file().seek(offset);
      file().readFully(bytes);
    } catch (IOException e) {
      throw new FileException(folder, e);
    }
    return bytes;
  }

  private RandomAccessFile file() throws IOException {
    if (file == null) {
      Path path = Files.createTempFile(Path.of(folder), "lcsdiff-", "");
      try {
        file = new RandomAccessFile(path.toFile(), "rw");
      } finally {
        Files.delete(path);
      }
    }
    return file;
  }
}
