package org.lcsdiff.change;

import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.HexFormat;
import org.lcsdiff.text.Utf8;

/** The name that git gives to a file's contents. */
public final class BlobId {
  public static final int SHA_1_DIGITS = 40;

  private BlobId() {}

  /** The number of digits tells the hash: 40 for SHA-1, and 64 for SHA-256. */
  public static String of(byte[] contents, int digits) {
    byte[] header = Utf8.toRaw("blob " + contents.length + "\0");
    if (digits == SHA_1_DIGITS) {
      return Sha1.of(header, contents);
    }
    try {
      MessageDigest digest = MessageDigest.getInstance("SHA-256");
      digest.update(header);
      return HexFormat.of().formatHex(digest.digest(contents));
    } catch (NoSuchAlgorithmException e) {
      throw new AssertionError("every Java has SHA-256", e);
    }
  }
}
