package org.lcsdiff.render;

/**
 * How to speak of one side of a comparison.
 *
 * @param header what follows {@code ---} or {@code +++}: a label, or the quoted name and a time
 */
public record FileLabel(String name, String header, boolean exists, long size, boolean isLink) {
  public FileLabel(String name, String header, boolean exists, long size) {
    this(name, header, exists, size, false);
  }

  FileLabel withSize(long bytes) {
    return new FileLabel(name, header, exists, bytes, isLink);
  }
}
