package org.lcsdiff.terminal;

import java.io.File;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.locks.LockSupport;

/** Starts small shell scripts, and waits for them. */
public final class Shell {
  private Shell() {}

  /** The script gets the arguments as $1 and so on, and its own messages start with "lcsdiff". */
  public static ProcessBuilder prepare(
      String script, Environment environment, String... arguments) {
    // Git for Windows has a shell too, but only on the path.
    String shell = new File("/bin/sh").exists() ? "/bin/sh" : "sh";
    List<String> command = new ArrayList<>(List.of(shell, "-c", script, "lcsdiff"));
    command.addAll(List.of(arguments));
    return environment.child(command);
  }

  /** Waits for the exit status, through any interrupt. */
  public static int await(Process process) {
    while (true) {
      try {
        return process.waitFor();
      } catch (InterruptedException e) {
        // An interrupt asks the work to stop. A program that has the terminal must still end first.
      }
    }
  }

  /** If a signal is ending the process, this never returns, so that the signal sets the status. */
  public static void removeHook(Thread hook) {
    try {
      Runtime.getRuntime().removeShutdownHook(hook);
    } catch (IllegalStateException ending) {
      while (true) {
        LockSupport.park();
      }
    }
  }
}
