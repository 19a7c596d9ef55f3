package org.lcsdiff.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.File;
import java.io.FileDescriptor;
import java.io.FileInputStream;
import java.io.FileOutputStream;
import java.io.IOException;
import java.util.List;
import org.lcsdiff.run.ExitStatus;
import org.lcsdiff.run.Failures;
import org.lcsdiff.support.Platform;
import org.lcsdiff.terminal.Environment;
import org.lcsdiff.terminal.NativeTerminal;
import org.lcsdiff.terminal.QuitKey;
import org.lcsdiff.terminal.RawProcess;
import org.lcsdiff.terminal.Streams;
import org.lcsdiff.terminal.Terminal;
import org.lcsdiff.terminal.WindowsConsole;

/** Connects a {@link Command} to the process. */
public final class Main {
  private Main() {}

  public static void main(String[] arguments) {
    // Java would exit 1 after an uncaught error, which would read as "the files differ".
    int status = ExitStatus.TROUBLE;
    try {
      status = Boolean.getBoolean("lcsdiff.describeJava") ? describeJava() : run(arguments);
    } catch (IOException | RuntimeException | Error e) {
      System.err.println("lcsdiff: " + Failures.explain(e));
    } finally {
      // All output is flushed by now, and an orderly exit would only load more classes.
      Runtime.getRuntime().halt(status);
    }
  }

  /** Tells the launcher that this Java starts, and what it needs to know of it. */
  private static int describeJava() throws IOException {
    StringBuilder line = new StringBuilder("lcsdiff runs on Java");
    for (String fact : List.of("java.specification.version", "native.encoding", "java.home")) {
      line.append(' ').append(System.getProperty(fact));
    }
    new FileOutputStream(FileDescriptor.out).write(line.append('\n').toString().getBytes(UTF_8));
    return 0;
  }

  /**
   * Deletes the start-up cache if Java refused it as damaged. The launcher then makes a new one.
   */
  private static void dropRefusedCache() {
    String cache = System.getProperty("lcsdiff.cache", "");
    if (!cache.isEmpty() && !System.getProperty("java.vm.info", "").contains("sharing")) {
      new File(cache).delete();
    }
  }

  private static int run(String[] arguments) {
    dropRefusedCache();
    String told = System.getProperty("lcsdiff.terminal");
    Terminal terminal = told != null ? Terminal.parse(told) : NativeTerminal.detect();
    // The descriptors themselves: System.out would hide a failed write, and re-encode bytes.
    Streams streams =
        new Streams(
            new FileInputStream(FileDescriptor.in),
            new FileOutputStream(FileDescriptor.out),
            new FileOutputStream(FileDescriptor.err));
    Environment environment = new Environment(RawProcess.variables(), terminal);
    if (Boolean.getBoolean("lcsdiff.quitKey")) {
      new QuitKey(environment).start();
    }
    if (!Platform.IS_WINDOWS) {
      return new Command(environment, streams).run(RawProcess.arguments(arguments));
    }
    try (WindowsConsole console = new WindowsConsole()) {
      int status = new Command(environment, console.adapt(streams)).run(List.of(arguments));
      // A Java that cannot start exits 1, so lcsdiff.cmd asks for another number and translates it.
      return status == ExitStatus.DIFFERENT
          ? Integer.getInteger("lcsdiff.differentStatus", status)
          : status;
    }
  }
}
