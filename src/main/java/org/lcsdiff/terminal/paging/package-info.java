/**
 * Takes the output of a call, and gives it to a pager such as less. Start at {@link
 * org.lcsdiff.terminal.paging.Pager}.
 */
package org.lcsdiff.terminal.paging;
