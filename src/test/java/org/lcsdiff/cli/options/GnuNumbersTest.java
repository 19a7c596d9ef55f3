package org.lcsdiff.cli.options;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.lcsdiff.testing.Result;
import org.lcsdiff.testing.Sandbox;

class GnuNumbersTest {
  private final Sandbox box = new Sandbox();

  private Result compare(String... options) {
    List<String> words = new ArrayList<>(List.of(options));
    words.add(box.write("old", "1\n2\n3\n"));
    words.add(box.write("new", "1\n2\nx\n"));
    return box.run("", words.toArray(String[]::new));
  }

  @Test
  void aNumberMayHaveASignAndLeadingSpace() {
    compare("-U", "+1").expect(1, "@@ -2,2 +2,2 @@\n 2\n-3\n+x\n");
    compare("--unified= 1").expect(1, "@@ -2,2 +2,2 @@\n 2\n-3\n+x\n");
    compare("-U", "-0").expect(1, "@@ -3 +3 @@\n-3\n+x\n");
    assertEquals(compare("-y", "-W", "40"), compare("-y", "-W", "+40"));
    for (String wrong : List.of("+", "-1", "1 ", "+-1", "-x")) {
      compare("-U", wrong).expectTrouble("invalid context length");
    }
  }

  @Test
  void unifiedOnTheCommandLineBeatsAnotherPatchFormatInTheDefaults() {
    for (String defaults : List.of("--normal", "-c", "-C5")) {
      box.variables.put("LCSDIFF_OPTIONS", defaults);
      compare("--unified").expect(1, "@@ -1,3 +1,3 @@\n 1\n 2\n-3\n+x\n");
      compare("-U0").expect(1, "@@ -3 +3 @@\n-3\n+x\n");
    }
  }
}
