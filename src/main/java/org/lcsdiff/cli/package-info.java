/**
 * From arguments and the environment to an exit status. Start at {@link org.lcsdiff.cli.Command}.
 *
 * <p>{@code DiffCommand} and {@code PatchCommand} give their files to {@code OrderedJobs}, which
 * compares them on all cores. Each {@code Outcome} then goes, in order, to the {@code Reporter}.
 * For a view it first passes through a {@code ViewWindow}.
 *
 * <p>Git starts the command once a file, so the everyday path avoids what is slow to start:
 * lambdas, streams, regular expressions and libraries.
 */
package org.lcsdiff.cli;
