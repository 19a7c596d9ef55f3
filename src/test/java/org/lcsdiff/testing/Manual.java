package org.lcsdiff.testing;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;

/** Takes examples from the docs, so that the tests run the very lines that users copy. */
public final class Manual {
  private Manual() {}

  /** The first block of code under a heading. */
  public static String example(String page, String heading) throws IOException {
    String text = Files.readString(Path.of(page));
    String section = text.substring(text.indexOf("# " + heading + "\n"));
    int start = section.indexOf('\n', section.indexOf("```")) + 1;
    return section.substring(start, section.indexOf("```", start));
  }

  /** The README and every page of the manual. */
  public static List<Path> pages() throws IOException {
    try (Stream<Path> docs = Files.list(Path.of("docs"))) {
      return Stream.concat(
              Stream.of(Path.of("README.md"), Path.of("bench/README.md")),
              docs.filter(page -> page.toString().endsWith(".md")).sorted())
          .toList();
    }
  }
}
