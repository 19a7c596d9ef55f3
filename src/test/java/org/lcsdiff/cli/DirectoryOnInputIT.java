package org.lcsdiff.cli;

import org.junit.jupiter.api.Test;
import org.lcsdiff.testing.Sandbox;

/** Only a process of its own can have a directory as its standard input. */
class DirectoryOnInputIT {
  @Test
  void itIsComparedLikeAnyOtherDirectory() {
    Sandbox box = new Sandbox();
    box.write("d/a", "1\n");
    box.write("e/a", "2\n");
    box.write("a", "1\n");
    box.shell("lcsdiff -u - a <d").expect(0, "");
    box.shell("lcsdiff -q e - <d").expect(1, "Files e/a and -/a differ\n");
    box.shell("lcsdiff - d <a").expectTrouble("cannot compare '-' to a directory");
  }
}
