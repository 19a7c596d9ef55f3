package org.lcsdiff.terminal;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.Charset;
import java.nio.charset.CharsetDecoder;
import java.nio.charset.CharsetEncoder;
import java.nio.charset.CodingErrorAction;
import java.util.ArrayList;
import java.util.List;
import org.fusesource.jansi.AnsiConsole;
import org.fusesource.jansi.AnsiPrintStream;
import org.fusesource.jansi.AnsiType;
import org.lcsdiff.render.screen.Glyphs;

/**
 * A console of Windows acts on escape sequences only when told to, and reads bytes in its own code
 * page. Output to a file or a pipe is left as it is.
 */
public final class WindowsConsole implements AutoCloseable {
  private final List<AnsiPrintStream> switched = new ArrayList<>();

  static boolean showsUnicode() {
    return codePage(AnsiConsole.out(), "stdout").equals(UTF_8);
  }

  /** Switches the console to ANSI mode until {@link #close}, and returns the streams to use. */
  public Streams adapt(Streams streams) {
    return new Streams(
        streams.in(),
        adapt(streams.out(), AnsiConsole.out(), "stdout"),
        adapt(streams.err(), AnsiConsole.err(), "stderr"));
  }

  private OutputStream adapt(OutputStream stream, AnsiPrintStream console, String name) {
    try {
      // Otherwise Jansi would write a reset when it is done, even to a file.
      console.setResetAtUninstall(false);
      console.install();
      switched.add(console);
    } catch (IOException refused) {
      // The text can still be written.
    }
    Charset codePage = codePage(console, name);
    return codePage.equals(UTF_8) ? stream : new CodePageStream(stream, codePage);
  }

  /** UTF-8 for what is no console, such as the terminal of Git for Windows. */
  private static Charset codePage(AnsiPrintStream console, String name) {
    if (console.getType() != AnsiType.VirtualTerminal && console.getType() != AnsiType.Emulation) {
      return UTF_8;
    }
    // Java asks the console as it starts. Before Java 19, the answer had the longer name.
    String page =
        System.getProperty(name + ".encoding", System.getProperty("sun." + name + ".encoding"));
    return page != null && Charset.isSupported(page) ? Charset.forName(page) : UTF_8;
  }

  @Override
  public void close() {
    for (AnsiPrintStream console : switched) {
      try {
        console.uninstall();
      } catch (IOException refused) {
        // ANSI mode does the next program no harm.
      }
    }
  }

  /**
   * Takes UTF-8, cut anywhere. What the code page lacks becomes a question mark for each column.
   */
  static final class CodePageStream extends OutputStream {
    private final OutputStream console;
    private final CharsetEncoder encoder;
    private final CharsetDecoder decoder =
        UTF_8.newDecoder().onMalformedInput(CodingErrorAction.REPLACE);
    private ByteBuffer unfinished = ByteBuffer.allocate(0);

    CodePageStream(OutputStream console, Charset codePage) {
      this.console = console;
      encoder = codePage.newEncoder();
    }

    @Override
    public void write(int value) throws IOException {
      write(new byte[] {(byte) value}, 0, 1);
    }

    @Override
    public void write(byte[] bytes, int from, int count) throws IOException {
      ByteBuffer all = ByteBuffer.allocate(unfinished.remaining() + count);
      unfinished = all.put(unfinished).put(bytes, from, count).flip();
      CharBuffer text = CharBuffer.allocate(all.remaining());
      decoder.decode(all, text, false);
      StringBuilder shown = new StringBuilder();
      for (int codePoint : text.flip().codePoints().toArray()) {
        String character = Character.toString(codePoint);
        boolean fits = codePoint < 0x80 || encoder.canEncode(character);
        shown.append(fits ? character : "?".repeat(Glyphs.width(character)));
      }
      console.write(shown.toString().getBytes(encoder.charset()));
    }
  }
}
