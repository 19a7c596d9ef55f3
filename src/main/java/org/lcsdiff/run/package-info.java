/**
 * Takes pairs of files or a patch, and {@link org.lcsdiff.run.Settings}. Gives output in order, and
 * an exit status.
 *
 * <p>{@code FileRun} and {@code PatchRun} give their files to {@code OrderedJobs}, which compares
 * them on all cores. Each {@code Outcome} then goes, in order, to the {@code Reporter}. For a view
 * it first passes through a {@code ViewWindow}, but for those that the {@code FirstScreen} draws
 * ahead. {@code OutputMode} says what is printed, and {@code Audience} for whom.
 */
package org.lcsdiff.run;
