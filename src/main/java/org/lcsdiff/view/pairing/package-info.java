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
 *   <li>{@code NumberRuns} sets line against line where only numbers differ.
 * </ol>
 */
package org.lcsdiff.view.pairing;
