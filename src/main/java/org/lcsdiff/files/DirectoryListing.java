package org.lcsdiff.files;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.nio.file.DirectoryIteratorException;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/** The names in a directory. */
final class DirectoryListing {
  private DirectoryListing() {}

  /** In the order of their bytes, without those that are excluded. */
  static List<String> of(String directory, List<Glob> excluded) {
    List<String> names = new ArrayList<>();
    try (DirectoryStream<Path> children = Files.newDirectoryStream(PathNames.toPath(directory))) {
      for (Path child : children) {
        String name = PathNames.toName(child.getFileName());
        if (!matchesAny(excluded, name)) {
          names.add(name);
        }
      }
    } catch (IOException e) {
      throw new FileException(directory, e);
    } catch (DirectoryIteratorException e) {
      throw new FileException(directory, requireNonNull(e.getCause()));
    }
    names.sort(PathNames::compare);
    return names;
  }

  private static boolean matchesAny(List<Glob> globs, String name) {
    for (Glob glob : globs) {
      if (glob.matches(name)) {
        return true;
      }
    }
    return false;
  }
}
