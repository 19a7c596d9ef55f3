package org.lcsdiff.data;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.function.IntFunction;
import org.lcsdiff.support.Parallel;
import org.lcsdiff.text.DataLines;
import org.lcsdiff.text.PerTextJob;
import org.lcsdiff.text.Text;
import org.lcsdiff.text.TextPair;
import org.lcsdiff.text.token.DataRules;
import org.lcsdiff.text.token.DataRules.Format;
import org.lcsdiff.text.token.IgnoreRules;
import org.lcsdiff.text.token.InvalidDataException;
import org.lcsdiff.text.token.Tolerance;

/** Reads an old and a new file of data, and writes both as the lines that are compared. */
public final class DataTexts {
  /** What --sort-keys amounts to. */
  private static final DataRules PLAIN_JSON =
      new DataRules(Format.JSON, "", List.of(), List.of(), List.of(), Set.of());

  private final List<Text> texts;
  private final List<String> names;
  private final IgnoreRules rules;
  private final DataRules data;
  private final Selection top;

  /** The texts must be decoded. */
  public DataTexts(TextPair files, List<String> names, IgnoreRules rules) {
    texts = List.of(files.oldText(), files.newText());
    this.names = names;
    this.rules = rules;
    data = rules.data() == null ? PLAIN_JSON : rules.data();
    top = Selection.atTop(data);
  }

  /** Throws {@link InvalidDataException}. Cells are lined up only if someone will see them. */
  public TextPair rewritten(boolean linesUp) {
    List<Format> formats = List.of(formatOf(0), formatOf(1));
    if (!formats.contains(Format.CSV)) {
      return trees(formats);
    } else if (formats.get(0) != formats.get(1)) {
      throw new InvalidDataException(
          String.join(" and ", names) + ": a table can be compared by value only with a table");
    }
    return tables(linesUp);
  }

  /** A pipe or a missing file has no telling name, and takes the format of the other side. */
  private Format formatOf(int side) {
    Format format = data.format();
    for (String name : List.of(names.get(side), data.path(), names.get(1 - side))) {
      format = format == null ? Format.ofPath(name) : format;
    }
    if (format == null && !rules.has(IgnoreRules.Rule.KEY_ORDER)) {
      throw new InvalidDataException(
          String.join(" and ", names)
              + ": the names tell no format; give --by-value=json, --by-value=yaml or --by-value=csv");
    }
    return format == null ? Format.JSON : format;
  }

  private TextPair trees(List<Format> formats) {
    List<ValueTree> trees =
        forBoth(
            side ->
                formats.get(side) == Format.YAML
                    ? new YamlReader(names.get(side), rules).read(texts.get(side))
                    : new JsonReader(names.get(side), rules).read(texts.get(side)));
    TreeLines.Style style =
        rules.data() == null
            ? TreeLines.Style.SORTED_KEYS
            : formats.contains(Format.YAML) ? TreeLines.Style.YAML : TreeLines.Style.JSON;
    List<TreeLines> lines = forBoth(side -> new TreeLines(trees.get(side), style));
    boolean isStream =
        trees.stream().anyMatch(tree -> tree.members(ValueTree.ROOT).length > 1)
            || names.stream()
                .anyMatch(name -> name.toLowerCase(Locale.ROOT).matches(".*\\.(jsonl|ndjson)"));
    List<TreeArranger> arrangers =
        forBoth(
            side -> {
              TreeArranger arranger =
                  new TreeArranger(trees.get(side), lines.get(side), rules, top);
              arranger.arrange(isStream);
              return arranger;
            });
    Tolerance tolerance = rules.tolerance();
    if (tolerance != null) {
      arrangers.get(1).follow(arrangers.get(0), tolerance);
    }
    return pair(forBoth(side -> lines.get(side).write(texts.get(side).bytes().length)), lines);
  }

  private TextPair tables(boolean linesUp) {
    List<Table> tables = forBoth(side -> new TableReader(names.get(side)).read(texts.get(side)));
    TablePair pair = new TablePair(tables.get(0), tables.get(1), rules, data.keys(), top);
    List<TableLines> lines = List.of(pair.oldLines, pair.newLines);
    if (pair.isUnordered) {
      List<Items> rows = forBoth(side -> lines.get(side).items().sort());
      Tolerance tolerance = rules.tolerance();
      if (tolerance != null) {
        rows.get(1).follow(rows.get(0), tolerance);
      }
    }
    if (linesUp) {
      TableLines.lineUp(pair.oldLines, pair.newLines);
    }
    return pair(forBoth(side -> lines.get(side).write(texts.get(side).bytes().length)), lines);
  }

  private static TextPair pair(List<Text> written, List<? extends DataLines> lines) {
    return TextPair.of(written.get(0), written.get(1)).ofData(List.copyOf(lines));
  }

  private <T> List<T> forBoth(IntFunction<T> job) {
    List<List<T>> results = List.of(new ArrayList<>(), new ArrayList<>());
    new Parallel() {
      @Override
      protected void half(int side) {
        results.get(side).add(job.apply(side));
      }
    }.run(texts.get(0).bytes().length > PerTextJob.BYTES_WORTH_A_THREAD);
    return List.of(results.get(0).get(0), results.get(1).get(0));
  }
}
