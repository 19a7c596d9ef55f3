package org.lcsdiff.text.pattern;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.regex.Pattern;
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
  private final @Nullable Pattern[] classes;

  // For each node: the index of its piece, or -1 if it is a choice between two ways; the node that
  // it leads to; and the second node that a choice leads to.
  private final IntList pieceOf = new IntList();
  private final IntList next = new IntList();
  private final IntList otherNext = new IntList();

  final int start;

  private PatternGraph(List<PatternPiece> pieces) {
    this.pieces = pieces;
    classes = new Pattern[pieces.size()];
    for (int i = 0; i < classes.length; i++) {
      if (pieces.get(i).kind() == Kind.CHARACTER) {
        classes[i] = Pattern.compile(pieces.get(i).java(), PosixPattern.FLAGS);
      }
    }
    addNode(-1, MATCH, MATCH);
    start = addAlternatives(0, pieces.size(), MATCH);
  }

  /** Null where the pattern needs backtracking, or is too large. */
  static @Nullable PatternGraph of(List<PatternPiece> pieces) {
    for (PatternPiece piece : pieces) {
      if (piece.kind() == Kind.OTHER || pieces.size() > MOST_PIECES) {
        return null;
      }
    }
    PatternGraph graph = new PatternGraph(pieces);
    return graph.isFull() ? null : graph;
  }

  private boolean isFull() {
    return pieceOf.size() > MOST_NODES;
  }

  private int addNode(int piece, int to, int otherTo) {
    pieceOf.add(piece);
    next.add(to);
    otherNext.add(otherTo);
    return pieceOf.size() - 1;
  }

  /**
   * Adds nodes for the pieces [from, to), from right to left, and returns the first. The last ones
   * lead to the node {@code after}.
   */
  private int addAlternatives(int from, int to, int after) {
    List<Integer> branches = new ArrayList<>();
    int first = after;
    for (int end = to; end > from; ) {
      if (pieces.get(end - 1).kind() == Kind.OR) {
        branches.add(first);
        first = after;
        end--;
      } else {
        int itemStart = itemStart(end);
        first = addItem(itemStart, end, first);
        end = itemStart;
      }
    }
    for (int branch : branches) {
      first = addNode(-1, first, branch);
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

  /** These nodes, and all that can be reached from them without reading a character. */
  BitSet closure(BitSet nodes, boolean atLineStart, boolean atLineEnd) {
    BitSet reached = new BitSet();
    IntList queue = new IntList();
    for (int node = nodes.nextSetBit(0); node >= 0; node = nodes.nextSetBit(node + 1)) {
      queue.add(node);
    }
    for (int i = 0; i < queue.size(); i++) {
      int node = queue.get(i);
      Kind kind = pieceOf.get(node) < 0 ? Kind.OR : pieces.get(pieceOf.get(node)).kind();
      boolean passes =
          kind == Kind.OR
              || (kind == Kind.LINE_START && atLineStart)
              || (kind == Kind.LINE_END && atLineEnd);
      if (passes && !reached.get(node)) {
        queue.add(next.get(node));
        queue.add(otherNext.get(node));
      }
      reached.set(node);
    }
    return reached;
  }

  /** Where the nodes lead on this character. */
  BitSet step(BitSet nodes, int codePoint) {
    String character = Character.toString(codePoint);
    BitSet after = new BitSet();
    for (int node = nodes.nextSetBit(0); node >= 0; node = nodes.nextSetBit(node + 1)) {
      Pattern characters = pieceOf.get(node) < 0 ? null : classes[pieceOf.get(node)];
      if (characters != null && characters.matcher(character).matches()) {
        after.set(next.get(node));
      }
    }
    return after;
  }
}
