package org.lcsdiff.bench;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedReader;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;

/** Lines of prose that a commit replaced, and the lines that it put there. */
record ProseEdit(String path, String oldText, String newText) {
  /** So that one sweeping commit does not fill the sample. */
  private static final int MOST_A_COMMIT = 5;

  private static final int FEWEST_WORDS = 8;
  private static final int MOST_WORDS = 500;
  private static final String UNSPACED = "\\p{IsHan}\\p{IsHiragana}\\p{IsKatakana}";
  private static final Pattern WORD =
      Pattern.compile("[" + UNSPACED + "]|[\\p{L}\\p{N}&&[^" + UNSPACED + "]]+");

  /** Text that could be taken for the brackets of a word diff. */
  private static final Pattern BRACKET = Pattern.compile("\\[-|-]|\\{\\+|\\+}");

  /** The newest edits in a repository's files of prose. */
  static List<ProseEdit> of(Path repository, int count) throws IOException {
    String log =
        "log --no-merges --no-renames --no-ext-diff --no-color --diff-algorithm=myers -p -U0"
            + " --format=tformat:commit -- *.tex *.md *.asc *.adoc *.rst";
    Process git = History.git(repository, log.split(" ", -1));
    List<ProseEdit> edits = new ArrayList<>();
    try (BufferedReader lines = git.inputReader(UTF_8)) {
      String path = "";
      StringBuilder removed = new StringBuilder();
      StringBuilder added = new StringBuilder();
      boolean inHunk = false;
      int room = 0;
      for (String line; edits.size() < count && (line = lines.readLine()) != null; ) {
        if (inHunk && (line.startsWith("-") || line.startsWith("+"))) {
          (line.startsWith("-") ? removed : added).append(line.substring(1)).append('\n');
        } else if (!line.startsWith("\\")) {
          ProseEdit edit = new ProseEdit(path, removed.toString(), added.toString());
          if (room > 0 && isUsable(edit.oldText) && isUsable(edit.newText)) {
            edits.add(edit);
            room--;
          }
          removed.setLength(0);
          added.setLength(0);
          inHunk = line.startsWith("@@");
          room = line.equals("commit") ? MOST_A_COMMIT : room;
          path = line.startsWith("+++ ") ? line : path;
        }
      }
    } finally {
      git.destroy();
    }
    if (edits.isEmpty()) {
      throw new IOException(repository + ": no edits of prose found; is it a git repository?");
    }
    return edits;
  }

  private static boolean isUsable(String text) {
    int words = words(text).size();
    return words >= FEWEST_WORDS && words <= MOST_WORDS && !BRACKET.matcher(text).find();
  }

  private static List<String> words(String text) {
    return WORD.matcher(text).results().map(MatchResult::group).toList();
  }

  /** The language and the degree of the edit, which no program under test has a say in. */
  String kind() {
    List<String> oldWords = words(oldText);
    List<String> unshared = new ArrayList<>(words(newText));
    int all = oldWords.size() + unshared.size();
    int shared = 0;
    int unspaced = 0;
    for (String word : oldWords) {
      shared += unshared.remove(word) ? 2 : 0;
      unspaced += word.matches("[" + UNSPACED + "]") ? 1 : 0;
    }
    String language =
        4 * unspaced > oldWords.size()
            ? "Chinese or Japanese"
            : path.contains(".tex") ? "LaTeX" : "English";
    int percent = 100 * shared / all;
    return language + (percent >= 80 ? ", light" : percent >= 60 ? ", medium" : ", rewritten");
  }
}
