package org.lcsdiff.terminal;

import java.io.FileInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.lcsdiff.text.Utf8;

/**
 * The arguments and variables of this process, with their bytes intact. Java decodes them in the
 * locale's charset, and drops what does not fit; Linux still has the originals.
 */
public final class RawProcess {
  /** The variables that may hold a file's name or a pattern. */
  private static final List<String> TEXT_VARIABLES = List.of("BASE", "LCSDIFF_OPTIONS");

  private RawProcess() {}

  public static List<String> arguments(String[] decoded) {
    List<String> arguments = Arrays.asList(decoded);
    if (mayBeDamaged(String.join("", decoded))) {
      List<String> raw = entries("/proc/self/cmdline");
      if (raw.size() > decoded.length) {
        return raw.subList(raw.size() - decoded.length, raw.size());
      }
    }
    return arguments;
  }

  public static Map<String, String> variables() {
    Map<String, String> variables = System.getenv();
    for (String name : TEXT_VARIABLES) {
      if (mayBeDamaged(variables.getOrDefault(name, ""))) {
        variables = new HashMap<>(variables);
        for (String entry : entries("/proc/self/environ")) {
          if (entry.startsWith(name + "=")) {
            variables.put(name, entry.substring(name.length() + 1));
          }
        }
      }
    }
    return variables;
  }

  /** Anything beyond ASCII may have been read in the wrong charset. */
  private static boolean mayBeDamaged(String decoded) {
    return Utf8.toRaw(decoded).length != decoded.length();
  }

  /** The strings of a file that ends each with a zero byte; none if there is no such file. */
  private static List<String> entries(String file) {
    List<String> entries = new ArrayList<>();
    try (InputStream in = new FileInputStream(file)) {
      String all = Utf8.fromRaw(in.readAllBytes());
      for (int start = 0, end; (end = all.indexOf(0, start)) >= 0; start = end + 1) {
        entries.add(all.substring(start, end));
      }
    } catch (IOException notLinux) {
      return List.of();
    }
    return entries;
  }
}
