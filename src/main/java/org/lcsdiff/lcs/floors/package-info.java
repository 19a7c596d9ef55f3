/**
 * Proves that most of a band holds no longest path, so that a sweep's work follows the local
 * changes and not their sum.
 *
 * <p>The band is cut into <b>tiles</b>, each one strip wide and one <b>block</b> of rows high. Each
 * tile gets a <b>floor</b>: a length that every longest path has reached wherever it is in that
 * tile. A sweep leaves out the rows whose lengths are below their floor.
 *
 * <pre>
 *     +---+---+---+---+---+
 *     |\  |   | x-|---|-. |     \  the guessed path
 *     +--\+---+---+---+-|-+     o  its waypoints
 *     |   o\  |   |   | | |     x  a stray path. To be longest, it must be back
 *     +---+--\+---+---+-|-+        at the guess with no less than the guess's length.
 *     |   |   o---o\  | | |        It can gain little on the way, so it must have
 *     +---+---+---+--\+-v-+        almost that length already.
 *     |   |   |   |   o\  |
 *     +---+---+---+---+---+
 * </pre>
 *
 * <p>What a path can gain in a tile is bounded by <b>seeds</b>: tokens, or runs of tokens, that few
 * blocks have. A seed that the tile's rows lack cannot match there. This is the seed heuristic of
 * A*PA2 (Groot Koerkamp, 2024), counted by tile. The floors that the guess gives do the job of that
 * method's match pruning: they keep the bound's looseness from adding up along the path.
 *
 * <p>Floors hold for all longest paths, not just for one. So they never change which path is found.
 * A poor guess or poor seeds cost only time.
 */
package org.lcsdiff.lcs.floors;
