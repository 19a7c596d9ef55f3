package org.lcsdiff.cli.process;

import java.io.OutputStream;
import java.io.PrintStream;
import org.fusesource.jansi.AnsiConsole;
import org.fusesource.jansi.AnsiPrintStream;
import org.fusesource.jansi.AnsiType;

/** Asks the system about the terminal where no launcher has. */
public final class NativeTerminal {
  private NativeTerminal() {}

  public static Terminal detect() {
    // Jansi complains on standard error if it cannot unpack its library, and then finds no
    // terminal.
    PrintStream errors = System.err;
    System.setErr(new PrintStream(OutputStream.nullOutputStream()));
    try {
      // On Windows, this also makes the console understand escape sequences.
      AnsiPrintStream out = AnsiConsole.out();
      return new Terminal(
          isTerminal(out), isTerminal(AnsiConsole.err()), AnsiConsole.getTerminalWidth());
    } catch (RuntimeException | LinkageError unavailable) {
      return Terminal.NONE;
    } finally {
      System.setErr(errors);
    }
  }

  private static boolean isTerminal(AnsiPrintStream stream) {
    return stream.getType() == AnsiType.Native || stream.getType() == AnsiType.VirtualTerminal;
  }
}
