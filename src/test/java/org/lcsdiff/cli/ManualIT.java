package org.lcsdiff.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import org.junit.jupiter.api.Test;
import org.lcsdiff.testing.Manual;
import org.lcsdiff.testing.Result;
import org.lcsdiff.testing.Sandbox;

/** Each recipe must pass where it should, and fail where it should. */
class ManualIT {
  private final Sandbox box = new Sandbox();

  private Result recipe(String heading) throws IOException {
    return box.shell(Manual.example("docs/ci.md", heading));
  }

  @Test
  void goldenOutput() throws IOException {
    box.write("expected.txt", "Generated 2025-01-01 10:00:00\ntotal 5\n");
    box.write("actual.txt", "Generated 2026-02-03 11:22:33\ntotal 5\n");
    recipe("Golden output").expect(0);
    box.write("actual.txt", "Generated 2026-02-03 11:22:33\ntotal 6\n");
    recipe("Golden output").expect(1);
  }

  @Test
  void masks() throws IOException {
    String example = Manual.example("docs/masks.md", "Masks");
    box.write("expected.log", "ok in 12ms, see /tmp/a1/out\n");
    box.write("actual.log", "ok in 340ms, see /tmp/zz9/out\n");
    box.shell(example).expect(0);
    box.write("actual.log", "FAILED in 340ms, see /tmp/zz9/out\n");
    box.shell(example).expect(1);
  }

  @Test
  void drift() throws IOException {
    box.write("template/conf/app.ini", "same\n".repeat(19) + "a\n");
    box.write("service/conf/app.ini", "same\n".repeat(19) + "b\n");
    box.write("service/run.log", "noise\n");
    recipe("Drift in a directory").expect(0);
    box.write("template/lost.ini", "x\n");
    recipe("Drift in a directory").expect(1);
  }

  @Test
  void copies() throws IOException {
    box.write("source.txt", "The tide turns twice a day\nalong this coast.\n");
    box.write("essay.txt", "Herons wait for low water here\n");
    recipe("Copied text").expect(0);
    box.write("essay.txt", "the tide turns\ntwice a day along that coast.\n");
    recipe("Copied text").expect(1);
  }

  @Test
  void fasta() throws IOException {
    box.write("a.fasta", ">first\nACGTAC\nGTAC\n");
    box.write("b.fasta", ">second sample\nacgt\nacgtaa\n");
    recipe("Two FASTA files").expect(0, "90.00%\n");
  }

  @Test
  void theLibraryExampleRunsWithNoOtherJar() throws IOException {
    box.write("Example.java", Manual.example("docs/library.md", "Example"));
    Result result =
        box.shell(
            "\"$JAVA_HOME/bin/java\" -p \"$PROJECT\"/target/lcsdiff-*.jar --add-modules org.lcsdiff Example.java");
    assertEquals(new Result(0, Manual.example("docs/library.md", "What it prints"), ""), result);
  }
}
