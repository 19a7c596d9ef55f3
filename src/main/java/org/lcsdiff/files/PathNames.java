package org.lcsdiff.files;

import java.io.ByteArrayOutputStream;
import java.io.File;
import java.net.URI;
import java.nio.file.Path;
import org.lcsdiff.text.Utf8;

/**
 * Converts between names and paths without losing bytes, in any locale. Java decodes a path with
 * the locale's charset, which may lose some; only the URI of a path keeps them all.
 */
final class PathNames {
  private static final boolean PATHS_ARE_BYTES = File.separatorChar == '/';

  private static final String WORKING_DIRECTORY = "/proc/self/cwd/";

  /**
   * Whether Java could not decode the name of the working directory. It would still resolve
   * relative names against its garbled version, so they go through /proc instead.
   */
  private static final boolean LOST_DIRECTORY =
      System.getProperty("user.dir", "").indexOf('\uFFFD') >= 0
          && new File(WORKING_DIRECTORY).exists();

  private PathNames() {}

  /**
   * Whether Java's own conversion is safe for this name: any name on Windows, and ASCII elsewhere.
   */
  static boolean isPlain(String name) {
    for (int i = 0; PATHS_ARE_BYTES && i < name.length(); i++) {
      if (name.charAt(i) >= 0x80) {
        return false;
      }
    }
    return true;
  }

  static Path toPath(String name) {
    if (LOST_DIRECTORY && !name.startsWith("/")) {
      return toPath(WORKING_DIRECTORY + name);
    }
    if (isPlain(name)) {
      return Path.of(name);
    }
    StringBuilder uri = new StringBuilder("file://");
    for (String part : name.split("/", -1)) {
      uri.append(part.isEmpty() ? "" : "/");
      for (byte value : Utf8.toRaw(part)) {
        uri.append('%').append(Integer.toHexString(0x100 | (value & 0xFF)), 1, 3);
      }
    }
    Path absolute = Path.of(URI.create(uri.toString()));
    return name.startsWith("/") ? absolute : absolute.subpath(0, absolute.getNameCount());
  }

  static String toName(Path path) {
    String spelled = path.toString();
    if (isPlain(spelled)) {
      return spelled;
    }
    String escaped = Path.of("/").resolve(path).toUri().getRawPath();
    // The URI of a directory ends in a slash.
    int end = escaped.length() - (escaped.endsWith("/") ? 1 : 0);
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    for (int i = path.isAbsolute() ? 0 : 1; i < end; i++) {
      if (escaped.charAt(i) == '%') {
        bytes.write(Integer.parseInt(escaped, i + 1, i + 3, 16));
        i += 2;
      } else {
        bytes.write(escaped.charAt(i));
      }
    }
    return Utf8.fromRaw(bytes.toByteArray());
  }

  static String join(String directory, String name) {
    int end = directory.length();
    while (end > 0 && directory.charAt(end - 1) == '/') {
      end--;
    }
    return directory.isEmpty() ? name : directory.substring(0, end) + "/" + name;
  }
}
