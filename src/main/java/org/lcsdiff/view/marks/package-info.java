/**
 * Takes changed lines and which of them face each other, and gives the parts of them that changed.
 * It never changes which lines face each other.
 *
 * <ul>
 *   <li>Words: {@code WordSplitter} cuts lines into them, with {@code Operators}, {@code Numerals},
 *       {@code GraphemeClusters} and {@code UnspacedScripts}. An {@code EditSide} holds those of
 *       one side, less the {@code LinePrefixes} that re-wrapping moved.
 *   <li>Comparing them: {@code WordAligner}, which gives up matches that are mere chance. It goes
 *       field by field in the lines that {@code Tables} and {@code TableRow} recognise. Then {@code
 *       WordParts} and {@code ChangedJoiners} look inside a changed word. {@code MaskedParts} keeps
 *       masks out of the result.
 *   <li>Marks within lines: start at {@link org.lcsdiff.view.marks.EditDetail}. {@code Marks} runs
 *       {@code WordMatcher}, {@code MarkedLines} and {@code SpanFinder}, and holds the {@code
 *       Spans}.
 *   <li>The word diff: start at {@link org.lcsdiff.view.marks.WordDiff}. {@code Passages} makes its
 *       hunks, and {@code SpaceChanges} finds the white space that it cannot show.
 * </ul>
 *
 * <p>A <b>word</b> here is any token that {@code WordSplitter} makes, so an operator or a bracket
 * is one too. A <b>change</b> is the unmatched words between two matches. A line's <b>partner</b>
 * is the line that it faces on the other side.
 */
package org.lcsdiff.view.marks;
