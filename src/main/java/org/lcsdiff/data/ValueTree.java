package org.lcsdiff.data;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.lcsdiff.support.ByteList;
import org.lcsdiff.support.IntList;
import org.lcsdiff.text.Utf8;

/**
 * The values of a JSON or YAML file. A node is a number, since an object for each would take many
 * times the size of the file.
 */
final class ValueTree {
  /** The list of the file's documents. */
  static final int ROOT = 0;

  static final int DEEPEST = 500;
  static final String TOO_DEEP = "nested more than " + DEEPEST + " deep";

  private static final int[] NO_MEMBERS = {};

  /** Each scalar as it will be written, and the bracket that opens each list and object. */
  private final ByteList spellings = new ByteList(0);

  private final IntList bounds = new IntList();
  private final List<String> names = new ArrayList<>();
  private final List<int[]> members = new ArrayList<>();
  private final Map<String, String> sharedNames = new HashMap<>();

  /** The fields that tell the items of a list apart, for the lists that have such. */
  final Map<Integer, List<String>> keysOfLists = new HashMap<>();

  ValueTree() {
    bounds.add(0);
    add("", "[");
  }

  /** Returns the new node. Only a member of an object has a name that counts. */
  int add(String name, String spelling) {
    spellings.addChars(spelling);
    bounds.add(spellings.size());
    String known = sharedNames.putIfAbsent(name, name);
    names.add(known == null ? name : known);
    members.add(NO_MEMBERS);
    return size() - 1;
  }

  int size() {
    return names.size();
  }

  String name(int node) {
    return names.get(node);
  }

  /** The array itself, so a caller may reorder it. */
  int[] members(int node) {
    return members.get(node);
  }

  void setMembers(int node, int[] nodes) {
    members.set(node, nodes);
  }

  boolean isList(int node) {
    return spellings.array()[bounds.get(node + 1) - 1] == '[';
  }

  boolean isObject(int node) {
    return spellings.array()[bounds.get(node + 1) - 1] == '{';
  }

  /** The bracket that ends a node; nothing for a scalar. */
  String closer(int node) {
    return isList(node) ? "]" : isObject(node) ? "}" : "";
  }

  String spelling(int node) {
    return Utf8.string(spellings.array(), bounds.get(node), bounds.get(node + 1));
  }

  void spell(int node, ByteList out) {
    out.add(spellings.array(), bounds.get(node), bounds.get(node + 1));
  }

  /** The scalar that an object has under a name such as id or metadata.name; or -1. */
  int field(int object, String key) {
    int found = -1;
    for (int member : isObject(object) ? members(object) : NO_MEMBERS) {
      String name = name(member);
      if (key.equals(name) && !isList(member) && !isObject(member)) {
        return member;
      } else if (found < 0 && key.startsWith(name) && key.startsWith(".", name.length())) {
        found = field(member, key.substring(name.length() + 1));
      }
    }
    return found < 0 && key.startsWith(".") ? field(object, key.substring(1)) : found;
  }

  /** The label of an item in this list; empty if the list has no keys. */
  String labelIn(int list, int item) {
    return label(item, keysOfLists.getOrDefault(list, List.of()));
  }

  /** What a path calls an item that has these keys: {@code name=web,port=80}. */
  String label(int item, List<String> keys) {
    List<String> parts = new ArrayList<>();
    for (String key : keys) {
      int field = field(item, key);
      if (field >= 0) {
        String value = spelling(field);
        parts.add(
            key + "=" + (value.startsWith("\"") ? value.substring(1, value.length() - 1) : value));
      }
    }
    return String.join(",", parts);
  }
}
