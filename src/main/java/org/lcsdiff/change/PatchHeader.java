package org.lcsdiff.change;

import java.util.List;

/**
 * What introduces a file in a patch, beside the lines that {@link GitHeader} makes.
 *
 * @param command the line that starts with {@code diff}, or nothing
 * @param oldLabel what follows {@code ---}: a label, or the quoted name and a time
 * @param original the whole header as it came, if it was read and not made
 * @param isRepeat whether the file's earlier hunks came with that header already
 */
public record PatchHeader(
    String command, String oldLabel, String newLabel, List<String> original, boolean isRepeat) {
  public static PatchHeader of(String command, String oldLabel, String newLabel) {
    return new PatchHeader(command, oldLabel, newLabel, List.of(), false);
  }
}
