/**
 * Takes the shortest diff, and gives the reading of it that is easiest for a person to follow.
 * Start at {@link org.lcsdiff.view.pairing.Realigner}. docs/alignment.md has the rules.
 *
 * <ol>
 *   <li>{@code LooseStretches} finds where another alignment might read better.
 *   <li>{@code LinePairing} pairs the equal and similar lines there. {@code LineWords} cuts them
 *       into words, {@code PairWeights} and {@code TwinFinder} weigh the likely pairs, and {@code
 *       HeaviestChain} picks the best pairs that do not cross.
 *   <li>{@code MoveFinder} finds moved blocks among the lines that are left.
 * </ol>
 */
package org.lcsdiff.view.pairing;
