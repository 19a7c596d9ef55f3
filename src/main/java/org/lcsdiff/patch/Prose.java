package org.lcsdiff.patch;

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
 * @param startsCommit whether the first line opens a commit, in a log that has diffs
 */
@SuppressWarnings("ArrayRecordComponent") // It is passed on, and never compared.
public record Prose(byte[] bytes, boolean startsCommit) {
  /**
   * Whether diff or git says this of one file of a tree, so that the same tree goes on after it.
   */
  public boolean standsAmongFiles() {
    String start = Utf8.fromRaw(ColourCodes.removeAll(bytes, 0, Math.min(bytes.length, 40)));
    for (String remark :
        List.of(
            "Only in ",
            "Common subdirectories: ",
            "Symbolic links ",
            "File ",
            "Files ",
            "Submodule ")) {
      if (start.startsWith(remark)) {
        return !startsCommit;
      }
    }
    return false;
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
  public Prose decoded(Decoder decoder) {
    RawFile raw = new RawFile("", bytes);
    if (raw.text().isAscii()
        || (decoder.named().isEmpty() && UnicodeSniffer.startsAsUtf8(raw.text()))) {
      return this;
    }
    byte[] text = decoder.withoutWide().decode(List.of(raw)).get(0).text().bytes();
    return new Prose(Utf8.toRaw(Utf8.string(text, 0, text.length)), startsCommit);
  }
}
