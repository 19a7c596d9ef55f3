package org.lcsdiff.patch;

import org.jspecify.annotations.Nullable;

/** A hunk as diff prints it without options: "2c2", old lines, "---" and new lines. */
final class NormalHunk implements PendingHunk {
  private final UnifiedHunk unified;
  private boolean awaitsSeparator;
  private boolean hasLines;

  NormalHunk(HunkHeader header, PatchLine line) {
    unified = new UnifiedHunk(header, line.colours());
    awaitsSeparator = header.ranges().get(0).count() > 0 && header.ranges().get(1).count() > 0;
  }

  /** Null unless the line is one such as "2,3c4", "5d4" or "0a1". */
  static @Nullable HunkHeader parseHeader(String line) {
    int verb = 0;
    while (verb < line.length() && "0123456789,".indexOf(line.charAt(verb)) >= 0) {
      verb++;
    }
    if (verb == 0 || verb == line.length() || "acd".indexOf(line.charAt(verb)) < 0) {
      return null;
    }
    HunkHeader.Range before = HunkHeader.firstToLast(line.substring(0, verb));
    HunkHeader.Range after = HunkHeader.firstToLast(line.substring(verb + 1).stripTrailing());
    if (before == null || after == null) {
      return null;
    }
    before = line.charAt(verb) == 'a' ? before.after() : before;
    after = line.charAt(verb) == 'd' ? after.after() : after;
    return before.start() < 0 || after.start() < 0 ? null : HunkHeader.of(before, after, "");
  }

  @Override
  public boolean accept(PatchLine line) {
    if (awaitsSeparator && hasLines && line.text().stripTrailing().equals("---")) {
      awaitsSeparator = false;
      return true;
    }
    boolean fits =
        switch (line.spacedSign()) {
          case '<' -> unified.accept(line.withSign('-'));
          case '>' -> !awaitsSeparator && unified.accept(line.withSign('+'));
          case '\\' -> unified.accept(line);
          default -> false;
        };
    hasLines |= fits;
    return fits;
  }

  @Override
  public boolean isSound() {
    return unified.isSound();
  }

  @Override
  public boolean looksLikeDiff() {
    return hasLines;
  }

  @Override
  public boolean endsFile() {
    return unified.endsFile();
  }

  @Override
  public PatchHunk finish() {
    return unified.finish();
  }
}
