package org.lcsdiff.interlude;

import java.util.ArrayList;
import java.util.List;
import org.lcsdiff.text.Utf8;
import org.lcsdiff.text.encoding.Decoder;
import org.lcsdiff.text.encoding.RawFile;
import org.lcsdiff.text.encoding.UnicodeSniffer;

/**
 * Lines of a patch that are not a diff, such as a commit message or a damaged hunk.
 *
 * @param bytes the lines as they came, colours included
 */
@SuppressWarnings("ArrayRecordComponent") // It is passed on, and never compared.
public record Interlude(byte[] bytes, Kind kind) {
  /** What the lines start with. */
  public enum Kind {
    /** A commit, in a log that has diffs. */
    COMMIT,
    /** A diff that is damaged, too large or in a form that cannot be read. */
    UNREAD_DIFF,
    /** Something more about the files of one tree or commit, such as "Only in". */
    ABOUT_FILES,
    /** The contents of the binary file before it, which only a program can read. */
    BINARY_DATA,
    OTHER
  }

  /** How the lines start in which diff, git and svn tell of a difference that has no hunks. */
  private static final List<String> DIFFERENCES =
      List.of(
          "Only in ",
          "Symbolic links ",
          "File ",
          "Files ",
          "Submodule ",
          "* Unmerged path ",
          "Cannot display: ",
          "Property changes on: ");

  private static final List<String> OTHER_REMARKS =
      List.of("Common subdirectories: ", "Index: ", "svn:mime-type = ");

  private static boolean startsWithAny(String line, List<String> starts) {
    for (String start : starts) {
      if (line.startsWith(start)) {
        return true;
      }
    }
    return false;
  }

  public static boolean isAboutFiles(String line) {
    return startsWithAny(line, DIFFERENCES) || startsWithAny(line, OTHER_REMARKS);
  }

  public boolean startsCommit() {
    return kind == Kind.COMMIT;
  }

  /** Whether the same tree or commit goes on after it. */
  public boolean standsAmongFiles() {
    return kind != Kind.COMMIT && kind != Kind.OTHER;
  }

  /** The lines that each tell of a file that differs. */
  public List<String> differences() {
    List<String> differences = new ArrayList<>();
    for (String line : kind == Kind.ABOUT_FILES ? lines() : List.<String>of()) {
      if (DiffSigns.isVerdict(line)
          || (startsWithAny(line, DIFFERENCES) && !line.endsWith(" are identical"))) {
        differences.add(line);
      }
    }
    return differences;
  }

  /** The text without its colours. */
  public String text() {
    return Utf8.fromRaw(ColourCodes.removeAll(bytes, 0, bytes.length));
  }

  /** That text in lines, without their endings. */
  public List<String> lines() {
    List<String> lines = new ArrayList<>();
    for (String line : text().split("\n", -1)) {
      lines.add(line.endsWith("\r") ? line.substring(0, line.length() - 1) : line);
    }
    return lines;
  }

  /** The same in UTF-8, if it is in a legacy encoding. */
  public Interlude decoded(Decoder decoder) {
    RawFile raw = new RawFile("", bytes);
    if (raw.text().isAscii()
        || (decoder.named().isEmpty() && UnicodeSniffer.startsAsUtf8(raw.text()))) {
      return this;
    }
    byte[] text = decoder.withoutWide().decode(List.of(raw)).get(0).text().bytes();
    return new Interlude(Utf8.toRaw(Utf8.string(text, 0, text.length)), kind);
  }
}
