package org.lcsdiff.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.lcsdiff.testing.Result;
import org.lcsdiff.testing.Sandbox;

/** A check that passes more than was meant keeps its exit status, and gets a note. */
class LooseChecksTest {
  private final Sandbox box = new Sandbox();

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          --min-similarity 0.95 | 0 | means 0.95%, which nearly all files reach; did you mean 95%?
          --min-similarity 1.0 | 0 | did you mean 100%?
          --min-similarity 0.95% | 0 | ''
          --min-similarity 0 | 0 | ''
          --min-similarity 1.5 | 0 | ''
          --rel-tolerance=5 | 0 | --rel-tolerance=5 takes any two numbers of the same sign as equal
          --rel-tolerance=1e6 | 0 | --rel-tolerance=1e6 takes any two
          --rel-tolerance=100% | 0 | --rel-tolerance=100% takes any two
          --rel-tolerance=0.99 | 0 | ''
          --rel-tolerance=5% | 0 | ''
          --abs-tolerance=5 | 0 | ''
          --rel-tolerance=4.9% | 1 | furthest out of tolerance
          --abs-tolerance=5% | 2 | invalid --abs-tolerance '5%'
          --rel-tolerance=% | 2 | invalid --rel-tolerance '%'
          """)
  void aValueThatIsLikelyAMistakeGetsANote(String options, int status, String message) {
    String errors = box.compare("a\n100\n", "a\n95\n", options).expect(status).errors();
    assertEquals(message.isEmpty() ? 0 : 1, errors.lines().count(), errors);
    assertTrue(errors.contains(message), errors);
  }

  private Result compareTrees(String options) {
    for (String folder : new String[] {"one", "two"}) {
      box.write("expected/" + folder + "/a.json", "[true]\n");
      box.write("actual/" + folder + "/a.json", "[false]\n");
    }
    return box.run(options, box.path("expected"), box.path("actual"));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "--rel-tolerance=1e-6",
        "-q --abs-tolerance=1",
        "--mask=x",
        "-y --sort-keys",
        "-N --sort-lines"
      })
  void subdirectoriesThatWereLeftOutGetOneNote(String options) {
    assertEquals(
        "lcsdiff: note: subdirectories such as %s were not compared (-r compares them)\n"
            .formatted(box.path("expected/one")),
        compareTrees(options).expect(0).errors());
    assertFalse(compareTrees("-r " + options).expect(1).errors().contains("subdir"));
  }

  @ParameterizedTest
  @CsvSource({"-u, 0", "-iw -I x, 0", "--json --mask=x, 1", "-x one -x two --mask=x, 0"})
  void gnuDiffsCallsAndThoseThatLeaveNothingOutGetNone(String options, int status) {
    assertEquals("", compareTrees(options).expect(status).errors());
  }
}
