/**
 * Takes changed lines, and gives the parts of them that changed: the marks within a line ({@link
 * org.lcsdiff.view.marks.Marks}) and the word diff ({@link org.lcsdiff.view.marks.WordDiff}).
 *
 * <p>A <b>word</b> here is any token that {@code WordSplitter} makes, so an operator or a bracket
 * is one too. A <b>gap</b> is a run of unmatched words, except in {@code SpaceChanges}, where it is
 * the white space between two words. A line's <b>partner</b> is the line that it faces on the other
 * side.
 */
package org.lcsdiff.view.marks;
