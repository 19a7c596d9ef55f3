/**
 * Takes the running process, and gives its arguments, variables, terminal and streams, and the
 * settings of the git that started it. It also starts shell scripts and draws the progress line.
 */
package org.lcsdiff.terminal;
