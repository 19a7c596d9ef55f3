/**
 * Longest common subsequences of integer tokens.
 *
 * <p>Picture a <b>grid</b> with a column for each token of {@code a} and a row for each token of
 * {@code b}. A common subsequence is a path from the top left to the bottom right corner that takes
 * a diagonal step at each match. A <b>box</b> is a part of the grid.
 *
 * <pre>
 *         a, in strips of 378 columns
 *       +------+------+------+------+
 *       |\#####|##    |      |      |     \  the path
 *     b |##\###|######|      |      |     #  the band
 *       |  ##\_|__####|####  |      |     o  the split
 *       |      |##\###o\#####|###   |
 *       |      |   ###|##\___|_#####|
 *       |      |      |  ####|##\__\|
 *       +------+------+------+------+
 *        forward sweep &gt;&lt; backward sweep
 * </pre>
 *
 * <p>A pair is first <b>reduced</b>: its common start and end are taken off, and so are the tokens
 * that only one side has. The rest is solved in the cheapest of three ways, all exact:
 *
 * <ul>
 *   <li>Few edits: Myers' search from both corners (1986), given up when it costs too much.
 *   <li>Few matching pairs: a longest increasing subsequence (Hunt and Szymanski, 1977).
 *   <li>Otherwise: bit-parallel <b>sweeps</b> (Hyyrö, 2004), which go down one <b>strip</b> of
 *       columns after another. A quick sweep along a <b>guessed path</b> finds a common subsequence
 *       that is nearly longest. A longer one skips fewer tokens, so it stays within a <b>band</b>
 *       around the diagonal, and only that band is swept.
 * </ul>
 *
 * <p>The band is as wide as all the edits together, so alone it would cost length times edits.
 * Where that is much, <b>floors</b> narrow it to about the size of the changes nearby: see {@link
 * org.lcsdiff.lcs.floors}. That needs input that is much more alike than chance.
 *
 * <p>To find the path in linear space, a search from each end meets at a <b>split</b>, a point of a
 * longest path (Hirschberg, 1975). On its way a sweep keeps a fixed number of <b>checkpoints</b>,
 * each the lengths down one column. Short sweeps back from the split find where the path crosses
 * each checkpoint, so the band is swept only once. The exact length of the path between two
 * crossings is then known, which gives the box between them a narrow band of its own. A
 * <b>leaf</b>, a box at most one strip wide, is traced through a stored matrix.
 *
 * <p>Work is counted in <b>steps</b>: one step is one row of one strip. No choice depends on time
 * or on the number of processors, so the result is the same everywhere.
 */
package org.lcsdiff.lcs;
