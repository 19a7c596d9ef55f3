/** Takes the running process, and gives its arguments, variables, terminal and streams. */
package org.lcsdiff.cli.process;
