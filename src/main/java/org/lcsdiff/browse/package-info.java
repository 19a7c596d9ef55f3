/**
 * The full-screen reader of {@code --browse}. Start at {@link org.lcsdiff.browse.Browser}, which
 * alone knows the terminal. It gives keys to a {@code Reader}, and paints the rows that come back.
 *
 * <pre>
 * the call's thread    Intake cuts the input into Parts, which Contents keeps on disk
 * a second thread      Loader compares the parts near the screen
 * the reader's thread  Document draws those as Sheets of Rows, a piece at a time
 *                      Viewport knows which rows are on screen, and seeks others
 * </pre>
 *
 * <p>The reader's thread never waits. What has not arrived or been compared throws {@code
 * NotReady}, and is tried again later.
 */
package org.lcsdiff.browse;
