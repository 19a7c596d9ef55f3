package org.lcsdiff.run.naming;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.lcsdiff.change.FileChange;
import org.lcsdiff.change.FileChange.Naming;
import org.lcsdiff.change.FileStatus;
import org.lcsdiff.change.FileVersion;
import org.lcsdiff.change.GitHeader;
import org.lcsdiff.change.Lineage;
import org.lcsdiff.change.PatchHeader;
import org.lcsdiff.change.Quoting;
import org.lcsdiff.files.Entry;
import org.lcsdiff.files.Rename;
import org.lcsdiff.git.Difftool;
import org.lcsdiff.git.GitCall;

/** Chooses the names that files are shown under: their own, the user's labels, or git's paths. */
public final class PairNaming {
  private final NameRules rules;

  /** The path that git difftool has named for the call's pair, or nothing. */
  private final String difftoolPath;

  /** A file, and where it belongs. */
  private record Placed(Entry file, String path, int mode) {
    static Placed of(Entry file, String path, boolean tellsMode) {
      return new Placed(
          file, path, tellsMode && file.exists() ? file.gitMode() : FileVersion.UNTOLD);
    }
  }

  public PairNaming(NameRules rules, String difftoolPath) {
    this.rules = rules;
    this.difftoolPath = difftoolPath;
  }

  /**
   * Names two files that a directory walk found at {@code path}, or two operands if that is null.
   */
  public FilePair found(Entry oldFile, Entry newFile, @Nullable String path) {
    if (path != null) {
      boolean tellsModes = needsModes(oldFile, newFile);
      return inTrees(Placed.of(oldFile, path, tellsModes), Placed.of(newFile, path, tellsModes));
    }
    return difftoolPath.isEmpty()
        ? operands(oldFile, newFile, true)
        : fromDifftool(absentIfNoFile(oldFile), absentIfNoFile(newFile));
  }

  /**
   * Whether the header needs git's mode lines. Against /dev/null, only they show that an empty file
   * or a link came or went.
   */
  private boolean needsModes(Entry oldFile, Entry newFile) {
    Entry file = oldFile.exists() ? oldFile : newFile;
    return rules.tellsModes()
        || (rules.usesGitNames() && oldFile.exists() != newFile.exists())
        || ((oldFile.isNoFile() || newFile.isNoFile()) && (file.size() == 0 || file.isLink()));
  }

  public FilePair renamed(Rename rename) {
    FileChange change =
        inTrees(
                Placed.of(rename.oldFile(), rename.oldPath(), true),
                Placed.of(rename.newFile(), rename.newPath(), true))
            .change();
    Lineage lineage =
        new Lineage(
            FileStatus.RENAMED,
            /* isFound= */ true,
            rename.percent(),
            quoted(rename.oldPath()),
            quoted(rename.newPath()));
    return new FilePair(rename.oldFile(), rename.newFile(), change.withLineage(lineage));
  }

  public FilePair strings(Entry oldText, Entry newText) {
    return operands(oldText, newText, false);
  }

  public List<FilePair> ofGitCall(GitCall git) {
    GitHeader header = git.header();
    List<FilePair> pairs = new ArrayList<>();
    for (List<GitCall.Side> sides : git.pairs()) {
      Placed before = new Placed(sides.get(0).file(), git.path(), sides.get(0).mode());
      Placed after = new Placed(sides.get(1).file(), git.newPath(), sides.get(1).mode());
      FileChange change = inRepository(before, after).change();
      pairs.add(
          new FilePair(
              before.file,
              after.file,
              change.withLineage(header.lineage()).withRemarks(header.remarks())));
    }
    return pairs;
  }

  private static Entry absentIfNoFile(Entry file) {
    return file.name().equals(Entry.NO_FILE) ? Entry.absent(Entry.NO_FILE) : file;
  }

  private FilePair fromDifftool(Entry oldFile, Entry newFile) {
    boolean isOneSided = oldFile.exists() != newFile.exists();
    return inRepository(
        Placed.of(oldFile, difftoolPath, isOneSided),
        Placed.of(newFile, Difftool.newPath(newFile.name(), difftoolPath), isOneSided));
  }

  private FilePair operands(Entry oldFile, Entry newFile, boolean withTimes) {
    return pair(
        Placed.of(oldFile, labelled(0, oldFile.name()), false),
        Placed.of(newFile, labelled(1, newFile.name()), false),
        Naming.OPERANDS,
        PatchHeader.of("", label(0, oldFile, withTimes), label(1, newFile, withTimes)));
  }

  private FilePair inTrees(Placed before, Placed after) {
    if (rules.usesGitNames()) {
      return inRepository(before, after);
    }
    StringBuilder command = new StringBuilder("diff");
    for (String word : rules.optionWords()) {
      command.append(' ').append(Quoting.argument(word));
    }
    command.append(' ').append(label(0, before.file, false));
    command.append(' ').append(label(1, after.file, false));
    return pair(
        before,
        after,
        Naming.TREES,
        PatchHeader.of(
            command.toString(), label(0, before.file, true), label(1, after.file, true)));
  }

  private FilePair inRepository(Placed before, Placed after) {
    String command = "diff --git " + quoted("a/" + before.path) + " " + quoted("b/" + after.path);
    return pair(
        before,
        after,
        Naming.REPOSITORY,
        PatchHeader.of(
            command,
            labelled(0, quoted(gitName(0, before))),
            labelled(1, quoted(gitName(1, after)))));
  }

  private static String gitName(int side, Placed placed) {
    return !placed.file.exists() ? Entry.NO_FILE : (side == 0 ? "a/" : "b/") + placed.path;
  }

  private FilePair pair(Placed before, Placed after, Naming naming, PatchHeader header) {
    FileChange change =
        FileChange.of(version(0, before, naming), version(1, after, naming), naming, header);
    return new FilePair(before.file, after.file, change);
  }

  private FileVersion version(int side, Placed placed, Naming naming) {
    Entry file = placed.file;
    String name = labelled(side, naming == Naming.REPOSITORY ? gitName(side, placed) : file.name());
    return new FileVersion(
        placed.path, name, file.name(), file.exists(), file.isLink(), placed.mode, file.size());
  }

  /** A file's own name as a patch has it. */
  private String label(int side, Entry file, boolean withTime) {
    Timestamps timestamps = rules.timestamps();
    String time = withTime && timestamps != null ? "\t" + timestamps.format(file.modified()) : "";
    return labelled(side, quoted(file.name()) + time);
  }

  private String labelled(int side, String otherwise) {
    return side < rules.labels().size() ? rules.labels().get(side) : otherwise;
  }

  private String quoted(String name) {
    return rules.quotesNames() ? Quoting.name(name) : name;
  }
}
