package org.lcsdiff.cli.naming;

import java.io.File;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.lcsdiff.cli.options.Arguments;
import org.lcsdiff.cli.options.Option;
import org.lcsdiff.cli.options.OutputMode;
import org.lcsdiff.cli.options.Settings;
import org.lcsdiff.cli.options.UsageException;
import org.lcsdiff.files.Entry;
import org.lcsdiff.files.Rename;
import org.lcsdiff.patch.Quoting;
import org.lcsdiff.render.Caption;
import org.lcsdiff.render.FileLabel;
import org.lcsdiff.terminal.Environment;

/** Chooses the names that files are shown under: their own, the user's labels, or git's paths. */
public final class PairNaming {
  private static final String NO_FILE = Entry.NO_FILE;

  private final Arguments arguments;
  private final Environment environment;
  private final List<String> labels;

  /** Null where files open with a banner, which shows no times. */
  private final @Nullable Timestamps timestamps;

  /** False in views for people, who would rather read café than its octal escapes. */
  private final boolean quotesNames;

  private final boolean hasDifftoolTrees;

  /** With -M, a file of a tree has git's lines about modes, and in a unified diff git's names. */
  private final boolean tellsModes;

  private final boolean usesGitNames;
  private final boolean isScored;

  public PairNaming(Settings settings, Environment environment) {
    this.environment = environment;
    arguments = settings.arguments;
    labels = arguments.all(Option.LABEL);
    if (labels.size() > 2) {
      throw new UsageException("too many file label options");
    }
    boolean hasBanners =
        settings.screen.forPeople()
            && List.of(OutputMode.UNIFIED, OutputMode.SIDE_BY_SIDE, OutputMode.WORD_DIFF)
                .contains(settings.mode);
    timestamps =
        hasBanners
            ? null
            : new Timestamps(
                environment.variables(),
                settings.mode == OutputMode.CONTEXT && environment.hasPosixTimes());
    quotesNames = !settings.screen.forPeople();
    hasDifftoolTrees = areDifftoolTrees(arguments.operands);
    tellsModes = settings.has(Option.FIND_RENAMES);
    usesGitNames = hasDifftoolTrees || (tellsModes && settings.mode == OutputMode.UNIFIED);
    isScored = settings.isScored();
  }

  /** Whether the operands are the two trees that {@code git difftool -d} lays out. */
  public boolean hasDifftoolTrees() {
    return hasDifftoolTrees;
  }

  private static boolean areDifftoolTrees(List<String> operands) {
    if (operands.size() != 2) {
      return false;
    }
    File left = new File(operands.get(0));
    File right = new File(operands.get(1));
    File parent = left.getParentFile();
    return parent != null
        && parent.getName().startsWith("git-difftool.")
        && parent.equals(right.getParentFile())
        && left.getName().equals("left")
        && right.getName().equals("right");
  }

  /**
   * Names two files that a directory walk found at {@code path}, or two operands if that is null.
   */
  public FilePair found(Entry oldFile, Entry newFile, @Nullable String path) {
    if (path != null) {
      List<String> facts =
          needsModes(oldFile, newFile) ? GitFacts.ofModes(oldFile, newFile) : List.of();
      return inTrees(oldFile, newFile, path, path, facts);
    }
    if (GitCall.isDifftool(environment)) {
      String base = environment.get("BASE");
      return fromDifftool(
          absentIfNoFile(oldFile), absentIfNoFile(newFile), base, newPath(newFile.name(), base));
    }
    return byOwnNames(oldFile, newFile, null, List.of());
  }

  /**
   * Whether the header needs git's mode lines. Against /dev/null, only they show that an empty file
   * or a link came or went.
   */
  private boolean needsModes(Entry oldFile, Entry newFile) {
    Entry file = oldFile.exists() ? oldFile : newFile;
    return tellsModes
        || (hasDifftoolTrees && oldFile.exists() != newFile.exists())
        || ((oldFile.isNoFile() || newFile.isNoFile()) && (file.size() == 0 || file.isLink()));
  }

  public FilePair renamed(Rename rename) {
    Entry oldFile = rename.oldFile();
    Entry newFile = rename.newFile();
    List<String> facts = new ArrayList<>(GitFacts.ofModes(oldFile, newFile));
    facts.addAll(
        GitFacts.ofRename(rename.percent(), quoted(rename.oldPath()), quoted(rename.newPath())));
    Caption caption =
        inTrees(oldFile, newFile, rename.oldPath(), rename.newPath(), facts).caption();
    return new FilePair(oldFile, newFile, caption.withRename(rename));
  }

  /**
   * Puts the operand before the pair's path. This tells the pairs apart where a call compares
   * several operands with one file.
   */
  public FilePair under(String operand, FilePair pair) {
    Caption caption = pair.caption();
    String path = caption.path();
    if (caption.inRepository() || (path == null && !isScored)) {
      return pair;
    }
    String place = path == null ? operand : operand + (operand.endsWith("/") ? "" : "/") + path;
    return new FilePair(pair.oldFile(), pair.newFile(), caption.withPath(place));
  }

  private FilePair inTrees(
      Entry oldFile, Entry newFile, String oldPath, String newPath, List<String> facts) {
    return usesGitNames
        ? inRepository(oldFile, newFile, oldPath, newPath, facts)
        : byOwnNames(oldFile, newFile, newPath, facts);
  }

  private FilePair byOwnNames(
      Entry oldFile, Entry newFile, @Nullable String path, List<String> facts) {
    FileLabel oldLabel = label(0, oldFile, oldFile.name(), true);
    FileLabel newLabel = label(1, newFile, newFile.name(), true);
    String command =
        path == null ? null : command(shown(0, oldFile.name()), shown(1, newFile.name()));
    return new FilePair(
        oldFile, newFile, new Caption(oldLabel, newLabel, path, false, command, facts));
  }

  public FilePair strings(Entry oldText, Entry newText) {
    FileLabel oldLabel = label(0, oldText, oldText.name(), false);
    FileLabel newLabel = label(1, newText, newText.name(), false);
    return new FilePair(
        oldText, newText, new Caption(oldLabel, newLabel, null, false, null, List.of()));
  }

  /**
   * The new path of a file that git may have renamed. Difftool tells only the old path, so the new
   * one is taken from the operand; a temporary copy keeps just its base name.
   */
  private static String newPath(String operand, String oldPath) {
    File file = new File(operand);
    if (!file.isAbsolute()) {
      return operand.startsWith("./") ? operand.substring(2) : operand;
    }
    return operand.equals(NO_FILE) || file.getName().equals(new File(oldPath).getName())
        ? oldPath
        : file.getName();
  }

  private static Entry absentIfNoFile(Entry file) {
    return file.name().equals(NO_FILE) ? Entry.absent(NO_FILE) : file;
  }

  private FilePair fromDifftool(Entry oldFile, Entry newFile, String oldPath, String newPath) {
    List<String> headerLines =
        oldFile.exists() != newFile.exists() ? GitFacts.ofModes(oldFile, newFile) : List.of();
    return inRepository(oldFile, newFile, oldPath, newPath, headerLines);
  }

  FilePair inRepository(
      Entry oldFile, Entry newFile, String oldPath, String newPath, List<String> headerLines) {
    String oldName = "a/" + oldPath;
    String newName = "b/" + newPath;
    Caption caption =
        new Caption(
            label(0, oldFile, oldFile.exists() ? oldName : NO_FILE, false),
            label(1, newFile, newFile.exists() ? newName : NO_FILE, false),
            newPath,
            true,
            "diff --git " + quoted(oldName) + " " + quoted(newName),
            headerLines);
    return new FilePair(oldFile, newFile, caption);
  }

  private FileLabel label(int side, Entry file, String name, boolean withTime) {
    boolean labelled = side < labels.size();
    String time =
        withTime && !labelled && timestamps != null
            ? "\t" + timestamps.format(file.modified())
            : "";
    return new FileLabel(
        labelled ? labels.get(side) : name,
        shown(side, name) + time,
        file.exists(),
        file.size(),
        file.isLink(),
        file.name());
  }

  private String shown(int side, String name) {
    return side < labels.size() ? labels.get(side) : quoted(name);
  }

  private String quoted(String name) {
    return quotesNames ? Quoting.name(name) : name;
  }

  private String command(String oldName, String newName) {
    StringBuilder command = new StringBuilder("diff");
    for (String word : arguments.optionWords) {
      command.append(' ').append(Quoting.argument(word));
    }
    return command.append(' ').append(oldName).append(' ').append(newName).toString();
  }
}
