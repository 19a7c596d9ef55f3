package org.lcsdiff.run;

import static java.util.Objects.requireNonNull;

import java.util.List;
import org.lcsdiff.compare.Comparer.Purpose;
import org.lcsdiff.render.Renderer;
import org.lcsdiff.render.Sink;
import org.lcsdiff.render.printed.BriefFormat;
import org.lcsdiff.render.printed.ColourOnlyFormat;
import org.lcsdiff.render.printed.ContextFormat;
import org.lcsdiff.render.printed.MergedFormat;
import org.lcsdiff.render.printed.NormalFormat;
import org.lcsdiff.render.printed.NumberedFormat;
import org.lcsdiff.render.printed.ScoreAfterView;
import org.lcsdiff.render.printed.ScoreFormat;
import org.lcsdiff.render.printed.StatFormat;
import org.lcsdiff.render.printed.UnifiedFormat;
import org.lcsdiff.render.printed.WordFormat;
import org.lcsdiff.render.report.HtmlFormat;
import org.lcsdiff.render.report.JsonFormat;
import org.lcsdiff.render.report.JunitFormat;
import org.lcsdiff.render.report.MarkdownFormat;
import org.lcsdiff.render.screen.ScreenSettings;
import org.lcsdiff.text.token.IgnoreRules;
import org.lcsdiff.view.Layout;

/** What a call prints: each format's traits, and the class that writes it. */
public enum OutputMode {
  UNIFIED(Purpose.PATCH, Trait.LINES, Trait.HUNKS, Trait.HEADLINES),
  CONTEXT(Purpose.PATCH, Trait.LINES, Trait.HUNKS, Trait.REFUSES_U),
  NORMAL(Purpose.PATCH, Trait.LINES, Trait.HUNKS, Trait.REFUSES_U),
  SIDE_BY_SIDE(Purpose.VIEW, Trait.LINES, Trait.HUNKS, Trait.HEADLINES, Trait.MARKS, Trait.WIDE),
  WORD_DIFF(Purpose.VIEW, Trait.LINES, Trait.HUNKS, Trait.HEADLINES, Trait.WORDS),
  COLOUR_ONLY(Purpose.PATCH, Trait.LINES),
  MERGED(Purpose.PATCH, Trait.REFUSES_U),
  STAT(Purpose.PATCH, Trait.COLOURS),
  JSON(Purpose.DATA, Trait.REPORT, Trait.MARKS),
  HTML(Purpose.VIEW, Trait.REPORT, Trait.HUNKS, Trait.HEADLINES, Trait.MARKS, Trait.OWN_COLOURS),
  JUNIT(Purpose.VIEW, Trait.REPORT),
  MARKDOWN(Purpose.VIEW, Trait.REPORT),
  BRIEF(Purpose.VERDICT),
  SCORE(Purpose.NONE),
  ANSWER(Purpose.NONE, Trait.QUESTION),
  TABLE(Purpose.NONE, Trait.QUESTION, Trait.COLOURS, Trait.WIDE);

  /** What the rest of the program has to know of a format. */
  public enum Trait {
    /**
     * It prints the lines of each file, without regard to the others. For a person, that is a view.
     */
    LINES,
    /** It draws hunks of its own, so it can show more of a file than a patch held. */
    HUNKS,
    /** It is one document about all files, with their scores. */
    REPORT,
    /** It tells what two or more inputs have in common. */
    QUESTION,
    /** For a person, it opens each file with a headline, and each hunk with a heading. */
    HEADLINES,
    /** It pairs lines and marks words, even without colour. */
    MARKS,
    /** It aligns words across lines. */
    WORDS,
    /** It uses the terminal's colours, though it shows no lines. */
    COLOURS,
    /** It has colours and syntax wherever it is written to. */
    OWN_COLOURS,
    /** Where no width is known, it takes that of GNU diff's two columns. */
    WIDE,
    /** It is one of GNU diff's formats, which conflict with {@code -U}. */
    REFUSES_U
  }

  /** What its diff is for, unless a person reads it. */
  public final Purpose purpose;

  @SuppressWarnings("ImmutableEnumChecker") // List.of is immutable.
  private final List<Trait> traits;

  OutputMode(Purpose purpose, Trait... traits) {
    this.purpose = purpose;
    this.traits = List.of(traits);
  }

  public boolean has(Trait trait) {
    return traits.contains(trait);
  }

  Renderer renderer(Settings settings, ScreenSettings screen, Sink out) {
    Layout layout = settings.layout();
    Scoring scoring = settings.scoring();
    IgnoreRules rules = settings.comparer().policy().rules();
    Renderer format =
        switch (this) {
          case UNIFIED -> new UnifiedFormat(out, screen, layout);
          case CONTEXT -> new ContextFormat(out, screen, layout);
          case NORMAL -> new NormalFormat(out, screen, layout);
          case SIDE_BY_SIDE -> new NumberedFormat(out, screen, layout);
          case WORD_DIFF -> new WordFormat(out, screen, layout);
          case COLOUR_ONLY -> new ColourOnlyFormat(out, screen);
          case MERGED ->
              new MergedFormat(out, screen, layout, requireNonNull(settings.templates()));
          case STAT -> new StatFormat(out, screen);
          case JSON -> new JsonFormat(out, screen, rules, scoring.gate(), !scoring.isAsked());
          case HTML -> new HtmlFormat(out, screen, layout, rules, scoring.gate(), settings.title());
          case JUNIT -> new JunitFormat(out, screen, rules, scoring.gate(), settings.title());
          case MARKDOWN -> new MarkdownFormat(out, screen, rules, scoring.gate());
          case BRIEF -> new BriefFormat(out, screen, layout);
          case SCORE -> new ScoreFormat(out, scoring.namesLinks());
          case ANSWER, TABLE -> throw new IllegalStateException("a question has no pairs of files");
        };
    return scoring.isAsked() && this != SCORE && !has(Trait.REPORT)
        ? new ScoreAfterView(format, new ScoreFormat(out, scoring.namesLinks()))
        : format;
  }
}
