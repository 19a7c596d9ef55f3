/**
 * Takes the calls that git makes and the settings that it has, and gives names, files and blobs.
 */
package org.lcsdiff.git;
