/**
 * From a stream that holds unified, context or normal diffs to its parts, in order: a {@link
 * org.lcsdiff.patch.FilePatch} for each file, and {@link org.lcsdiff.interlude.Interlude} for all
 * that lies between them. Every byte of the stream is in exactly one part. Start at {@link
 * org.lcsdiff.patch.PatchParser}.
 */
package org.lcsdiff.patch;
