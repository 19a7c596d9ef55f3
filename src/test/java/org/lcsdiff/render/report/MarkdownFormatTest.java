package org.lcsdiff.render.report;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Random;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import org.commonmark.ext.gfm.tables.TablesExtension;
import org.commonmark.parser.Parser;
import org.commonmark.renderer.html.HtmlRenderer;
import org.junit.jupiter.api.Test;
import org.lcsdiff.testing.Result;
import org.lcsdiff.testing.Sandbox;

class MarkdownFormatTest {
  private final Sandbox box = new Sandbox();

  private Result summary(String options) {
    return box.run("--markdown " + options, box.path("a"), box.path("b"));
  }

  private static String html(String markdown) {
    var tables = List.of(TablesExtension.create());
    return HtmlRenderer.builder()
        .extensions(tables)
        .build()
        .render(Parser.builder().extensions(tables).build().parse(markdown));
  }

  @Test
  void failingFilesComeFirst() {
    box.write("a/close", "same\n".repeat(9) + "x\n");
    box.write("b/close", "same\n".repeat(9) + "y\n");
    box.write("a/far", "x\n");
    box.write("b/far", "y\n");
    box.write("a/same", "x\n");
    box.write("b/same", "x\n");
    String summary = summary("--min-similarity=80").expect(1).out();
    assertEquals(
        """
        ### Failed: each file must score at least 80%

        1 failing, 1 changed within the bounds, 1 unchanged. In all, 83.33% similar by line.

        | file | status | score | added | removed |
        | --- | --- | ---: | ---: | ---: |
        | ` far ` | **fails**, modified | 0.00% | +1 | −1 |
        | ` close ` | modified | 90.00% | +1 | −1 |

        <details><summary><code>far</code></summary>

        ```diff
        @@ -1 +1 @@
        -x
        +y
        ```

        </details>
        """,
        summary.substring(0, summary.indexOf("</details>\n") + "</details>\n".length()));
  }

  @Test
  void noNameOrLineIsMarkup() {
    List<String> pieces =
        List.of(
            "`", "```", "~~~", "|", "\\", "\n", "\r", " ", "<b>", "<", "&#64;", "@you", "#1",
            "[x](y)", "*", "-->", "$");
    Random random = new Random(26);
    Supplier<String> hostile =
        () -> random.ints(8, 0, pieces.size()).mapToObj(pieces::get).collect(Collectors.joining());
    int files = 60;
    for (int i = 0; i < files; i++) {
      String name = hostile.get() + i;
      String same = hostile.get() + "\n```\n</details></code>\n";
      box.write("a/" + name, same + "old" + hostile.get());
      box.write("b/" + name, same + "new" + hostile.get());
    }
    String page = html(summary("-U9").expect(1).out());
    String outsideCode = page.replaceAll("<code[^>]*>[^<]*</code>", "");
    assertEquals(files, page.split("language-diff", -1).length - 1);
    assertEquals(
        files, outsideCode.split("<td></td>\n<td>modified</td>", -1).length - 1, outsideCode);
    assertTrue(
        outsideCode
            .replaceAll("</?(h3|p|table|t[a-z]{1,4}|details|summary|pre)( align=\"right\")?>", "")
            .matches("[\\w\\s.,%+−]*"),
        outsideCode);
  }

  @Test
  void itFitsACommentAndSaysWhatItLeftOut() {
    for (int i = 0; i < 1500; i++) {
      box.write("a/" + i, "今".repeat(200) + "\n");
      box.write("b/" + i, "x\n");
    }
    Result summary = summary("-U3").expect(1);
    assertTrue(summary.bytes().length < 65_000 && summary.bytes().length > 60_000);
    assertTrue(
        summary
            .out()
            .matches(
                "(?s).*</details>\n\nLeft out to fit a comment: \\d+ rows of the table and \\d+ diffs.\n"));
  }
}
