/** Takes comparisons, and gives patches and the views for a terminal, one class a format. */
package org.lcsdiff.render.printed;
