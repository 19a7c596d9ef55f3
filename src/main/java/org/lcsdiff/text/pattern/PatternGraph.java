package org.lcsdiff.text.pattern;

import java.util.BitSet;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.lcsdiff.support.IntList;
import org.lcsdiff.text.pattern.PatternPiece.Kind;

/** Thompson's construction (1968): a node for each character, anchor and choice of a pattern. */
final class PatternGraph {
  /** The node that is reached when the whole pattern has matched. */
  static final int MATCH = 0;

  /** Counted repeats are written out, so they can make a graph too large. */
  private static final int MOST_NODES = 2000;

  private static final int MOST_PIECES = 1000;

  private final List<PatternPiece> pieces;
  private final CharacterClasses classes;

  /** Whether the graph reads a match from its end to its start. */
  private final boolean isBackwards;

  // For each node: the index of its piece, or -1 if it is a choice between two ways; the node that
  // it leads to; and the second node that a choice leads to.
  private final IntList pieceOf = new IntList();
  private final IntList next = new IntList();
  private final IntList otherNext = new IntList();

  final int start;

  private PatternGraph(List<PatternPiece> pieces, CharacterClasses classes, boolean isBackwards) {
    this.pieces = pieces;
    this.classes = classes;
    this.isBackwards = isBackwards;
    addNode(-1, MATCH, MATCH);
    start = addAlternatives(0, pieces.size(), MATCH);
  }

  /** Null where the pattern needs backtracking, or is too large. */
  static @Nullable PatternGraph of(List<PatternPiece> pieces, int flags) {
    for (PatternPiece piece : pieces) {
      if (piece.kind() == Kind.BACK_REFERENCE || pieces.size() > MOST_PIECES) {
        return null;
      }
    }
    PatternGraph graph = new PatternGraph(pieces, new CharacterClasses(pieces, flags), false);
    return graph.isFull() ? null : graph;
  }

  PatternGraph backwards() {
    return new PatternGraph(pieces, classes, true);
  }

  int size() {
    return pieceOf.size();
  }

  private boolean isFull() {
    return size() > MOST_NODES;
  }

  private int addNode(int piece, int to, int otherTo) {
    pieceOf.add(piece);
    next.add(to);
    otherNext.add(otherTo);
    return pieceOf.size() - 1;
  }

  /**
   * Adds nodes for the pieces [from, to), and returns the one that is entered first. The last ones
   * lead to the node {@code after}.
   */
  private int addAlternatives(int from, int to, int after) {
    IntList itemBounds = new IntList();
    int at = to;
    itemBounds.add(at);
    int first = -1;
    while (true) {
      if (at > from && pieces.get(at - 1).kind() != Kind.OR) {
        at = itemStart(at);
      } else {
        int branch = addSequence(itemBounds, after);
        first = first < 0 ? branch : addNode(-1, branch, first);
        if (at-- == from) {
          return first;
        }
        itemBounds.cutTo(0);
      }
      itemBounds.add(at);
    }
  }

  /** Adds the items between bounds that run from right to left. The item read last comes first. */
  private int addSequence(IntList bounds, int after) {
    int first = after;
    for (int i = 1; i < bounds.size(); i++) {
      int item = isBackwards ? bounds.size() - i : i;
      first = addItem(bounds.get(item), bounds.get(item - 1), first);
    }
    return first;
  }

  /**
   * Where the item that ends here starts. An item is a piece or a group, with any repeats after it.
   */
  private int itemStart(int end) {
    int at = end;
    int depth = 0;
    Kind kind;
    do {
      kind = pieces.get(--at).kind();
      depth += kind == Kind.CLOSE ? 1 : kind == Kind.OPEN ? -1 : 0;
    } while (depth > 0 || kind == Kind.REPEAT);
    return at;
  }

  private int addItem(int from, int to, int after) {
    PatternPiece last = pieces.get(to - 1);
    if (last.kind() != Kind.REPEAT) {
      return last.kind() == Kind.CLOSE
          ? addAlternatives(from + 1, to - 1, after)
          : addNode(from, after, after);
    }
    int first = addNode(-1, after, after);
    if (last.most() < 0 && !isFull()) {
      next.set(first, addItem(from, to - 1, first));
    }
    for (int i = Math.max(last.fewest(), last.most()); i > 0 && !isFull(); i--) {
      int once = addItem(from, to - 1, first);
      first = addNode(-1, once, i > last.fewest() ? after : once);
    }
    return first;
  }

  /**
   * These nodes, and all that can be reached from them without reading a character, between the
   * character that was read last and the one that comes next.
   */
  BitSet closure(BitSet nodes, Neighbour behind, Neighbour ahead) {
    Neighbour left = isBackwards ? ahead : behind;
    Neighbour right = isBackwards ? behind : ahead;
    BitSet reached = new BitSet();
    IntList queue = new IntList();
    for (int node = nodes.nextSetBit(0); node >= 0; node = nodes.nextSetBit(node + 1)) {
      queue.add(node);
    }
    for (int i = 0; i < queue.size(); i++) {
      int node = queue.get(i);
      Kind kind = pieceOf.get(node) < 0 ? Kind.OR : pieces.get(pieceOf.get(node)).kind();
      if (!reached.get(node) && (kind == Kind.OR || kind.holdsBetween(left, right))) {
        queue.add(next.get(node));
        queue.add(otherNext.get(node));
      }
      reached.set(node);
    }
    return reached;
  }

  Neighbour neighbour(int codePoint) {
    return classes.neighbour(codePoint);
  }

  /** Where the nodes lead on this character. */
  BitSet step(BitSet nodes, int codePoint) {
    BitSet matching = classes.matching(codePoint);
    BitSet after = new BitSet();
    for (int node = nodes.nextSetBit(0); node >= 0; node = nodes.nextSetBit(node + 1)) {
      if (pieceOf.get(node) >= 0 && matching.get(pieceOf.get(node))) {
        after.set(next.get(node));
      }
    }
    return after;
  }
}
