package org.lcsdiff.change;

/**
 * That two versions of one conflict in a file are compared, and which.
 *
 * @param number counted from 1, of the file's {@code count} conflicts
 * @param firstLine with {@code lastLine}, where its markers are in the file
 * @param from with {@code to}, a role and its label, such as "ours (HEAD)"
 */
public record ConflictSides(
    int number, int count, int firstLine, int lastLine, String from, String to) {}
