/**
 * Takes bytes, and gives lines. All text is held as UTF-8 bytes with offsets into them, so a line
 * costs no object. The inner packages decode files, split text into tokens and match patterns.
 */
package org.lcsdiff.text;
