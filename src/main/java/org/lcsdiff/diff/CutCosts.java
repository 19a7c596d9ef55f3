package org.lcsdiff.diff;

/**
 * The penalties by which {@link LineSlider} chooses where a block of added or removed lines sits,
 * when it could slide up or down. Each position cuts the text twice, above and below the block. A
 * cut after a blank line, or at an end of the file, is best.
 *
 * @param beforeBlank for a cut before a blank line, which belongs to the text above
 * @param noBlank for a cut inside a paragraph
 * @param entersBody for a cut between the head of a construct and its body
 * @param afterPrefix for a cut between an annotation or a comment and what it describes
 * @param startsWithCloser for a block that starts with the end of some other construct
 * @param endsBeforeCloser for a block that is followed by the end of a construct
 * @param deeper for each level by which a position is indented more than the outermost one
 * @param notLowest for every position but the lowest, since people add to the end of a list
 * @param refined whether to use the rules that would change existing patches: lines are classified
 *     by {@link LineShape#refinedOf}, the shallower of the two cuts gives the depth, and {@code
 *     deeper} is charged only once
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
    boolean refined) {
  /** Programs keep and compare patches, so these costs must never change. */
  public static final CutCosts STABLE = new CutCosts(5, 8, 6, 6, 15, 6, 24, 0, false);

  /** Fitted to people's ratings by bench/cuts. */
  public static final CutCosts FOR_PEOPLE = new CutCosts(13, 12, 3, 3, 23, 0, 24, 5, true);
}
