/**
 * The text that stands around the diffs of a log or a mail: commit messages, graphs and their
 * colours. Start at {@link org.lcsdiff.interlude.Interlude}.
 */
package org.lcsdiff.interlude;
