package org.lcsdiff;

import java.text.Normalizer;
import org.lcsdiff.text.LineEnding;
import org.lcsdiff.text.Text;
import org.lcsdiff.text.Utf8;
import org.lcsdiff.text.token.IgnoreRules;

/** Names the differences that a diff by lines counts, but that neither a score nor the eye does. */
final class UnseenCauses {
  private static final String MARK = "\uFEFF";

  private UnseenCauses() {}

  /** A clause for each cause, each after a semicolon. */
  static String of(String expected, String actual, IgnoreRules rules) {
    StringBuilder causes = new StringBuilder();
    LineEnding wanted = LineEnding.of(new Text(Utf8.text(expected)));
    LineEnding found = LineEnding.of(new Text(Utf8.text(actual)));
    boolean hasLoneCr = wanted == LineEnding.CR || found == LineEnding.CR;
    boolean ignoresCr = rules.has(IgnoreRules.Rule.TRAILING_CR) || rules.ignoresTrailingSpace();
    if (wanted != found
        && wanted != LineEnding.NONE
        && found != LineEnding.NONE
        && (hasLoneCr || !ignoresCr)) {
      causes.append("; line endings are " + wanted + " in expected and " + found + " in actual");
      causes.append(hasLoneCr ? "" : " (Ignore.TRAILING_CR ignores that)");
    }
    if (!expected.isEmpty() && !actual.isEmpty() && !rules.ignoresTrailingSpace()) {
      causes.append(only(endsLine(expected), endsLine(actual), "ends in a line break"));
    }
    return causes
        + only(expected.startsWith(MARK), actual.startsWith(MARK), "starts with a byte-order mark")
        + only(isDecomposed(expected), isDecomposed(actual), "has decomposed characters (NFD)");
  }

  private static String only(boolean ofExpected, boolean ofActual, String fact) {
    return ofExpected == ofActual ? "" : "; only " + (ofExpected ? "expected " : "actual ") + fact;
  }

  private static boolean endsLine(String text) {
    return text.endsWith("\n") || text.endsWith("\r");
  }

  private static boolean isDecomposed(String text) {
    return !Normalizer.isNormalized(text, Normalizer.Form.NFC);
  }
}
