package org.lcsdiff.testing;

import java.io.File;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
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
  static final List<String> OPTIONAL =
      List.of(
          ("awk chromium cmp diff find git hg iconv kubectl less patch ps script"
                  + " setpriv setsid svn svnadmin tmux unzip xargs zsh")
              .split(" "));

  static final String REQUIRED = "programs.required";

  /** The variable that tells a stand-in where to write its name. */
  static final String CALL_LOG = "MISSING_PROGRAM_LOG";

  private static final Set<String> NAMED = ConcurrentHashMap.newKeySet();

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
    if (Boolean.getBoolean(REQUIRED)) {
      throw new AssertionError(message);
    }
    // Maven counts skipped tests, but does not say why.
    if (NAMED.add(name)) {
      System.err.println("Skipping the tests that need " + name + ", which is not installed");
    }
    throw SkippedProperties.noted(new TestAbortedException(message));
  }

  /** Scripts run in this locale, which older systems lack. */
  static boolean hasUtf8Locale() {
    String script = "LC_ALL=C.UTF-8; letter=$'\\303\\251'; [ ${#letter} = 1 ]";
    try {
      return new ProcessBuilder("bash", "-c", script).start().waitFor() == 0;
    } catch (IOException | InterruptedException e) {
      throw new AssertionError(e);
    }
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
