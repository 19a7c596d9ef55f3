package org.lcsdiff.cli;

import static java.util.Objects.requireNonNull;

import org.lcsdiff.cli.options.Arguments;
import org.lcsdiff.cli.options.Option;
import org.lcsdiff.cli.options.OutputMode;
import org.lcsdiff.cli.options.Settings;
import org.lcsdiff.patch.FilePatch;
import org.lcsdiff.render.FileReport;
import org.lcsdiff.render.Layout;
import org.lcsdiff.render.Renderer;
import org.lcsdiff.render.Sink;
import org.lcsdiff.render.report.HtmlFormat;
import org.lcsdiff.render.report.JsonFormat;
import org.lcsdiff.render.report.JunitFormat;
import org.lcsdiff.render.screen.ScreenSettings;
import org.lcsdiff.render.text.BriefFormat;
import org.lcsdiff.render.text.ColourOnlyFormat;
import org.lcsdiff.render.text.ContextFormat;
import org.lcsdiff.render.text.MergedFormat;
import org.lcsdiff.render.text.NormalFormat;
import org.lcsdiff.render.text.ScoreAfterView;
import org.lcsdiff.render.text.ScoreFormat;
import org.lcsdiff.render.text.SideBySideFormat;
import org.lcsdiff.render.text.StatFormat;
import org.lcsdiff.render.text.UnifiedFormat;
import org.lcsdiff.render.text.WordFormat;

/** The renderer for each mode. */
final class Formats {
  private Formats() {}

  static Renderer renderer(Settings settings, Sink out) {
    return renderer(settings, settings.screen, out);
  }

  /**
   * Draws one file into memory, with room left for the margin of a log's graph. Any thread may call
   * this.
   */
  static Sink drawn(Settings settings, FileReport report) {
    FilePatch patch = report.patch();
    Sink out = new Sink();
    renderer(settings, settings.screen.narrowerBy(patch == null ? 0 : patch.graphWidth()), out)
        .file(report);
    return out;
  }

  private static Renderer renderer(Settings settings, ScreenSettings screen, Sink out) {
    Layout layout = settings.layout;
    boolean scoreAsked = settings.has(Option.SIMILARITY);
    Renderer view =
        switch (settings.mode) {
          case CONTEXT -> new ContextFormat(out, screen, layout);
          case NORMAL -> new NormalFormat(out, screen, layout);
          case SIDE_BY_SIDE -> new SideBySideFormat(out, screen, layout);
          case WORD_DIFF -> new WordFormat(out, screen, layout);
          case COLOUR_ONLY -> new ColourOnlyFormat(out, screen, layout);
          case MERGED -> new MergedFormat(out, screen, layout, requireNonNull(settings.templates));
          case STAT -> new StatFormat(out, screen);
          case BRIEF -> new BriefFormat(out, screen, layout);
          case SCORE -> scores(settings, out);
          case JSON -> new JsonFormat(out, screen, layout, settings.gate, !scoreAsked);
          case JUNIT -> new JunitFormat(out, screen, layout, settings.gate, title(settings));
          case HTML -> new HtmlFormat(out, screen, layout, settings.gate, title(settings));
          default -> new UnifiedFormat(out, screen, layout);
        };
    boolean showsScore = settings.mode == OutputMode.SCORE || settings.mode.isReport();
    return scoreAsked && !showsScore ? new ScoreAfterView(view, scores(settings, out)) : view;
  }

  private static ScoreFormat scores(Settings settings, Sink out) {
    return new ScoreFormat(out, !settings.has(Option.NO_DEREFERENCE));
  }

  private static String title(Settings settings) {
    Arguments arguments = settings.arguments;
    if (arguments.all(Option.LABEL).size() == 2) {
      return String.join(" → ", arguments.all(Option.LABEL));
    }
    boolean named = !arguments.operands.isEmpty() && !settings.has(Option.STRINGS);
    return named ? String.join(" → ", arguments.operands) : "lcsdiff";
  }
}
