package org.lcsdiff.run;

import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.stream.IntStream;
import org.lcsdiff.compare.HiddenDifferences;
import org.lcsdiff.files.Entry;
import org.lcsdiff.files.FileContents;
import org.lcsdiff.files.FileException;
import org.lcsdiff.lcs.questions.CommonRun;
import org.lcsdiff.lcs.questions.Questions;
import org.lcsdiff.render.printed.AnswerFormat;
import org.lcsdiff.render.printed.TableFormat;
import org.lcsdiff.render.screen.ScreenSettings;
import org.lcsdiff.text.Text;
import org.lcsdiff.text.encoding.DecodedFile;
import org.lcsdiff.text.encoding.RawFile;
import org.lcsdiff.text.token.TokenSequences;
import org.lcsdiff.text.token.TokenUnit;

/** Answers a question about what two or more inputs have in common. */
public final class QuestionRun {
  /** What is asked. */
  public enum Question {
    LCS,
    LCS_LENGTH,
    ALL_LCS,
    SUBSTRING,
    TABLE
  }

  private final Settings settings;
  private final ScreenSettings screen;
  private final Console console;
  private final int limit;
  private final List<RawFile> sources = new ArrayList<>();

  /** No list gets more answers than the limit. */
  public QuestionRun(Settings settings, int limit, Console console) {
    this.settings = settings;
    screen = settings.screen();
    this.console = console;
    this.limit = limit;
  }

  /** The operands are files, or else the texts themselves. */
  public int run(Question question, boolean areStrings) {
    TokenSequences tokens = read(areStrings);
    Questions questions = new Questions(tokens.ids(), console.progressLine.progress);
    AnswerFormat answers = new AnswerFormat(console.out, screen, tokens);
    switch (question) {
      case LCS -> answers.print(questions.longest());
      case LCS_LENGTH -> console.out.put(questions.length() + "\n");
      case ALL_LCS -> printAll(questions.allLongest(tokens.spellingOrder()), answers);
      case SUBSTRING -> printRun(questions.longestRun(), tokens, answers);
      case TABLE -> printTable(tokens);
    }
    return ExitStatus.FINE;
  }

  private TokenSequences read(boolean areStrings) {
    List<Entry> entries = new ArrayList<>();
    for (String operand : settings.operands()) {
      entries.add(
          areStrings
              ? Entry.ofText("string " + (entries.size() + 1), operand)
              : Entry.ofOperand(operand, console.in));
    }
    for (byte[] contents : FileContents.readAll(entries)) {
      RawFile source = new RawFile(entries.get(sources.size()).name(), contents);
      if (settings.comparer().policy().decoder().isBinary(source, sources.size())) {
        throw new FileException(source.name(), "binary file (-a reads it as text)");
      }
      sources.add(source);
    }
    List<DecodedFile> decoded = settings.comparer().policy().decoder().decode(sources);
    for (String guess : HiddenDifferences.guesses(decoded)) {
      console.note(guess);
    }
    List<Text> texts = new ArrayList<>();
    for (DecodedFile file : decoded) {
      texts.add(settings.comparer().policy().forScore(file));
    }
    return TokenSequences.ofTexts(
        texts, settings.comparer().unit(), settings.comparer().policy().rules());
  }

  private void printAll(Iterator<int[]> all, AnswerFormat answers) {
    for (int count = 0; count < limit && all.hasNext(); count++) {
      answers.printOneOfMany(all.next());
      console.out.flush();
    }
    if (all.hasNext()) {
      console.note(
          "stopped after "
              + limit
              + (limit == 1 ? " answer" : " answers")
              + ", and there are more (--limit N sets how many)");
    }
  }

  private void printRun(CommonRun run, TokenSequences tokens, AnswerFormat answers) {
    int first = run.starts().get(0);
    answers.print(IntStream.range(first, first + run.length()).toArray());
    if (run.length() == 0) {
      console.note("the inputs have nothing in common");
      return;
    }
    for (int text = 0; text < sources.size(); text++) {
      int start = run.starts().get(text);
      int line = tokens.lineOf(text, start) + 1;
      String place =
          settings.comparer().unit() == TokenUnit.LINE
              ? "line " + line
              : settings.comparer().unit().label() + " " + (start + 1) + " (line " + line + ")";
      console.say(sources.get(text).name() + ": at " + place + ", length " + run.length());
    }
  }

  private void printTable(TokenSequences tokens) {
    TableFormat table = new TableFormat(console.out, screen, tokens);
    if (!table.fits()) {
      throw new UsageException(
          (sources.get(0).name() + " and " + sources.get(1).name() + ": a table of ")
              + (tokens.ids(0).length + " by " + tokens.ids(1).length + " tokens is too large for ")
              + (TableFormat.MOST_ROWS + " rows and " + screen.width() + " columns")
              + " (-W sets the width; --lcs takes any size)");
    }
    table.print();
  }
}
