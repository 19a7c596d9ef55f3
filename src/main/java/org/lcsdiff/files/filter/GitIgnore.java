package org.lcsdiff.files.filter;

import java.util.ArrayList;
import java.util.List;
import java.util.function.BooleanSupplier;
import org.jspecify.annotations.Nullable;
import org.lcsdiff.text.Utf8;

/** The rules of the {@code .gitignore} files from a tree's root down to one of its directories. */
public final class GitIgnore {
  public static final String FILE_NAME = ".gitignore";
  public static final GitIgnore NONE = new GitIgnore(List.of());

  /**
   * One line of a file.
   *
   * @param depth how many directories below the root that file is
   * @param isAnchored whether it matches the path from there, and not just the last name
   * @param ignores false for a line that starts with "!"
   */
  private record Rule(PathGlob glob, int depth, boolean isAnchored, boolean ignores) {}

  /** Of the rules that match, the last one decides. */
  private final List<Rule> rules;

  private GitIgnore(List<Rule> rules) {
    this.rules = rules;
  }

  /** These rules and then those of a file that is {@code depth} directories below the root. */
  public GitIgnore with(byte[] file, int depth) {
    List<Rule> all = new ArrayList<>(rules);
    String text = Utf8.fromRaw(file);
    for (String raw : bytewise(text.substring(text.startsWith("\uFEFF") ? 1 : 0)).split("\n", -1)) {
      String line = withoutEnding(raw);
      if (!line.isEmpty() && !line.startsWith("#")) {
        boolean ignores = !line.startsWith("!");
        String glob = line.substring(ignores ? 0 : 1);
        boolean isAnchored = glob.lastIndexOf('/', glob.length() - 2) >= 0;
        all.add(new Rule(new PathGlob(glob, Glob.Dialect.GIT), depth, isAnchored, ignores));
      }
    }
    return new GitIgnore(all);
  }

  /**
   * Why rules of this file may match less than their writer meant, or null. They are still read as
   * git reads them, which says nothing.
   */
  public static @Nullable String flawOf(byte[] file) {
    String text = Utf8.fromRaw(file);
    if (text.indexOf('\0') >= 0) {
      return "it has zero bytes, as UTF-16 does, and git cannot read that; save it as UTF-8";
    } else if (text.indexOf('\n') < 0 && text.strip().indexOf('\r') >= 0) {
      return "its lines end in CR alone, so git reads them as one; save it with LF";
    }
    String[] lines = text.split("\n", -1);
    for (int i = 0; i < lines.length; i++) {
      if (!lines[i].startsWith("#") && lines[i].codePoints().anyMatch(Utf8::isStray)) {
        return "line " + (i + 1) + " is not UTF-8, so it matches no name that is";
      }
    }
    return null;
  }

  /** Drops a carriage return, and the spaces at the end that no backslash quotes. */
  private static String withoutEnding(String line) {
    int length = line.length() - (line.endsWith("\r") ? 1 : 0);
    int end = 0;
    for (int at = 0; at < length; at++) {
      if (line.charAt(at) != ' ') {
        at += line.charAt(at) == '\\' ? 1 : 0;
        end = Math.min(length, at + 1);
      }
    }
    return line.substring(0, end);
  }

  /** Git matches bytes, so that "?" is no match for "é". Each byte becomes a character here. */
  private static String bytewise(String text) {
    byte[] bytes = Utf8.toRaw(text);
    char[] characters = new char[bytes.length];
    for (int i = 0; i < bytes.length; i++) {
      characters[i] = (char) (bytes[i] >= 0 ? bytes[i] : Utf8.stray(bytes[i] & 0xFF));
    }
    return new String(characters);
  }

  /** Whether a path from the root is ignored, given that the directories above it are not. */
  public boolean ignores(String path, BooleanSupplier isDirectory) {
    if (rules.isEmpty()) {
      return false;
    }
    List<String> names = List.of(bytewise(path).split("/", -1));
    for (int i = rules.size() - 1; i >= 0; i--) {
      Rule rule = rules.get(i);
      int first = rule.isAnchored() ? rule.depth() : names.size() - 1;
      if (rule.glob().matches(names, first, isDirectory)) {
        return rule.ignores();
      }
    }
    return false;
  }
}
