/**
 * From bytes to tokens: encodings, lines, words, characters and the ignore rules. All text is held
 * as bytes with offsets into them; {@link org.lcsdiff.text.TextPolicy} decides what those bytes
 * are.
 */
package org.lcsdiff.text;
