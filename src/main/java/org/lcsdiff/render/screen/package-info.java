/**
 * Takes the lines of a view, and gives what a person should see of each: widths, stand-ins for
 * invisible characters, colours, and rows that fit a column. Start at {@link
 * org.lcsdiff.render.screen.Painter}.
 */
package org.lcsdiff.render.screen;
