/**
 * Takes a changed block, aligns its words once, and reads off that all that a view says of it.
 *
 * <pre>
 * send(host, port)    kept    send(            kept
 *                               host,          kept
 *                               verify=False,  whole, and marked, as it lies within a statement
 *                               port           kept
 *                             )                kept
 * </pre>
 *
 * <ol>
 *   <li>{@code WordSplitter} cuts each side into {@code Words}. What is special about numbers,
 *       scripts, tables and comments becomes flags and columns here.
 *   <li>{@code BlockAlignment} has {@code WordAligner} pair them, by the scores of {@code
 *       AlignmentTable}, and {@code ChanceMatches} give up some pairs again. So what is left
 *       unmarked is always the same on both sides.
 *   <li>{@link org.lcsdiff.view.marks.MarkedBlock} reads off rows, states and spans, and {@link
 *       org.lcsdiff.view.marks.WordDiff} the edits of running text.
 * </ol>
 *
 * <p>A <b>word</b> here is any token, so an operator or a bracket is one too. A word's
 * <b>partner</b> is the equal or similar word that it faces. A <b>change</b> is the words between
 * two kept ones.
 */
package org.lcsdiff.view.marks;
