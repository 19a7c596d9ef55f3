/**
 * Takes the environment, asks the terminal if need be, and gives whether its {@link
 * org.lcsdiff.cli.background.Background} is dark or light.
 */
package org.lcsdiff.cli.background;
