/**
 * Takes the bytes of two files and the purpose of the comparison, and gives a verdict, a diff, a
 * score and notes. Start at {@link org.lcsdiff.compare.Comparer}.
 */
package org.lcsdiff.compare;
