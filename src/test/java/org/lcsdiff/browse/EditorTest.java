package org.lcsdiff.browse;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.lcsdiff.testing.Sandbox;

class EditorTest {
  private final Sandbox box = new Sandbox();

  @BeforeEach
  void makeWorkTree() throws IOException {
    box.variables.put("NO_COLOR", "1");
    box.variables.put("GIT_WORK_TREE", box.path("work"));
    box.variables.put("GIT_EDITOR", "my editor");
    box.write("work/.git/config", "");
    box.write("secret", "");
    Files.createSymbolicLink(Path.of(box.path("work/link")), Path.of("../secret"));
    Files.createSymbolicLink(Path.of(box.path("work/up")), Path.of(".."));
  }

  private Session edit(String path) {
    box.input =
        "diff --git a/%s b/%<s\n--- a/%<s\t\n+++ b/%<s\t\n@@ -7 +8 @@\n-a\n+b\n".formatted(path);
    return new Session(box, 80, 9, "--patch --hunks-only").type("e");
  }

  /** The script for the shell, and its arguments. */
  private static List<String> words(Session session) {
    List<String> command = session.programs.get(0);
    return List.of(command.get(2), command.get(4), command.get(command.size() - 1));
  }

  @ParameterizedTest
  @ValueSource(strings = {"src/a.c", "-c!sh", "+!id", "$(touch x);`y`'z", "a b"})
  void aPathIsAnArgumentOfItsOwn(String path) throws IOException {
    String file = Path.of(box.write("work/" + path, "")).toRealPath().toString();
    assertEquals(List.of("my editor \"$@\"", "+8", file), words(edit(path)));
  }

  @ParameterizedTest
  @ValueSource(strings = {"../secret", "link", "up/secret", ".git/config", ".git", "none", "/"})
  void nothingOutsideTheWorkTreeIsOpened(String path) {
    Session session = edit(path.equals("/") ? box.path("secret") : path);
    assertEquals(List.of(), session.programs);
    assertTrue(session.status().contains("Not a file of the work tree"), session.status());
  }

  @Test
  void aPlainDiffCannotNameAFileOutsideEither() {
    box.input = "--- %s\n+++ %<s\n@@ -1 +1 @@\n-a\n+b\n".formatted(box.path("secret"));
    assertEquals(List.of(), new Session(box, 80, 9, "--patch").type("e").programs);
  }

  @Test
  void aFileThatTheUserNamedIsOpenedAndComparedAgain() {
    box.variables.put("GIT_EDITOR", "code --wait");
    String file = box.write("new", "b\n");
    Session session = new Session(box, 80, 9, "-La -Lb", box.write("old", "a\n"), file);
    box.write("new", "edited\n");
    assertEquals(List.of("code --wait \"$@\"", "--goto", file + ":1"), words(session.type("e")));
    assertTrue(session.text().contains("+ edited"));
  }
}
