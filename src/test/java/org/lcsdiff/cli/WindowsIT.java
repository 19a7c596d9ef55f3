package org.lcsdiff.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.lcsdiff.testing.Result;
import org.lcsdiff.testing.Sandbox;

/** What lcsdiff does when Java says that it is on Windows. No real console takes part. */
class WindowsIT {
  private static final String ON_WINDOWS =
      "\"$JAVA_HOME/bin/java\" '-Dos.name=Windows 11' -Dlcsdiff.differentStatus=101"
          + " -jar \"$PROJECT/target/lcsdiff.jar\" \"$@\"";

  private final Sandbox box = new Sandbox();

  WindowsIT() {
    box.write("a", "é\n");
  }

  @Test
  void nulIsAnEmptyFile() {
    for (String name : List.of("nul", "NUL", "\\\\.\\nul", "/dev/null")) {
      Result result = box.shell(ON_WINDOWS, name, "a");
      assertTrue(result.out().startsWith("--- /dev/null\t"), result.out());
      assertEquals("", result.errors());
      result.expect(101, "@@ -0,0 +1 @@\n+é\n");
    }
    box.shell(ON_WINDOWS, "nul", "nul").expect(0, "");
    box.shell("lcsdiff nul a").expectTrouble("nul: No such file");
  }

  @Test
  void gitMayPassNulForASideThatIsAbsent() {
    Result result = box.shell(ON_WINDOWS, "a", "nul", ".", ".", "a", "0".repeat(40), "100644");
    assertTrue(result.expect(0).out().contains("new file mode 100644\n--- /dev/null\n"));
  }
}
