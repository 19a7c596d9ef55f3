/**
 * Takes a comparison, and gives what a person will see of it, before any width or colour. Start at
 * {@link org.lcsdiff.view.FileView}.
 *
 * <pre>
 * ComparedFile     a FileChange, a Comparison and, if that has lines, a FileView
 *   FileView       is walked a hunk at a time, so that a large file is never held drawn
 *     ViewHunk     a heading, and blocks
 *       Block      unchanged lines, or one edit; as two lists of lines, or as rows
 *         Row      an old and a new ViewLine that face each other; either may be a gap
 * </pre>
 */
package org.lcsdiff.view;
