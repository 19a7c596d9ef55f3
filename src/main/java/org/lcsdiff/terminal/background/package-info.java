/**
 * Takes the environment, asks the terminal if need be, and gives whether its {@link
 * org.lcsdiff.terminal.background.Background} is dark or light.
 */
package org.lcsdiff.terminal.background;
