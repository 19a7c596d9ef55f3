package org.lcsdiff.lcs;

class SparseTest extends StrategyContract {
  @Override
  void mark(Core core, int length, Marks marks) {
    Sparse.chain(core.a, core.b, core.alphabet, new Progress()).markOn(marks);
  }
}
