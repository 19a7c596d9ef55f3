/** From tokens to edits, hunks, in-line spans, moves and scores. Nothing here prints. */
package org.lcsdiff.diff;
