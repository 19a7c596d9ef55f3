package org.lcsdiff.cli.naming;

import org.lcsdiff.files.Entry;
import org.lcsdiff.render.Caption;

/** Two files to compare, and the names and header lines to show them under. */
public record FilePair(Entry oldFile, Entry newFile, Caption caption) {}
