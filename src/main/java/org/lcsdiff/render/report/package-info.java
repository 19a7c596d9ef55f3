/** Takes comparisons, and gives one document about all of them, for a program or a browser. */
package org.lcsdiff.render.report;
