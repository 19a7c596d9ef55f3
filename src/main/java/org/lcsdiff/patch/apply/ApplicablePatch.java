package org.lcsdiff.patch.apply;

import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import org.lcsdiff.diff.Hunk;
import org.lcsdiff.text.LineStrings;

/**
 * The patch of one file, with its lines as strings. Where it does not fit, it throws a {@link
 * PatchFault}.
 */
public final class ApplicablePatch {
  private final ReversibleHeader header;
  private final List<FilledHunk<String>> hunks;

  /** The hunks that have lines on each side, by their first line. */
  private final NavigableMap<Integer, List<String>> oldLinesFrom = new TreeMap<>();

  private final NavigableMap<Integer, List<String>> newLinesFrom = new TreeMap<>();

  ApplicablePatch(ReversibleHeader header, List<FilledHunk<String>> hunks) {
    this.header = header;
    this.hunks = hunks;
    for (FilledHunk<String> hunk : hunks) {
      if (!hunk.oldItems().isEmpty()) {
        oldLinesFrom.put(hunk.oldStart(), hunk.oldItems());
      }
      if (!hunk.newItems().isEmpty()) {
        newLinesFrom.put(hunk.newStart(), hunk.newItems());
      }
    }
  }

  public ReversibleHeader header() {
    return header;
  }

  public List<Hunk> hunks() {
    return hunks.stream().map(FilledHunk::hunk).toList();
  }

  /** Lines by their places in the whole file. They must all be in one hunk. */
  public List<String> oldLines(int start, int end) {
    return lines(oldLinesFrom, start, end);
  }

  public List<String> newLines(int start, int end) {
    return lines(newLinesFrom, start, end);
  }

  private static List<String> lines(NavigableMap<Integer, List<String>> from, int start, int end) {
    if (start == end) {
      return List.of();
    }
    Map.Entry<Integer, List<String>> hunk = from.floorEntry(start);
    if (hunk == null || end < start || end - hunk.getKey() > hunk.getValue().size()) {
      throw new IndexOutOfBoundsException("no hunk has the lines [" + start + ", " + end + ")");
    }
    return hunk.getValue().subList(start - hunk.getKey(), end - hunk.getKey());
  }

  public ApplicablePatch reversed() {
    return new ApplicablePatch(
        header.reversed(), hunks.stream().map(FilledHunk::reversed).toList());
  }

  /** Patches a text, whose terminators must match too. */
  public String apply(String text, int fuzz) {
    List<String> lines = LineStrings.of(text);
    // A patch that was saved with CRLF throughout no longer tells how its file ends lines.
    boolean hasCrlf = !lines.isEmpty() && lines.get(0).endsWith("\r\n");
    String feed = hasCrlf ? "\r\n" : "\n";
    List<String> patched =
        apply(
            lines,
            fuzz,
            line ->
                header.savedWithCrlf() && line.endsWith("\n") && hasCrlf
                    ? withoutTerminator(line) + feed
                    : line);
    StringBuilder joined = new StringBuilder(text.length());
    for (String line : patched) {
      // What was the last line may have others after it now.
      boolean isOpen = !joined.isEmpty() && joined.charAt(joined.length() - 1) != '\n';
      joined.append(isOpen ? feed : "").append(line);
    }
    return joined.toString();
  }

  /** Patches lines that have no terminators. */
  public List<String> apply(List<String> lines, int fuzz) {
    return apply(lines, fuzz, ApplicablePatch::withoutTerminator);
  }

  /**
   * Applies the hunks, after {@code spelling} has given each of their lines the target's kind of
   * terminator.
   */
  private List<String> apply(List<String> lines, int fuzz, UnaryOperator<String> spelling) {
    String path = header.paths().oldPath();
    String subject = path.isEmpty() ? "" : HunkApplier.printable(path) + ": ";
    if (header.isBinary()) {
      throw new PatchFault(subject + "the patch of a binary file cannot be applied");
    }
    if (!header.oldExists() && !lines.isEmpty()) {
      throw misfit(subject, "the patch creates the file, but the target is not empty");
    }
    List<String> patched =
        new HunkApplier<String>(lines, Function.identity(), fuzz)
            .apply(hunks.stream().map(hunk -> hunk.withEach(spelling)).toList(), subject, "line");
    if (!header.newExists() && !patched.isEmpty()) {
      throw misfit(subject, "the patch deletes the file, but the target has other lines");
    }
    return patched;
  }

  private PatchFault misfit(String subject, String reason) {
    return hunks.isEmpty()
        ? new PatchFault(subject + reason)
        : hunks.get(0).misfit(subject, 1, reason);
  }

  private static String withoutTerminator(String line) {
    return line.substring(
        0, line.length() - (line.endsWith("\r\n") ? 2 : line.endsWith("\n") ? 1 : 0));
  }

  public String unified() {
    StringBuilder text = new StringBuilder();
    header.lines().forEach(line -> text.append(line).append('\n'));
    hunks.forEach(hunk -> hunk.writeTo(text));
    return text.toString();
  }
}
