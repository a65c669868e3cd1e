package fi.sukkula;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;
import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ArchitectureTest {
  private static final String ROOT = "fi.sukkula";
  private static final JavaClasses CLASSES =
      new ClassFileImporter()
          .withImportOption(new ImportOption.DoNotIncludeTests())
          .importPackages(ROOT);

  /** What every room may use, as far as that makes no cycle. */
  private static final Set<String> COMMON =
      Set.of("internal", "internal.io", "internal.segment", "io", "tree");

  @Test
  void eachRoomUsesWhatTheMapSaysAndNoMore() throws IOException {
    assertThat(arrowsInCode()).hasSameElementsAs(arrowsInMap());
  }

  private static Set<String> arrowsInCode() {
    Set<String> arrows = new TreeSet<>();
    for (JavaClass type : CLASSES) {
      String room = roomOf(type);

      type.getDirectDependenciesFromSelf().stream()
          .map(dependency -> dependency.getTargetClass().getBaseComponentType())
          .filter(target -> target.getPackageName().startsWith(ROOT))
          .map(ArchitectureTest::roomOf)
          .filter(other -> !other.equals(room) && !COMMON.contains(other))
          .forEach(other -> arrows.add(room + " -> " + other));
    }
    return arrows;
  }

  private static String roomOf(JavaClass type) {
    String name = type.getPackageName();
    return name.equals(ROOT) ? "root" : name.substring(ROOT.length() + 1);
  }

  private static Set<String> arrowsInMap() throws IOException {
    Set<String> arrows = new TreeSet<>();
    for (String line : Files.readAllLines(Path.of("config/arrows.txt"))) {
      if (!line.isBlank() && !line.startsWith("#")) {
        List<String> rooms = List.of(line.replace("~", "internal.").split(":? +|:$"));
        rooms.stream().skip(1).forEach(other -> arrows.add(rooms.get(0) + " -> " + other));
      }
    }
    return arrows;
  }

  @Test
  void roomsFormNoCycle() {
    slices().matching("fi.(**)").should().beFreeOfCycles().check(CLASSES);
  }

  @ParameterizedTest
  @CsvSource({
    "..internal.query.., org.sqlite.. org.postgresql.. org.dhatim..",
    "..cli.., picocli.. me.tongfei..",
    "..(grammar|search).., org.antlr..",
    "..web, io.javalin.. org.eclipse.jetty.. jakarta..",
    "..grammar.., org.objectweb.."
  })
  void heavyLibrariesStayInTheirRooms(String rooms, String libraries) {
    noClasses()
        .that()
        .resideOutsideOfPackage(rooms)
        .should()
        .dependOnClassesThat()
        .resideInAnyPackage(libraries.split(" "))
        .check(CLASSES);
  }
}
