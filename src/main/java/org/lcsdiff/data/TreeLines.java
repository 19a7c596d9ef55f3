package org.lcsdiff.data;

import java.util.Arrays;
import org.lcsdiff.support.ByteList;
import org.lcsdiff.text.DataLines;
import org.lcsdiff.text.Text;

/**
 * Writes a tree with one value a line, and then tells the path of each line. YAML gets brackets
 * too, so that its structure still counts where white space does not.
 */
final class TreeLines implements DataLines {
  /** How a tree is written, and its hunks are headed. */
  enum Style {
    /** As JSON. A heading names the object or list that a line is in. */
    SORTED_KEYS,
    JSON,
    /** Plain names have no quotes, and a string is cut after each of its line breaks. */
    YAML
  }

  private final ValueTree tree;
  private final Style style;
  private final int[] firstLines;
  private int lineCount;

  TreeLines(ValueTree tree, Style style) {
    this.tree = tree;
    this.style = style;
    firstLines = new int[tree.size()];
  }

  /** Each document starts in the first column. */
  Text write(int likelySize) {
    ByteList out = new ByteList(likelySize);
    lineCount = 0;
    for (int document : tree.members(ValueTree.ROOT)) {
      writeItem(document, 0, out);
    }
    return new Text(out.toArray());
  }

  void writeItem(int item, int depth, ByteList out) {
    indent(depth, out);
    writeValue(item, depth, out);
    endLine(out);
  }

  private void writeValue(int node, int depth, ByteList out) {
    firstLines[node] = lineCount;
    int start = out.size();
    tree.spell(node, out);
    if (style == Style.YAML) {
      cutAtLineBreaks(start, depth + 1, out);
    }
    int[] members = tree.members(node);
    for (int i = 0; i < members.length; i++) {
      out.addChars(i == 0 ? "" : ",");
      endLine(out);
      indent(depth + 1, out);
      if (tree.isObject(node)) {
        String name = tree.name(members[i]);
        boolean isBare = style == Style.YAML && Spelling.isPlain(name, "_-./$");
        out.addChars(isBare ? name : Spelling.quoted(name));
        out.addChars(": ");
      }
      writeValue(members[i], depth + 1, out);
    }
    if (members.length > 0) {
      endLine(out);
      indent(depth, out);
    }
    out.addChars(tree.closer(node));
  }

  /** Writes the end of the output again, so that a script within a string is compared by lines. */
  private void cutAtLineBreaks(int start, int depth, ByteList out) {
    byte[] spelled = Arrays.copyOfRange(out.array(), start, out.size());
    out.cutTo(start);
    int copied = 0;
    for (int at = 0; at + 3 < spelled.length; at += spelled[at] == '\\' ? 2 : 1) {
      if (spelled[at] == '\\' && spelled[at + 1] == 'n') {
        out.add(spelled, copied, at + 2);
        out.add('"');
        endLine(out);
        indent(depth, out);
        out.add('"');
        copied = at + 2;
      }
    }
    out.add(spelled, copied, spelled.length);
  }

  private void endLine(ByteList out) {
    out.add('\n');
    lineCount++;
  }

  private static void indent(int depth, ByteList out) {
    for (int i = 0; i < 2 * depth; i++) {
      out.add(' ');
    }
  }

  @Override
  public String language() {
    return style == Style.YAML ? "yaml" : "json";
  }

  /**
   * The path as jq spells it, but with the labels of items: {@code .containers[name=web].image}.
   */
  @Override
  public String path(int line) {
    StringBuilder path = new StringBuilder();
    int node = ValueTree.ROOT;
    for (int end = lineCount; tree.members(node).length > 0; ) {
      int[] members = tree.members(node);
      // The last line of a list or an object holds only its bracket.
      end -= node == ValueTree.ROOT ? 0 : 1;
      if (line < firstLines[members[0]] || line >= end) {
        break;
      }
      int index = indexAt(members, line);
      if (style == Style.SORTED_KEYS && line == firstLines[members[index]]) {
        break;
      }
      path.append(step(node, index));
      end = index + 1 < members.length ? firstLines[members[index + 1]] : end;
      node = members[index];
    }
    return path.indexOf(".") == 0 ? path.toString() : "." + path;
  }

  /** The last member that starts at or before a line. */
  private int indexAt(int[] members, int line) {
    int index = 0;
    for (int step = Integer.highestOneBit(members.length); step > 0; step /= 2) {
      if (index + step < members.length && firstLines[members[index + step]] <= line) {
        index += step;
      }
    }
    return index;
  }

  private String step(int node, int index) {
    int[] members = tree.members(node);
    if (tree.isObject(node)) {
      return PathStep.spell(tree.name(members[index]));
    }
    String label = tree.labelIn(node, members[index]);
    if (label.isEmpty() && node == ValueTree.ROOT && members.length == 1) {
      return "";
    }
    return "[" + (label.isEmpty() ? Integer.toString(index) : label) + "]";
  }
}
