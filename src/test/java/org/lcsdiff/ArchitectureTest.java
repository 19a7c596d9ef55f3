package org.lcsdiff;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.classes;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.GeneralCodingRules.ACCESS_STANDARD_STREAMS;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import java.io.IOException;
import java.lang.module.ModuleFinder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class ArchitectureTest {
  private static final Path BUILT = Path.of("target/classes");
  private static final JavaClasses CLASSES = new ClassFileImporter().importPath(BUILT);
  private static final String CLI = "org.lcsdiff.cli..";

  /** Each stands for a package and its inner ones. */
  private static final List<String> FLOW =
      Stream.of(
              "support",
              "lcs",
              "text",
              "diff",
              "syntax",
              "change",
              "interlude",
              "patch",
              "data",
              "compare",
              "files",
              "view",
              "render",
              "terminal",
              "git",
              "run",
              "browse",
              "cli")
          .map(name -> "org.lcsdiff." + name + "..")
          .toList();

  private static final int MOST_FILES_IN_A_PACKAGE = 22;

  @Test
  void aPackageKnowsOnlyThoseAboveIt() {
    for (int i = 1; i < FLOW.size(); i++) {
      noClasses()
          .that()
          .resideInAnyPackage(FLOW.subList(0, i).toArray(String[]::new))
          .should()
          .dependOnClassesThat()
          .resideInAnyPackage(FLOW.get(i), "org.lcsdiff")
          .check(CLASSES);
    }
    classes()
        .that()
        .resideOutsideOfPackage("org.lcsdiff")
        .should()
        .resideInAnyPackage(FLOW.toArray(String[]::new))
        .check(CLASSES);
  }

  @Test
  void noPackagesDependOnEachOther() {
    slices().matching("org.lcsdiff.(**)").should().beFreeOfCycles().check(CLASSES);
  }

  @Test
  void eachPackageIsShortAndHasANote() throws IOException {
    try (Stream<Path> tree = Files.walk(Path.of("src/main/java/org/lcsdiff"))) {
      for (Path folder : tree.filter(Files::isDirectory).toList()) {
        String[] files = folder.toFile().list((parent, name) -> name.endsWith(".java"));
        assertTrue(files.length <= MOST_FILES_IN_A_PACKAGE + 1, folder + " is too long a list");
        assertTrue(List.of(files).contains("package-info.java"), folder + " has no note");
      }
    }
  }

  @Test
  void textAndFormatsKnowNothingOfAlignment() {
    noClasses()
        .that()
        .resideInAnyPackage("org.lcsdiff.text..", "org.lcsdiff.render..")
        .should()
        .dependOnClassesThat()
        .haveNameMatching(".*\\.(Lcs|Alignment)")
        .check(CLASSES);
  }

  @Test
  void formatsNeitherPairNorCutNorMarkText() {
    noClasses()
        .that()
        .resideInAPackage("org.lcsdiff.render..")
        .should()
        .dependOnClassesThat()
        .haveNameMatching(
            "org\\.lcsdiff\\.(view\\.pairing\\..*"
                + "|view\\.marks\\.(?!Spans).*"
                + "|text\\.token\\.(TokenSplitter|TokenIndex|Numerals))")
        .check(CLASSES);
  }

  /** So a call without {@code --ignore-formatting} loads none of it. */
  @Test
  void oneClassLeadsToTheRulesOfFormatting() {
    String formatting = "org.lcsdiff.syntax.formatting";
    noClasses()
        .that()
        .resideOutsideOfPackage(formatting)
        .and()
        .doNotHaveSimpleName("FormattingComparer")
        .should()
        .dependOnClassesThat()
        .resideInAPackage(formatting)
        .check(CLASSES);
  }

  @Test
  void runningTextIsOnlyDrawn() {
    noClasses()
        .that()
        .haveNameMatching(".*\\.(WordFormat|TrackedChanges).*")
        .should()
        .dependOnClassesThat()
        .haveNameMatching("org\\.lcsdiff\\.(text\\.\\w+|diff\\.(?!Ranges).*)")
        .check(CLASSES);
  }

  @Test
  void formatsDoNotKnowHowAPatchIsRead() {
    noClasses()
        .that()
        .resideInAPackage("org.lcsdiff.render..")
        .should()
        .dependOnClassesThat()
        .resideInAPackage("org.lcsdiff.patch..")
        .check(CLASSES);
  }

  @Test
  void onlyTheCommandKnowsOfTheProcess() {
    var others = noClasses().that().resideOutsideOfPackages(CLI, "org.lcsdiff.terminal..");
    others.should().dependOnClassesThat().resideInAnyPackage(CLI, "picocli..").check(CLASSES);
    others.should().dependOnClassesThat().haveSimpleName("AnsiConsole").check(CLASSES);
    others
        .should(ACCESS_STANDARD_STREAMS)
        .orShould()
        .callMethod(System.class, "exit", int.class)
        .check(CLASSES);
  }

  @Test
  void onePackageIsExported() {
    assertEquals(
        "[org.lcsdiff]",
        ModuleFinder.of(BUILT).find("org.lcsdiff").orElseThrow().descriptor().exports().toString());
  }
}
