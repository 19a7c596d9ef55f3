package org.lcsdiff.syntax.formatting;

import java.util.ArrayList;
import java.util.List;
import org.lcsdiff.syntax.formatting.Lexeme.Gap;

/** Python's blocks. Each statement starts with a token that tells how deep it lies. */
final class Indentation {
  private final Source in;
  private final CodeTokens out;

  /** The indentation of each open block. */
  private final List<String> blocks = new ArrayList<>(List.of(""));

  /** Whether the next colon opens the block of this statement. */
  private boolean awaitsColon;

  Indentation(Source in, CodeTokens out) {
    this.in = in;
    this.out = out;
  }

  /** Takes note of a token outside all brackets, and tells whether it starts a statement. */
  boolean starts(Lexeme last, Lexeme next) {
    boolean opensBlock = last.is(':');
    int depth;
    if (next.gap() == Gap.BREAK) {
      depth = depthOfLine(next.start(), opensBlock);
    } else if (opensBlock && awaitsColon && !next.is(Rule.INDENTATION)) {
      // The block of "if a: b" is the same as on a line of its own.
      depth = blocks.size();
    } else {
      awaitsColon &= !opensBlock && !next.is("lambda");
      return false;
    }
    awaitsColon = next.is(Rule.INDENTATION);
    out.addAs(CodeTokens.STATEMENT + "t".repeat(depth), next.start(), next.start());
    return true;
  }

  /** Tabs and spaces are compared as they are, so the width of a tab never matters. */
  private int depthOfLine(int start, boolean opensBlock) {
    int margin = in.beforeBlanks(0, start);
    String indent = in.text.substring(margin, start);
    String outer = blocks.get(blocks.size() - 1);
    if (opensBlock && indent.startsWith(outer) && !indent.equals(outer)) {
      blocks.add(indent);
    }
    int depth = blocks.lastIndexOf(indent);
    if (depth < 0) {
      throw in.doubtAt(start);
    }
    blocks.subList(depth + 1, blocks.size()).clear();
    return depth;
  }
}
