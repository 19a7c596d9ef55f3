/**
 * Takes the shortest diff, and gives the reading of it that is easiest for a person to follow.
 * Start at {@link org.lcsdiff.view.pairing.Realigner}. It picks the pairs of equal or similar lines
 * with the greatest total weight that keep the order of both files.
 *
 * <ol>
 *   <li>{@code DoubtfulStretches} finds where another alignment might read better.
 *   <li>{@code LinePairing} pairs the equal and similar lines there. {@code LineWords} cuts them
 *       into words, {@code PairWeights} and {@code TwinFinder} weigh the likely pairs, and {@code
 *       HeaviestChain} picks the best pairs that do not cross.
 *   <li>{@code MoveFinder} finds moved blocks among the lines that are left, with a {@code
 *       LineIndex}.
 *   <li>{@link org.lcsdiff.view.pairing.FacingLines} sets the remaining lines of each edit face to
 *       face.
 * </ol>
 *
 * <p>{@link org.lcsdiff.view.pairing.Similarity} is the one measure of how alike two lines are.
 */
package org.lcsdiff.view.pairing;
