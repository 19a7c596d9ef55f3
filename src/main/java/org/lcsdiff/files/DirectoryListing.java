package org.lcsdiff.files;

import static java.util.Objects.requireNonNull;

import java.io.File;
import java.io.IOException;
import java.nio.file.DirectoryIteratorException;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The names in a directory. */
final class DirectoryListing {
  private DirectoryListing() {}

  /** The names, sorted by their bytes. An absent directory has none. */
  static List<String> of(Entry directory) {
    if (!directory.exists()) {
      return new ArrayList<>();
    }
    String[] quick = plainNames(directory.location());
    if (quick != null) {
      Arrays.sort(quick);
      return Arrays.asList(quick);
    }
    List<String> names = new ArrayList<>();
    try (DirectoryStream<Path> children = Files.newDirectoryStream(directory.path())) {
      for (Path child : children) {
        names.add(PathNames.toName(child.getFileName()));
      }
    } catch (IOException e) {
      throw new FileException(directory.name(), e);
    } catch (DirectoryIteratorException e) {
      throw new FileException(directory.name(), requireNonNull(e.getCause()));
    }
    names.sort(NameOrder.BYTES);
    return names;
  }

  /**
   * Lists a directory with {@link File#list}, which needs only one native call. That method gives
   * no cause for a failure, and writes "?" or U+FFFD for bytes that it cannot decode, so this
   * returns null if either may have happened.
   */
  private static String @Nullable [] plainNames(String directory) {
    String[] names = PathNames.isPlain(directory) ? new File(directory).list() : null;
    for (int i = 0; names != null && i < names.length; i++) {
      if (!PathNames.isPlain(names[i]) || names[i].indexOf('?') >= 0) {
        return null;
      }
    }
    return names;
  }
}
