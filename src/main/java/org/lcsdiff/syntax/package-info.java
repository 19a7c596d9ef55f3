/**
 * From a file's name and lines to what they are: the {@link org.lcsdiff.syntax.Language}, the kind
 * of each token, and the function that a line is in. Only {@code LineLexer} loads the lexers of
 * RSyntaxTextArea, so a view without syntax colour never does. What spans lines is listed in a
 * {@code Grammar} and followed by {@code DelimiterScanner}, for colour and headings alike. In most
 * languages the scanner alone says what is open at a line's start, so only shown lines are lexed.
 */
package org.lcsdiff.syntax;
