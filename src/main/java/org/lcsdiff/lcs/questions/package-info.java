/**
 * Takes two or more sequences of ids, and answers the classic questions about them: every longest
 * common subsequence, the longest common run, and the textbook table. Start at {@link
 * org.lcsdiff.lcs.questions.Questions}.
 */
package org.lcsdiff.lcs.questions;
