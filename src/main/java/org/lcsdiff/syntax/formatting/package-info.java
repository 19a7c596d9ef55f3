/**
 * Tells a formatter's work from a real change; start at {@link
 * org.lcsdiff.syntax.formatting.Reformatting}. {@code Lexer} turns a file into the tokens that
 * count, and {@code Layout} makes a token of each space or line break that has a meaning. Two files
 * with the same tokens are the same program, and {@code ChangedLines} finds the lines where they
 * are not.
 *
 * <p>A mistake here would hide a change. So a rule that is unsure makes the difference count, and
 * text that cannot be read raises a {@code Doubt}. What differs between languages is data, in
 * {@code syntax/formatting.txt}.
 */
package org.lcsdiff.syntax.formatting;
