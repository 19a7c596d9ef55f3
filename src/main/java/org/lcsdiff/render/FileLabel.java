package org.lcsdiff.render;

/**
 * The name and other facts that one side of a comparison is shown with.
 *
 * @param header what follows {@code ---} or {@code +++}: a label, or the quoted name and a time
 * @param source the file that was read, whose name tells its language even under a label
 */
public record FileLabel(
    String name, String header, boolean exists, long size, boolean isLink, String source) {
  /** The size of a file of which only a patch is at hand. */
  public static final long UNKNOWN_SIZE = -1;

  FileLabel withSize(long bytes) {
    return new FileLabel(name, header, exists, bytes, isLink, source);
  }
}
