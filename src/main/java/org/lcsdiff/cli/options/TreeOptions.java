package org.lcsdiff.cli.options;

import java.io.InputStream;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.Iterator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.lcsdiff.change.Quoting;
import org.lcsdiff.files.Entry;
import org.lcsdiff.files.FileContents;
import org.lcsdiff.files.WalkRules;
import org.lcsdiff.files.WalkRules.Reach;
import org.lcsdiff.files.filter.FileFilter;
import org.lcsdiff.files.filter.Glob;
import org.lcsdiff.files.filter.PathGlob;
import org.lcsdiff.git.Difftool;
import org.lcsdiff.run.Settings;
import org.lcsdiff.run.UsageException;
import org.lcsdiff.text.Text;
import org.lcsdiff.text.Utf8;
import org.lcsdiff.text.encoding.Decoder;
import org.lcsdiff.text.encoding.RawFile;

/** What the options for directories mean, in the terms of the package {@code files}. */
public final class TreeOptions {

  private final Settings settings;
  private final Arguments arguments;

  public TreeOptions(Arguments arguments, Settings settings) {
    this.settings = settings;
    this.arguments = arguments;
  }

  /** Reads the files that {@code -X} names. */
  public WalkRules rules(InputStream standardInput) {
    // Git lays its trees out with links in the place of files.
    boolean fromDifftool = Difftool.areTrees(arguments.operands);
    Set<Reach> reach = new HashSet<>();
    arguments.addIfGiven(Option.RECURSIVE, Reach.RECURSIVE, reach);
    arguments.addIfGiven(Option.NEW_FILE, Reach.ADDED_FILES, reach);
    arguments.addIfGiven(Option.NEW_FILE, Reach.REMOVED_FILES, reach);
    arguments.addIfGiven(Option.UNIDIRECTIONAL_NEW_FILE, Reach.ADDED_FILES, reach);
    arguments.addIfGiven(Option.NO_DEREFERENCE, Reach.LINKS, reach);
    if (!fromDifftool) {
      arguments.addIfGiven(Option.FIND_RENAMES, Reach.AS_GIT, reach);
    }
    if (settings.comparer().scores() || fromDifftool) {
      reach.add(Reach.EVERY_FILE);
    }
    // A call that GNU diff would take too must print what it prints there.
    for (Option option : arguments.options()) {
      if (option.group == Option.Group.IGNORE && !GnuOptions.includes(option)) {
        reach.add(Reach.NOTE_OF_SUBDIRECTORIES);
      }
    }
    return new WalkRules(reach, filter(standardInput));
  }

  private FileFilter filter(InputStream standardInput) {
    List<Glob> names = new ArrayList<>();
    List<PathGlob> paths = new ArrayList<>();
    Iterator<String> globs = arguments.all(Option.EXCLUDE).iterator();
    Iterator<String> lists = arguments.all(Option.EXCLUDE_FROM).iterator();
    boolean ignoresCase = false;
    // As in GNU diff, a pattern ignores case if the options before it say so.
    for (Option option : arguments.inOrder) {
      if (option == Option.IGNORE_NAME_CASE || option == Option.NO_IGNORE_NAME_CASE) {
        ignoresCase = option == Option.IGNORE_NAME_CASE;
      } else if (option == Option.EXCLUDE) {
        names.add(new Glob(globs.next(), dialect(ignoresCase)));
      } else if (option == Option.EXCLUDE_FROM) {
        byte[] list = FileContents.read(Entry.ofOperand(lists.next(), standardInput));
        for (String line : linesOf(list)) {
          if (!line.isBlank()) {
            names.add(new Glob(line.stripTrailing(), dialect(ignoresCase)));
          }
        }
      }
    }
    for (String glob : arguments.all(Option.EXCLUDE_PATH)) {
      paths.add(new PathGlob(glob.substring(glob.startsWith("./") ? 2 : 0), dialect(ignoresCase)));
    }
    String start = arguments.only(Option.STARTING_FILE);
    return new FileFilter(
        names,
        paths,
        arguments.has(Option.GITIGNORE),
        start == null ? "" : start,
        ignoresCase,
        settings.writesGitPatch() && !settings.comparer().scores());
  }

  /**
   * The lines of a list of patterns: as bytes, which is how GNU diff reads them, and also as text,
   * for a list that was saved with a byte-order mark, in another encoding or with CR alone.
   */
  private static Set<String> linesOf(byte[] list) {
    Set<String> lines = new LinkedHashSet<>(List.of(Utf8.fromRaw(list).split("\n", -1)));
    Text text = new Decoder(List.of(), false).decode(List.of(new RawFile("", list))).get(0).text();
    String decoded = Utf8.fromRaw(text.bytes());
    Collections.addAll(lines, decoded.split(decoded.contains("\n") ? "\n" : "\r", -1));
    return lines;
  }

  private static Glob.Dialect dialect(boolean ignoresCase) {
    return ignoresCase ? Glob.Dialect.SHELL_IGNORING_CASE : Glob.Dialect.SHELL;
  }

  /** Advice for each {@code -x} that has a slash, and so matches nothing. */
  public List<String> hints() {
    List<String> hints = new ArrayList<>();
    for (String glob : arguments.all(Option.EXCLUDE)) {
      int slash = glob.indexOf('/');
      if (slash >= 0) {
        String better =
            slash > 0 && slash == glob.length() - 1
                ? "-x " + Quoting.argument(glob.substring(0, slash))
                : "--exclude-path " + Quoting.argument(glob);
        hints.add("-x matches base names, which have no slash; try " + better);
      }
    }
    return hints;
  }

  /**
   * The lowest score of a rename in percent, or null if none are looked for. As in git, a digit
   * without a percent sign counts tenths, and 0.7 is 70%. But 100 is 100%, where git takes 10%.
   */
  public @Nullable BigDecimal renameThreshold() {
    BigDecimal number = arguments.percent(Option.FIND_RENAMES);
    String value = arguments.last(Option.FIND_RENAMES, "");
    if (number == null || value.endsWith("%")) {
      return number;
    } else if (value.contains(".")) {
      return number.compareTo(BigDecimal.ONE) <= 0 ? number.movePointRight(2) : number;
    }
    return value.equals("100") ? number : number.movePointLeft(value.length() - 2);
  }

  /**
   * The operands two by two, the old one first. With {@code --from-file} or {@code --to-file}, each
   * operand is in a pair with that file.
   */
  public List<String> pairedOperands() {
    String from = arguments.only(Option.FROM_FILE);
    String to = arguments.only(Option.TO_FILE);
    if (from == null && to == null) {
      return arguments.operands;
    } else if (from != null && to != null) {
      throw new UsageException("--from-file and --to-file both specified");
    }
    List<String> paired = new ArrayList<>();
    for (String operand : arguments.operands) {
      paired.add(from != null ? from : operand);
      paired.add(to != null ? to : operand);
    }
    return paired;
  }
}
