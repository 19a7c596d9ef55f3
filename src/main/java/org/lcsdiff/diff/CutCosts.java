package org.lcsdiff.diff;

/**
 * What speaks against a place for a block of added or removed lines. A place has two cuts, above
 * and below the block, and the best cut follows a blank line or meets an end of the file.
 *
 * @param beforeBlank for a cut before a blank line, which belongs to the text above
 * @param noBlank for a cut inside a paragraph
 * @param entersBody for a cut that parts a head from its body
 * @param afterPrefix for a cut that parts an annotation or a comment from what it is about
 * @param startsWithCloser for a block that starts with the end of some other construct
 * @param endsBeforeCloser for a block that the end of a construct follows
 * @param deeper for each level by which a place is deeper than the outermost one
 * @param notLowest for every place but the lowest, since people add to the end of a list
 * @param thorough whether to know {@link LineShape#thoroughlyOf more shapes}, and to judge depth by
 *     both cuts and as one level only
 */
public record CutCosts(
    int beforeBlank,
    int noBlank,
    int entersBody,
    int afterPrefix,
    int startsWithCloser,
    int endsBeforeCloser,
    int deeper,
    int notLowest,
    boolean thorough) {
  /** Programs keep and compare patches, so these costs must never change. */
  public static final CutCosts STABLE = new CutCosts(5, 8, 6, 6, 15, 6, 24, 0, false);

  /** Fitted to people's ratings by bench/cuts. */
  public static final CutCosts FOR_PEOPLE = new CutCosts(13, 12, 3, 3, 23, 0, 24, 5, true);
}
