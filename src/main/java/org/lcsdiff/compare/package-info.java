/**
 * Takes the bytes of two files, or the hunks of a patch, and the purpose of the comparison. Gives a
 * verdict, a diff, a score and notes. Start at {@link org.lcsdiff.compare.Comparer}.
 */
package org.lcsdiff.compare;
