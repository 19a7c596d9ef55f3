package org.lcsdiff;

import java.util.List;
import org.lcsdiff.patch.apply.ApplicablePatch;

/**
 * What a unified diff says of one file. Unlike a {@link Diff}, it knows only the lines in its
 * hunks. Get one from {@link LcsDiff#parsePatch}.
 */
public final class Patch {
  private final ApplicablePatch patch;
  private final int fuzz;

  Patch(ApplicablePatch patch, int fuzz) {
    this.patch = patch;
    this.fuzz = fuzz;
  }

  /**
   * Gives the old file's path, without quotes, a time or a prefix such as {@code a/}. It comes from
   * the patch, so check it before you open it.
   *
   * @return the path; the new one if the file is created, and empty if the hunks have no header
   */
  public String oldPath() {
    return patch.header().paths().oldPath();
  }

  /**
   * Gives the new file's path, in the same way.
   *
   * @return the path; the old one if the file is deleted, and empty if the hunks have no header
   */
  public String newPath() {
    return patch.header().paths().newPath();
  }

  /**
   * Tells whether there is no old file.
   *
   * @return true if the patch applies to an empty text only
   */
  public boolean createsFile() {
    return !patch.header().oldExists();
  }

  /**
   * Tells whether there is no new file.
   *
   * @return true if the patch leaves an empty text
   */
  public boolean deletesFile() {
    return !patch.header().newExists();
  }

  /**
   * Tells whether the file is binary. Such a patch has no hunks and cannot be applied.
   *
   * @return true if the patch says so
   */
  public boolean isBinary() {
    return patch.header().isBinary();
  }

  /**
   * Gives the lines before the hunks, in which git tells of modes, renames and copies.
   *
   * @return the lines without their terminators
   */
  public List<String> header() {
    return patch.header().lines();
  }

  /**
   * Lists the hunks, whose ranges are lines of the whole files.
   *
   * @return the hunks in order; none if only a name or a mode changes
   */
  public List<Hunk> hunks() {
    return patch.hunks().stream().map(Diff::exported).toList();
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
    return patch.oldLines(start, end);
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
    return patch.newLines(start, end);
  }

  /**
   * Turns the patch around, as {@code patch -R} does.
   *
   * @return the patch from the new file to the old
   */
  public Patch reversed() {
    return new Patch(patch.reversed(), fuzz);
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
    return new Patch(patch, lines);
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
    return PatchException.exporting(() -> patch.apply(text, fuzz));
  }

  /**
   * Patches lines that have no terminators, such as those of {@code Files.readAllLines}.
   *
   * @param lines the old file, which may have changed outside the hunks
   * @return the lines of the new file, without terminators
   * @throws PatchException if a hunk does not fit, or the file is binary
   */
  public List<String> apply(List<String> lines) {
    return PatchException.exporting(() -> patch.apply(lines, fuzz));
  }

  /**
   * Writes the patch out again, without the headings after {@code @@} and any binary data.
   *
   * @return the header and the hunks
   */
  public String unified() {
    return patch.unified();
  }

  @Override
  public String toString() {
    return unified();
  }
}
