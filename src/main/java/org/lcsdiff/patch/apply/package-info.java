/**
 * Applies hunks to a text or a list, by the rules of GNU patch. {@link
 * org.lcsdiff.patch.apply.StrictParser} reads a patch for that, and refuses one that is damaged.
 * {@link org.lcsdiff.patch.apply.HunkApplier} finds the place of each hunk.
 */
package org.lcsdiff.patch.apply;
