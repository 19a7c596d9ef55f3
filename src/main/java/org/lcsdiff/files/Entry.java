package org.lcsdiff.files;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.LinkOption;
import java.nio.file.NoSuchFileException;
import java.nio.file.NotDirectoryException;
import java.nio.file.Path;
import java.nio.file.attribute.BasicFileAttributes;
import java.nio.file.attribute.PosixFilePermission;
import java.time.Instant;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;
import org.lcsdiff.change.FileVersion;
import org.lcsdiff.support.Platform;
import org.lcsdiff.text.Utf8;

/**
 * A file, directory, link or stream to compare, as it was when it was looked up.
 *
 * @param name the name to show
 * @param location the name to open it by; it differs only within a directory given as standard
 *     input
 * @param stream the contents, if they do not come from the file system
 * @param identity equal for two names of one file, or null if the system cannot tell
 */
public record Entry(
    String name,
    String location,
    Kind kind,
    long size,
    Instant modified,
    @Nullable Object identity,
    @Nullable InputStream stream) {

  /** The name that patches and git give to a side that is not there. */
  public static final String NO_FILE = "/dev/null";

  /** What an entry is. A pipe or a device is {@code OTHER}. */
  public enum Kind {
    FILE,
    DIRECTORY,
    LINK,
    OTHER,
    ABSENT
  }

  /** Looks a name up. Throws {@link FileException} if that fails. */
  public static Entry of(String name, boolean followsLinks) {
    return at(name, name, followsLinks);
  }

  /**
   * Whether a name is the null device. Windows calls it nul, and Git for Windows passes on either
   * name.
   */
  public static boolean isNullDevice(String name) {
    return name.equals(NO_FILE)
        || (Platform.IS_WINDOWS
            && List.of("nul", "nul:", "\\\\.\\nul").contains(name.toLowerCase(Locale.ROOT)));
  }

  static Entry at(String name, String location, boolean followsLinks) {
    if (Platform.IS_WINDOWS && isNullDevice(name)) {
      // Java cannot look a device up there.
      return ofText(NO_FILE, "");
    }
    try {
      if (name.isEmpty()) {
        throw new NoSuchFileException(name);
      }
      Path path = PathNames.toPath(location);
      // A final slash demands a directory, or a link to one. Java drops it, so that is checked
      // here.
      boolean asksForDirectory = name.endsWith("/");
      BasicFileAttributes found =
          followsLinks || asksForDirectory
              ? Files.readAttributes(path, BasicFileAttributes.class)
              : Files.readAttributes(path, BasicFileAttributes.class, LinkOption.NOFOLLOW_LINKS);
      if (asksForDirectory && !found.isDirectory()) {
        throw new NotDirectoryException(name);
      }
      Instant modified = found.lastModifiedTime().toInstant();
      return new Entry(
          name, location, kindOf(found), found.size(), modified, found.fileKey(), null);
    } catch (IOException e) {
      throw new FileException(name, e);
    } catch (InvalidPathException e) {
      throw new FileException(name, e.getReason());
    }
  }

  private static Kind kindOf(BasicFileAttributes found) {
    if (found.isRegularFile() || found.isDirectory()) {
      return found.isDirectory() ? Kind.DIRECTORY : Kind.FILE;
    }
    return found.isSymbolicLink() ? Kind.LINK : Kind.OTHER;
  }

  /** A file that does not exist. It is dated 1970, which is how {@code patch} knows that. */
  public static Entry absent(String name) {
    return new Entry(name, name, Kind.ABSENT, 0, Instant.EPOCH, null, null);
  }

  /** A name as the user gave it, where {@code -} is standard input. */
  public static Entry ofOperand(String name, InputStream standardInput) {
    return name.equals("-") ? ofStream(name, standardInput) : of(name, true);
  }

  public static Entry ofText(String name, String text) {
    return ofStream(name, new ByteArrayInputStream(Utf8.toRaw(text)));
  }

  static Entry ofStream(String name, InputStream stream) {
    return new Entry(name, name, Kind.OTHER, 0, Instant.now(), stream, stream);
  }

  /** Looks up a name in this directory. Throws {@link FileException} if that fails. */
  Entry child(String child, boolean followsLinks) {
    String joined = PathNames.join(name, child);
    return at(
        joined, name.equals(location) ? joined : PathNames.join(location, child), followsLinks);
  }

  Entry absentChild(String child) {
    return isNoFile() ? this : absent(PathNames.join(name, child));
  }

  /** The same pipe or device, to be read again from contents that were kept. */
  public Entry withContents(byte[] contents) {
    return new Entry(
        name, location, kind, size, modified, identity, new ByteArrayInputStream(contents));
  }

  Path path() {
    return PathNames.toPath(location);
  }

  public String baseName() {
    return name.substring(name.lastIndexOf('/') + 1);
  }

  /** Whether it is absent and goes by the name /dev/null, having none of its own. */
  public boolean isNoFile() {
    return !exists() && name.equals(NO_FILE);
  }

  public boolean isLink() {
    return kind == Kind.LINK;
  }

  /** The mode that git would record: that of a link, an executable file or any other file. */
  public int gitMode() {
    if (isLink()) {
      return FileVersion.LINK_MODE;
    }
    return ownerMayRun() ? FileVersion.EXECUTABLE_MODE : FileVersion.USUAL_MODE;
  }

  private boolean ownerMayRun() {
    try {
      return Files.getPosixFilePermissions(path()).contains(PosixFilePermission.OWNER_EXECUTE);
    } catch (IOException | UnsupportedOperationException e) {
      return false;
    }
  }

  public boolean exists() {
    return kind != Kind.ABSENT;
  }

  boolean isDirectory() {
    return kind == Kind.DIRECTORY;
  }

  boolean isSameFileAs(Entry other) {
    return identity != null && identity.equals(other.identity);
  }

  /** What it is, in GNU diff's words. */
  String type() {
    return switch (kind) {
      case FILE, ABSENT -> size == 0 ? "regular empty file" : "regular file";
      case DIRECTORY -> "directory";
      case LINK -> "symbolic link";
      case OTHER -> specialType();
    };
  }

  private String specialType() {
    try {
      return switch ((Integer) Files.getAttribute(path(), "unix:mode") & 0170000) {
        case 0010000 -> "fifo";
        case 0020000 -> "character special file";
        case 0060000 -> "block special file";
        case 0140000 -> "socket";
        default -> "special file";
      };
    } catch (IOException | UnsupportedOperationException e) {
      return "special file";
    }
  }
}
