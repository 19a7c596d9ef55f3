package org.lcsdiff.syntax;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;
import org.lcsdiff.text.Text;

/** The languages that have syntax colour, and how to know a file of each. */
public enum Language {
  ACTIONSCRIPT("ActionScript", Family.BRACES, ".as"),
  ASSEMBLY("AssemblerX86", Family.SCRIPT, ".asm .nasm"),
  AWK(Family.SCRIPT, "gawk .awk"),
  BATCH("WindowsBatch", Family.SCRIPT, ".bat .cmd"),
  C("C", Family.BRACES, ".c .h"),
  CLOJURE("Clojure", Family.SCRIPT, ".clj .cljs .cljc .edn"),
  CMAKE(Family.SCRIPT, "cmakelists.txt .cmake"),
  CPP("CPlusPlus", Family.BRACES, "c++ .cc .cpp .cxx .c++ .hh .hpp .hxx .cu .ino .m .mm"),
  CSHARP("CSharp", Family.BRACES, "c# .cs"),
  CSS("CSS", Family.STYLES, ".css"),
  D("D", Family.BRACES, ".d .di"),
  DART("Dart", Family.BRACES, ".dart"),
  DOCKERFILE("Docker", Family.SCRIPT, "docker dockerfile containerfile .dockerfile"),
  ELIXIR(Family.SCRIPT, ".ex .exs"),
  ELM(Family.SCRIPT, ".elm"),
  ERLANG(Family.SCRIPT, "escript .erl .hrl"),
  FORTRAN("Fortran", Family.SCRIPT, ".f .for .f77 .f90 .f95 .f03 .f08"),
  FSHARP(Family.SCRIPT, "f# .fs .fsi .fsx"),
  GO("Go", Family.BRACES, "golang .go"),
  GRAPHQL(Family.STYLES, ".graphql .gql"),
  GROOVY("Groovy", Family.BRACES, "jenkinsfile .groovy .gradle"),
  HASKELL(Family.SCRIPT, "runghc runhaskell .hs"),
  HTML("HTML", Family.TAGS, ".html .htm .xhtml .vue .svelte"),
  INI("Ini", Family.SECTIONS, ".ini .cfg .gitconfig .editorconfig"),
  JAVA("Java", Family.BRACES, ".java"),
  JAVASCRIPT("JavaScript", Family.BRACES, "node .js .mjs .cjs .jsx"),
  JSON("Json", Family.DATA, ".json .jsonc .jsonl .ipynb .geojson"),
  JULIA(Family.SCRIPT, ".jl"),
  KOTLIN("Kotlin", Family.BRACES, ".kt .kts"),
  LATEX("Latex", Family.SCRIPT, ".tex .sty .ltx"),
  LESS("Less", Family.STYLES, ".less .scss"),
  LISP(Family.SCRIPT, "scheme .lisp .lsp .el .scm .rkt"),
  LUA("Lua", Family.SCRIPT, ".lua"),
  MAKEFILE("Makefile", Family.SCRIPT, "make makefile gnumakefile .mk .mak"),
  MARKDOWN("Markdown", Family.PROSE, ".md .markdown .mdx"),
  MESON(Family.SCRIPT, "meson.build meson.options meson_options.txt"),
  NIM(Family.SCRIPT, ".nim .nims .nimble"),
  NIX(Family.STYLES, ".nix"),
  OCAML(Family.SCRIPT, ".ml .mli"),
  PASCAL("Delphi", Family.SCRIPT, "delphi .pas .dpr"),
  PERL("Perl", Family.SCRIPT, ".pl .pm .perl"),
  PHP(Family.BRACES, ".php .phtml"),
  POWERSHELL("PowerShell", Family.SCRIPT, "pwsh .ps1 .psm1 .psd1"),
  PROPERTIES("PropertiesFile", Family.SECTIONS, ".properties"),
  PROTOBUF("Proto", Family.BRACES, ".proto"),
  PYTHON("Python", Family.SCRIPT, "pypy .py .pyi .pyw .pyx .bzl"),
  R(Family.SCRIPT, "rscript .r"),
  RUBY("Ruby", Family.SCRIPT, "gemfile rakefile .rb .rake .gemspec"),
  RUST("Rust", Family.BRACES, ".rs"),
  SCALA("Scala", Family.BRACES, ".scala .sbt"),
  SHELL(
      "UnixShell",
      Family.SCRIPT,
      "dash ash .sh .bash .zsh .ksh .bats .bashrc .zshrc .profile .bash_profile"),
  SOLIDITY(Family.BRACES, ".sol"),
  SQL("SQL", Family.SCRIPT, ".sql"),
  SWIFT(Family.BRACES, ".swift"),
  TCL("Tcl", Family.SCRIPT, "tclsh wish .tcl .tk"),
  TERRAFORM(Family.STYLES, ".tf .tfvars .hcl"),
  TOML(Family.SECTIONS, "cargo.lock .toml"),
  TSX("TypeScript", Family.BRACES, ".tsx"),
  TYPESCRIPT("TypeScript", Family.BRACES, ".ts .mts .cts"),
  VERILOG(Family.SCRIPT, ".v .sv .svh"),
  VHDL("Vhdl", Family.SCRIPT, ".vhd .vhdl"),
  VISUALBASIC("VisualBasic", Family.SCRIPT, ".vb .vbs .bas"),
  XML("XML", Family.TAGS, ".xml .xsd .xsl .xslt .svg .pom .plist .csproj .xaml"),
  YAML("Yaml", Family.DATA, ".yaml .yml"),
  ZIG(Family.BRACES, ".zig .zon");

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

  /** RSyntaxTextArea's name for it, or nothing if its {@link Grammar} tells all. */
  final String lexerName;

  final Family family;

  /** Extensions, file names and other names of the language, each between spaces. */
  private final String names;

  Language(Family family, String names) {
    this("", family, names);
  }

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
        || this == CSS
        || this == LESS
        || this == MARKDOWN
        || this == PERL
        || this == PROPERTIES
        || this == RUBY;
  }

  boolean hasLexer() {
    return !lexerName.isEmpty();
  }

  /** What {@code --syntax} calls it. */
  public String label() {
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
      if (language.label().equals(word)) {
        return language;
      }
    }
    Language language = withName(word);
    return language == null ? withName("." + word) : language;
  }

  private static @Nullable Language withName(String name) {
    String spaced = " " + name + " ";
    for (Language language : values()) {
      if (language.names.contains(spaced) && !name.contains(" ")) {
        return language;
      }
    }
    return null;
  }

  /** The language of a path, or of a label that starts with one; or null. */
  public static @Nullable Language ofPath(String label) {
    String path = before(before(label, "\t"), " (").toLowerCase(Locale.ROOT);
    String name = path.substring(Math.max(path.lastIndexOf('/'), path.lastIndexOf('\\')) + 1);
    name = name.endsWith("~") ? name.substring(0, name.length() - 1) : name;
    int dot = name.lastIndexOf('.');
    String ending = name.substring(Math.max(0, dot));
    // Without an extension, only a name such as Makefile counts. A file called "node" may be
    // anything.
    Language language = dot >= 0 || name.endsWith("file") ? withName(name) : null;
    if (language == null && dot >= 0) {
      language =
          dot > 0 && COPY_ENDINGS.contains(" " + ending + " ")
              ? ofPath(name.substring(0, dot))
              : withName(ending);
    }
    // Dockerfile.dev and Makefile-old are variants of a file, but Gemfile.lock is not.
    String stem = before(before(before(name, "."), "-"), "_");
    return language == null && stem.endsWith("file") && !ending.equals(".lock")
        ? withName(stem)
        : language;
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
