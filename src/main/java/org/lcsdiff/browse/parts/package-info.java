/**
 * Keeps the input of the reader, and compares the files that it asks for. Start at {@link
 * org.lcsdiff.browse.parts.Intake}.
 */
package org.lcsdiff.browse.parts;
