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
  private static final String DATA_FOLLOWS = "GIT binary patch";
  private static final String SVN_BINARY = "Cannot display: file marked as a binary type.";

  private final List<String> lines = new ArrayList<>();
  private final GitHeader git = new GitHeader();
  private @Nullable String command;
  private @Nullable String oldLabel;
  private @Nullable String newLabel;
  private boolean binary;
  private Style style = Style.UNIFIED;

  /** What a line above calls a file that has no labels; null if it has labels, or no hunk yet. */
  private @Nullable String givenName;

  /** How the hunks are written. */
  enum Style {
    UNIFIED,
    /** The same with a tab after each sign, from {@code diff -uT}. */
    TABBED,
    CONTEXT,
    NORMAL
  }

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
        || line.startsWith("*** ")
        || line.startsWith("Index: ")
        || isBinaryRemark(line);
  }

  /** False if the line cannot be the next of this header. */
  boolean accept(String line) {
    if (isClosed() || binary) {
      return false;
    } else if (oldLabel != null && line.startsWith(style == Style.CONTEXT ? "--- " : "+++ ")) {
      newLabel = label(line);
    } else if (oldLabel != null) {
      // With --combined-all-paths, each parent of a merge has a label.
      if (!isOfMerge() || !line.startsWith("--- ")) {
        return false;
      }
    } else if (line.startsWith("--- ") || (line.startsWith("*** ") && !isFromGit())) {
      style = line.startsWith("*") ? Style.CONTEXT : Style.UNIFIED;
      oldLabel = label(line);
    } else if (command == null && line.startsWith("diff ")) {
      command = line;

    } else if (isBinaryRemark(line)
        || (isFromGit() && line.equals(DATA_FOLLOWS))
        || (indexedName() != null && line.equals(SVN_BINARY))) {
      binary = true;
    } else if (!isIndexLine(line) && !(isFromGit() && git.accept(line))) {
      return false;
    }
    lines.add(line);
    return true;
  }

  private String label(String line) {
    return isFromGit() ? line.substring(4) : PatchPaths.withTabBeforeTime(line.substring(4));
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

  /** Whether the header is over, so that hunks may follow. */
  boolean isClosed() {
    return newLabel != null || givenName != null;
  }

  /** Whether hunks could follow although no labels have come. */
  boolean mayLackLabels() {
    return oldLabel == null && !binary && !isFromGit();
  }

  /** Ends a header that has no labels, since a hunk has begun. */
  void closeFor(Style hunks, String nameAbove) {
    style = hunks;
    givenName = nameAbove;
  }

  void noteTabs() {
    style = Style.TABBED;
  }

  Style style() {
    return style;
  }

  @Nullable String givenName() {
    return givenName;
  }

  /**
   * Whether it is a unified diff with labels, or git's header alone: what a patch can be made of.
   */
  public boolean isUnified() {
    return style == Style.UNIFIED && givenName == null;
  }

  boolean isOfMerge() {
    return command != null && isGitCommand(command) && !command.startsWith("diff --git ");
  }

  boolean announcesData() {
    return binary && lines.contains(DATA_FOLLOWS);
  }

  /** The name in Subversion's first line, if there is one. */
  @Nullable String indexedName() {
    return !lines.isEmpty() && lines.get(0).startsWith("Index: ")
        ? lines.get(0).substring("Index: ".length())
        : null;
  }

  /** What follows the word in git's "index" line, or nothing. */
  String indexLine() {
    for (String line : lines) {
      if (line.startsWith("index ")) {
        return line.substring("index ".length());
      }
    }
    return "";
  }

  /** Whether it tells of a change without any hunk, as for a rename or a binary file. */
  boolean standsAlone() {
    return (binary
            && (command != null || lines.get(0).contains(" and ") || lines.contains(SVN_BINARY)))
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
    return indexLine().endsWith(" 120000")
        || git.mode(true) == FileVersion.LINK_MODE
        || git.mode(false) == FileVersion.LINK_MODE;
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
