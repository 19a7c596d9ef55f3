/**
 * From arguments and the environment to settings, and one call of the package {@code run}. Start at
 * {@link org.lcsdiff.cli.Command}.
 *
 * <p>Git starts the command once a file, so the everyday path avoids what is slow to start:
 * lambdas, streams, regular expressions and libraries.
 */
package org.lcsdiff.cli;
