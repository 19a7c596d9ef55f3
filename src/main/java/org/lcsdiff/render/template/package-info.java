/**
 * Takes GNU diff's line and group formats, such as {@code %dn: %L}, and gives templates that can be
 * filled in. A group is a run of lines that are all unchanged, or one edit.
 */
package org.lcsdiff.render.template;
