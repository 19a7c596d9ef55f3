package org.lcsdiff.testing;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.File;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.FutureTask;
import java.util.concurrent.TimeUnit;
import org.lcsdiff.cli.Command;
import org.lcsdiff.terminal.Environment;
import org.lcsdiff.terminal.Streams;
import org.lcsdiff.terminal.Terminal;

/** A temporary folder in which to run lcsdiff, in this process or from a shell. */
public final class Sandbox {
  public static final Path PROJECT = Path.of("").toAbsolutePath();

  private static final Path ALL = removedAtExit();
  private static final Path STAND_INS = Programs.writeStandIns(ALL.resolve("missing"));
  private static final boolean HAS_LOCALE = Programs.hasUtf8Locale();

  public final Path folder;
  public final Map<String, String> variables =
      new HashMap<>(Map.of("LANG", "C.UTF-8", "TZ", "UTC"));
  public Terminal terminal = Terminal.NONE;
  public String input = "";

  public Sandbox() {
    try {
      folder = Files.createTempDirectory(ALL, "");
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** By rm, since Java cannot spell some of the names that tests create. */
  private static Path removedAtExit() {
    try {
      Path folder = Files.createTempDirectory("lcsdiff-tests");
      ProcessBuilder remove = new ProcessBuilder("rm", "-rf", folder.toString());
      Runtime.getRuntime()
          .addShutdownHook(new Thread(new FutureTask<>(() -> remove.start().waitFor())));
      return folder;
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  public String path(String name) {
    return folder + "/" + name;
  }

  public String write(String name, String text) {
    return write(name, text.getBytes(UTF_8));
  }

  public String write(String name, byte[] bytes) {
    try {
      Files.createDirectories(folder.resolve(name).getParent());
      return Files.write(folder.resolve(name), bytes).toString();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** Compares two texts, as files named old and new. Options are split at spaces. */
  public Result compare(String oldText, String newText, String options) {
    return compare(oldText.getBytes(UTF_8), newText.getBytes(UTF_8), options);
  }

  public Result compare(byte[] oldBytes, byte[] newBytes, String options) {
    return run(options, write("old", oldBytes), write("new", newBytes));
  }

  public Result run(String options, String... more) {
    List<String> words =
        new ArrayList<>(options.isEmpty() ? List.of() : List.of(options.split(" ", -1)));
    words.addAll(List.of(more));
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    ByteArrayOutputStream err = new ByteArrayOutputStream();
    Streams streams = new Streams(new ByteArrayInputStream(input.getBytes(UTF_8)), out, err);
    int status = new Command(new Environment(variables, terminal), streams).run(words);
    return new Result(
        status, out.toString(ISO_8859_1), AnyMachine.withoutProgress(err.toString(UTF_8)));
  }

  /** Runs a bash script in the folder, with the checkout's launcher on the path. */
  public Result shell(String script, String... arguments) {
    // From a file, so that its bytes do not depend on the locale of the tests.
    Path capture = Path.of(write("../" + folder.getFileName() + ".sh", script));
    List<String> command = new ArrayList<>(List.of("bash", capture.toString()));
    command.addAll(List.of(arguments));
    File out = new File(capture + ".out");
    File err = new File(capture + ".err");
    ProcessBuilder builder = prepare(command).redirectOutput(out).redirectError(err);
    try {
      Process process = builder.start();
      process.getOutputStream().close();
      boolean ended = await(process);
      process.descendants().forEach(ProcessHandle::destroyForcibly);
      process.destroyForcibly();
      requireCalledPrograms();
      assertTrue(ended, "hangs: " + script);
      return new Result(
          process.exitValue(),
          AnyMachine.withoutProgress(Files.readString(out.toPath(), ISO_8859_1)),
          new String(Files.readAllBytes(err.toPath()), UTF_8));
    } catch (IOException | InterruptedException e) {
      throw new AssertionError(e);
    }
  }

  /** Gives up once a missing program was called, since the script may wait for its work. */
  private boolean await(Process process) throws InterruptedException {
    long deadline = System.nanoTime() + TimeUnit.SECONDS.toNanos(AnyMachine.PATIENCE_SECONDS);
    while (!process.waitFor(100, TimeUnit.MILLISECONDS)) {
      if (missingLog().toFile().length() > 0 || System.nanoTime() - deadline > 0) {
        return false;
      }
    }
    return true;
  }

  private Path missingLog() {
    return Path.of(folder + ".missing");
  }

  /** Ends the test if it has called a program that is not installed. */
  void requireCalledPrograms() throws IOException {
    if (Files.exists(missingLog())) {
      Programs.require(Files.readAllLines(missingLog()).toArray(String[]::new));
    }
  }

  /** A program to run in the folder, with only these variables and the launcher on the path. */
  ProcessBuilder prepare(List<String> command) {
    Programs.requireThat(HAS_LOCALE, "the locale C.UTF-8");
    ProcessBuilder builder = new ProcessBuilder(command).directory(folder.toFile());
    Map<String, String> environment = builder.environment();
    environment.clear();
    environment.put("PATH", PROJECT.resolve("bin") + ":" + System.getenv("PATH") + ":" + STAND_INS);
    environment.put(Programs.CALL_LOG, missingLog().toString());
    environment.put("JAVA_HOME", System.getProperty("java.home"));
    environment.put("HOME", folder.toString());
    // Otherwise a call without a start-up cache would leave a process behind to make one.
    environment.put("CI", "true");
    environment.put("PROJECT", PROJECT.toString());
    environment.put("GIT_CEILING_DIRECTORIES", folder.getParent().toString());
    environment.putAll(variables);
    return builder;
  }
}
