/**
 * Finds renamed files. Two trees go in, and pairs of a removed and an added file come out.
 *
 * <p>Equal files are paired by a checksum. For the others, an index from lines to removed files
 * names a few likely sources of each added file. Only those pairs are aligned, the most promising
 * first, so the work grows with the size of the files and not with the number of possible pairs.
 */
package org.lcsdiff.files.renames;
