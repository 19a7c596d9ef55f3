package org.lcsdiff.cli;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.lcsdiff.browse.Session;
import org.lcsdiff.testing.Golden;
import org.lcsdiff.testing.Result;
import org.lcsdiff.testing.Sandbox;

class GoldenTest {
  private static final String PROMPT = "$ lcsdiff ";

  static List<Path> cases() throws IOException {
    try (Stream<Path> folders = Files.list(Path.of("fixtures"))) {
      return folders.filter(Files::isDirectory).sorted().toList();
    }
  }

  /** A case's expected.txt lists its calls, each followed by what it prints. */
  @ParameterizedTest
  @MethodSource("cases")
  void fixturesPrintWhatIsExpected(Path folder) throws IOException {
    StringBuilder transcript = new StringBuilder();
    for (String line : Files.readAllLines(folder.resolve("expected.txt"), ISO_8859_1)) {
      if (line.startsWith(PROMPT)) {
        Result result = run(folder, line.substring(PROMPT.length()) + " -L old.txt -L new.txt");
        transcript.append(
            line + "\n" + result.raw() + result.errors() + "[exit " + result.status() + "]\n\n");
      }
    }
    Golden.check(folder.resolve("expected.txt"), transcript.toString().getBytes(ISO_8859_1));
  }

  private static Result run(Path folder, String options) {
    Sandbox box = new Sandbox();
    box.variables.put("COLORTERM", "truecolor");
    return box.run(options, folder + "/old.txt", folder + "/new.txt");
  }

  @Test
  void theReadmeShowsRealOutput() throws IOException {
    Sandbox box = new Sandbox();
    box.input =
        box.shell(
                """
        git init -q; git config user.name test; git config user.email test@example.org
        cp "$PROJECT"/fixtures/shop/old.txt basket.py
        printf '# Changes\\n\\n- A basket can be emptied.\\n' >news.md
        git add .; git commit -qm first
        cp "$PROJECT"/fixtures/shop/new.txt basket.py
        echo '- The total takes a `discount`, and tax is due on the reduced price.' >>news.md
        git diff
        """)
            .expect(0)
            .out();
    box.variables.putAll(Map.of("COLORTERM", "truecolor", "GIT_DIR", box.path(".git")));
    String output = box.run("--patch --layout=auto -W 125 --color=always --theme=dark").out();
    Golden.check(Path.of("docs/side-by-side.svg"), Picture.of(output).getBytes(UTF_8));
  }

  @Test
  void theReadmeShowsARealScreenOfTheReader() throws IOException {
    Sandbox box = new Sandbox();
    box.variables.put("COLORTERM", "truecolor");
    for (String side : List.of("old", "new")) {
      String rate = side.equals("old") ? "19" : "20";
      box.write(side + "/docs/prices.md", "# Prices\n\nTax is " + rate + "%.\n");
      box.write(side + "/docs/tax.md", "# Tax\n\nThe rate is " + rate + "%.\n");
      box.write(
          side + "/shop/basket.py", Files.readString(Path.of("fixtures/shop/" + side + ".txt")));
      box.write(side + "/shop/tax.py", "RATE = 0." + rate + "\n");
    }
    box.write("old/shop/coupons.py", "CODES = {\n    'SPRING': 5,\n}\n");
    box.write("new/tests/test_basket.py", "def test_empty():\n    assert Basket().total() == 0\n");
    Session session =
        new Session(box, 160, 26, "-rN --theme=dark", box.path("old"), box.path("new"));
    String screen = session.type("xx/discount\rkk").screen();
    Golden.check(Path.of("docs/browse.svg"), Picture.of(screen).getBytes(UTF_8));
  }
}
