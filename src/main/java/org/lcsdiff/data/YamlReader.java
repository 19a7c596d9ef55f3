package org.lcsdiff.data;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Iterator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.lcsdiff.support.IntList;
import org.lcsdiff.text.Text;
import org.lcsdiff.text.Utf8;
import org.lcsdiff.text.token.DataRules.Format;
import org.lcsdiff.text.token.IgnoreRules;
import org.lcsdiff.text.token.InvalidDataException;
import org.snakeyaml.engine.v2.api.LoadSettings;
import org.snakeyaml.engine.v2.events.AliasEvent;
import org.snakeyaml.engine.v2.events.CollectionEndEvent;
import org.snakeyaml.engine.v2.events.CollectionStartEvent;
import org.snakeyaml.engine.v2.events.Event;
import org.snakeyaml.engine.v2.events.MappingStartEvent;
import org.snakeyaml.engine.v2.events.NodeEvent;
import org.snakeyaml.engine.v2.events.ScalarEvent;
import org.snakeyaml.engine.v2.exceptions.Mark;
import org.snakeyaml.engine.v2.exceptions.MarkedYamlEngineException;
import org.snakeyaml.engine.v2.exceptions.ReaderException;
import org.snakeyaml.engine.v2.exceptions.YamlEngineException;
import org.snakeyaml.engine.v2.parser.ParserImpl;
import org.snakeyaml.engine.v2.scanner.StreamReader;

/** Reads YAML 1.2. It takes only the parser's events, so no tag can build an object. */
final class YamlReader {
  /** What the aliases of a file may add to the text that is compared. */
  private static final int MOST_MEGABYTES = 32;

  private static final String STANDARD = "tag:yaml.org,2002:";

  /** The tags that say no more than a value's spelling does. */
  private static final List<String> CORE_TAGS =
      List.of("", "!", "!!str", "!!int", "!!float", "!!bool", "!!null", "!!map", "!!seq");

  private static final Pattern DECIMAL =
      Pattern.compile("[-+]?(\\.\\d++|\\d++(\\.\\d*+)?)([eE][-+]?\\d++)?");
  private static final Pattern OTHER_BASE = Pattern.compile("0o[0-7]{1,999}|0x\\p{XDigit}{1,999}");

  /** The blank lines after the sign of a block scalar. */
  private static final Pattern BLANK_START = Pattern.compile("(?<=[:-] [|>][-+]?)[ \\r\\n]*\\n");

  /** A node that aliases may name, and its text if it is a scalar. */
  private record Anchored(int node, @Nullable String text) {}

  private final ValueTree tree = new ValueTree();
  private final Map<String, Anchored> anchors = new HashMap<>();
  private final String fileName;
  private final boolean keepsPoints;
  private long bytesOfAliases;
  private int line = 1;

  YamlReader(String fileName, IgnoreRules rules) {
    this.fileName = fileName;
    keepsPoints = rules.hasExactIntegers();
  }

  ValueTree read(Text text) {
    String source = Utf8.string(text.bytes(), 0, text.bytes().length);
    LoadSettings settings =
        LoadSettings.builder()
            .setCodePointLimit(Integer.MAX_VALUE)
            // The parser copies a long scalar each time that it fills its buffer.
            .setBufferSize(1024 + source.length() / 64)
            .build();
    try {
      readDocuments(new ParserImpl(settings, new StreamReader(settings, source)));
      return tree;
    } catch (MarkedYamlEngineException e) {
      // The parser wrongly refuses a block scalar of only spaces, which templates often write.
      if (e.getProblem().contains("leading empty lines")) {
        String mended =
            BLANK_START.matcher(source).replaceAll(blank -> blank.group().replace(" ", ""));
        if (!mended.equals(source)) {
          return read(new Text(Utf8.text(mended)));
        }
      }
      line = Math.min(text.lineCount(), e.getProblemMark().map(Mark::getLine).orElse(line) + 1);
      String context =
          e.getContext() == null || e.getContext().isEmpty() ? "" : e.getContext() + ", ";
      throw invalid(context + e.getProblem());
    } catch (ReaderException e) {
      line =
          text.lineAt(Utf8.text(source.substring(0, source.indexOf(e.getCodePoint()))).length) + 1;
      throw invalid(String.format(Locale.ROOT, "U+%04X is not allowed", e.getCodePoint()));
    } catch (YamlEngineException | IllegalArgumentException e) {
      throw invalid(String.valueOf(e.getMessage()));
    }
  }

  private InvalidDataException invalid(String cause) {
    return new InvalidDataException(fileName, line, Format.YAML, cause.replace('\n', ' '));
  }

  private void readDocuments(Iterator<Event> events) {
    IntList documents = new IntList();
    while (events.hasNext()) {
      // Templates leave documents that hold nothing but a comment.
      if (events.next() instanceof NodeEvent first
          && !(first instanceof ScalarEvent scalar && isBare(scalar, ""))) {
        anchors.clear();
        documents.add(read(first, events, "", 1));
      }
    }
    tree.setMembers(ValueTree.ROOT, documents.toArray());
  }

  private static boolean isBare(ScalarEvent scalar, String text) {
    return scalar.isPlain() && scalar.getTag().isEmpty() && scalar.getValue().equals(text);
  }

  private int read(Event first, Iterator<Event> events, String name, int depth) {
    line = first.getStartMark().map(Mark::getLine).orElse(0) + 1;
    if (first instanceof AliasEvent alias) {
      return copy(anchored(alias).node(), name, depth);
    }
    String anchor = ((NodeEvent) first).getAnchor().map(String::valueOf).orElse("");
    anchors.remove(anchor);
    Anchored read =
        first instanceof ScalarEvent scalar
            ? new Anchored(tree.add(name, spelling(scalar)), scalar.getValue())
            : new Anchored(readCollection((CollectionStartEvent) first, events, name, depth), null);
    // An anchor of the same name within the node came later, and so wins.
    anchors.putIfAbsent(anchor, read);
    return read.node();
  }

  private Anchored anchored(AliasEvent alias) {
    Anchored found = anchors.get(alias.getAlias().getValue());
    if (found == null) {
      throw invalid("the alias *" + alias.getAlias() + " has no anchor, or lies within its own");
    }
    return found;
  }

  private int readCollection(
      CollectionStartEvent start, Iterator<Event> events, String name, int depth) {
    if (depth > ValueTree.DEEPEST) {
      throw invalid(ValueTree.TOO_DEEP);
    }
    boolean isMapping = start instanceof MappingStartEvent;
    int node = tree.add(name, tagged(shortTag(start.getTag().orElse("")), isMapping ? "{" : "["));
    IntList members = new IntList(4);
    IntList merged = new IntList(0);
    for (Event next = events.next(); !(next instanceof CollectionEndEvent); next = events.next()) {
      if (!isMapping) {
        members.add(read(next, events, "", depth + 1));
        continue;
      }
      String key = readKey(next, events, depth + 1);
      int value = read(events.next(), events, key, depth + 1);
      (next instanceof ScalarEvent scalar && isBare(scalar, "<<") ? merged : members).add(value);
    }
    if (merged.size() > 0) {
      merge(merged.toArray(), members);
    }
    tree.setMembers(node, members.toArray());
    return node;
  }

  /** A key is text, as in JSON, so the quotes of {@code '200':} do not count. */
  private String readKey(Event first, Iterator<Event> events, int depth) {
    int node = read(first, events, "", depth);
    if (first instanceof ScalarEvent scalar) {
      return tagged(shortTag(scalar.getTag().orElse("")), scalar.getValue());
    }
    String text = first instanceof AliasEvent alias ? anchored(alias).text() : null;
    return text == null ? inOneLine(node) : text;
  }

  /** For a key that is itself a list or a mapping. */
  private String inOneLine(int node) {
    List<String> parts = new ArrayList<>();
    for (int member : tree.members(node)) {
      parts.add((tree.isList(node) ? "" : tree.name(member) + ": ") + inOneLine(member));
    }
    if (tree.isObject(node)) {
      parts.sort(null);
    }
    return tree.spelling(node) + String.join(", ", parts) + tree.closer(node);
  }

  /** A mapping's own keys win over merged ones, and those merged first over later ones. */
  private void merge(int[] sources, IntList members) {
    Set<String> names = new HashSet<>();
    for (int member : members.toArray()) {
      names.add(tree.name(member));
    }
    for (int source : sources) {
      for (int mapping : tree.isList(source) ? tree.members(source) : new int[] {source}) {
        if (!tree.isObject(mapping)) {
          throw invalid("<< merges only mappings");
        }
        for (int member : tree.members(mapping)) {
          if (names.add(tree.name(member))) {
            members.add(member);
          }
        }
      }
    }
  }

  /** Each use of an anchor needs nodes of its own, since a path may name only one of them. */
  private int copy(int original, String name, int depth) {
    String spelling = tree.spelling(original);
    bytesOfAliases += 2 * depth + name.length() + spelling.length() + ": ,\n".length();
    if (bytesOfAliases > MOST_MEGABYTES << 20) {
      throw invalid("its aliases expand to more than " + MOST_MEGABYTES + " MB");
    } else if (depth > ValueTree.DEEPEST + 1) {
      throw invalid(ValueTree.TOO_DEEP);
    }
    int node = tree.add(name, spelling);
    int[] members = tree.members(original).clone();
    for (int i = 0; i < members.length; i++) {
      members[i] = copy(members[i], tree.name(members[i]), depth + 1);
    }
    tree.setMembers(node, members);
    return node;
  }

  private static String shortTag(String tag) {
    return tag.startsWith(STANDARD) ? "!!" + tag.substring(STANDARD.length()) : tag;
  }

  private static String tagged(String tag, String text) {
    if (CORE_TAGS.contains(tag)) {
      return text;
    }
    return (Spelling.isPlain(tag, "!_-./:,") ? tag : "!" + Spelling.quoted(tag)) + " " + text;
  }

  private String spelling(ScalarEvent scalar) {
    String tag = shortTag(scalar.getTag().orElse(""));
    boolean isString =
        tag.isEmpty()
            ? !scalar.isPlain()
            : tag.equals("!") || tag.equals("!!str") || !CORE_TAGS.contains(tag);
    return isString ? tagged(tag, Spelling.quoted(scalar.getValue())) : resolved(scalar.getValue());
  }

  /** What a scalar without quotes means in the core schema. */
  private String resolved(String text) {
    return switch (text) {
      case "", "~", "null", "Null", "NULL" -> "null";
      case "true", "True", "TRUE" -> "true";
      case "false", "False", "FALSE" -> "false";
      case ".nan", ".NaN", ".NAN" -> "NaN";
      case ".inf", ".Inf", ".INF", "+.inf", "+.Inf", "+.INF" -> "Infinity";
      case "-.inf", "-.Inf", "-.INF" -> "-Infinity";
      default -> text.charAt(0) > '9' ? Spelling.quoted(text) : numberOrString(text);
    };
  }

  private String numberOrString(String text) {
    String decimal =
        OTHER_BASE.matcher(text).matches()
            ? new BigInteger(text.substring(2), text.charAt(1) == 'x' ? 16 : 8).toString()
            : text;
    return DECIMAL.matcher(decimal).matches()
        ? Spelling.number(decimal, keepsPoints)
        : Spelling.quoted(text);
  }
}
