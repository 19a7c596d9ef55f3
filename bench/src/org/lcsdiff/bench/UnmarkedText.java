package org.lcsdiff.bench;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.lcsdiff.Row;

/** Checks that in each block, the kept and edited lines leave the same text unmarked. */
public final class UnmarkedText {
  /** Stands for a sign that may be the prefix of a re-wrapped line, and so need not be matched. */
  private static final char OPTIONAL = '\0';

  private UnmarkedText() {}

  /** The unmarked text of both sides, for each block in which they differ. */
  public static List<String> faults(List<Row> rows) {
    List<String> faults = new ArrayList<>();
    StringBuilder old = new StringBuilder();
    StringBuilder now = new StringBuilder();
    for (int i = 0; i <= rows.size(); i++) {
      if (i < rows.size() && rows.get(i).changed()) {
        old.append(unmarked(rows.get(i).oldLine()));
        now.append(unmarked(rows.get(i).newLine()));
        continue;
      }
      if (!agree(old.toString(), now.toString())) {
        faults.add(old + " ; " + now);
      }
      old.setLength(0);
      now.setLength(0);
    }
    return faults;
  }

  private static String unmarked(Optional<Row.Line> half) {
    if (half.isEmpty() || (half.get().spans().isEmpty() && !half.get().kept())) {
      return "";
    }
    String text = half.get().text();
    StringBuilder rest = new StringBuilder();
    boolean inPrefix = true;
    for (int at = 0; at < text.length(); at++) {
      int index = at;
      char next = text.charAt(at);
      if (!Character.isWhitespace(next) && !Character.isSpaceChar(next)) {
        inPrefix &= "*/#;%>-!".indexOf(next) >= 0;
        if (half.get().spans().stream()
            .noneMatch(span -> span.start() <= index && index < span.end())) {
          rest.append(inPrefix ? OPTIONAL + "" + next : next);
        }
      }
    }
    return rest.toString();
  }

  /** Between any two other characters, the signs that one side must have are among the other's. */
  private static boolean agree(String old, String now) {
    String words = "[^*/#;%>!\0-]";
    if (!old.replaceAll("[*/#;%>!\0-]", "").equals(now.replaceAll("[*/#;%>!\0-]", ""))) {
      return false;
    }
    String[] oldSigns = old.split(words, -1);
    String[] newSigns = now.split(words, -1);
    for (int i = 0; i < oldSigns.length; i++) {
      if (!isWithin(oldSigns[i], newSigns[i]) || !isWithin(newSigns[i], oldSigns[i])) {
        return false;
      }
    }
    return true;
  }

  private static boolean isWithin(String signs, String others) {
    int at = 0;
    for (char sign : signs.replaceAll(OPTIONAL + ".", "").toCharArray()) {
      at = others.indexOf(sign, at) + 1;
      if (at == 0) {
        return false;
      }
    }
    return true;
  }
}
