package org.lcsdiff;

/**
 * Old items [oldStart, oldEnd) give way to new items [newStart, newEnd). One range may be empty.
 *
 * @param oldStart the first old item, counted from 0
 * @param oldEnd the old item after the last
 * @param newStart the first new item, counted from 0
 * @param newEnd the new item after the last
 */
public record Edit(int oldStart, int oldEnd, int newStart, int newEnd) {}
