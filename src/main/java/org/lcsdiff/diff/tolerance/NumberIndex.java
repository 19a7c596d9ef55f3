package org.lcsdiff.diff.tolerance;

import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import java.util.Random;
import org.jspecify.annotations.Nullable;
import org.lcsdiff.support.IntList;
import org.lcsdiff.text.token.NumberedTokens;
import org.lcsdiff.text.token.Tolerance;

/**
 * Finds the tokens whose numbers lie near those of another, without a look at all of them. It has a
 * k-d tree (Bentley, 1975) for the tokens of each id, since a table's columns may tell rows apart
 * only together. Each token has a rank, at first 0, by which a search can pass over it.
 */
final class NumberIndex {
  private static final int LEAF = 8;
  private static final int DEEPEST = 200;

  /** Below this, no two integers share a double. */
  private static final double WHOLE = 1e15;

  /** A search for the neighbours of one token of the other text. */
  abstract static class Query {
    private final int id;
    private final NumberedTokens side;
    private final int token;

    Query(int id, NumberedTokens side, int token) {
      this.id = id;
      this.side = side;
      this.token = token;
    }

    /** Is offered a token that may be near, and tells whether it is. */
    abstract boolean takes(int other);

    abstract boolean wantsMore();
  }

  /**
   * The tokens at the places [from, to), and the least and the greatest number in each of their
   * columns.
   */
  private static final class Node {
    final int from;
    final int to;
    final double[] least;
    final double[] greatest;

    /** For each column, whether all its numbers are integers that the tolerance spares. */
    final boolean[] exact;

    /** No token here has a higher rank. This is void if it was noted in an earlier ranking. */
    int topRank;

    int ranking = -1;

    /** The higher child has the numbers from the pivot up in this column, unless that is -1. */
    int column = -1;

    double pivot;

    @Nullable Node lower;
    @Nullable Node higher;

    Node(int from, int to, int columns) {
      this.from = from;
      this.to = to;
      least = new double[columns];
      greatest = new double[columns];
      exact = new boolean[columns];
    }
  }

  private final NumberedTokens side;
  private final Tolerance tolerance;

  /** The tokens, in such an order that those of a node lie together. */
  private final int[] order;

  /** By place in that order. */
  private final int[] ranks;

  private int ranking;

  private final Map<Integer, Node> roots = new HashMap<>();
  private final Random random = new Random(1);
  private long steps;

  NumberIndex(int[] ids, NumberedTokens side, Tolerance tolerance) {
    this.side = side;
    this.tolerance = tolerance;
    long[] byId = new long[ids.length];
    for (int token = 0; token < ids.length; token++) {
      byId[token] = (long) ids[token] << 32 | token;
    }
    Arrays.sort(byId);
    order = new int[ids.length];
    ranks = new int[ids.length];
    for (int i = 0; i < ids.length; i++) {
      order[i] = (int) byId[i];
    }
    for (int from = 0, to = 0; from < ids.length; from = to) {
      int id = ids[order[from]];
      while (to < ids.length && ids[order[to]] == id) {
        to++;
      }
      roots.put(id, build(from, to, 0));
    }
  }

  private Node build(int from, int to, int depth) {
    // A few tokens are quicker to ask than their bounds.
    Node node = new Node(from, to, to - from > LEAF ? side.count(order[from]) : 0);
    double widestSpread = 0;
    for (int column = 0; column < node.least.length; column++) {
      double spread = measure(node, column);
      node.column = spread > widestSpread && depth < DEEPEST ? column : node.column;
      widestSpread = Math.max(spread, widestSpread);
    }
    if (to - from > LEAF) {
      int middle = node.column < 0 ? (from + to) >>> 1 : part(node, node.column);
      node.lower = build(from, middle, depth + 1);
      node.higher = build(middle, to, depth + 1);
    }
    return node;
  }

  /** Notes a column's bounds, and returns how many tolerances they are apart. */
  private double measure(Node node, int column) {
    double least = Double.POSITIVE_INFINITY;
    double greatest = Double.NEGATIVE_INFINITY;
    int exactOnes = 0;
    for (int i = node.from; i < node.to; i++) {
      exactOnes += isExact(side, order[i], column) ? 1 : 0;
      double value = side.value(order[i], column);
      least = value < least ? value : least;
      greatest = value > greatest ? value : greatest;
    }
    node.least[column] = least;
    node.greatest[column] = greatest;
    node.exact[column] = exactOnes == node.to - node.from;
    // Any two exact integers are more than a half apart.
    return (greatest - least) / (exactOnes > 0 ? 0.5 : tolerance.reach(Math.max(-least, greatest)));
  }

  private boolean isExact(NumberedTokens tokens, int token, int column) {
    return column < tokens.count(token)
        && tolerance.isExact(tokens.numbers(), tokens.first()[token] + column);
  }

  /**
   * Puts the lower numbers of a column first, and returns where the others start. Equal ones stay
   * together.
   */
  private int part(Node node, int column) {
    double[] samples = new double[3];
    for (int i = 0; i < samples.length; i++) {
      samples[i] = side.value(order[node.from + random.nextInt(node.to - node.from)], column);
    }
    Arrays.sort(samples);
    node.pivot = samples[1] > node.least[column] ? samples[1] : Math.nextUp(samples[1]);
    int middle = node.from;
    for (int i = node.from; i < node.to; i++) {
      int token = order[i];
      if (side.value(token, column) < node.pivot) {
        order[i] = order[middle];
        order[middle++] = token;
      }
    }
    return middle;
  }

  void rankAll(int rank) {
    Arrays.fill(ranks, rank);
    ranking++;
  }

  /**
   * Offers the tokens that have at least some rank, the nearer ones first, and gives those that are
   * taken a new rank, which must not be higher.
   *
   * @return the steps that it took
   */
  long search(Query query, int leastRank, int newRank) {
    steps = 1;
    Node root = roots.get(query.id);
    if (root != null) {
      search(query, root, leastRank, newRank);
    }
    return steps;
  }

  private void search(Query query, Node node, int leastRank, int newRank) {
    if (topRank(node) < leastRank || !query.wantsMore() || isFar(query, node)) {
      return;
    }
    Node lower = node.lower;
    Node higher = node.higher;
    int top = -1;
    if (lower != null && higher != null) {
      boolean isHigh = node.column >= 0 && query.side.value(query.token, node.column) >= node.pivot;
      search(query, isHigh ? higher : lower, leastRank, newRank);
      search(query, isHigh ? lower : higher, leastRank, newRank);
      top = Math.max(topRank(lower), topRank(higher));
    } else {
      for (int i = node.from; i < node.to; i++, steps++) {
        if (ranks[i] >= leastRank && query.wantsMore() && query.takes(order[i])) {
          ranks[i] = newRank;
        }
        top = Math.max(top, ranks[i]);
      }
    }
    node.topRank = top;
    node.ranking = ranking;
  }

  private int topRank(Node node) {
    return node.ranking == ranking ? node.topRank : Integer.MAX_VALUE;
  }

  /** For each token, its place in the order of the tree. */
  int[] places() {
    int[] places = new int[order.length];
    for (int place = 0; place < order.length; place++) {
      places[order[place]] = place;
    }
    return places;
  }

  /** Adds the ranges of the places whose tokens the query takes, and returns the steps. */
  long addRanges(Query query, IntList ends) {
    steps = 1;
    addRanges(query, roots.get(query.id), ends);
    return steps;
  }

  private void addRanges(Query query, @Nullable Node node, IntList ends) {
    if (node == null || isFar(query, node)) {
      return;
    } else if (node.lower == null) {
      for (int i = node.from; i < node.to; i++, steps++) {
        if (query.takes(order[i])) {
          addRange(i, i + 1, ends);
        }
      }
    } else if (isAllNear(query, node)) {
      addRange(node.from, node.to, ends);
    } else {
      addRanges(query, node.lower, ends);
      addRanges(query, node.higher, ends);
    }
  }

  private static void addRange(int from, int to, IntList ends) {
    if (ends.size() > 0 && ends.get(ends.size() - 1) == from) {
      ends.cutTo(ends.size() - 1);
    } else {
      ends.add(from);
    }
    ends.add(to);
  }

  private boolean isAllNear(Query query, Node node) {
    for (int column = 0; column < node.least.length; column++) {
      double value = query.side.value(query.token, column);
      double least = node.least[column];
      double greatest = node.greatest[column];
      if (!tolerance.coversAll(value, least, greatest)
          || (isExact(query.side, query.token, column)
              && (least != value || greatest != value || Math.abs(value) > WHOLE))) {
        return false;
      }
    }
    return query.side.count(query.token) == node.least.length;
  }

  private boolean isFar(Query query, Node node) {
    steps++;
    for (int column = 0; column < node.least.length; column++) {
      double value = query.side.value(query.token, column);
      double outside =
          value < node.least[column] ? node.least[column] - value : value - node.greatest[column];
      if (outside > 0
          && (outside > tolerance.reach(value)
              || (node.exact[column] && isExact(query.side, query.token, column)))) {
        return true;
      }
    }
    return false;
  }
}
