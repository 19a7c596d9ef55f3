package org.lcsdiff.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import javax.xml.parsers.DocumentBuilderFactory;
import javax.xml.xpath.XPathConstants;
import javax.xml.xpath.XPathFactory;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.lcsdiff.testing.Manual;
import org.lcsdiff.testing.Result;
import org.lcsdiff.testing.Samples;
import org.lcsdiff.testing.Sandbox;
import org.w3c.dom.Document;
import org.w3c.dom.NodeList;

/** Reads what {@code --junit} prints with the JDK's XML parser. */
class JunitReportTest {
  private final Sandbox box = new Sandbox();

  private static List<String> select(Result result, String path) throws Exception {
    Document report =
        DocumentBuilderFactory.newDefaultInstance()
            .newDocumentBuilder()
            .parse(new ByteArrayInputStream(result.bytes()));
    NodeList nodes =
        (NodeList)
            XPathFactory.newDefaultInstance()
                .newXPath()
                .evaluate(path, report, XPathConstants.NODESET);
    List<String> values = new ArrayList<>();
    for (int i = 0; i < nodes.getLength(); i++) {
      values.add(nodes.item(i).getTextContent());
    }
    return values;
  }

  private Result trees(String options) {
    return box.run("--junit -L old -L new" + options, box.path("a"), box.path("b"));
  }

  private void makeTrees() {
    box.shell(
            "mkdir a b; seq 10 | tee a/{same,near,far} b/same; seq 9 >b/near; seq 2 >b/far; : >b/fresh")
        .expect(0);
  }

  private String failureOf(String oldText, String newText) throws Exception {
    return select(box.compare(oldText, newText, "--junit").expect(1), "//failure").get(0);
  }

  @Test
  void theManualShowsAWholeReport() throws IOException {
    box.write("expected/notes.txt", "one\n");
    box.write("actual/notes.txt", "one\n");
    box.write("expected/total.txt", "items 3\ntotal 5\n");
    box.write("actual/total.txt", "items 3\ntotal 6\n");
    Result result = box.run("--junit", box.path("expected"), box.path("actual")).expect(1);
    assertEquals(Manual.example("docs/ci.md", "JUnit XML"), result.out().replace(box.path(""), ""));
  }

  @Test
  void withoutAGateEachDifferenceFails() throws Exception {
    makeTrees();
    Result result = trees("").expect(1);
    assertEquals(List.of("far", "fresh", "near"), select(result, "//testcase[failure]/@name"));
    assertEquals(List.of("4", "4"), select(result, "//@tests"));
    assertEquals(List.of("3", "3"), select(result, "//@failures"));
    trees(" -x f* -x near").expect(0);
  }

  @Test
  void withAGateOnlyWhatMissesItFails() throws Exception {
    makeTrees();
    assertEquals(
        List.of("modified, 33.33% similar by line, below the minimum of 90%"),
        select(trees(" -x fresh --min-similarity=90").expect(1), "//failure/@message"));
    assertEquals(
        List.of("same"),
        select(trees(" --max-similarity=99").expect(1), "//testcase[failure]/@name"));
    Result total = trees(" --min-similarity=90 --gate=total").expect(1);
    assertEquals(List.of("total"), select(total, "//testcase[failure]/@name"));
    assertTrue(select(total, "//failure").get(0).contains("\nfar: modified, 33.33%"));
    assertEquals(
        List.of(), select(trees(" --min-similarity=50 --gate=total").expect(0), "//failure"));
  }

  @Test
  void troubleIsAnErrorAndNamesAreUnique() throws Exception {
    box.shell("mkdir a b; mkfifo a/pipe; ln -s x a/was; echo x | tee b/was 'b/was (2)'").expect(0);
    Result result = trees("").expect(2);
    assertEquals(List.of("1", "1"), select(result, "//@errors"));
    assertTrue(select(result, "//error/@message").get(0).endsWith("pipe: cannot score a fifo"));
    assertEquals(
        List.of("was", "was (2)", "was (2) (2)"), select(result, "//testcase[failure]/@name"));
    assertEquals(1, select(box.run("--junit", box.path("a"), "missing"), "//error").size());
  }

  @Test
  void aLongDiffIsCutButShowsBothSides() throws Exception {
    String rewritten = failureOf("old\n".repeat(5000), "new\n".repeat(5000));
    assertTrue(rewritten.contains("-old\n… 4950 more lines removed\n+new\n"), rewritten);
    String scattered = failureOf("same\nold\n".repeat(5000), "same\nnew\n".repeat(5000));
    assertTrue(scattered.endsWith("in all, 5000 removed and 5000 added\n"), scattered);
    assertEquals(202, scattered.lines().count());
    String padding = "[1,2,3],".repeat(50_000);
    String oneLine = failureOf(padding + "red" + padding, padding + "blue" + padding);
    assertTrue(oneLine.contains("],red[") && oneLine.contains("],blue["), oneLine);
    assertTrue(oneLine.length() < 2000, oneLine);
    assertTrue(failureOf("", "a" + "\u0301".repeat(100_000)).length() < 3000);
  }

  @Test
  void theWholeReportIsBounded() throws Exception {
    for (int i = 0; i < 600; i++) {
      box.write("a/" + i, ("x".repeat(1000) + "\n").repeat(6));
      box.write("b/" + i, ("y".repeat(1000) + "\n").repeat(6));
    }
    Result result = trees("").expect(1);
    assertTrue(result.raw().length() < 4_500_000);
    assertTrue(select(result, "//failure").get(599).contains("the report is full"));
  }

  @Test
  void namesAndTextStayText() throws Exception {
    box.shell(
            "mkdir a b; echo ']]></failure>&x; [[ATTACHMENT|y]]' >b/$'<\"\\x01\\n\\xff\\xef\\xbf\\xbf'")
        .expect(0);
    Result result = trees("").expect(1);
    assertEquals(List.of("<\"^A^J<FF><U+FFFF>"), select(result, "//testcase/@name"));
    assertTrue(select(result, "//failure").get(0).contains("+]]></failure>&x;"));
    assertFalse(select(result, "//system-out").get(0).contains("ATTACHMENT"));
  }

  @Property(tries = 300, seed = "62")
  void anyBytesGiveWellFormedXml(@ForAll long seed) throws Exception {
    Random random = new Random(seed);
    byte[][] pair = Samples.hostilePair(random);
    if (random.nextBoolean()) {
      int[] odd = {0, 8, 0x1B, '\r', '\n', 0x85, 0x200D, 0x301, 0xFFFE, 0xFFFF, 0x1F600, 0x10FFFF};
      pair[1] =
          new String(random.ints(30, 0, odd.length).map(i -> odd[i]).toArray(), 0, 30)
              .getBytes(UTF_8);
    }
    String options = List.of("--junit", "--junit -a", "--junit -aw --full").get(random.nextInt(3));
    Result result = box.compare(pair[0], pair[1], options);
    assertEquals(result.status(), select(result, "//failure").size(), result::toString);
  }
}
