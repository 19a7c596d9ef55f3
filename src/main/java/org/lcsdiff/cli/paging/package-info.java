/**
 * Takes the output of a call, and gives it to a pager such as less. Start at {@link
 * org.lcsdiff.cli.paging.Pager}.
 */
package org.lcsdiff.cli.paging;
