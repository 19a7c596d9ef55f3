/** From operands to pairs of contents: files, pipes and directory trees. Nothing here writes. */
package org.lcsdiff.files;
