package org.lcsdiff.files.filter;

import java.util.List;
import java.util.function.BooleanSupplier;

/**
 * A pattern for a whole path, with a {@link Glob} for each name in it. Two stars in the place of a
 * name stand for any number of directories, and a slash at the end asks for a directory.
 */
public final class PathGlob {
  private final List<Glob> parts;

  /** Whether each part is two stars. */
  private final boolean[] spansDirectories;

  private final boolean wantsDirectory;

  public PathGlob(String glob, Glob.Dialect dialect) {
    wantsDirectory = glob.endsWith("/");
    String path = glob.substring(0, glob.length() - (wantsDirectory ? 1 : 0));
    parts = new Glob(path.startsWith("/") ? path.substring(1) : path, dialect).splitAtSlashes();
    if (parts.get(parts.size() - 1).isDoubleStar()) {
      // At the end, two stars match what is inside a directory, but not the directory itself.
      parts.add(new Glob("*", dialect));
    }
    spansDirectories = new boolean[parts.size()];
    for (int part = 0; part < parts.size(); part++) {
      spansDirectories[part] = parts.get(part).isDoubleStar();
    }
  }

  /** Whether it matches a file's path, or that of a directory above the file. */
  public boolean covers(String path) {
    List<String> names = List.of(path.split("/", -1));
    for (int count = names.size() - (wantsDirectory ? 1 : 0); count > 0; count--) {
      if (matchesNames(names.subList(0, count), 0)) {
        return true;
      }
    }
    return false;
  }

  /** Whether it matches the path that is made of the names from {@code first} on. */
  boolean matches(List<String> names, int first, BooleanSupplier isDirectory) {
    return matchesNames(names, first) && (!wantsDirectory || isDirectory.getAsBoolean());
  }

  private boolean matchesNames(List<String> names, int first) {
    int part = 0;
    int afterStars = -1;
    int starsEnd = 0;
    for (int at = first; at < names.size(); ) {
      if (part < parts.size() && spansDirectories[part]) {
        afterStars = ++part;
        starsEnd = at;
      } else if (part < parts.size() && parts.get(part).matches(names.get(at))) {
        part++;
        at++;
      } else if (afterStars >= 0) {
        part = afterStars;
        at = ++starsEnd;
      } else {
        return false;
      }
    }
    return part == parts.size();
  }
}
