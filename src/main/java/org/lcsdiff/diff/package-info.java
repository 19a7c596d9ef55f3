/**
 * Takes two texts, and gives the shortest list of line edits, grouped into hunks. Where several are
 * equally short, it picks the one that a person would. Start at {@link org.lcsdiff.diff.LineDiff}.
 */
package org.lcsdiff.diff;
