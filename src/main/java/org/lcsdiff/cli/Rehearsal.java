package org.lcsdiff.cli;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_16;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.regex.Pattern;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import org.lcsdiff.change.BlobId;
import org.lcsdiff.git.GitSettings;
import org.lcsdiff.run.OrderedJobs;
import org.lcsdiff.syntax.Language;
import org.lcsdiff.terminal.Environment;
import org.lcsdiff.terminal.RawProcess;
import org.lcsdiff.terminal.Streams;
import org.lcsdiff.terminal.Terminal;
import org.lcsdiff.terminal.background.BackgroundQuery;
import org.lcsdiff.text.Utf8;

/**
 * Makes each kind of call once, so that the launcher can cache the classes that they load. There
 * are three extents, each of which takes in the one before:
 *
 * <ul>
 *   <li>"plain" is text without colour. Java 25 loads its whole cache at every start, so these
 *       calls have a small one.
 *   <li>"rich" adds colour, the lexers, the pager and reports, for Java 25's other cache.
 *   <li>"all" adds the rest, for earlier releases, which load from a cache only what is used.
 * </ul>
 */
public final class Rehearsal {
  private static final List<String> PLAIN_CALLS =
      List.of(
          "-u",
          "-y",
          "-ct",
          "--normal -iwB",
          "--word-diff",
          "--stat",
          "-q",
          "--min-similarity=9",
          "--layout=inline",
          "--rel-tolerance=1e-6",
          "--markdown");

  private static final List<String> RICH_CALLS =
      List.of(
          "-u --color=always",
          "--layout=auto --color=always --links --collapse=*.lock --style=hunk=red",
          "--word-diff --color=always --theme=dark",
          "-p -I ^#[[:space:]]\\(a\\|b\\)*",
          "--mask=[0-9]+",
          "-y --ignore-formatting --syntax=java",
          "--json",
          "--html",
          "--junit");

  private static final List<String> RARE_CALLS =
      List.of(
          "--sort-lines",
          "--sort-keys",
          "--similarity --unit=word",
          "--lcs --unit=char",
          "--all-lcs --limit=2",
          "--version",
          "--help",
          "--mistyped");

  /** By extent, the packages that only its rare calls need. All its calls would pay for them. */
  private static final Map<String, String> UNUSED_PACKAGES =
      Map.of("plain", "/(browse|fullscreen|data|formatting)/", "rich", "/data/");

  /** How a class file names the packages of the libraries. */
  private static final List<String> LIBRARIES =
      List.of(
          "picocli/",
          "com/fasterxml/",
          "org/fife/",
          "org/fusesource/",
          "org/mozilla/",
          "org/snakeyaml/",
          "de/siegmar/");

  /**
   * Fixed variables, so that the environment of the first call does not shape a cache that all
   * later calls use.
   */
  private static final Map<String, String> VARIABLES =
      Map.of("LANG", "C.UTF-8", "LCSDIFF_PAGER", "cat >/dev/null");

  private static final String ID = "0".repeat(40);

  private final Path oldTree;
  private final Path newTree;
  private final String oldFile;
  private final String newFile;

  private Rehearsal(String folder) throws IOException {
    oldTree = Files.createDirectories(Path.of(folder, "old"));
    newTree = Files.createDirectories(Path.of(folder, "new"));
    oldFile = Files.writeString(oldTree.resolve("Code.java"), code(1)).toString();
    newFile = Files.writeString(newTree.resolve("Code.java"), code(2)).toString();
    Files.writeString(oldTree.resolve("before"), code(3));
    Files.writeString(newTree.resolve("after"), code(3) + "end\n");
    // More files than one batch holds, so that the workers start.
    for (int i = 0; i <= OrderedJobs.JOBS_IN_A_BATCH; i++) {
      Files.writeString(oldTree.resolve("same" + i), "text\n");
      Files.writeString(newTree.resolve("same" + i), "text\n");
    }
  }

  /** The arguments are an empty directory to work in, and the extent. */
  public static void main(String[] arguments) throws IOException, ClassNotFoundException {
    Rehearsal rehearsal = new Rehearsal(arguments[0]);
    rehearsal.makePlainCalls();
    if (!arguments[1].equals("plain")) {
      rehearsal.makeRichCalls();
      rehearsal.actAsGitsPager();
    }
    if (arguments[1].equals("all")) {
      rehearsal.makeRareCalls();
    }
    loadOwnClasses(Pattern.compile(UNUSED_PACKAGES.getOrDefault(arguments[1], "^$")));
    Main.main(new String[] {"-q", rehearsal.oldFile, rehearsal.oldFile});
  }

  private void makePlainCalls() {
    for (String call : PLAIN_CALLS) {
      run(call, oldFile, newFile);
    }
    for (String call : List.of("-ruN -x *.o", "-rq", "-rMN", "-ry", "--similarity")) {
      run(call, oldTree.toString(), newTree.toString());
    }
    run("-y", "Code.java", oldFile, ID, "100644", newFile, ID, "100755");
  }

  private void makeRichCalls() throws IOException {
    for (String call : RICH_CALLS) {
      run(call, oldFile, newFile);
    }
    for (String language : Language.labels()) {
      run("-y --color=always --strings --syntax=" + language, "a = /* 1 */\n", "a = '2'\n");
    }
    Environment environment = new Environment(VARIABLES, Terminal.NONE);
    BackgroundQuery.rehearse(oldTree.resolveSibling("terminal").toFile(), environment);
  }

  private void actAsGitsPager() {
    // This asks git for its settings.
    new GitSettings(new Environment(Map.of("GIT_PAGER_IN_USE", "true"), Terminal.NONE))
        .wantsColour();
    new Environment(RawProcess.variables(), Terminal.NONE).child(List.of("git"));
    String commit = "\033[33mcommit " + ID + "\033[m\nAuthor: A\n\n    Subject\n\n";
    String log = commit + run("-rMN", oldTree.toString(), newTree.toString());
    for (String call : List.of("--patch", "--patch -y", "--patch --stat", "--color-only")) {
      run(new Terminal(true, true, 80), log, List.of(call.split(" ", -1)));
    }
    // Git is asked for this file, and has none. With one, its id would be checked.
    run(
        new Terminal(true, true, 80),
        "diff --git a/f b/f\nindex 0000001..0000002\n--- a/f\n+++ b/f\n@@ -9 +9 @@\n-a\n+b\n",
        List.of("--patch"));
    BlobId.of(new byte[0], BlobId.SHA_1_DIGITS);
  }

  private void makeRareCalls() throws IOException {
    for (String call : RARE_CALLS) {
      run(call, oldFile, newFile);
    }
    for (String format : List.of("json", "yaml", "csv")) {
      run("-y --key=a --omit=.b --strings --by-value=" + format, "[{\"a\": 1}]", "[{\"a\": 2.0}]");
    }
    Files.write(oldTree.resolve("saved"), "café\r\n".getBytes(ISO_8859_1));
    Files.write(newTree.resolve("saved"), "cafe\u0301\n".getBytes(UTF_16));
    Files.writeString(newTree.resolve(".gitignore"), "*.[oa]\nbuild/\n");
    run("-ry --gitignore", oldTree.toString(), newTree.toString());
  }

  /**
   * Loads lcsdiff's own classes, also those that only certain input needs. If the cache lacked even
   * one, Java would have to open the jar. Classes that use a library are skipped, since they would
   * pull that library into the cache.
   */
  private static void loadOwnClasses(Pattern skipped) throws IOException, ClassNotFoundException {
    try (ZipFile jar = new ZipFile(System.getProperty("java.class.path"))) {
      for (ZipEntry entry : Collections.list(jar.entries())) {
        String path = entry.getName();
        if (path.startsWith("org/lcsdiff/")
            && path.endsWith(".class")
            && !skipped.matcher(path).find()
            && !usesLibrary(new String(jar.getInputStream(entry).readAllBytes(), ISO_8859_1))) {
          String name = path.substring(0, path.lastIndexOf('.')).replace('/', '.');
          Class.forName(name, false, Rehearsal.class.getClassLoader());
        }
      }
    }
  }

  private static boolean usesLibrary(String classFile) {
    for (String library : LIBRARIES) {
      if (classFile.contains(library)) {
        return true;
      }
    }
    return false;
  }

  private static String code(int seed) {
    Random random = new Random(seed);
    StringBuilder text = new StringBuilder("/* é 今 " + seed + " */\nint main() {\n");
    for (int line = 0; line < 400; line++) {
      text.append("  total += weigh(\"may have moved\",\t").append(random.nextInt(20));
      text.append(");\n");
    }
    return text.append("}\n").toString();
  }

  private static String run(String options, String... operands) {
    List<String> words = new ArrayList<>(List.of(options.split(" ", -1)));
    words.addAll(List.of(operands));
    return run(new Terminal(false, true, 80), "", words);
  }

  private static String run(Terminal terminal, String input, List<String> words) {
    ByteArrayOutputStream output = new ByteArrayOutputStream();
    Streams streams =
        new Streams(
            new ByteArrayInputStream(Utf8.toRaw(input)), output, OutputStream.nullOutputStream());
    new Command(new Environment(VARIABLES, terminal), streams).run(words);
    return Utf8.fromRaw(output.toByteArray());
  }
}
