package org.lcsdiff.cli;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_16;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import org.lcsdiff.cli.process.Environment;
import org.lcsdiff.cli.process.RawProcess;
import org.lcsdiff.cli.process.Streams;
import org.lcsdiff.cli.process.Terminal;

/** Makes each kind of call once, so that the launcher can archive the classes that they load. */
public final class Rehearsal {
  private static final List<String> CALLS =
      List.of(
          "-u",
          "-y --color=always",
          "-cpt --color=always --theme=dark",
          "--normal -iwB -I ^#[[:space:]]\\(a\\|b\\)*",
          "--word-diff",
          "--stat",
          "-q",
          "--patience",
          "--min-similarity=99.5",
          "--similarity --unit=word -s",
          "--json",
          "--html",
          "--lcs --unit=char",
          "--all-lcs --limit=2",
          "--substring");

  private Rehearsal() {}

  /** The argument is an empty directory to work in. */
  public static void main(String[] arguments) throws IOException {
    Path oldTree = Files.createDirectories(Path.of(arguments[0], "old"));
    Path newTree = Files.createDirectories(Path.of(arguments[0], "new"));
    String oldFile = Files.writeString(oldTree.resolve("text"), text(1)).toString();
    String newFile = Files.writeString(newTree.resolve("text"), text(2)).toString();
    Files.write(oldTree.resolve("saved"), "café\r\n".getBytes(ISO_8859_1));
    Files.write(newTree.resolve("saved"), "cafe\u0301\n".getBytes(UTF_16));
    Files.writeString(oldTree.resolve("before"), text(3));
    Files.writeString(newTree.resolve("after"), text(3) + "end\n");
    Files.writeString(newTree.resolve(".gitignore"), "*.[oa]\nbuild/\n");
    for (String call : CALLS) {
      run(call, oldFile, newFile);
    }
    for (String call : List.of("-ruN -x *.o", "-rq", "-rMN --gitignore", "-ry", "--similarity")) {
      run(call, oldTree.toString(), newTree.toString());
    }
    String id = "0".repeat(40);
    run("-y", "text", oldFile, id, "100644", newFile, id, "100755");
    run("--table --strings --unit=char", "ab", "ba");
    run("--help");
    run("--mistyped");
    Main.main(new String[] {"--version"});
  }

  private static String text(int seed) {
    Random random = new Random(seed);
    StringBuilder text = new StringBuilder("é 今 " + seed + "\n");
    for (int line = 0; line < 400; line++) {
      text.append("a line that may have moved\t").append(random.nextInt(20)).append('\n');
    }
    return text.toString();
  }

  private static void run(String options, String... operands) {
    List<String> words = new ArrayList<>(List.of(options.split(" ", -1)));
    words.addAll(List.of(operands));
    OutputStream nowhere = OutputStream.nullOutputStream();
    Environment environment =
        new Environment(RawProcess.variables(), new Terminal(false, true, 80));
    new Command(environment, new Streams(InputStream.nullInputStream(), nowhere, nowhere))
        .run(words);
  }
}
