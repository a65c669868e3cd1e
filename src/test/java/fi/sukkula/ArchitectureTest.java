package fi.sukkula;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.classes;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;

import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ArchitectureTest {
  private static final JavaClasses CLASSES =
      new ClassFileImporter()
          .withImportOption(new ImportOption.DoNotIncludeTests())
          .importPackages("fi.sukkula");

  @ParameterizedTest
  @CsvSource({
    "tree,",
    "io,",
    "text,",
    "morphology,",
    "machine,",
    "format,",
    "grammar,machine",
    "compiled,machine",
    "meaning,machine morphology",
    "ranking,machine morphology"
  })
  void packageUsesOnlyWhatItMay(String name, String others) {
    List<String> allowed = new ArrayList<>(List.of("java..", "com..", "org.."));
    for (String usable : (name + " tree io " + (others == null ? "" : others)).split(" ")) {
      allowed.add("fi.sukkula." + usable + "..");
    }
    classes()
        .that()
        .resideInAPackage("fi.sukkula." + name + "..")
        .should()
        .onlyDependOnClassesThat()
        .resideInAnyPackage(allowed.toArray(String[]::new))
        .check(CLASSES);
  }

  @ParameterizedTest
  @CsvSource({"query,text morphology", "answers,query", "translate,text morphology machine format"})
  void applicationUsesOnlyTheParserAndWhatItMay(String name, String others) {
    List<String> allowed = new ArrayList<>(List.of("java..", "com..", "org..", "fi.sukkula"));
    for (String usable : (name + " tree io " + others).split(" ")) {
      allowed.add("fi.sukkula." + usable);
    }
    classes()
        .that()
        .resideInAPackage("fi.sukkula." + name)
        .should()
        .onlyDependOnClassesThat()
        .resideInAnyPackage(allowed.toArray(String[]::new))
        .check(CLASSES);
  }

  @Test
  void onlyTheOpenerNeedsTheDrivers() {
    noClasses()
        .that()
        .doNotHaveSimpleName("DatabaseOpener")
        .should()
        .dependOnClassesThat()
        .resideInAnyPackage("org.sqlite..", "org.postgresql..")
        .check(CLASSES);
  }

  @Test
  void onlyTheCommandLineKnowsOfItselfAndItsLibraries() {
    noClasses()
        .that()
        .resideOutsideOfPackage("fi.sukkula.cli")
        .should()
        .dependOnClassesThat()
        .resideInAnyPackage("fi.sukkula.cli", "picocli..", "me.tongfei..")
        .check(CLASSES);
  }

  @Test
  void onlyTheServerNeedsJavalin() {
    noClasses()
        .that()
        .resideOutsideOfPackage("fi.sukkula.web")
        .should()
        .dependOnClassesThat()
        .resideInAnyPackage("io.javalin..", "org.eclipse.jetty..", "jakarta..")
        .check(CLASSES);
  }

  @Test
  void onlyTheCompilerNeedsAntlrAndAsm() {
    noClasses()
        .that()
        .resideOutsideOfPackage("fi.sukkula.grammar..")
        .should()
        .dependOnClassesThat()
        .resideInAnyPackage("org.antlr..", "org.objectweb..")
        .check(CLASSES);
  }

  @Test
  void packagesFormNoCycle() {
    slices().matching("fi.sukkula.(*)..").should().beFreeOfCycles().check(CLASSES);
  }
}
