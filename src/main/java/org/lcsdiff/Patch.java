package org.lcsdiff;

import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import org.lcsdiff.patch.FileFacts;
import org.lcsdiff.text.Text;
import org.lcsdiff.text.Utf8;

/**
 * What a unified diff says of one file. Unlike a {@link Diff}, it knows only the lines in its
 * hunks. Get one from {@link LcsDiff#parsePatch}.
 */
public final class Patch {
  private final FileFacts file;
  private final List<FilledHunk<String>> hunks;
  private final int fuzz;

  /** The hunks that have lines on each side, by their first line. */
  private final NavigableMap<Integer, List<String>> oldLinesFrom = new TreeMap<>();

  private final NavigableMap<Integer, List<String>> newLinesFrom = new TreeMap<>();

  Patch(FileFacts file, List<FilledHunk<String>> hunks, int fuzz) {
    this.file = file;
    this.hunks = hunks;
    this.fuzz = fuzz;
    for (FilledHunk<String> hunk : hunks) {
      if (!hunk.oldItems().isEmpty()) {
        oldLinesFrom.put(hunk.hunk().oldStart(), hunk.oldItems());
      }
      if (!hunk.newItems().isEmpty()) {
        newLinesFrom.put(hunk.hunk().newStart(), hunk.newItems());
      }
    }
  }

  /**
   * Gives the old file's path, without quotes, a time or a prefix such as {@code a/}. It comes from
   * the patch, so check it before you open it.
   *
   * @return the path; the new one if the file is created, and empty if the hunks have no header
   */
  public String oldPath() {
    return file.paths().oldPath();
  }

  /**
   * Gives the new file's path, in the same way.
   *
   * @return the path; the old one if the file is deleted, and empty if the hunks have no header
   */
  public String newPath() {
    return file.paths().newPath();
  }

  /**
   * Tells whether there is no old file.
   *
   * @return true if the patch applies to an empty text only
   */
  public boolean createsFile() {
    return !file.oldExists();
  }

  /**
   * Tells whether there is no new file.
   *
   * @return true if the patch leaves an empty text
   */
  public boolean deletesFile() {
    return !file.newExists();
  }

  /**
   * Tells whether the file is binary. Such a patch has no hunks and cannot be applied.
   *
   * @return true if the patch says so
   */
  public boolean isBinary() {
    return file.isBinary();
  }

  /**
   * Gives the lines before the hunks, in which git tells of modes, renames and copies.
   *
   * @return the lines without their terminators
   */
  public List<String> header() {
    return file.header();
  }

  /**
   * Lists the hunks, whose ranges are lines of the whole files.
   *
   * @return the hunks in order; none if only a name or a mode changes
   */
  public List<Hunk> hunks() {
    return hunks.stream().map(FilledHunk::hunk).toList();
  }

  /**
   * Gives the old lines of a hunk or an edit.
   *
   * @param start the first line, counted from 0
   * @param end the line after the last
   * @return the lines with their terminators
   * @throws IndexOutOfBoundsException if they are not all in one hunk
   */
  public List<String> oldLines(int start, int end) {
    return lines(oldLinesFrom, start, end);
  }

  /**
   * Gives the new lines of a hunk or an edit.
   *
   * @param start the first line, counted from 0
   * @param end the line after the last
   * @return the lines with their terminators
   * @throws IndexOutOfBoundsException if they are not all in one hunk
   */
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

  /**
   * Turns the patch around, as {@code patch -R} does.
   *
   * @return the patch from the new file to the old
   */
  public Patch reversed() {
    return new Patch(file.reversed(), hunks.stream().map(FilledHunk::reversed).toList(), fuzz);
  }

  /**
   * Lets a hunk that fits nowhere else ignore some of its context, as {@code patch -F} does.
   *
   * @param lines how many lines at each end of a hunk may differ; 0 unless this is called
   * @return the same patch, with that fuzz
   * @throws IllegalArgumentException if the number is negative
   */
  public Patch withFuzz(int lines) {
    if (lines < 0) {
      throw new IllegalArgumentException("negative fuzz: " + lines);
    }
    return new Patch(file, hunks, lines);
  }

  /**
   * Patches a text. Each hunk goes to the nearest place that has its old lines, terminators
   * included.
   *
   * @param text the old file, which may have changed outside the hunks
   * @return the new file
   * @throws PatchException if a hunk does not fit, or the file is binary
   */
  public String apply(String text) {
    List<String> lines = Items.lines(new Text(Utf8.text(text)));
    // A patch that was saved with CRLF throughout no longer tells how its file ends lines.
    boolean hasCrlf = !lines.isEmpty() && lines.get(0).endsWith("\r\n");
    String feed = hasCrlf ? "\r\n" : "\n";
    List<String> patched =
        apply(
            lines,
            line ->
                file.savedWithCrlf() && line.endsWith("\n") && hasCrlf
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

  /**
   * Patches lines that have no terminators, such as those of {@code Files.readAllLines}.
   *
   * @param lines the old file, which may have changed outside the hunks
   * @return the lines of the new file, without terminators
   * @throws PatchException if a hunk does not fit, or the file is binary
   */
  public List<String> apply(List<String> lines) {
    return apply(lines, Patch::withoutTerminator);
  }

  /**
   * Applies the hunks, after {@code spelling} has given each of their lines the target's kind of
   * terminator.
   */
  private List<String> apply(List<String> lines, UnaryOperator<String> spelling) {
    String subject = oldPath().isEmpty() ? "" : HunkApplier.printable(oldPath()) + ": ";
    if (isBinary()) {
      throw new PatchException(subject + "the patch of a binary file cannot be applied");
    }
    if (createsFile() && !lines.isEmpty()) {
      throw misfit(subject, "the patch creates the file, but the target is not empty");
    }
    List<String> patched =
        new HunkApplier<String>(lines, Function.identity(), fuzz)
            .apply(hunks.stream().map(hunk -> hunk.withEach(spelling)).toList(), subject, "line");
    if (deletesFile() && !patched.isEmpty()) {
      throw misfit(subject, "the patch deletes the file, but the target has other lines");
    }
    return patched;
  }

  private PatchException misfit(String subject, String reason) {
    return hunks.isEmpty()
        ? new PatchException(subject + reason)
        : hunks.get(0).misfit(subject, 1, reason);
  }

  private static String withoutTerminator(String line) {
    return line.substring(
        0, line.length() - (line.endsWith("\r\n") ? 2 : line.endsWith("\n") ? 1 : 0));
  }

  /**
   * Writes the patch out again, without the headings after {@code @@} and any binary data.
   *
   * @return the header and the hunks
   */
  public String unified() {
    StringBuilder text = new StringBuilder();
    header().forEach(line -> text.append(line).append('\n'));
    for (FilledHunk<String> hunk : hunks) {
      text.append(hunk.rangeLine()).append('\n');
      int at = hunk.hunk().oldStart();
      for (Edit edit : hunk.hunk().edits()) {
        append(' ', hunk.oldItems(at, edit.oldStart()), text);
        append('-', hunk.oldItems(edit.oldStart(), edit.oldEnd()), text);
        append('+', hunk.newItems(edit.newStart(), edit.newEnd()), text);
        at = edit.oldEnd();
      }
      append(' ', hunk.oldItems(at, hunk.hunk().oldEnd()), text);
    }
    return text.toString();
  }

  private static void append(char sign, List<String> lines, StringBuilder text) {
    for (String line : lines) {
      text.append(sign)
          .append(line)
          .append(line.endsWith("\n") ? "" : "\n\\ No newline at end of file\n");
    }
  }

  @Override
  public String toString() {
    return unified();
  }
}
