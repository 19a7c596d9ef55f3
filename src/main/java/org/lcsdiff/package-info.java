/**
 * The library. Start at {@link org.lcsdiff.LcsDiff}.
 *
 * <p>Options and results are immutable and safe to share between threads, as far as the items of a
 * list are. No argument may be null, though a list may hold nulls. Nothing here prints or exits,
 * and no thread outlives a call. If the calling thread is interrupted, a call throws {@link
 * java.util.concurrent.CancellationException} and leaves the thread interrupted.
 */
package org.lcsdiff;
