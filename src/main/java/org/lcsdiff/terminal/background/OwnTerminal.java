package org.lcsdiff.terminal.background;

import static java.nio.charset.StandardCharsets.US_ASCII;

import java.io.File;
import java.io.FileInputStream;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import org.jspecify.annotations.Nullable;
import org.lcsdiff.support.Digits;
import org.lcsdiff.terminal.Environment;
import org.lcsdiff.terminal.Shell;

/**
 * The terminal that this process belongs to, wherever its output goes.
 *
 * @param foregroundJob the number of this process's group if the keyboard belongs to it, or else -1
 * @param lastAnswer the file that keeps what the terminal said last
 * @param birth tells it from an earlier terminal with the same number, where the system shows that
 */
record OwnTerminal(long foregroundJob, @Nullable File lastAnswer, String birth) {
  /** Prints what Linux has in /proc. */
  private static final String ASK_PS =
      "set -- $(ps -o pgid= -o tpgid= -o tty= -p $$); echo \") - - $1 - ${3##*/} $2 \"";

  private static final int FIRST_PSEUDO_TERMINAL = 136 << 8;

  /** Null if there is none, or none that could be asked. */
  static @Nullable OwnTerminal find(Environment environment) {
    if (!BackgroundQuery.isFit(environment)) {
      return null;
    }
    File facts = new File("/proc/self/stat");
    try (InputStream in =
        facts.exists()
            ? new FileInputStream(facts)
            : Shell.prepare(ASK_PS, environment).start().getInputStream()) {
      // After the program's name in brackets come its state, parent, group, session and terminal,
      // and the group that is in the foreground there.
      String line = new String(in.readAllBytes(), US_ASCII);
      String[] fields = line.substring(line.lastIndexOf(')') + 1).split(" ", -1);
      if (fields.length <= 6 || Digits.value(fields[6]) <= 0) {
        return null;
      }
      return new OwnTerminal(
          fields[3].equals(fields[6]) ? Digits.value(fields[3]) : -1,
          environment.ownFile("XDG_CACHE_HOME", ".cache", "terminal-" + fields[5]),
          birth(Digits.value(fields[5])));
    } catch (IOException unknown) {
      return null;
    }
  }

  private static String birth(long device) {
    try {
      Path file = Path.of("/dev/pts/" + ((device & 0xFF) | (device >> 12 & ~0xFF)));
      boolean isPseudo = (device & 0xFFF00) == FIRST_PSEUDO_TERMINAL;
      return isPseudo
          ? Long.toString(((FileTime) Files.getAttribute(file, "unix:ctime")).toMillis())
          : "";
    } catch (IOException unknown) {
      return "";
    }
  }

  /** Keeps an answer and returns it. Without one, it returns the last. */
  Background remember(Background answer) {
    if (lastAnswer == null) {
      return answer;
    }
    Background last = Background.UNKNOWN;
    try (InputStream in = new FileInputStream(lastAnswer)) {
      String kept = new String(in.readNBytes(100), US_ASCII);
      for (Background known : Background.values()) {
        last = kept.equals(birth + known) ? known : last;
      }
    } catch (IOException none) {
      // The terminal has not been asked yet.
    }
    if (answer != Background.UNKNOWN && answer != last) {
      keep(answer, lastAnswer);
    }
    return answer == Background.UNKNOWN ? last : answer;
  }

  private void keep(Background answer, File file) {
    File folder = file.getParentFile();
    // The launcher trusts no start-up cache in a folder that others can write to.
    if (folder.mkdirs()) {
      folder.setWritable(false, false);
      folder.setWritable(true);
    }
    try (OutputStream out = new FileOutputStream(file)) {
      out.write((birth + answer).getBytes(US_ASCII));
    } catch (IOException unwritable) {
      // The next call asks again, or does without.
    }
  }
}
