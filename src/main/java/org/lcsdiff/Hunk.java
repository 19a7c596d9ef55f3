package org.lcsdiff;

import java.util.List;

/**
 * Edits that are shown together, in ranges that include their context.
 *
 * @param oldStart the first old item, counted from 0
 * @param oldEnd the old item after the last
 * @param newStart the first new item, counted from 0
 * @param newEnd the new item after the last
 * @param edits the edits, in order
 */
public record Hunk(int oldStart, int oldEnd, int newStart, int newEnd, List<Edit> edits) {
  /**
   * Keeps a copy of the edits.
   *
   * @param oldStart the first old item, counted from 0
   * @param oldEnd the old item after the last
   * @param newStart the first new item, counted from 0
   * @param newEnd the new item after the last
   * @param edits the edits, in order
   */
  public Hunk {
    edits = List.copyOf(edits);
  }
}
