/**
 * Takes the bytes of files, finds out their encodings, and gives their text as UTF-8 with no byte
 * lost. Start at {@link org.lcsdiff.text.encoding.Decoder}.
 */
package org.lcsdiff.text.encoding;
