/**
 * Takes changed lines, and gives the parts of them that changed: the marks within a line ({@link
 * org.lcsdiff.diff.words.Marks}) and the word diff ({@link org.lcsdiff.diff.words.WordDiff}).
 */
package org.lcsdiff.diff.words;
