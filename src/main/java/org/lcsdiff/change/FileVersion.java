package org.lcsdiff.change;

/**
 * The old or the new side of a change.
 *
 * @param path its place in the tree or the repository; its name if it has none
 * @param name what messages and reports call it: an operand, a label, or git's {@code a/path}
 * @param source the file that was read, whose name tells its language even under a label
 * @param mode as git records it, or {@link #UNTOLD} if the output is to say nothing of it
 */
public record FileVersion(
    String path, String name, String source, boolean exists, boolean isLink, int mode, long size) {
  public static final int UNTOLD = 0;
  public static final int USUAL_MODE = 0100644;
  public static final int EXECUTABLE_MODE = 0100755;
  public static final int LINK_MODE = 0120000;
  public static final int SUBMODULE_MODE = 0160000;

  /** The size of a file of which only a patch is at hand. */
  public static final long UNKNOWN_SIZE = -1;

  static FileVersion named(String name) {
    return new FileVersion(
        name, name, name, /* exists= */ true, /* isLink= */ false, UNTOLD, UNKNOWN_SIZE);
  }

  /** Six octal digits, or nothing if the mode is untold. */
  public String modeText() {
    return mode == UNTOLD ? "" : Integer.toOctalString(01000000 | mode).substring(1);
  }

  FileVersion withPath(String place) {
    return new FileVersion(place, name, source, exists, isLink, mode, size);
  }

  FileVersion withSize(long bytes) {
    return new FileVersion(path, name, source, exists, isLink, mode, bytes);
  }
}
