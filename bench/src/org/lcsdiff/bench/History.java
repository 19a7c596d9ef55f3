package org.lcsdiff.bench;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Takes large edits of single files from a git repository, newest first. */
final class History {
  /** An edit counts if it removes this many lines, and adds as many. */
  private static final int FEWEST_LINES = 12;

  /** So that one sweeping commit does not fill the sample. */
  private static final int MOST_FILES_A_COMMIT = 5;

  private static final int MOST_BYTES = 500_000;

  /** One file before and after a commit. */
  record Change(String commit, String path, String oldText, String newText) {}

  private History() {}

  /** The newest edits of those commits whose ids match the pattern. */
  static List<Change> changes(Path repository, int count, String commits) throws IOException {
    Process log =
        git(
            repository,
            "log",
            "--no-merges",
            "--no-renames",
            "--diff-filter=M",
            "--numstat",
            "--format=%H");
    Process objects = git(repository, "cat-file", "--batch");
    List<Change> changes = new ArrayList<>();
    try (BufferedReader lines = log.inputReader(UTF_8)) {
      String commit = "";
      int room = 0;
      for (String line; changes.size() < count && (line = lines.readLine()) != null; ) {
        List<String> fields = List.of(line.split("\t", 3));
        if (fields.size() == 1 && !line.isEmpty()) {
          commit = line;
          room = commit.matches(commits) ? MOST_FILES_A_COMMIT : 0;
        } else if (room > 0
            && fields.size() == 3
            && isMany(fields.get(0))
            && isMany(fields.get(1))) {
          String oldText = text(objects, commit + "^:" + fields.get(2));
          String newText = text(objects, commit + ":" + fields.get(2));
          if (!oldText.isEmpty() && !newText.isEmpty()) {
            changes.add(new Change(commit, fields.get(2), oldText, newText));
            room--;
          }
        }
      }
    } finally {
      log.destroy();
      objects.destroy();
    }
    if (changes.isEmpty()) {
      throw new IOException(repository + ": no large edits found; is it a git repository?");
    }
    return changes;
  }

  private static boolean isMany(String lines) {
    return !lines.equals("-") && Integer.parseInt(lines) >= FEWEST_LINES;
  }

  /** Empty if the file is missing or too large, or if its text could be taken for a view's rule. */
  private static String text(Process objects, String name) throws IOException {
    objects.getOutputStream().write((name + "\n").getBytes(UTF_8));
    objects.getOutputStream().flush();
    InputStream in = objects.getInputStream();
    StringBuilder header = new StringBuilder();
    for (int next; (next = in.read()) >= 0 && next != '\n'; ) {
      header.append((char) next);
    }
    Matcher found = Pattern.compile("\\w+ \\w+ (\\d+)").matcher(header);
    if (!found.matches()) {
      return "";
    }
    byte[] bytes = in.readNBytes(Integer.parseInt(found.group(1)));
    in.skipNBytes(1);
    String text = new String(bytes, UTF_8).replace("\r\n", "\n");
    return bytes.length > MOST_BYTES || text.contains("│") || text.contains("\r") ? "" : text;
  }

  static Process git(Path repository, String... arguments) throws IOException {
    List<String> command = new ArrayList<>(List.of("git", "-C", repository.toString()));
    command.addAll(List.of(arguments));
    return new ProcessBuilder(command).redirectError(ProcessBuilder.Redirect.INHERIT).start();
  }
}
