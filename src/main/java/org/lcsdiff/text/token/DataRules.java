package org.lcsdiff.text.token;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * What does not count in files that are compared by value.
 *
 * @param format null if each file's name tells it
 * @param path that of the pair at hand, which tells its format even under a label; or empty
 * @param keys the fields that rows and objects are matched by
 * @param omitted the paths that are left out
 * @param unordered the paths of the lists whose order does not count
 * @param matched takes the option of each key and path that finds something, from any thread
 */
public record DataRules(
    @Nullable Format format,
    String path,
    List<String> keys,
    List<String> omitted,
    List<String> unordered,
    Set<String> matched) {
  public static final String KEY = "--key=";
  public static final String OMIT = "--omit=";
  public static final String ANY_ORDER = "--any-order=";

  /** A format, with the endings of its files' names. */
  public enum Format {
    JSON(" .json .jsonl .ndjson .geojson .jsonld .ipynb .har .webmanifest .jsonc "),
    YAML(" .yaml .yml "),
    CSV(" .csv .tsv .psv ");

    private final String endings;

    Format(String endings) {
      this.endings = endings;
    }

    /** The format that a file's name stands for, or null. */
    public static @Nullable Format ofPath(String path) {
      int dot = path.lastIndexOf('.');
      for (Format format : values()) {
        if (dot >= 0
            && format.endings.contains(" " + path.substring(dot).toLowerCase(Locale.ROOT) + " ")) {
          return format;
        }
      }
      return null;
    }
  }

  /** The format that was given, or else that of a file with this name; or null. */
  public @Nullable Format formatOf(String name) {
    return format != null ? format : Format.ofPath(name);
  }

  /** The rules for the files at this path. */
  public DataRules at(String other) {
    return new DataRules(format, other, keys, omitted, unordered, matched);
  }

  /** The keys and paths, each spelled as its option. */
  public List<String> selections() {
    List<String> options = new ArrayList<>();
    addEach(KEY, keys, options);
    addEach(OMIT, omitted, options);
    addEach(ANY_ORDER, unordered, options);
    return options;
  }

  private static void addEach(String option, List<String> values, List<String> options) {
    for (String value : values) {
      options.add(option + value);
    }
  }

  List<String> options() {
    List<String> options = selections();
    options.add(0, "--by-value" + (format == null ? "" : "=" + format).toLowerCase(Locale.ROOT));
    return options;
  }
}
