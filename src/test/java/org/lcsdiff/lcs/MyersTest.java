package org.lcsdiff.lcs;

class MyersTest extends StrategyContract {
  @Override
  void mark(Core core, int length, Marks marks) {
    Box box = Box.around(core.a, core.b);
    traceAround(
        core,
        Myers.split(core.a, core.b, box, Long.MAX_VALUE, new Progress()),
        null,
        length,
        marks);
  }
}
