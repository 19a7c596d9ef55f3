package org.lcsdiff.syntax;

import java.util.List;
import org.lcsdiff.text.Text;

/**
 * Tells whether the excerpts of a merge start inside a comment or string. Their own files cannot be
 * rebuilt, since git leaves out some hunks, so another version stands in.
 *
 * @param counts for each excerpt, how many lines of that version lie above it
 */
public record LinesAbove(Text text, List<Integer> counts) {}
