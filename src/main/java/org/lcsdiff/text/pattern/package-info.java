/**
 * Takes a POSIX regular expression, and tells whether a line holds a match, and where. Start at
 * {@link org.lcsdiff.text.pattern.PosixPattern}.
 */
package org.lcsdiff.text.pattern;
