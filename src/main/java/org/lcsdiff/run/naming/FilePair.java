package org.lcsdiff.run.naming;

import org.lcsdiff.change.FileChange;
import org.lcsdiff.files.Entry;

/** Two files to compare, and what is known of them before they are read. */
public record FilePair(Entry oldFile, Entry newFile, FileChange change) {}
