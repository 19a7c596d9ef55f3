package org.lcsdiff.view.syntax;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;
import org.lcsdiff.text.Text;

/** The languages that have syntax colour, and how to know a file of each. */
public enum Language {
  C("C", Family.BRACES, ".c .h"),
  CPP("CPlusPlus", Family.BRACES, "c++ .cc .cpp .cxx .c++ .hh .hpp .hxx .cu .ino .m .mm"),
  CSHARP("CSharp", Family.BRACES, "c# .cs"),
  CSS("CSS", Family.STYLES, ".css .scss .less"),
  DART("Dart", Family.BRACES, ".dart"),
  DOCKERFILE("Docker", Family.SCRIPT, "docker dockerfile containerfile .dockerfile"),
  GO("Go", Family.BRACES, "golang .go"),
  HTML("HTML", Family.TAGS, ".html .htm .xhtml .vue .svelte"),
  INI("Ini", Family.SECTIONS, "toml .ini .toml .cfg .gitconfig .editorconfig"),
  JAVA("Java", Family.BRACES, "groovy .java .groovy .gradle"),
  JAVASCRIPT("JavaScript", Family.BRACES, "node .js .mjs .cjs .jsx"),
  JSON("Json", Family.DATA, ".json .jsonc .jsonl .ipynb .geojson"),
  KOTLIN("Kotlin", Family.BRACES, ".kt .kts"),
  LUA("Lua", Family.SCRIPT, ".lua"),
  MAKEFILE("Makefile", Family.SCRIPT, "make makefile gnumakefile .mk .mak"),
  MARKDOWN("Markdown", Family.PROSE, ".md .markdown .mdx"),
  PERL("Perl", Family.SCRIPT, ".pl .pm .perl"),
  PROTOBUF("Proto", Family.BRACES, ".proto"),
  PYTHON("Python", Family.SCRIPT, "pypy .py .pyi .pyw .pyx .bzl"),
  RUBY("Ruby", Family.SCRIPT, "gemfile rakefile .rb .rake .gemspec"),
  RUST("Rust", Family.BRACES, ".rs"),
  SCALA("Scala", Family.BRACES, ".scala .sbt"),
  SHELL(
      "UnixShell",
      Family.SCRIPT,
      "dash ash .sh .bash .zsh .ksh .bats .bashrc .zshrc .profile .bash_profile"),
  SQL("SQL", Family.SCRIPT, ".sql"),
  TYPESCRIPT("TypeScript", Family.BRACES, ".ts .tsx .mts .cts"),
  XML("XML", Family.TAGS, ".xml .xsd .xsl .xslt .svg .pom .plist .csproj .xaml"),
  YAML("Yaml", Family.DATA, ".yaml .yml");

  /** How a language is structured, which decides what a hunk is said to be in. */
  enum Family {
    BRACES,
    SCRIPT,
    STYLES,
    DATA,
    TAGS,
    SECTIONS,
    PROSE
  }

  /** What editors, merges and people add to the name of a copy. */
  private static final String COPY_ENDINGS = " .orig .bak .old .new .in .tmp .txt ";

  final String lexerName;
  final Family family;

  /** Extensions, file names and other names of the language, each between spaces. */
  private final String names;

  Language(String lexerName, Family family, String names) {
    this.lexerName = lexerName;
    this.family = family;
    this.names = " " + names + " ";
  }

  /**
   * Whether its lexer has to see every line. Otherwise only its delimiters carry over to the next
   * line, and a line is lexed only if it is shown.
   */
  boolean hasLexerWithState() {
    return family == Family.TAGS
        || family == Family.STYLES
        || this == MARKDOWN
        || this == PERL
        || this == RUBY;
  }

  /** What {@code --syntax} calls it. */
  String label() {
    return name().toLowerCase(Locale.ROOT);
  }

  public static List<String> labels() {
    List<String> labels = new ArrayList<>();
    for (Language language : values()) {
      labels.add(language.label());
    }
    return labels;
  }

  /** By its label, another name or an extension; or null. */
  public static @Nullable Language named(String name) {
    String word = name.toLowerCase(Locale.ROOT);
    for (Language language : values()) {
      if (language.label().equals(word) || language.has(word) || language.has("." + word)) {
        return language;
      }
    }
    return null;
  }

  private boolean has(String name) {
    return !name.contains(" ") && names.contains(" " + name + " ");
  }

  /** The language of a path, or of a label that starts with one; or null. */
  public static @Nullable Language ofPath(String label) {
    String path = before(before(label, "\t"), " (").toLowerCase(Locale.ROOT);
    String name = path.substring(Math.max(path.lastIndexOf('/'), path.lastIndexOf('\\')) + 1);
    name = name.endsWith("~") ? name.substring(0, name.length() - 1) : name;
    int dot = name.lastIndexOf('.');
    String ending = name.substring(Math.max(0, dot));
    if (dot > 0 && COPY_ENDINGS.contains(" " + ending + " ")) {
      return ofPath(name.substring(0, dot));
    }
    for (Language language : values()) {
      // Without an extension, only a name such as Makefile counts. A file called "node" may be
      // anything.
      if (language.has(ending) && (dot >= 0 || name.endsWith("file"))) {
        return language;
      }
    }
    return null;
  }

  private static String before(String text, String end) {
    return text.contains(end) ? text.substring(0, text.indexOf(end)) : text;
  }

  /** The language of the program that a first line such as {@code #!/bin/sh} names; or null. */
  public static @Nullable Language ofScript(Text text) {
    byte[] bytes = text.bytes();
    if (bytes.length < 2 || bytes[0] != '#' || bytes[1] != '!') {
      return null;
    }
    for (String word :
        new String(bytes, 2, Math.min(200, text.end(0) - 2), ISO_8859_1).split(" ", -1)) {
      String program = word.substring(word.lastIndexOf('/') + 1).strip();
      int end = program.length();
      while (end > 0 && "0123456789.".indexOf(program.charAt(end - 1)) >= 0) {
        end--;
      }
      if (end > 0 && !program.equals("env") && !word.startsWith("-") && !word.contains("=")) {
        return named(program.substring(0, end));
      }
    }
    return null;
  }
}
