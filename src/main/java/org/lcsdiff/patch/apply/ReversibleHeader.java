package org.lcsdiff.patch.apply;

import static java.util.Objects.requireNonNullElse;

import java.util.ArrayList;
import java.util.List;
import org.lcsdiff.change.GitHeader;
import org.lcsdiff.change.Quoting;
import org.lcsdiff.patch.FilePatch;
import org.lcsdiff.patch.HeaderLines;
import org.lcsdiff.patch.PatchPaths;

/**
 * All that a patch says of a file outside its hunks, in a form that can be reversed.
 *
 * @param lines the lines without colours and endings
 */
public record ReversibleHeader(
    List<String> lines,
    PatchPaths paths,
    boolean oldExists,
    boolean newExists,
    boolean isBinary,
    boolean savedWithCrlf) {

  private static final List<String> LABELS = List.of("--- ", "+++ ");
  private static final String GIT_COMMAND = "diff --git ";

  static ReversibleHeader of(FilePatch file) {
    return new ReversibleHeader(
        unifiedLines(file.header()),
        PatchPaths.of(file.header()),
        file.exists(true),
        file.exists(false),
        file.header().isBinary(),
        file.savedWithCrlf());
  }

  /** The hunks are kept in the unified style, so the header of another style gets its labels. */
  private static List<String> unifiedLines(HeaderLines header) {
    if (header.isUnified() || header.lines().isEmpty()) {
      return List.copyOf(header.lines());
    }
    PatchPaths paths = PatchPaths.of(header);
    return List.of(
        LABELS.get(0) + requireNonNullElse(header.label(true), Quoting.name(paths.oldPath())),
        LABELS.get(1) + requireNonNullElse(header.label(false), Quoting.name(paths.newPath())));
  }

  /** The header of the reverse patch. Each name keeps its prefix, as in {@code git diff -R}. */
  ReversibleHeader reversed() {
    List<String> swapped = new ArrayList<>();
    for (int i = 0; i < lines.size(); i++) {
      swapped.add(reversedLine(i));
    }
    return new ReversibleHeader(
        List.copyOf(swapped),
        new PatchPaths(paths.newPath(), paths.oldPath()),
        newExists,
        oldExists,
        isBinary,
        savedWithCrlf);
  }

  private String reversedLine(int index) {
    String line = lines.get(index);
    List<List<String>> pairs = new ArrayList<>(GitHeader.PAIRS);
    pairs.add(LABELS);
    for (List<String> pair : pairs) {
      for (int side = 0; side < 2; side++) {
        int other = side == 0 ? index + 1 : index - 1;
        if (startsWith(index, pair.get(side)) && startsWith(other, pair.get(1 - side))) {
          return pair.get(side) + lines.get(other).substring(pair.get(1 - side).length());
        }
      }
    }
    if (line.startsWith(GIT_COMMAND)) {
      return GIT_COMMAND + swappedNames(line.substring(GIT_COMMAND.length()));
    }
    return GitHeader.reversed(line).replaceFirst("^index (\\w+)\\.\\.(\\w+)", "index $2..$1");
  }

  private boolean startsWith(int index, String start) {
    return index >= 0 && index < lines.size() && lines.get(index).startsWith(start);
  }

  /** A name that is not quoted may hold spaces, so the first ends where the old path does. */
  private String swappedNames(String names) {
    int end =
        names.startsWith("\"")
            ? closingQuote(names) + 1
            : names.indexOf(paths.oldPath() + " ") + paths.oldPath().length();
    return names.startsWith(" ", end)
        ? names.substring(end + 1) + " " + names.substring(0, end)
        : names;
  }

  private static int closingQuote(String names) {
    int at = 1;
    while (at < names.length() && names.charAt(at) != '"') {
      at += names.charAt(at) == '\\' ? 2 : 1;
    }
    return at;
  }
}
