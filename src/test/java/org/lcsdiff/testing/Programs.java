package org.lcsdiff.testing;

import java.io.File;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import org.opentest4j.TestAbortedException;

/**
 * Skips a test that needs something which this machine lacks, and names it. With {@code
 * -Dprograms.required} the test fails instead.
 *
 * <p>Most tests need not ask. A {@link Sandbox} has a stand-in on its path for each of {@link
 * #OPTIONAL} that is missing, and so learns of any call to one, however indirect.
 */
public final class Programs {
  /** Only bash, coreutils, sed and grep are taken for granted. */
  private static final List<String> OPTIONAL =
      List.of(
          ("awk chromium cmp cpp diff find git hg iconv kubectl lazygit less patch ps script"
                  + " setpriv setsid svn svnadmin tmux unzip xargs zsh")
              .split(" "));

  /** The variable that tells a stand-in where to write its name. */
  static final String CALL_LOG = "MISSING_PROGRAM_LOG";

  private Programs() {}

  public static void require(String... programs) {
    for (String program : programs) {
      requireThat(isInstalled(program), program);
    }
  }

  public static void requireTimeZones() {
    requireThat(Files.isDirectory(Path.of("/usr/share/zoneinfo/Europe")), "tzdata");
  }

  /** For what is not a program on the path, such as a locale. */
  public static void requireThat(boolean isInstalled, String name) {
    if (isInstalled) {
      return;
    }
    String message = name + " is not installed";
    if (Boolean.getBoolean("programs.required")) {
      throw new AssertionError(message);
    }
    // Maven counts skipped tests, but does not say why.
    System.err.println("Skipping a test: " + message);
    throw SkippedProperties.noted(new TestAbortedException(message));
  }

  private static boolean isInstalled(String program) {
    return Arrays.stream(System.getenv("PATH").split(File.pathSeparator))
        .map(folder -> new File(folder, program))
        .anyMatch(file -> file.isFile() && file.canExecute());
  }

  /** Fills a new folder with the stand-ins, and returns it. */
  static Path writeStandIns(Path folder) {
    try {
      Files.createDirectories(folder);
      for (String program : OPTIONAL) {
        if (!isInstalled(program)) {
          String script = "#!/bin/sh\necho %s >>\"$%s\"\nexit 127\n".formatted(program, CALL_LOG);
          Files.writeString(folder.resolve(program), script).toFile().setExecutable(true, false);
        }
      }
      return folder;
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
