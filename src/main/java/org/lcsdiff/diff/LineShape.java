package org.lcsdiff.diff;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.util.List;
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

  /** No line that only opens or closes is longer. */
  private static final int ENOUGH_TO_JUDGE = 40;

  private static final List<String> OPENERS = List.of("{", "then", "do");
  private static final List<String> CLOSERS =
      List.of("end", "fi", "done", "esac", "#endif", "endif", "EOF");
  private static final List<String> PREFIXES = List.of("@", "//", "/*", "*/", "* ", "#");

  /** The line must not be blank. */
  static LineShape of(Text text, int line) {
    int start = text.indentEnd(line);
    int end = text.trimmedEnd(line);
    String content =
        new String(text.bytes(), start, Math.min(ENOUGH_TO_JUDGE, end - start), ISO_8859_1);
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
