/** Takes the calls that git makes, as its external diff or its difftool, and gives their files. */
package org.lcsdiff.git;
