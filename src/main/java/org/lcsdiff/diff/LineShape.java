package org.lcsdiff.diff;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.util.List;
import java.util.Locale;
import org.lcsdiff.text.Characters;
import org.lcsdiff.text.Text;

/** The part that a line plays in the structure around it, as far as most languages agree. */
enum LineShape {
  /** Opens the body of the line before it, as a lone brace does. */
  OPENER,
  /** Ends a construct, and starts none. */
  CLOSER,
  /** An annotation or a comment, which belongs to what follows. */
  PREFIX,
  OTHER;

  /** Only the start of a line is read, since a line that merely opens or closes is short. */
  private static final int MOST_BYTES_READ = 40;

  private static final List<String> OPENERS = List.of("{", "then", "do");
  private static final List<String> CLOSERS =
      List.of("end", "fi", "done", "esac", "#endif", "endif", "EOF");
  private static final List<String> PREFIXES = List.of("@", "//", "/*", "*/", "* ", "#");

  /** What stands before the keywords of preprocessors, templates and markup. */
  private static final List<String> KEYWORD_SIGNS =
      List.of("@", "#", "=", "-", "\\", "{% ", "{%- ", "[% ", "<% ", "{{", "{{ ", "{{- ");

  private static final List<String> END_WORDS =
      List.of("end", "endif", "endfor", "endforeach", "endwhile", "endblock", "endregion");

  /** Perl's manuals end a list and themselves with the first two; the rest end a long string. */
  private static final List<String> END_LINES = List.of("=back", "=cut", "EOT", "EOS");

  /**
   * Empty comment lines. They separate the paragraphs of a comment, and so are good places to cut.
   */
  private static final List<String> EMPTY_COMMENTS = List.of("#", "//", "///", "//!");

  /**
   * Like {@link #of}, but knows more ways to end a construct. It is separate because patches depend
   * on {@link #of}, which must therefore never change.
   */
  static LineShape refinedOf(Text text, int line) {
    String content = content(text, line);
    boolean underText = line > 0 && !text.isBlank(line - 1);
    if (EMPTY_COMMENTS.contains(content) || (content.equals("```") && !underText)) {
      return OTHER;
    }
    // A word in capitals at the margin ends a here-document. After a blank line it is a heading.
    boolean endsString =
        underText && text.indentEnd(line) == text.start(line) && isAllCapitals(content);
    if (endsString || END_LINES.contains(content) || hasEndKeywordAt(content, 0)) {
      return CLOSER;
    }
    for (String sign : KEYWORD_SIGNS) {
      if (content.startsWith(sign) && hasEndKeywordAt(content, sign.length())) {
        return CLOSER;
      }
    }
    // This is a variable that is called "end".
    return content.startsWith("end =") || content.startsWith("end :=") ? OTHER : of(text, line);
  }

  private static boolean isAllCapitals(String content) {
    for (int i = 0; i < content.length(); i++) {
      char letter = content.charAt(i);
      if ((letter < 'A' || letter > 'Z') && letter != '_') {
        return false;
      }
    }
    return content.length() >= "EOF".length();
  }

  /** Whether a keyword such as "end" or "ENDIF" starts here, and is not used as a name. */
  private static boolean hasEndKeywordAt(String content, int start) {
    if (!content.startsWith("end", start) && !content.startsWith("END", start)) {
      return false;
    }
    int end = start;
    while (end < content.length() && Character.isJavaIdentifierPart(content.charAt(end))) {
      end++;
    }
    String word = content.substring(start, end).toLowerCase(Locale.ROOT);
    String rest = content.substring(end).strip();
    boolean isName = rest.length() > 1 && "=:.[".indexOf(rest.charAt(0)) >= 0;
    return END_WORDS.contains(word) && !isName;
  }

  private static String content(Text text, int line) {
    int start = text.indentEnd(line);
    int length = Math.min(MOST_BYTES_READ, text.trimmedEnd(line) - start);
    return new String(text.bytes(), start, length, ISO_8859_1);
  }

  /** The line must not be blank. */
  static LineShape of(Text text, int line) {
    int start = text.indentEnd(line);
    int end = text.trimmedEnd(line);
    String content = content(text, line);
    if (OPENERS.contains(content)) {
      return OPENER;
    }
    int space = content.indexOf(' ');
    if (content.startsWith("</")
        || CLOSERS.contains(space < 0 ? content : content.substring(0, space))) {
      return CLOSER;
    }
    for (String prefix : PREFIXES) {
      if (content.startsWith(prefix)) {
        return PREFIX;
      }
    }
    // "} else {" starts a branch, which is as good a start as any.
    boolean opens = "{([:".indexOf(text.bytes()[end - 1]) >= 0;
    boolean onlySigns = Characters.lettersAndDigits(text.bytes(), start, end, 1) == 0;
    return !opens
            && ("})]".indexOf(content.charAt(0)) >= 0
                || (onlySigns && "'\"`;".indexOf(content.charAt(0)) >= 0))
        ? CLOSER
        : OTHER;
  }
}
