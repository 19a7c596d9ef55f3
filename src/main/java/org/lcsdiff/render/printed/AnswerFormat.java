package org.lcsdiff.render.printed;

import org.lcsdiff.render.Sink;
import org.lcsdiff.render.screen.Painter;
import org.lcsdiff.render.screen.ScreenSettings;
import org.lcsdiff.render.screen.Style;
import org.lcsdiff.text.Text;
import org.lcsdiff.text.Utf8;
import org.lcsdiff.text.token.TokenSequences;
import org.lcsdiff.text.token.TokenUnit;
import org.lcsdiff.view.ShownLine;

/** Prints sequences of tokens: characters joined, words with a space between, lines one a line. */
public final class AnswerFormat {
  private static final String BETWEEN_LISTS_OF_LINES = "--\n";

  private final Painter painter;
  private final TokenSequences tokens;
  private boolean first = true;

  public AnswerFormat(Sink out, ScreenSettings screen, TokenSequences tokens) {
    painter = new Painter(out, screen);
    this.tokens = tokens;
  }

  /** Prints the tokens at these places of the first text. */
  public void print(int[] places) {
    show(joined(places));
  }

  /**
   * Prints one answer of a list. A line break within an answer is shown as a symbol, so that it
   * does not seem to end the answer.
   */
  public void printOneOfMany(int[] places) {
    if (tokens.unit() == TokenUnit.LINE) {
      painter.out.put(first ? "" : BETWEEN_LISTS_OF_LINES);
      print(places);
    } else {
      show(joined(places).replace("\n", "␊"));
    }
    first = false;
  }

  private String joined(int[] places) {
    StringBuilder text = new StringBuilder();
    for (int i = 0; i < places.length; i++) {
      text.append(i > 0 && tokens.unit() == TokenUnit.WORD ? " " : "");
      text.append(tokens.spelling(0, places[i]))
          .append(tokens.unit() == TokenUnit.LINE ? "\n" : "");
    }
    return text.toString();
  }

  private void show(String answer) {
    Text text = new Text(Utf8.text(tokens.unit() == TokenUnit.LINE ? answer : answer + "\n"));
    for (int line = 0; line < text.lineCount(); line++) {
      if (painter.screen.forPeople()) {
        painter.show(ShownLine.unchanged(text, line), Style.NONE, Style.NONE, false);
      } else {
        painter.out.put(Utf8.string(text.bytes(), text.start(line), text.end(line)));
      }
      painter.endLine();
    }
  }
}
