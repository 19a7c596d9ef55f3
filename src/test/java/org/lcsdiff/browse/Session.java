package org.lcsdiff.browse;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.ByteArrayInputStream;
import java.io.OutputStream;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.lcsdiff.browse.parts.Intake;
import org.lcsdiff.cli.options.Arguments;
import org.lcsdiff.cli.options.Meaning;
import org.lcsdiff.cli.options.Option;
import org.lcsdiff.cli.options.Parser;
import org.lcsdiff.cli.options.TreeOptions;
import org.lcsdiff.git.GitSettings;
import org.lcsdiff.render.Sink;
import org.lcsdiff.run.Console;
import org.lcsdiff.run.FileRun;
import org.lcsdiff.run.PatchRun;
import org.lcsdiff.run.Settings;
import org.lcsdiff.support.Progress;
import org.lcsdiff.terminal.Environment;
import org.lcsdiff.terminal.Streams;
import org.lcsdiff.terminal.Terminal;
import org.lcsdiff.testing.Sandbox;
import org.lcsdiff.testing.Screen;

/** A reader on one thread and no terminal: each key is served in full before the next. */
public final class Session {
  final Intake intake;
  final Reader reader;

  /** The commands that were given the terminal. */
  final List<List<String>> programs = new ArrayList<>();

  /** The call reads the box's input if it has {@code --patch}. */
  public Session(Sandbox box, int width, int height, String options, String... operands) {
    this(box, width, height, true, options, operands);
  }

  /** Unless the input ends, its writer seems to have paused. */
  Session(Sandbox box, int width, int height, boolean ends, String options, String... operands) {
    List<String> words = new ArrayList<>(List.of(("--browse " + options).split(" ")));
    words.addAll(List.of(operands));
    Arguments call = Parser.parse(words);
    Environment environment = new Environment(box.variables, new Terminal(true, false, width));
    GitSettings git = new GitSettings(environment);
    Settings settings =
        Meaning.settings(call, new Arguments(), git, call.has(Option.PATCH), new Progress());
    intake =
        new Intake(settings, git) {
          @Override
          public @Nullable String end(Sink out) {
            return null;
          }
        };
    OutputStream nowhere = OutputStream.nullOutputStream();
    Streams streams =
        new Streams(new ByteArrayInputStream(box.input.getBytes(UTF_8)), nowhere, nowhere);
    try (Console console = new Console(streams, environment)) {
      console.divert(intake);
      intake.contents.setReadsAll(true);
      if (settings.readsPatch()) {
        new PatchRun(settings, true, git, console).run(List.of("-"));
      } else {
        TreeOptions trees = new TreeOptions(call, settings);
        new FileRun(settings, Meaning.naming(call, settings, git), console)
            .files(trees.pairedOperands(), trees.rules(console.in), trees.renameThreshold());
      }
    }
    if (ends) {
      intake.contents.end();
    }
    reader =
        new Reader(intake, new Editor(git, program -> programs.add(program.command()) ? 0 : 1));
    resize(width, height);
  }

  Session resize(int width, int height) {
    reader.resize(width, height);
    return settle();
  }

  Session settle() {
    for (int idle = 0, turns = 0; idle < 2; turns++) {
      boolean canGoOn = reader.advance();
      idle = intake.loader.work() || canGoOn ? 0 : idle + 1;
      assertTrue(turns < 1_000_000, "the reader never comes to rest");
    }
    return this;
  }

  /** Each character is a key. */
  public Session type(String keys) {
    keys.codePoints().forEach(key -> press(Character.toString(key)));
    return this;
  }

  Session press(String key) {
    reader.press(key);
    return settle();
  }

  /** With its colours. */
  public String screen() {
    return String.join("\n", reader.screen()) + "\n";
  }

  /** All rows but the last, without colours or trailing space. */
  List<String> rows() {
    List<String> rows = plain();
    return rows.subList(0, rows.size() - 1);
  }

  String text() {
    return rows().stream().collect(Collectors.joining("\n", "", "\n"));
  }

  String status() {
    return plain().get(plain().size() - 1).strip().replaceAll(" {2,}", "  ");
  }

  private List<String> plain() {
    return reader.screen().stream().map(row -> Screen.plain(row).stripTrailing()).toList();
  }
}
