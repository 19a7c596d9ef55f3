package org.lcsdiff.interlude;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The lines that open a commit in a log or a mail, sorted for a page that shows the subject first.
 *
 * @param fields the commit's id, author, date and the like
 * @param body all the rest, which may end in a table of the changed files
 */
public record CommitMessage(String subject, List<String> fields, List<String> body) {
  /** Git and jj set a message off by this. */
  static final String INDENT = "    ";

  /** Null if the first line opens no commit. */
  public static @Nullable CommitMessage of(List<String> lines) {
    CommitStyle style = lines.isEmpty() ? null : CommitStyle.of(lines.get(0), true);
    if (style == null) {
      return null;
    }
    return switch (style) {
      case GIT, JUJUTSU -> indented(lines);
      case GRAPH -> inGraph(lines);
      case ONE_LINE -> oneLine(lines);
      case MAIL -> mail(lines);
      case MERCURIAL -> mercurial(lines);
      case SUBVERSION -> fieldsFirst(lines, firstBlank(lines));
    };
  }

  private static int firstBlank(List<String> lines) {
    int place = 0;
    while (place < lines.size() && !lines.get(place).isBlank()) {
      place++;
    }
    return place;
  }

  /** Takes the first {@code fields} lines as fields, and the next line with text as the subject. */
  private static CommitMessage fieldsFirst(List<String> lines, int fields) {
    for (int place = fields; place < lines.size(); place++) {
      if (!lines.get(place).isBlank()) {
        return new CommitMessage(
            lines.get(place).strip(), lines.subList(0, fields), rest(lines, place + 1));
      }
    }
    return new CommitMessage(lines.get(0), lines.subList(1, Math.max(1, fields)), List.of());
  }

  private static List<String> rest(List<String> lines, int from) {
    return lines.subList(from, lines.size());
  }

  private static CommitMessage indented(List<String> lines) {
    int fields = firstBlank(lines);
    if (fields + 1 < lines.size() && !lines.get(fields + 1).startsWith(INDENT)) {
      // The message is empty, and what follows is a table of files.
      return new CommitMessage(lines.get(0), lines.subList(1, fields), rest(lines, fields));
    }
    List<String> flush = new ArrayList<>(lines.subList(0, fields));
    for (String line : rest(lines, fields)) {
      flush.add(line.startsWith(INDENT) ? line.substring(INDENT.length()) : line);
    }
    return fieldsFirst(flush, fields);
  }

  private static CommitMessage inGraph(List<String> lines) {
    String first = lines.get(0);
    int margin = LogGraph.textStart(first);
    List<String> plain = new ArrayList<>(List.of(first.substring(margin)));
    for (String line : rest(lines, 1)) {
      plain.add(line.substring(LogGraph.edgesWidth(line, margin)));
    }
    CommitStyle style = CommitStyle.of(plain.get(0), true);
    if (style == CommitStyle.GIT) {
      return indented(plain);
    } else if (style == CommitStyle.MERCURIAL) {
      return mercurial(plain);
    }
    return style == CommitStyle.ONE_LINE ? oneLine(plain) : fieldsFirst(plain, 0);
  }

  private static CommitMessage oneLine(List<String> lines) {
    String[] idAndSubject = lines.get(0).split(" ", 2);
    return idAndSubject.length < 2
        ? fieldsFirst(lines, 0)
        : new CommitMessage(idAndSubject[1], List.of(idAndSubject[0]), rest(lines, 1));
  }

  private static CommitMessage mail(List<String> lines) {
    int end = firstBlank(lines);
    List<String> fields = new ArrayList<>();
    for (int from = 0, to; from < end; from = to) {
      // A long field goes on in indented lines.
      to = from + 1;
      while (to < end && Character.isWhitespace(lines.get(to).charAt(0))) {
        to++;
      }
      fields.add(MailWords.decoded(String.join("", lines.subList(from, to))));
    }
    return withSubjectIn("Subject:", fields, rest(lines, end));
  }

  private static CommitMessage mercurial(List<String> lines) {
    if (lines.get(0).startsWith("#")) {
      int fields = 0;
      while (fields < lines.size() && lines.get(fields).startsWith("# ")) {
        fields++;
      }
      return fieldsFirst(lines, fields);
    }
    int description = lines.indexOf("description:");
    int end = firstBlank(lines);
    return description >= 0
        ? fieldsFirst(lines, description + 1)
        : withSubjectIn("summary:", lines.subList(0, end), rest(lines, end));
  }

  /** Takes the subject from the field of this name, or from the first field if there is none. */
  private static CommitMessage withSubjectIn(String name, List<String> fields, List<String> body) {
    for (int place = 0; place < fields.size(); place++) {
      if (fields.get(place).startsWith(name)) {
        List<String> others = new ArrayList<>(fields);
        return new CommitMessage(
            others.remove(place).substring(name.length()).strip(), others, body);
      }
    }
    return new CommitMessage(fields.get(0), rest(fields, 1), body);
  }
}
