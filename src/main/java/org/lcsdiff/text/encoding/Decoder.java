package org.lcsdiff.text.encoding;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.nio.charset.Charset;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.lcsdiff.text.Text;

/**
 * Decides which encoding each file of a comparison has, and decodes it.
 *
 * @param named the charsets that the user named: none, one for all files, or one for each
 * @param forceText whether to treat every file as text, even one with zero bytes
 */
public record Decoder(List<Charset> named, boolean forceText) {
  /** Whether the file at this place among the operands is not text. */
  public boolean isBinary(RawFile source, int place) {
    return !forceText && UnicodeSniffer.hasZeroByte(source.bytes()) && !isWide(source, place);
  }

  /** Whether the file has binary data anywhere, as a PDF has after its first lines of text. */
  public boolean turnsBinary(RawFile source, int place) {
    return !forceText && !isWide(source, place) && UnicodeSniffer.hasBinaryData(source.text());
  }

  /** Whether a patch must show the files' decoded text, and so will not apply to their bytes. */
  public boolean decodesPatchOf(RawFile oldFile, RawFile newFile) {
    return !forceText && (isWide(oldFile, 0) || isWide(newFile, 1));
  }

  /** Whether the file at this place among the operands is UTF-16 or UTF-32. */
  public boolean isWide(RawFile source, int place) {
    Encoding declared = declared(source, place);
    return declared != null && declared.isWide();
  }

  /**
   * Decodes the files together, so that all those that are not Unicode get the same guessed
   * charset.
   */
  public List<DecodedFile> decode(List<RawFile> sources) {
    DecodedFile[] decoded = new DecodedFile[sources.size()];
    List<byte[]> legacy = new ArrayList<>();
    List<byte[]> known = new ArrayList<>();
    for (int place = 0; place < decoded.length; place++) {
      RawFile source = sources.get(place);
      Encoding encoding = declared(source, place);
      if (encoding == null && !UnicodeSniffer.isMostlyUtf8(source.text())) {
        legacy.add(source.bytes());
      } else {
        decoded[place] =
            new DecodedFile(source, encoding == null ? Encoding.PLAIN_UTF_8 : encoding);
        known.add(decoded[place].text().bytes());
      }
    }
    if (!legacy.isEmpty()) {
      Encoding guess = new Encoding(LegacyGuesser.guess(legacy, known), 0, true);
      for (int place = 0; place < decoded.length; place++) {
        if (decoded[place] == null) {
          decoded[place] = new DecodedFile(sources.get(place), guess);
        }
      }
    }
    return List.of(decoded);
  }

  /**
   * A decoder for parts of a file, such as the two sides of its hunks. They are too little to judge
   * by one at a time: a single stray byte would put one side in another charset. So if any part is
   * UTF-8 beyond ASCII, all are.
   */
  public Decoder forParts(Text... parts) {
    boolean hasUtf8 = false;
    for (Text part : parts) {
      hasUtf8 |= !part.isAscii() && UnicodeSniffer.isMostlyUtf8(part);
    }
    Decoder narrow = withoutWide();
    return hasUtf8 && narrow.named.isEmpty() ? new Decoder(List.of(UTF_8), true) : narrow;
  }

  /**
   * The encoding that the user named, or that a byte-order mark or the zero bytes of UTF-16 show.
   * Null if there is no such sign.
   */
  private @Nullable Encoding declared(RawFile source, int place) {
    Encoding marked = UnicodeSniffer.byMark(source.bytes());
    if (!named.isEmpty()) {
      return asNamed(named.get(Math.min(place, named.size() - 1)), source, marked);
    }
    if (marked != null && !marked.isWide()) {
      return marked;
    }
    return forceText ? null : UnicodeSniffer.wide(source.bytes());
  }

  private static Encoding asNamed(Charset charset, RawFile source, @Nullable Encoding marked) {
    // "UTF-16" and "UTF-32" leave the byte order to the file.
    Encoding evident = marked != null ? marked : UnicodeSniffer.wide(source.bytes());
    if (evident != null && evident.name().startsWith(charset.name())) {
      return new Encoding(evident.charset(), evident.markLength(), false);
    }
    return new Encoding(charset, 0, false);
  }

  /** The encoding of a whole stream, as far as its first bytes or the user tell; or null. */
  public @Nullable Encoding ofStream(byte[] start) {
    return declared(new RawFile("", start), 0);
  }

  /**
   * A decoder for the parts of a patch. A patch in UTF-16 or UTF-32 was turned into UTF-8 when it
   * was read, so such a named charset no longer applies.
   */
  public Decoder withoutWide() {
    boolean isWide = !named.isEmpty() && new Encoding(named.get(0), 0, false).isWide();
    return new Decoder(isWide ? List.of() : named, true);
  }
}
