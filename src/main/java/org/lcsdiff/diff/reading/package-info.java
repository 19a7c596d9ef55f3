/**
 * Takes the shortest diff, and gives the reading of it that is easiest for a person to follow.
 *
 * <p>{@code Realigner} has {@code LooseStretches} say where another alignment might read better,
 * and {@code LinePairing} pair the equal and similar lines there. That cuts them into {@code
 * LineWords}, has {@code PairWeights} and {@code TwinFinder} weigh the likely pairs, and takes
 * their {@code HeaviestChain}. {@code MoveFinder} then finds the {@code Moves} among the lines that
 * are left. docs/alignment.md has the rules.
 */
package org.lcsdiff.diff.reading;
