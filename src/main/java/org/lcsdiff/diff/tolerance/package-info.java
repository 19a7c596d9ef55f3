/**
 * Matches lines whose numbers are only close. That is not transitive, so such lines cannot be given
 * ids, and rounding would be wrong at the edges. {@link org.lcsdiff.diff.tolerance.CloseTokens}
 * finds the longest common subsequence under that relation. Each matched new line then takes the
 * key of its old one, and all later steps work as without a tolerance. Where order does not count,
 * {@link org.lcsdiff.diff.tolerance.AnyOrder} first puts close items in the same order.
 */
package org.lcsdiff.diff.tolerance;
