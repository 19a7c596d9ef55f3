/**
 * From a file's name and lines to what they are: the {@link org.lcsdiff.view.syntax.Language}, the
 * kind of each token, and the function that a line is in. Only {@code LineLexer} loads the lexers
 * of RSyntaxTextArea, so a view without syntax colour never does.
 */
package org.lcsdiff.view.syntax;
