package org.lcsdiff;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.GeneralCodingRules.ACCESS_STANDARD_STREAMS;
import static org.junit.jupiter.api.Assertions.assertEquals;

import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import java.lang.module.ModuleFinder;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;

class ArchitectureTest {
  private static final Path BUILT = Path.of("target/classes");
  private static final JavaClasses CLASSES = new ClassFileImporter().importPath(BUILT);
  private static final String CLI = "org.lcsdiff.cli";
  private static final List<String> FLOW =
      List.of(
          "org.lcsdiff.lcs",
          "org.lcsdiff.text",
          "org.lcsdiff.diff",
          "org.lcsdiff.render",
          "org.lcsdiff.files",
          CLI,
          "org.lcsdiff");

  @Test
  void aPackageKnowsOnlyThoseAboveIt() {
    for (int i = 1; i < FLOW.size(); i++) {
      noClasses()
          .that()
          .resideInAPackage(FLOW.get(i - 1))
          .should()
          .dependOnClassesThat()
          .resideInAnyPackage(FLOW.subList(i, FLOW.size()).toArray(String[]::new))
          .check(CLASSES);
    }
    noClasses()
        .that()
        .resideInAPackage("org.lcsdiff.files")
        .should()
        .dependOnClassesThat()
        .resideInAnyPackage("..render", "..diff")
        .check(CLASSES);
  }

  @Test
  void textAndFormatsKnowNothingOfAlignment() {
    noClasses()
        .that()
        .resideInAnyPackage("..text", "..render")
        .should()
        .dependOnClassesThat()
        .haveNameMatching(".*\\.(Lcs|Alignment)")
        .check(CLASSES);
  }

  @Test
  void onlyTheCommandKnowsOfTheProcess() {
    var others = noClasses().that().resideOutsideOfPackage(CLI);
    others
        .should()
        .dependOnClassesThat()
        .resideInAnyPackage(CLI, "picocli..", "org.fusesource..")
        .check(CLASSES);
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
