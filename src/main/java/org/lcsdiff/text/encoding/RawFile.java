package org.lcsdiff.text.encoding;

import org.jspecify.annotations.Nullable;
import org.lcsdiff.support.Parallel;
import org.lcsdiff.text.PerTextJob;
import org.lcsdiff.text.Text;

/** A file's bytes, and the name to use for it in a note. */
public final class RawFile {
  private final String name;
  private final byte[] bytes;
  private @Nullable Text text;

  public RawFile(String name, byte[] bytes) {
    this.name = name;
    this.bytes = bytes;
  }

  public String name() {
    return name;
  }

  public byte[] bytes() {
    return bytes;
  }

  /**
   * The bytes as lines. The pass that finds them also notes whether the file is plain ASCII, in
   * which case decoding has nothing to do.
   */
  public Text text() {
    if (text == null) {
      text = new Text(bytes);
    }
    return text;
  }

  /** Finds the lines of both files, on two threads if they are large. */
  public static void scanBoth(RawFile oldFile, RawFile newFile) {
    new Parallel() {
      @Override
      protected void half(int half) {
        (half == 0 ? oldFile : newFile).text();
      }
    }.run(Math.min(oldFile.bytes.length, newFile.bytes.length) > PerTextJob.BYTES_WORTH_A_THREAD);
  }
}
