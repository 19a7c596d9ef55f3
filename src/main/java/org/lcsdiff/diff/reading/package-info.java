/** Takes the shortest diff, and gives the reading of it that is easiest for a person to follow. */
package org.lcsdiff.diff.reading;
