package org.lcsdiff.cli.naming;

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
  private static final int HEADER = 44;
  private static final int LARGEST_FILE = 1 << 20;

  private final @Nullable String setting;
  private final @Nullable ByteBuffer file;

  LocalZone(@Nullable String setting) {
    this.setting = setting;
    String name =
        setting == null ? "/etc/localtime" : setting.substring(setting.startsWith(":") ? 1 : 0);
    file = read(new File(name.startsWith("/") ? name : "/usr/share/zoneinfo/" + name));
  }

  private static @Nullable ByteBuffer read(File file) {
    if (!file.isFile()) {
      return null;
    }
    try (InputStream in = new FileInputStream(file)) {
      byte[] bytes = in.readNBytes(LARGEST_FILE);
      boolean hasLongTimes = bytes.length > HEADER && bytes[0] == 'T' && bytes[4] >= '2';
      return hasLongTimes ? ByteBuffer.wrap(bytes) : null;
    } catch (IOException e) {
      return null;
    }
  }

  /** Seconds east of Greenwich. */
  int offsetAt(long time) {
    try {
      if (file != null) {
        return offsetInFile(file, time);
      }
      if (setting != null && (!setting.contains("/") || setting.contains(","))) {
        return new ZoneRule(setting).offsetAt(time);
      }
    } catch (IndexOutOfBoundsException | java.time.DateTimeException malformed) {
      return 0; // The C library takes what it cannot read as UTC.
    }
    return TimeZone.getDefault().getOffset(time * 1000) / 1000;
  }

  private static int offsetInFile(ByteBuffer file, long time) {
    int header = blockEnd(file, 0, Integer.BYTES);
    int transitions = file.getInt(header + 32);
    int times = header + HEADER;
    int passed = 0;
    while (passed < transitions && file.getLong(times + Long.BYTES * passed) <= time) {
      passed++;
    }
    int footer = blockEnd(file, header, Long.BYTES);
    String rule = US_ASCII.decode(file.slice(footer, file.limit() - footer)).toString().trim();
    if (passed == transitions && !rule.isEmpty()) {
      return new ZoneRule(rule).offsetAt(time);
    }
    int typeIndices = times + Long.BYTES * transitions;
    int type = passed == 0 ? 0 : file.get(typeIndices + passed - 1) & 0xFF;
    return file.getInt(typeIndices + transitions + 6 * type);
  }

  /** A header counts the items of each of its block's six tables. */
  private static int blockEnd(ByteBuffer file, int header, int timeSize) {
    int[] itemSizes = {1, 1, timeSize + 4, timeSize + 1, 6, 1};
    int end = header + HEADER;
    for (int table = 0; table < itemSizes.length; table++) {
      end += itemSizes[table] * file.getInt(header + 20 + 4 * table);
    }
    return end;
  }
}
