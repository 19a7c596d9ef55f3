package org.lcsdiff.cli.options;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.lcsdiff.testing.Golden;

class GeneratedFilesTest {
  @Test
  void theManPageAndCompletionsFollowTheOptions() throws IOException {
    Golden.check(
        Path.of("man/lcsdiff.1"),
        ManPage.updated(Files.readString(Path.of("man/lcsdiff.1"))).getBytes(UTF_8));
    Golden.check(Path.of("completions/lcsdiff.bash"), Completions.bash().getBytes(UTF_8));
    Golden.check(Path.of("completions/_lcsdiff"), Completions.zsh().getBytes(UTF_8));
  }
}
