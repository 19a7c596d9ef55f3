package org.lcsdiff.render;

/**
 * How text reaches the screen.
 *
 * @param forPeople whether what is invisible or would act on a terminal is shown as a stand-in
 * @param unicode whether rules and signs may go beyond ASCII
 * @param width in columns, for the formats that fit one
 */
public record Look(Theme theme, boolean forPeople, boolean unicode, int width, int tabSize) {
  static final Look RAW = new Look(Theme.PLAIN, false, false, 0, 8);
}
