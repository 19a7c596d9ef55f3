/**
 * From arguments and the environment to an exit status.
 *
 * <p>Git starts the command once a file, so the everyday path avoids what is slow to start:
 * lambdas, streams, regular expressions and libraries.
 */
package org.lcsdiff.cli;
