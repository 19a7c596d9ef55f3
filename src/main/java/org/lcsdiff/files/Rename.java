package org.lcsdiff.files;

/**
 * A file of the old tree that the new one has under another path.
 *
 * @param percent how alike the two are by lines, rounded down
 */
public record Rename(Entry oldFile, Entry newFile, String oldPath, String newPath, int percent) {}
