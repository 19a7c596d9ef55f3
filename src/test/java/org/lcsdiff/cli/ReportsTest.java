package org.lcsdiff.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.networknt.schema.InputFormat;
import com.networknt.schema.Schema;
import com.networknt.schema.SchemaRegistry;
import com.networknt.schema.SpecificationVersion;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.lcsdiff.terminal.Terminal;
import org.lcsdiff.testing.Result;
import org.lcsdiff.testing.Samples;
import org.lcsdiff.testing.Sandbox;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.json.JsonMapper;

class ReportsTest {
  private final Sandbox box = new Sandbox();
  private final Schema schema;

  ReportsTest() throws IOException {
    // Closed here, so that a field cannot be printed without being described.
    String closed =
        Files.readString(Path.of("docs/report.schema.json"))
            .replaceAll(
                "\"type\": (\"object\"|\\[\"object\", \"null\"]),",
                "$0 \"additionalProperties\": false,");
    schema =
        SchemaRegistry.withDefaultDialect(SpecificationVersion.DRAFT_2020_12)
            .getSchema(closed, InputFormat.JSON);
  }

  private JsonNode valid(Result result) {
    assertEquals(List.of(), schema.validate(result.out(), InputFormat.JSON), result.out());
    return new JsonMapper().readTree(result.bytes());
  }

  @Property(tries = 400, seed = "60")
  void anyBytesGiveAValidReportWithSpansInsideTheirLines(@ForAll long seed) {
    Random random = new Random(seed);
    byte[][] pair = Samples.hostilePair(random);
    String options =
        List.of("--json", "--json -wB", "--json --unit=char", "--json -a").get(random.nextInt(4));
    for (JsonNode line : valid(box.compare(pair[0], pair[1], options)).findParents("spans")) {
      int end = 0;
      for (JsonNode span : line.get("spans")) {
        assertTrue(
            end <= span.get("start").asInt() && span.get("start").asInt() < span.get("end").asInt(),
            line::toString);
        end = span.get("end").asInt();
      }
      assertTrue(end <= line.get("text").asString().codePoints().count(), line::toString);
    }
  }

  @Property(tries = 300, seed = "61")
  void hunksRebuildTheNewLines(@ForAll long seed) {
    byte[][] pair = Samples.plainPair(new Random(seed));
    List<String> lines = new ArrayList<>(new String(pair[0], UTF_8).lines().toList());
    for (JsonNode hunk : valid(box.compare(pair[0], pair[1], "--json -U1")).at("/files/0/hunks")) {
      int start = hunk.get("newStart").asInt() - 1;
      lines.subList(start, start + hunk.get("oldLines").asInt()).clear();
      for (JsonNode line : hunk.get("lines")) {
        if (line.has("new")) {
          lines.add(line.get("new").asInt() - 1, line.get("text").asString());
        }
      }
    }
    assertEquals(new String(pair[1], UTF_8).lines().toList(), lines);
  }

  @Test
  void aTreeHasEveryStatus() {
    box.shell(
            "mkdir a b; echo 1 | tee a/same b/same a/edited a/gone b/fresh; echo 2 >b/edited; printf '\\0\\1\\2' >a/bin; echo >b/bin; mkfifo a/pipe")
        .expect(0);
    JsonNode report =
        valid(
            box.run(
                    "--json --similarity --min-similarity=10 --gate=total",
                    box.path("a"),
                    box.path("b"))
                .expect(2));
    assertEquals(
        List.of("binary", "modified", "added", "removed", "error", "identical"),
        report.findValuesAsString("status"));
    assertTrue(report.at("/files/2/old").isNull());
    assertFalse(report.at("/gate/passed").asBoolean());
    assertEquals(List.of(), report.findValues("hunks"));
    assertTrue(
        valid(
                box.run("--json -x pipe --max-similarity=100", box.path("a"), box.path("b"))
                    .expect(0))
            .at("/files/0/gate/passed")
            .asBoolean());
  }

  @Test
  void onATerminalControlsAreEscaped() {
    box.terminal = new Terminal(true, false, 80);
    Result result = box.compare("", "\u009b\u202e\n", "--json");
    assertEquals(List.of("\u009b\u202e"), valid(result).findValuesAsString("text"));
    assertTrue(result.raw().matches("[ -~]*\n"));
  }
}
