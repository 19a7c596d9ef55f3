/**
 * Takes a compared file, and gives what a person should see of each line: widths, stand-ins for
 * invisible characters, colours, and rows that fit a column. Start at {@link
 * org.lcsdiff.render.screen.ShownFile}.
 */
package org.lcsdiff.render.screen;
