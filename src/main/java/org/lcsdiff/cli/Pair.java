package org.lcsdiff.cli;

import org.lcsdiff.files.Entry;
import org.lcsdiff.render.Caption;

/** Two files to compare, and how to speak of them. */
record Pair(Entry oldFile, Entry newFile, Caption caption) {}
