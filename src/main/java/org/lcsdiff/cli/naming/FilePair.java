package org.lcsdiff.cli.naming;

import org.lcsdiff.files.Entry;
import org.lcsdiff.render.Caption;

/** Two files to compare, and how to speak of them. */
public record FilePair(Entry oldFile, Entry newFile, Caption caption) {}
