package org.lcsdiff.run.naming;

import static java.nio.charset.StandardCharsets.US_ASCII;

import java.io.File;
import java.io.FileInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.util.TimeZone;
import org.jspecify.annotations.Nullable;

/**
 * The local time zone as the C library finds it: a zone file (RFC 8536) or a POSIX rule in {@code
 * TZ}. Java's own zones take longer to load than a small diff does, and misread such rules.
 */
final class LocalZone {
  private static final String USUAL_FOLDER = "/usr/share/zoneinfo";
  private static final int HEADER_BYTES = 44;
  private static final int LARGEST_FILE = 1 << 20;

  private final @Nullable String setting;
  private final String folder;
  private final @Nullable ByteBuffer file;

  /** The arguments are the values of {@code TZ} and {@code TZDIR}. */
  LocalZone(@Nullable String zone, String folder) {
    // A colon is meant to announce a file, but the C library takes a rule after it too.
    setting = zone != null && zone.startsWith(":") ? zone.substring(1) : zone;
    this.folder = folder;
    String name = setting == null ? "/etc/localtime" : setting;
    String start = name.startsWith("/") ? "" : (folder.isEmpty() ? USUAL_FOLDER : folder) + "/";
    file = read(new File(start + name));
  }

  private static @Nullable ByteBuffer read(File file) {
    if (!file.isFile()) {
      return null;
    }
    try (InputStream in = new FileInputStream(file)) {
      byte[] bytes = in.readNBytes(LARGEST_FILE);
      boolean hasLongTimes = bytes.length > HEADER_BYTES && bytes[0] == 'T' && bytes[4] >= '2';
      return hasLongTimes ? ByteBuffer.wrap(bytes) : null;
    } catch (IOException e) {
      return null;
    }
  }

  /** The offset from UTC in seconds, positive to the east, at a time in seconds since 1970. */
  int offsetAt(long time) {
    try {
      if (file != null) {
        return offsetInFile(file, time);
      }
      if (setting != null && !isKnownOnlyToJava(setting)) {
        return new ZoneRule(setting).offsetAt(time);
      }
    } catch (IndexOutOfBoundsException | java.time.DateTimeException malformed) {
      return 0; // The C library takes what it cannot read as UTC.
    }
    return TimeZone.getDefault().getOffset(time * 1000) / 1000;
  }

  /** On a system without zone files, a name such as Europe/Berlin is left to Java's own zones. */
  private boolean isKnownOnlyToJava(String name) {
    return name.contains("/")
        && !name.contains(",")
        && folder.isEmpty()
        && !new File(USUAL_FOLDER).exists();
  }

  /**
   * Reads the second block of a zone file, which has 64-bit times. After its last transition, the
   * rule in the footer applies.
   */
  private static int offsetInFile(ByteBuffer file, long time) {
    int header = blockEnd(file, 0, Integer.BYTES);
    int transitions = file.getInt(header + 32);
    int times = header + HEADER_BYTES;
    int transitionsPassed = 0;
    while (transitionsPassed < transitions
        && file.getLong(times + Long.BYTES * transitionsPassed) <= time) {
      transitionsPassed++;
    }
    int footer = blockEnd(file, header, Long.BYTES);
    String rule = US_ASCII.decode(file.slice(footer, file.limit() - footer)).toString().trim();
    if (transitionsPassed == transitions && !rule.isEmpty()) {
      return new ZoneRule(rule).offsetAt(time);
    }
    int typeIndices = times + Long.BYTES * transitions;
    int type = transitionsPassed == 0 ? 0 : file.get(typeIndices + transitionsPassed - 1) & 0xFF;
    return file.getInt(typeIndices + transitions + 6 * type);
  }

  /** Where the block after this header ends. The header counts the items of its six tables. */
  private static int blockEnd(ByteBuffer file, int header, int timeSize) {
    int[] itemSizes = {1, 1, timeSize + 4, timeSize + 1, 6, 1};
    int end = header + HEADER_BYTES;
    for (int table = 0; table < itemSizes.length; table++) {
      end += itemSizes[table] * file.getInt(header + 20 + 4 * table);
    }
    return end;
  }
}
