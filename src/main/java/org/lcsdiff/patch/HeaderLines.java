package org.lcsdiff.patch;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.lcsdiff.change.FileVersion;
import org.lcsdiff.change.GitHeader;

/**
 * The lines that introduce a file in a patch, from {@code diff} or {@code Index:} to {@code +++}.
 */
public final class HeaderLines {
  private final List<String> lines = new ArrayList<>();
  private final GitHeader git = new GitHeader();
  private @Nullable String command;
  private @Nullable String oldLabel;
  private @Nullable String newLabel;
  private boolean binary;

  /** Whether a line behind the margin of a log's graph starts a file. "diff -r" is Mercurial's. */
  static boolean isCommandInLog(String line) {
    return isGitCommand(line) || line.startsWith("diff -r ");
  }

  private static boolean isGitCommand(String line) {
    return line.startsWith("diff --git ")
        || line.startsWith("diff --cc ")
        || line.startsWith("diff --combined ");
  }

  /** Whether a header may start with this line. What follows will tell. */
  static boolean mayStartWith(String line) {
    return line.startsWith("diff ")
        || line.startsWith("--- ")
        || line.startsWith("Index: ")
        || isBinaryRemark(line);
  }

  /** False if the line cannot be the next of this header. */
  boolean accept(String line) {
    if (newLabel != null || binary) {
      return false;
    } else if (oldLabel != null) {
      if (!line.startsWith("+++ ")) {
        return false;
      }
      newLabel = line.substring(4);
    } else if (line.startsWith("--- ")) {
      oldLabel = line.substring(4);
    } else if (command == null && line.startsWith("diff ")) {
      command = line;

    } else if (isBinaryRemark(line) || (isFromGit() && line.equals("GIT binary patch"))) {
      binary = true;
    } else if (!isIndexLine(line) && !(isFromGit() && git.accept(line))) {
      return false;
    }
    lines.add(line);
    return true;
  }

  private static boolean isBinaryRemark(String line) {
    return (line.startsWith("Binary files ") && line.endsWith(" differ"))
        || (line.startsWith("Binary file ") && line.endsWith(" has changed"));
  }

  private boolean isIndexLine(String line) {
    if (isFromGit()) {
      return line.startsWith("index ");
    }
    return lines.isEmpty()
        ? line.startsWith("Index: ")
        : lines.size() == 1 && line.startsWith("=====") && lines.get(0).startsWith("Index: ");
  }

  boolean isFromGit() {
    return command != null && isGitCommand(command);
  }

  /** Whether hunks may follow. */
  boolean hasLabels() {
    return newLabel != null;
  }

  /** Whether it tells of a change without any hunk, as for a rename or a binary file. */
  boolean standsAlone() {
    return (binary && (command != null || lines.get(0).contains(" and ")))
        || (!git.isEmpty() && oldLabel == null);
  }

  /**
   * Whether the header seems complete for a file without hunks, so that it can be shown before more
   * input arrives.
   */
  boolean looksWhole() {
    String last = lines.get(lines.size() - 1);
    // Those are the ids of an empty file, by SHA-1 and by SHA-256.
    return binary
        || (last.startsWith("index ")
            ? last.contains("0000000") && (last.contains("e69de29") || last.contains("473a0f4"))
            : oldLabel == null && git.isWholeChange());
  }

  /**
   * Whether the file is a symbolic link. Git puts an unchanged mode at the end of the "index" line.
   */
  boolean isLink() {
    for (String line : lines) {
      if (line.startsWith("index ") && line.endsWith(" 120000")) {
        return true;
      }
    }
    return git.mode(true) == FileVersion.LINK_MODE || git.mode(false) == FileVersion.LINK_MODE;
  }

  /** The lines without colours and endings. */
  public List<String> lines() {
    return lines;
  }

  GitHeader git() {
    return git;
  }

  /** The line that starts with {@code diff}, if there is one. */
  public @Nullable String command() {
    return command;
  }

  /** What follows {@code ---} or {@code +++}, if the header has those lines. */
  public @Nullable String label(boolean old) {
    return old ? oldLabel : newLabel;
  }

  public boolean isBinary() {
    return binary;
  }
}
