package org.lcsdiff.files;

import java.util.HashMap;
import java.util.Map;

/** A pipe can be read only once, so one that several pairs share is kept in memory. */
public final class KeptPipes {
  private final Map<String, byte[]> contentsByName = new HashMap<>();

  /**
   * For a pipe, an entry that reads the kept contents from the start. Others are returned as is.
   */
  Entry replayed(Entry entry) {
    if (entry.kind() != Entry.Kind.OTHER) {
      return entry;
    }
    try {
      return entry.withContents(
          contentsByName.computeIfAbsent(entry.name(), name -> FileContents.read(entry)));
    } catch (FileException e) {
      // The comparison will fail the same way, and report it in the right order.
      return entry;
    }
  }
}
