package org.lcsdiff.data;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.lcsdiff.support.ByteList;
import org.lcsdiff.support.IntList;
import org.lcsdiff.text.token.DataRules;
import org.lcsdiff.text.token.IgnoreRules;
import org.lcsdiff.text.token.Tolerance;

/** Takes from a tree what is omitted, and sorts its objects and its unordered lists. */
final class TreeArranger {
  private final ValueTree tree;
  private final TreeLines lines;
  private final IgnoreRules rules;
  private final List<String> keys;
  private final Selection top;
  private final Comparator<Integer> byName;

  /** The lists whose order does not count. */
  private final BitSet unordered = new BitSet();

  /** The items that are known to equal an old one. */
  private final BitSet settled = new BitSet();

  TreeArranger(ValueTree tree, TreeLines lines, IgnoreRules rules, Selection top) {
    this.tree = tree;
    this.lines = lines;
    this.rules = rules;
    this.top = top;
    keys = rules.data() == null ? List.of() : rules.data().keys();
    Comparator<String> order = Comparator.naturalOrder();
    if (rules.has(IgnoreRules.Rule.CASE)) {
      order =
          rules.data() == null
              ? String.CASE_INSENSITIVE_ORDER
              : String.CASE_INSENSITIVE_ORDER.thenComparing(order);
    }
    byName = Comparator.comparing(tree::name, order);
  }

  /** In a stream, the documents are the top list, and a path may also start at each of them. */
  void arrange(boolean isStream) {
    unordered.set(ValueTree.ROOT, rules.has(IgnoreRules.Rule.LINE_ORDER));
    if (isStream) {
      arrange(ValueTree.ROOT, top, -1);
      return;
    }
    // One document is in any order, so "." is no mistake even if that is no list.
    top.endsHere(DataRules.ANY_ORDER);
    for (int document : tree.members(ValueTree.ROOT)) {
      arrange(document, top, 0);
    }
  }

  private void arrange(int node, Selection here, int depth) {
    boolean isList = tree.isList(node);
    List<String> ownKeys = isList ? keysOf(tree.members(node)) : List.of();
    if (isList && (here.endsHere(DataRules.ANY_ORDER) || !ownKeys.isEmpty())) {
      unordered.set(node);
    }
    if (!ownKeys.isEmpty()) {
      tree.keysOfLists.put(node, ownKeys);
    }
    if (tree.members(node).length == 0) {
      return;
    }
    tree.setMembers(node, keptMembers(node, here, depth));
    if (unordered.get(node)) {
      itemsOf(node, depth).sort();
    } else if (!isList) {
      sortByName(tree.members(node));
    }
  }

  private int[] keptMembers(int node, Selection here, int depth) {
    int[] members = tree.members(node);
    IntList kept = new IntList(members.length);
    for (int i = 0; i < members.length; i++) {
      Selection below = here.steps().isEmpty() ? here : selectionAt(node, i, here);
      // An omitted value is visited too, or a second path within it would seem to be misspelt.
      arrange(members[i], below, depth + 1);
      if (!below.endsHere(DataRules.OMIT)) {
        kept.add(members[i]);
      }
    }
    return kept.size() == members.length ? members : kept.toArray();
  }

  private Selection selectionAt(int node, int index, Selection here) {
    int member = tree.members(node)[index];
    Selection below =
        tree.isList(node)
            ? here.below(step -> step.leadsToItem(tree, member, index))
            : here.below(step -> step.leadsToName(tree.name(member)));
    return node == ValueTree.ROOT ? below.restarting(top) : below;
  }

  /** The keys that all these items have. */
  private List<String> keysOf(int[] items) {
    List<String> shared = new ArrayList<>();
    for (String key : keys) {
      boolean allHaveIt = items.length > 0;
      for (int i = 0; allHaveIt && i < items.length; i++) {
        allHaveIt = tree.field(items[i], key) >= 0;
      }
      if (allHaveIt) {
        shared.add(key);
        top.matched().add(DataRules.KEY + key);
      }
    }
    return shared.equals(keys) ? keys : shared;
  }

  /** The values of a repeated key keep their order, since readers take the last. */
  private void sortByName(int[] members) {
    List<Integer> sorted = new ArrayList<>(members.length);
    for (int member : members) {
      sorted.add(member);
    }
    sorted.sort(byName);
    for (int i = 0; i < members.length; i++) {
      members[i] = sorted.get(i);
    }
  }

  private Items itemsOf(int list, int depth) {
    return new Items(tree.members(list), rules) {
      @Override
      void writeLabel(int item, ByteList out) {
        out.addChars(tree.labelIn(list, item));
      }

      @Override
      void write(int item, ByteList out) {
        lines.writeItem(item, depth + 1, out);
      }
    };
  }

  /** Gives each unordered list the order of its old version. Both trees must be arranged. */
  void follow(TreeArranger old, Tolerance tolerance) {
    if (!unordered.isEmpty()) {
      follow(old, ValueTree.ROOT, ValueTree.ROOT, -1, tolerance);
    }
  }

  private void follow(TreeArranger old, int oldNode, int node, int depth, Tolerance tolerance) {
    int[] oldMembers = old.tree.members(oldNode);
    if (oldMembers.length == 0 || tree.members(node).length == 0) {
      return;
    }
    int[] equalItems =
        unordered.get(node) && old.unordered.get(oldNode)
            ? itemsOf(node, depth).follow(old.itemsOf(oldNode, depth), tolerance)
            : new int[0];
    // What is left may still differ only in the order of a list further down.
    Map<String, Deque<Integer>> left = new HashMap<>();
    for (int i = 0; i < oldMembers.length; i++) {
      if (i < equalItems.length && equalItems[i] >= 0) {
        settled.set(equalItems[i]);
      } else {
        left.computeIfAbsent(old.idOf(oldNode, oldMembers[i]), id -> new ArrayDeque<>(1))
            .add(oldMembers[i]);
      }
    }
    for (int member : tree.members(node)) {
      Deque<Integer> olds = settled.get(member) ? null : left.get(idOf(node, member));
      if (olds != null && !olds.isEmpty()) {
        follow(old, olds.remove(), member, depth + 1, tolerance);
      }
    }
  }

  private String idOf(int node, int member) {
    return tree.isList(node) ? tree.labelIn(node, member) : tree.name(member);
  }
}
