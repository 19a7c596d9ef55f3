package org.lcsdiff.terminal.paging;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.lcsdiff.support.Digits;
import org.lcsdiff.terminal.Environment;
import org.lcsdiff.terminal.Shell;

/**
 * The git that writes to this process's standard input. It learns that its reader has left only
 * when it next writes, and a search such as {@code git log -S} may write nothing for minutes.
 */
final class PipingGit {
  private PipingGit() {}

  /**
   * Sends git the SIGPIPE that its next write would bring. This works only on Linux, where /proc
   * shows who writes to the pipe.
   */
  static void stop(Environment environment) {
    String pipe = link("/proc/self/fd/0");
    String[] processes = pipe.startsWith("pipe:") ? new File("/proc").list() : null;
    for (String process : processes == null ? new String[0] : processes) {
      if (Digits.value(process) > 0
          && link("/proc/" + process + "/fd/1").equals(pipe)
          && link("/proc/" + process + "/exe").endsWith("/git")) {
        try {
          // Java itself can send only the signals that a shell would report.
          Shell.await(Shell.prepare("kill -s PIPE \"$1\"", environment, process).start());
        } catch (IOException noShell) {
          // It ends at its next write.
        }
      }
    }
  }

  private static String link(String path) {
    try {
      return Files.readSymbolicLink(Path.of(path)).toString();
    } catch (IOException goneOrForeign) {
      return "";
    }
  }
}
