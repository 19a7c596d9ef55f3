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
import java.util.Map;
import java.util.Random;
import org.lcsdiff.cli.process.Environment;
import org.lcsdiff.cli.process.Streams;
import org.lcsdiff.cli.process.Terminal;

/**
 * Makes each kind of call once, so that the launcher can cache the classes that they load. Java 25
 * loads its whole cache at every start, so each class that an everyday call loads slows them all.
 */
public final class Rehearsal {
  /** The launcher's classify_call sends options like these to the small cache. */
  private static final List<String> EVERYDAY_CALLS =
      List.of(
          "-u",
          "-y --color=always",
          "-ct --color=always --theme=dark",
          "--normal -iwB",
          "--word-diff",
          "--stat",
          "-q",
          "--min-similarity=99.5",
          "--similarity -s");

  private static final List<String> RARE_CALLS =
      List.of(
          "-p -I ^#[[:space:]]\\(a\\|b\\)*",
          "--word-diff --mask \\b[0-9]{1,4}|e+",
          "--patience",
          "--similarity --unit=word",
          "--json",
          "--html",
          "--junit",
          "--lcs --unit=char",
          "--all-lcs --limit=2",
          "--substring",
          "--version",
          "--help",
          "--mistyped");

  private Rehearsal() {}

  /** The arguments are an empty directory to work in, and "everyday" or "all". */
  public static void main(String[] arguments) throws IOException {
    Path oldTree = Files.createDirectories(Path.of(arguments[0], "old"));
    Path newTree = Files.createDirectories(Path.of(arguments[0], "new"));
    String oldFile = Files.writeString(oldTree.resolve("text"), text(1)).toString();
    String newFile = Files.writeString(newTree.resolve("text"), text(2)).toString();
    Files.writeString(oldTree.resolve("before"), text(3));
    Files.writeString(newTree.resolve("after"), text(3) + "end\n");
    makeEverydayCalls(oldTree, newTree, oldFile, newFile);
    if (arguments[1].equals("all")) {
      makeRareCalls(oldTree, newTree, oldFile, newFile);
    }
    Main.main(new String[] {"-q", oldFile, oldFile});
  }

  private static void makeEverydayCalls(
      Path oldTree, Path newTree, String oldFile, String newFile) {
    for (String call : EVERYDAY_CALLS) {
      run(call, oldFile, newFile);
    }
    for (String call : List.of("-ruN -x *.o", "-rq", "-rMN", "-ry", "--similarity")) {
      run(call, oldTree.toString(), newTree.toString());
    }
    String id = "0".repeat(40);
    run("-y", "text", oldFile, id, "100644", newFile, id, "100755");
    // This asks git for its settings, as a call under git's pager does.
    new Environment(Map.of("GIT_PAGER_IN_USE", "true"), Terminal.NONE).wantsColour();
  }

  private static void makeRareCalls(Path oldTree, Path newTree, String oldFile, String newFile)
      throws IOException {
    for (String call : RARE_CALLS) {
      run(call, oldFile, newFile);
    }
    Files.write(oldTree.resolve("saved"), "café\r\n".getBytes(ISO_8859_1));
    Files.write(newTree.resolve("saved"), "cafe\u0301\n".getBytes(UTF_16));
    Files.writeString(newTree.resolve(".gitignore"), "*.[oa]\nbuild/\n");
    run("-ry --gitignore", oldTree.toString(), newTree.toString());
    run("--table --strings --unit=char", "ab", "ba");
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
    // The variables of whoever comes first must not shape a cache that all later calls use.
    Map<String, String> variables = Map.of("LANG", "C.UTF-8");
    Environment environment = new Environment(variables, new Terminal(false, true, 80));
    new Command(environment, new Streams(InputStream.nullInputStream(), nowhere, nowhere))
        .run(words);
  }
}
