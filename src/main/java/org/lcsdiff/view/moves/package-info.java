/**
 * Takes the diffs of some files, and gives the blocks that moved within and between them. Start at
 * {@link org.lcsdiff.view.moves.Moves}. {@code MoveFinder} looks up removed lines in a {@code
 * LineIndex} of the added ones, and notes what it finds in {@code MovedLines}.
 */
package org.lcsdiff.view.moves;
