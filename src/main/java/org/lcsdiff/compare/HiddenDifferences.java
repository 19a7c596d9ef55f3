package org.lcsdiff.compare;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.lcsdiff.text.LineEnding;
import org.lcsdiff.text.NormalFormC;
import org.lcsdiff.text.TextPair;
import org.lcsdiff.text.encoding.DecodedFile;
import org.lcsdiff.text.encoding.Decoder;
import org.lcsdiff.text.encoding.Encoding;
import org.lcsdiff.text.encoding.RawFile;
import org.lcsdiff.text.encoding.UnicodeSniffer;
import org.lcsdiff.text.token.IgnoreRules;

/**
 * Puts into words the differences that are hard to see, such as encodings and line endings, and
 * names the flags that help.
 */
public record HiddenDifferences(Decoder decoder, IgnoreRules rules) {
  /** The note for a patch of UTF-16 or UTF-32 files, which cannot be applied. */
  String wideHint(DecodedFile oldFile, DecodedFile newFile, TextPair pair) {
    String endings = endingsHint(oldFile.name(), newFile.name(), pair);
    return describeBoth(oldFile.name(), describe(oldFile), newFile.name(), describe(newFile))
        + ": compared as text and shown as UTF-8, so patch cannot apply this (-a keeps the bytes)"
        + (endings == null ? "" : "; " + endings);
  }

  /**
   * Why the lines of a patch may differ though they look alike, or null if there is no such cause.
   */
  @Nullable String hiddenCause(RawFile oldFile, RawFile newFile, TextPair pair) {
    if (oldFile.bytes().length == 0 || newFile.bytes().length == 0) {
      return null;
    }
    List<String> causes = new ArrayList<>();
    boolean oldMarked = UnicodeSniffer.byMark(oldFile.bytes()) != null;
    if (oldMarked != (UnicodeSniffer.byMark(newFile.bytes()) != null)) {
      String marked = (oldMarked ? oldFile : newFile).name();
      causes.add("only " + marked + " starts with a byte-order mark (-y compares the text)");
    }
    if (!decoder.forceText()
        && UnicodeSniffer.startsAsUtf8(oldFile.text())
            != UnicodeSniffer.startsAsUtf8(newFile.text())) {
      List<DecodedFile> files = decoder.decode(List.of(oldFile, newFile));
      if (files.get(0).differsInCharset(files.get(1))) {
        causes.add(
            describeBoth(
                    oldFile.name(), describe(files.get(0)), newFile.name(), describe(files.get(1)))
                + " (-y compares the text)");
      }
    }
    String endings = endingsHint(oldFile.name(), newFile.name(), pair);
    if (endings != null) {
      causes.add(endings);
    }
    return causes.isEmpty() ? null : String.join("; ", causes);
  }

  private @Nullable String endingsHint(String oldName, String newName, TextPair pair) {
    if (LineEnding.ofFirstLine(pair.oldText()) == LineEnding.ofFirstLine(pair.newText())) {
      return null;
    }
    LineEnding oldEnding = LineEnding.of(pair.oldText());
    LineEnding newEnding = LineEnding.of(pair.newText());
    if (!differThroughout(oldEnding, newEnding)) {
      return null;
    }
    boolean loneCr = oldEnding == LineEnding.CR || newEnding == LineEnding.CR;
    if (loneCr && decoder.forceText()) {
      // In the raw lines that -a asks for, a carriage return without a line feed is only data.
      return null;
    }
    return (oldName
            + " ends its lines with "
            + oldEnding
            + " and "
            + newName
            + " with "
            + newEnding)
        + (loneCr ? " (-y compares the text)" : " (--strip-trailing-cr ignores that)");
  }

  /** A note if only one file has accents as separate code points, and otherwise null. */
  static @Nullable String compositionHint(DecodedFile oldFile, DecodedFile newFile) {
    if (oldFile.text().isAscii() || newFile.text().isAscii()) {
      return null;
    }
    boolean oldIsComposed = NormalFormC.isComposed(oldFile.text());
    if (oldIsComposed == NormalFormC.isComposed(newFile.text())) {
      return null;
    }
    return "only "
        + (oldIsComposed ? newFile : oldFile).name()
        + " has decomposed characters (NFD), so lines may differ that look alike (--similarity ignores that)";
  }

  /** A note for each encoding that was guessed. */
  public static List<String> guesses(List<DecodedFile> files) {
    Map<String, String> namesByEncoding = new LinkedHashMap<>();
    for (DecodedFile file : files) {
      if (file.encoding().guessed()) {
        String earlier = namesByEncoding.get(file.encoding().name());
        namesByEncoding.put(
            file.encoding().name(),
            earlier == null || earlier.equals(file.name())
                ? file.name()
                : earlier + " and " + file.name());
      }
    }
    List<String> notes = new ArrayList<>();
    for (Map.Entry<String, String> guess : namesByEncoding.entrySet()) {
      notes.add(
          "read " + guess.getValue() + " as " + guess.getKey() + ", a guess (--encoding sets it)");
    }
    return notes;
  }

  /** Whether each file keeps to one line ending, the two differ, and no rule ignores that. */
  boolean differThroughout(LineEnding oldEnding, LineEnding newEnding) {
    if (oldEnding == newEnding || !isUniform(oldEnding) || !isUniform(newEnding)) {
      return false;
    }
    boolean ignored = rules.has(IgnoreRules.Rule.TRAILING_CR) || rules.ignoresTrailingSpace();
    return !ignored || oldEnding == LineEnding.CR || newEnding == LineEnding.CR;
  }

  private static boolean isUniform(LineEnding ending) {
    return ending != LineEnding.NONE && ending != LineEnding.MIXED;
  }

  /** How the encodings of the files differ, a line each. */
  static List<String> encodingDifferences(DecodedFile oldFile, DecodedFile newFile) {
    List<String> differences = new ArrayList<>();
    if ((oldFile.text().lineCount() == 0) != (newFile.text().lineCount() == 0)) {
      return differences;
    }
    Encoding from = oldFile.encoding();
    Encoding to = newFile.encoding();
    if (oldFile.differsInCharset(newFile)) {
      differences.add("encoding: " + from.name() + " -> " + to.name());
    }
    if (from.hasMark() != to.hasMark()) {
      differences.add("byte-order mark (BOM): " + (to.hasMark() ? "added" : "removed"));
    }
    if (differences.isEmpty() && oldFile.isRespellingOf(newFile)) {
      differences.add("encoding: the same text in other bytes of " + to.name());
    }
    return differences;
  }

  private static String describe(DecodedFile file) {
    Encoding encoding = file.encoding();
    return (encoding.guessed() ? "probably " : "")
        + encoding.name()
        + (encoding.hasMark() ? " with a byte-order mark" : "");
  }

  private static String describeBoth(
      String oldName, String oldForm, String newName, String newForm) {
    return oldForm.equals(newForm)
        ? oldName + " and " + newName + " are " + oldForm
        : oldName + " is " + oldForm + " and " + newName + " is " + newForm;
  }
}
