/**
 * What happened to a file, apart from its contents: {@link org.lcsdiff.change.FileChange}. Trees,
 * git's calls and patches all give one, and every format takes one. Git's words for it are known
 * only to {@link org.lcsdiff.change.GitHeader}.
 */
package org.lcsdiff.change;
