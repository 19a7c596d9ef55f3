package org.lcsdiff.text.encoding;

import static java.nio.charset.StandardCharsets.US_ASCII;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.nio.charset.Charset;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.lcsdiff.support.ByteList;
import org.lcsdiff.text.ByteScanner;
import org.lcsdiff.text.NormalFormC;
import org.lcsdiff.text.Text;
import org.mozilla.universalchardet.UniversalDetector;

/** Guesses the encoding of files that are not Unicode. It is loaded only for those. */
final class LegacyGuesser {
  private static final Charset WESTERN = Charset.forName("windows-1252");
  private static final int SAMPLE_BYTES = 1 << 16;

  /** With fewer bytes beyond ASCII than this, statistics say nothing. */
  private static final int FEWEST_TO_JUDGE = 12;

  /**
   * If the comparison also has a Unicode file, each of these charsets is tried, to see which makes
   * the most words match that file.
   */
  private static final List<String> CANDIDATES =
      List.of(
          "windows-1252",
          "windows-1251",
          "windows-1250",
          "Shift_JIS",
          "GB18030",
          "EUC-JP",
          "EUC-KR",
          "Big5",
          "x-MacRoman",
          "ISO-8859-2",
          "ISO-8859-15",
          "KOI8-R",
          "windows-1253",
          "windows-1254",
          "windows-1255",
          "windows-1256",
          "windows-1257",
          "IBM850",
          "IBM437",
          "IBM866",
          "x-windows-949",
          "windows-31j",
          "Big5-HKSCS",
          "x-windows-874",
          "x-MacCyrillic",
          "ISO-8859-5",
          "ISO-8859-6");

  /**
   * The detector knows these charsets, but gives up at a character that only one of their
   * {@linkplain RelatedCharsets relatives} has.
   */
  private static final List<String> EXTENDED = List.of("EUC-KR", "Shift_JIS", "EUC-JP", "Big5");

  private LegacyGuesser() {}

  /** One charset for all the legacy files, given the decoded text of the others. */
  static Charset guess(List<byte[]> legacyFiles, List<byte[]> decodedFiles) {
    byte[] sample = sample(legacyFiles);
    Set<String> known = nonAsciiWords(new String(sample(decodedFiles), UTF_8));
    Charset guess = byKnownWords(sample, byStatistics(sample), known);
    return RelatedCharsets.bestFit(guess, legacyFiles, sample, decodedFiles);
  }

  /** The first guess, unless a candidate makes clearly more words match the known ones. */
  private static Charset byKnownWords(byte[] sample, Charset firstGuess, Set<String> known) {
    Charset best = firstGuess;
    if (known.isEmpty()) {
      return best;
    }
    int sharedByFirstGuess = sharedWords(sample, best, known).size();
    int mostShared = sharedByFirstGuess;
    for (String name : CANDIDATES) {
      Set<String> shared =
          Charset.isSupported(name) ? sharedWords(sample, Charset.forName(name), known) : Set.of();
      if (shared.size() > mostShared
          && (isConvincing(shared, sharedByFirstGuess)
              || RelatedCharsets.oddities(sample, Charset.forName(name))
                  < RelatedCharsets.oddities(sample, firstGuess))) {
        best = Charset.forName(name);
        mostShared = shared.size();
      }
    }
    return best;
  }

  /**
   * Whether a candidate matches enough more words to overrule the first guess. One word is too few:
   * for almost any one changed character, some charset makes it look unchanged. Only if the first
   * guess matches nothing will a word of several characters do.
   */
  private static boolean isConvincing(Set<String> shared, int sharedByFirstGuess) {
    return shared.size() > sharedByFirstGuess + 1
        || (sharedByFirstGuess == 0 && shared.iterator().next().length() > 1);
  }

  /** From each file, the first lines that are not all ASCII. */
  private static byte[] sample(List<byte[]> files) {
    ByteList sample = new ByteList(0);
    for (byte[] file : files) {
      ByteScanner scanner = new ByteScanner(file);
      int limit = sample.size() + SAMPLE_BYTES;
      int end = 0;
      for (int at; sample.size() < limit && (at = scanner.skipAscii(end)) < file.length; ) {
        int start = at;
        while (start > end && at - start < 80 && file[start - 1] != '\n') {
          start--;
        }
        end = at;
        while (end < file.length && end - at < SAMPLE_BYTES && file[end] != '\n') {
          end++;
        }
        sample.add(file, start, end);
        sample.add('\n');
      }
    }
    return sample.toArray();
  }

  private static Charset byStatistics(byte[] sample) {
    int beyondAscii = 0;
    int inRuns = 0;
    for (int i = 0; i < sample.length; i++) {
      beyondAscii += sample[i] < 0 ? 1 : 0;
      inRuns += i > 0 && sample[i] < 0 && sample[i - 1] < 0 ? 1 : 0;
    }
    // Latin scripts have an accent here and there; the others come in runs.
    if (beyondAscii < FEWEST_TO_JUDGE || 4 * inRuns < beyondAscii) {
      return WESTERN;
    }
    for (String name : EXTENDED) {
      if (Charset.isSupported(name) && isExtensionOf(Charset.forName(name), sample)) {
        return Charset.forName(name);
      }
    }
    Charset detected = detected(sample);
    return detected == null ? WESTERN : detected;
  }

  /**
   * Whether the sample decodes only in a relative of the charset, and is detected as that charset
   * once the extra characters are taken out.
   */
  private static boolean isExtensionOf(Charset charset, byte[] sample) {
    for (Charset member : RelatedCharsets.familyOf(charset)) {
      String text = new String(sample, member);
      if (text.indexOf('\uFFFD') < 0) {
        return !member.equals(charset) && charset.equals(detected(text.getBytes(charset)));
      }
    }
    return false;
  }

  private static @Nullable Charset detected(byte[] sample) {
    UniversalDetector detector = new UniversalDetector();
    detector.handleData(sample);
    detector.dataEnd();
    String name = detector.getDetectedCharset();
    if ("MACCYRILLIC".equals(name)) {
      name = "windows-1251"; // It has the same lower-case letters, and is far more common.
    }
    return name == null || !Charset.isSupported(name) || name.startsWith("UTF")
        ? null
        : Charset.forName(name);
  }

  private static Set<String> sharedWords(byte[] sample, Charset charset, Set<String> known) {
    Set<String> words = nonAsciiWords(new String(sample, charset));
    words.retainAll(known);
    return words;
  }

  /**
   * The words that hold a character beyond ASCII. A word is a run of such characters and letters.
   */
  private static Set<String> nonAsciiWords(String text) {
    Set<String> words = new HashSet<>();
    String composed = new String(NormalFormC.composed(new Text(text.getBytes(UTF_8))), UTF_8);
    for (String word : composed.split("[\\p{ASCII}&&[^A-Za-z]]+", -1)) {
      if (!US_ASCII.newEncoder().canEncode(word) && word.indexOf('\uFFFD') < 0) {
        words.add(word);
      }
    }
    return words;
  }
}
