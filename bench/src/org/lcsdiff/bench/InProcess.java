package org.lcsdiff.bench;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.lcsdiff.cli.Command;
import org.lcsdiff.terminal.Environment;
import org.lcsdiff.terminal.Streams;
import org.lcsdiff.terminal.Terminal;

/** Runs lcsdiff in this process, which saves thousands of starts. */
final class InProcess {
  private InProcess() {}

  static String lcsdiff(String input, List<String> arguments) {
    return lcsdiff(input, arguments, Map.of());
  }

  static String lcsdiff(String input, List<String> arguments, Map<String, String> variables) {
    Map<String, String> all = new HashMap<>(variables);
    all.put("LANG", "C.UTF-8");
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    ByteArrayOutputStream errors = new ByteArrayOutputStream();
    Streams streams = new Streams(new ByteArrayInputStream(input.getBytes(UTF_8)), out, errors);
    Environment environment = new Environment(all, Terminal.NONE);
    if (new Command(environment, streams).run(arguments) > 1) {
      throw new IllegalStateException(errors.toString(UTF_8));
    }
    return out.toString(UTF_8);
  }
}
