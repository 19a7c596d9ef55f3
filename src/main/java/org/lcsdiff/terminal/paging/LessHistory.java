package org.lcsdiff.terminal.paging;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.File;
import java.io.FileInputStream;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileAttribute;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.lcsdiff.terminal.Environment;

/**
 * Makes n and N jump between files and commits in less. With no search yet, those keys repeat the
 * last one in its history file. So less gets a private copy of that file, which ends with a search
 * for headers. An option such as -p would start at the first match, and complain if there is none.
 */
final class LessHistory {
  private static final String FIRST_LINE = ".less-history-file:\n";
  private static final String SEARCHES = ".search\n";

  // Extended regular expressions. Each allows for the margin that a log's graph draws. A diff that
  // passes through, such as git's word diff, has no banner but keeps its own first line.
  private static final String FILE = "[|/\\\\:~│╷ ]*━━ |([|:][|/\\\\: ]*)?== |[| ]*diff --git ";
  private static final String RULE = "[|/\\\\ ]*══|([|][|/\\\\ ]*)?#{20}";
  private static final String COMMIT = "(([|][|/\\\\ ]*)?[*][-.|/\\\\ ]*)?commit [0-9a-f]{7}";

  /** A commit line is near the start of any log that has them. */
  private static final int SAMPLE_BYTES = 2000;

  private final Path folder;
  private final File copy;
  private final @Nullable File usersFile;

  /** The user's history. Like {@link #search}, it holds one character for each byte. */
  private final String before;

  private String search = "";

  LessHistory(Environment environment) throws IOException {
    usersFile = find(environment);
    before = read(usersFile);
    String temporary = environment.get("TMPDIR");
    // Java's own temporary names need a random generator that is slow to start. This fails if the
    // name is taken, and nobody else can enter the folder.
    folder =
        Path.of(
            new File(temporary).isDirectory() ? temporary : System.getProperty("java.io.tmpdir"),
            "lcsdiff-" + Long.toHexString(System.nanoTime()));
    Files.createDirectory(folder, ownerOnly(folder, "rwx------"));
    copy = new File(folder.toFile(), "lesshst");
  }

  String path() {
    return copy.getPath();
  }

  /** The file that less would use, by the rule in its manual; null if the user keeps none. */
  private static @Nullable File find(Environment environment) {
    String named = environment.get("LESSHISTFILE");
    String home = environment.get("HOME");
    if (named.equals("-") || named.equals("/dev/null") || (named.isEmpty() && home.isEmpty())) {
      return null;
    } else if (!named.isEmpty()) {
      return new File(named);
    }
    for (String folder :
        List.of(
            environment.get("XDG_STATE_HOME"),
            home + "/.local/state",
            environment.get("XDG_DATA_HOME"))) {
      if (!folder.isEmpty() && new File(folder, "lesshst").isFile()) {
        return new File(folder, "lesshst");
      }
    }
    return new File(home, ".lesshst");
  }

  /**
   * Writes the copy. The start of the output decides whether commits are searched for by their
   * "commit" line or by the rule above them.
   */
  void write(byte[] output, int from, int count) throws IOException {
    String sample = new String(output, from, Math.min(count, SAMPLE_BYTES), ISO_8859_1);
    // A search for both would stop twice at each commit that has a rule above it.
    String pattern = "^(" + FILE + "|" + (hasCommitLine(sample) ? COMMIT : RULE) + ")";
    search = '"' + new String(pattern.getBytes(UTF_8), ISO_8859_1);
    try (OutputStream out = new FileOutputStream(copy)) {
      out.write(
          ((before.isEmpty() ? FIRST_LINE : before) + SEARCHES + search + "\n")
              .getBytes(ISO_8859_1));
    }
  }

  private static boolean hasCommitLine(String sample) {
    String[] lines = sample.split("\n", 4);
    for (int i = 0; i < Math.min(3, lines.length); i++) {
      int word = lines[i].indexOf("commit ");
      String id = word < 0 ? "" : lines[i].substring(word + "commit ".length());
      int digits = 0;
      while (digits < id.length() && Character.digit(id.charAt(digits), 16) >= 0) {
        digits++;
      }
      if (digits >= 7) {
        return true;
      }
    }
    return false;
  }

  /** Adds to the user's history what was typed in less, and removes the copy. */
  void close() {
    String typed = search.isEmpty() ? "" : typedEntries(read(copy));
    copy.delete();
    folder.toFile().delete();
    if (usersFile == null || typed.isEmpty()) {
      return;
    }
    try {
      if (!usersFile.exists()) {
        Files.createFile(usersFile.toPath(), ownerOnly(usersFile.toPath(), "rw-------"));
      }
      // Less takes a section that comes again as more of the same, so nothing is overwritten.
      boolean isEmpty = usersFile.length() == 0;
      if (isEmpty || !read(usersFile).isEmpty()) {
        try (OutputStream out = new FileOutputStream(usersFile, true)) {
          out.write((isEmpty ? FIRST_LINE + typed : typed).getBytes(ISO_8859_1));
        }
      }
    } catch (IOException unwritable) {
      // Less itself says nothing in that case.
    }
  }

  /**
   * The new entries, each under its section's title. Less adds an entry to the first section of its
   * kind, which may be before the search for headers, and drops the oldest ones.
   */
  private String typedEntries(String after) {
    List<String> known = new ArrayList<>(List.of(before.split("\n", -1)));
    StringBuilder typed = new StringBuilder();
    String section = "";
    for (String line : after.split("\n", -1)) {
      if (line.startsWith(".")) {
        section = line + "\n";
      } else if (line.startsWith("\"") && !line.equals(search) && !known.remove(line)) {
        typed.append(section).append(line).append('\n');
        section = "";
      }
    }
    return typed.toString();
  }

  /** Empty unless the file is a history of less. */
  private static String read(@Nullable File file) {
    if (file == null || !file.isFile()) {
      return "";
    }
    try (InputStream in = new FileInputStream(file)) {
      String text = new String(in.readAllBytes(), ISO_8859_1);
      return text.startsWith(FIRST_LINE) && text.endsWith("\n") ? text : "";
    } catch (IOException unreadable) {
      return "";
    }
  }

  private static FileAttribute<?>[] ownerOnly(Path path, String permissions) {
    return path.getFileSystem().supportedFileAttributeViews().contains("posix")
        ? new FileAttribute<?>[] {
          PosixFilePermissions.asFileAttribute(PosixFilePermissions.fromString(permissions))
        }
        : new FileAttribute<?>[0];
  }
}
