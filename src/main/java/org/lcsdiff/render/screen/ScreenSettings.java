package org.lcsdiff.render.screen;

/**
 * How text reaches the screen.
 *
 * @param forPeople whether what is invisible or would act on a terminal is shown as a stand-in
 * @param unicode whether rules and signs may go beyond ASCII
 * @param width in columns, for the formats that fit one
 */
public record ScreenSettings(
    Theme theme, boolean forPeople, boolean unicode, int width, int tabSize, Links links) {
  public static final ScreenSettings RAW =
      new ScreenSettings(Theme.PLAIN, false, false, 0, 8, Links.NONE);

  /** For the text of a report, which is in UTF-8 whatever the locale is. */
  public static ScreenSettings ofReport(int tabSize) {
    return new ScreenSettings(Theme.PLAIN, true, true, 0, tabSize, Links.NONE);
  }

  public ScreenSettings narrowerBy(int columns) {
    return new ScreenSettings(
        theme, forPeople, unicode, Math.max(1, width - columns), tabSize, links);
  }
}
