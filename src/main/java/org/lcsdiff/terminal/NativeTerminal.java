package org.lcsdiff.terminal;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.PrintStream;
import java.lang.reflect.Method;
import org.fusesource.jansi.AnsiConsole;
import org.fusesource.jansi.AnsiPrintStream;
import org.fusesource.jansi.AnsiType;

/** What needs native code: finding the terminal where no launcher has, and giving keys back. */
public final class NativeTerminal {
  private static final int STANDARD_OUTPUT = 1;

  // The request to act as if a key had been typed.
  private static final long LINUX_TIOCSTI = 0x5412;
  private static final long BSD_TIOCSTI = 0x80017472L;

  private NativeTerminal() {}

  public static Terminal detect() {
    PrintStream errors = silenceErrors();
    try {
      AnsiPrintStream out = AnsiConsole.out();
      return new Terminal(
          isTerminal(out),
          isTerminal(AnsiConsole.err()),
          AnsiConsole.getTerminalWidth(),
          (int) nativeCall("isatty", int.class).invoke(null, 0) != 0);
    } catch (ReflectiveOperationException | RuntimeException | LinkageError unavailable) {
      return Terminal.NONE;
    } finally {
      System.setErr(errors);
    }
  }

  /**
   * Puts keys that were read by mistake back into the terminal's input, ahead of any that wait
   * there. Some systems do not allow that, and there the keys are lost.
   */
  public static void giveBack(byte[] keys, InputStream waiting) throws IOException {
    PrintStream errors = silenceErrors();
    try {
      int ahead = waiting.available();
      for (byte key : keys) {
        if (!type(key)) {
          return;
        }
      }
      // Input can only be added at the end. So the keys that were waiting are read and typed again,
      // to keep the order.
      for (int i = 0; i < ahead; i++) {
        type(waiting.read());
      }
    } catch (ReflectiveOperationException | RuntimeException | LinkageError unavailable) {
      // Without the native library, there is no other way.
    } finally {
      System.setErr(errors);
    }
  }

  private static boolean type(int key) throws ReflectiveOperationException {
    Method ioctl = nativeCall("ioctl", int.class, long.class, int[].class);
    long request = System.getProperty("os.name").equals("Linux") ? LINUX_TIOCSTI : BSD_TIOCSTI;
    // The system reads the number's first byte, which depends on the byte order.
    int[] everyByte = {(key & 0xFF) * 0x01010101};
    return (int) ioctl.invoke(null, STANDARD_OUTPUT, request, everyByte) == 0;
  }

  /** Jansi's module does not export this class, but the command runs on the class path. */
  private static Method nativeCall(String name, Class<?>... parameters)
      throws ReflectiveOperationException {
    return Class.forName("org.fusesource.jansi.internal.CLibrary").getMethod(name, parameters);
  }

  /** Jansi complains on standard error if it cannot unpack its library. Returns the real stream. */
  private static PrintStream silenceErrors() {
    PrintStream errors = System.err;
    System.setErr(new PrintStream(OutputStream.nullOutputStream()));
    return errors;
  }

  private static boolean isTerminal(AnsiPrintStream stream) {
    return stream.getType() == AnsiType.Native || stream.getType() == AnsiType.VirtualTerminal;
  }
}
