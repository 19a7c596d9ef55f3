/** Takes the calls that git makes and the settings that it has, and gives names and files. */
package org.lcsdiff.git;
