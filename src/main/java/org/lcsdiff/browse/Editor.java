package org.lcsdiff.browse;

import java.io.File;
import java.io.IOException;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.lcsdiff.change.FileChange;
import org.lcsdiff.change.FileVersion;
import org.lcsdiff.git.GitSettings;
import org.lcsdiff.render.screen.Links;
import org.lcsdiff.terminal.Shell;

/** Opens a file in the user's editor. Its path is absolute and an argument, so it is only data. */
final class Editor {
  /** Gives the terminal to a program, and returns its exit status. */
  interface Runner {
    int run(ProcessBuilder program) throws IOException;
  }

  private final GitSettings git;
  private final Runner runner;

  Editor(GitSettings git, Runner runner) {
    this.git = git;
    this.runner = runner;
  }

  /** Returns what went wrong, or nothing. */
  String open(FileChange change, int line) {
    try {
      Path file = fileOf(change);
      if (file == null) {
        return "Not a file of the work tree";
      }
      String editor = git.editor();
      ProcessBuilder program =
          Shell.prepare(editor + " \"$@\"", git.environment(), arguments(editor, file, line));
      // Or a git that the editor runs would colour its output.
      program.environment().remove("GIT_PAGER_IN_USE");
      int status = runner.run(program);
      return status == 0 ? "" : "The editor '" + editor + "' failed with exit status " + status;
    } catch (IOException | InvalidPathException e) {
      return "Cannot open " + change.newFile().path();
    }
  }

  /** A file that the user named may be anywhere. One that a patch names must prove where it is. */
  private @Nullable Path fileOf(FileChange change) throws IOException {
    List<File> starts = git.startsOfPaths();
    boolean isGitsCopy = git.isDifftool() && change.goesByPaths();
    File file = new Links("", starts, isGitsCopy).fileOf(change, false);
    if (file == null || !file.isFile()) {
      return null;
    } else if (change.newFile().size() != FileVersion.UNKNOWN_SIZE && !isGitsCopy) {
      return file.getAbsoluteFile().toPath();
    }
    Path real = file.toPath().toRealPath();
    Path top = starts.get(0).toPath().toRealPath();
    for (Path name : top.relativize(real)) {
      if (name.toString().equals("..") || name.toString().equalsIgnoreCase(".git")) {
        return null;
      }
    }
    return real;
  }

  /** Most editors take +LINE, as less passes it. A few would open a file of that name. */
  private static String[] arguments(String editor, Path file, int line) {
    String program = editor.replace("\"", "").replace("'", "").split(" -", 2)[0].strip();
    return switch (new File(program).getName()) {
      case "code", "codium", "cursor" -> new String[] {"--goto", file + ":" + line};
      case "subl", "zed" -> new String[] {file + ":" + line};
      default -> new String[] {"+" + line, file.toString()};
    };
  }
}
