package org.lcsdiff.run.naming;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * How a call wants its files named.
 *
 * @param labels what the user calls the old file, and then the new
 * @param optionWords the options as they were typed, for the line that introduces a pair of a tree
 * @param timestamps null where no header shows a time
 * @param quotesNames false in views for people, who would rather read café than its octal escapes
 * @param tellsModes whether a file of a tree has git's lines about modes
 * @param usesGitNames whether a file of a tree is called {@code a/path} and {@code b/path}
 */
public record NameRules(
    List<String> labels,
    List<String> optionWords,
    @Nullable Timestamps timestamps,
    boolean quotesNames,
    boolean tellsModes,
    boolean usesGitNames) {}
