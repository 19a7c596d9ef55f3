/**
 * From operands to pairs of contents: files, pipes and directory trees. Nothing here writes. Start
 * at {@link org.lcsdiff.files.TreeWalk}.
 */
package org.lcsdiff.files;
