/**
 * Takes text and the ignore rules, and gives lines, words or characters with an integer id each.
 * Tokens have the same id where they are equal under the rules. Masks come first: see {@link
 * org.lcsdiff.text.token.MaskedText}.
 */
package org.lcsdiff.text.token;
