/**
 * Takes the running process, and gives its arguments, variables, terminal and streams. It also
 * starts shell scripts and draws the progress line.
 */
package org.lcsdiff.terminal;
