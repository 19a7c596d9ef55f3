package org.lcsdiff.testing;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.PrintStream;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.opentest4j.TestAbortedException;

class ProgramsTest {
  @Test
  void theCiScriptInstallsEachProgramAndLetsNoneBeMissing() throws IOException {
    String script = Files.readString(Path.of(".ci/run"));
    for (String program : Programs.OPTIONAL) {
      assertTrue(script.contains(" " + program + ":"), program);
    }
    assertTrue(script.contains("verify -D" + Programs.REQUIRED + "\n"));
  }

  @Test
  void aMissingProgramIsNamed() {
    Programs.require("bash");
    PrintStream errors = System.err;
    ByteArrayOutputStream said = new ByteArrayOutputStream();
    Throwable thrown;
    try {
      System.setErr(new PrintStream(said, true, UTF_8));
      thrown = assertThrows(Throwable.class, () -> Programs.require("bash", "no-such"));
    } finally {
      System.setErr(errors);
    }
    boolean isRequired = Boolean.getBoolean(Programs.REQUIRED);
    assertEquals(!isRequired, said.toString(UTF_8).contains("no-such"));
    assertEquals("no-such is not installed", thrown.getMessage());
    assertEquals(isRequired ? AssertionError.class : TestAbortedException.class, thrown.getClass());
  }
}
