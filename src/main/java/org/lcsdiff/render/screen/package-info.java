/**
 * Takes a line of text, and gives what a person should see of it: widths, stand-ins for invisible
 * characters, colours, and rows that fit a column.
 */
package org.lcsdiff.render.screen;
