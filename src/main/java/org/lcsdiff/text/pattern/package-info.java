/**
 * Takes a POSIX regular expression, and tells whether a line holds a match. Start at {@link
 * org.lcsdiff.text.pattern.PosixPattern}.
 */
package org.lcsdiff.text.pattern;
