/**
 * Rewrites JSON, YAML and CSV so that equal values give equal lines. From there on, they are
 * compared as any text is. Start at {@link org.lcsdiff.data.DataTexts}.
 *
 * <pre>
 * JSON, YAML -&gt; ValueTree -&gt; TreeArranger -&gt; TreeLines    one value a line
 * CSV        -&gt; Table     -&gt; TablePair    -&gt; TableLines   one row a line
 * </pre>
 *
 * <p>The middle step leaves out what a {@code Selection} names, and has {@code Items} sort what may
 * come in any order. A table is no tree, since a node for each cell would take four times the
 * memory. {@code Sorting} also serves --sort-lines.
 */
package org.lcsdiff.data;
