package org.lcsdiff.data;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * One step of a path such as {@code .items[].id}, with those after it.
 *
 * @param text the name, the index or the label; for the end, the option that gave the path
 * @param isDeep whether any number of levels may come before it
 */
public record PathStep(Kind kind, String text, boolean isDeep, @Nullable PathStep next) {
  /** What a step leads to. */
  enum Kind {
    NAME,
    ANY_NAME,
    /** Any item of a list if the text is empty, and else the one at {@code 3} or {@code id=7}. */
    ITEM,
    END
  }

  private static final String QUOTED = "\"((?:[^\"\\\\]++|\\\\.)*+)\"";
  private static final Pattern STEP =
      Pattern.compile(
          ("(?<dots>\\.{0,2}+)(?:\\[" + QUOTED + "]|" + QUOTED)
              + "|\\[(?<item>\\d*+|[^]=]++=[^]]*+)]|(?<=\\.)(?<name>[^.\\[\\]\"]++))");

  /** Whether this is a name, or a path that can be read. */
  public static boolean isValid(String source) {
    return !parse("", source).isEmpty();
  }

  /**
   * The first step of each reading. Without a dot in front, the source may also be just one name: a
   * column, or a field of the top value or of its items.
   */
  static List<PathStep> parse(String option, String source) {
    PathStep end = new PathStep(Kind.END, option + source, false, null);
    List<PathStep> readings = new ArrayList<>();
    if (source.isEmpty() || source.equals(".")) {
      return source.isEmpty() ? readings : List.of(end);
    } else if (!source.startsWith(".")) {
      PathStep name = new PathStep(Kind.NAME, source, false, end);
      readings.addAll(List.of(name, new PathStep(Kind.ITEM, "", false, name)));
    }
    PathStep path = stepsOf(source.startsWith(".") ? source : "." + source, 0, end);
    if (path != null) {
      readings.add(path);
    }
    return readings;
  }

  private static @Nullable PathStep stepsOf(String source, int from, PathStep end) {
    Matcher step = STEP.matcher(source).region(from, source.length());
    if (!step.lookingAt()) {
      return from == source.length() ? end : null;
    }
    PathStep next = stepsOf(source, step.end(), end);
    boolean isDeep = step.group("dots").length() == 2;
    String name = step.group("name");
    if (next == null) {
      return null;
    } else if (step.group("item") != null) {
      return new PathStep(Kind.ITEM, step.group("item"), isDeep, next);
    } else if (name != null) {
      return new PathStep(name.equals("*") ? Kind.ANY_NAME : Kind.NAME, name, isDeep, next);
    }
    String quoted = step.group(step.group(2) == null ? 3 : 2);
    return new PathStep(Kind.NAME, quoted.replaceAll("\\\\([\"\\\\])", "$1"), isDeep, next);
  }

  /** How a path spells the step to a member of an object. */
  static String spell(String name) {
    return Spelling.isPlain(name, "_") ? "." + name : "[" + Spelling.quoted(name) + "]";
  }

  boolean leadsToName(String name) {
    return kind == Kind.ANY_NAME || (kind == Kind.NAME && text.equals(name));
  }

  boolean leadsToItem(ValueTree tree, int item, int index) {
    if (kind != Kind.ITEM || text.indexOf('=') < 0) {
      return kind == Kind.ITEM && (text.isEmpty() || text.equals(Integer.toString(index)));
    }
    List<String> keys = new ArrayList<>();
    for (String part : text.split(",", -1)) {
      keys.add(part.substring(0, Math.max(0, part.indexOf('='))));
    }
    return tree.label(item, keys).equals(text);
  }
}
