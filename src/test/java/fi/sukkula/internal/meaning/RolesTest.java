package fi.sukkula.internal.meaning;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import fi.sukkula.internal.engine.Engine;
import fi.sukkula.internal.format.Annotated;
import fi.sukkula.internal.format.ConlluReader;
import fi.sukkula.testing.Shared;
import fi.sukkula.tree.Sentence;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class RolesTest {
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      Pidän kahvista.                    | kahvista=Theme
      Minä pidän kahvista.               | Minä=Experiencer kahvista=Theme
      Kahvista minä pidän.               | Kahvista=Theme minä=Experiencer
      Minä pidän kuppia kädessä.         | Minä=Agent kuppia=Theme kädessä=Location
      Minua pelottaa.                    | Minua=Experiencer
      Pekka antoi kirjan Liisalle.       | Pekka=Agent kirjan=Theme Liisalle=Recipient
      Liisalle Pekka antoi kirjan.       | Liisalle=Recipient Pekka=Agent kirjan=Theme
      Kirjan antoi Liisalle Pekka.       | Kirjan=Theme Liisalle=Recipient Pekka=Agent
      Liisa sai kirjan Pekalta.          | Liisa=Recipient kirjan=Theme Pekalta=Source
      """)
  void theFrameGivesRolesInAnyOrder(String text, String roles) {
    assertThat(roles(text)).isEqualTo(roles);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      Kirja annettiin Liisalle.          | Kirja=Theme Liisalle=Recipient
      Minun täytyy lähteä.               | Minun=Agent
      Minun täytyy tietää totuus.        | Minun=Experiencer totuus=Theme
      Hänen on lähdettävä.               | Hänen=Agent
      Minun on pakko lähteä.             | Minun=Agent lähteä=Theme
      Minun on pakko tietää.             | Minun=Experiencer tietää=Theme
      Minun täytyy olla valmis.          | Minun=Theme
      Pekan tiedetään pitävän kahvista.  | Pekan=Experiencer pitävän=Theme kahvista=Theme
      """)
  void rolesSurviveThePassiveAndTheNecessive(String text, String roles) {
    assertThat(roles(text)).isEqualTo(roles);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      Poika nukkui yöllä.                | yöllä     | Time
      Poika nukkui metsässä.             | metsässä  | Location
      Poika juoksi nopeasti.             | nopeasti  | Manner
      Hän leikkasi leivän veitsellä.     | veitsellä | Instrument
      Hän lähti sateen takia.            | sateen    | Cause
      Hän sai lahjan joulun aikaan.      | aikaan    | Time
      Ollessaan sairas hän luki.         | sairas    | Time
      """)
  void freeAdverbialsGoByCaseAndClass(String text, String form, String role) {
    assertThat(Parsed.word(text, form).role()).contains(role);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      Vanha mies lähti.                  | Vanha
      Vanha mies lähti.                  | lähti
      Hän kuitenkin lähti.               | kuitenkin
      Lähden, jos ehdin.                 | ehdin
      Poika hilkutteli.                  | Poika
      Hän otti asian huomioon.           | huomioon
      """)
  void whereNothingAppliesThereIsNoRole(String text, String form) {
    assertThat(Parsed.word(text, form).role()).isEmpty();
  }

  /** The parser gets the treebank's words, and finds the tree itself. */
  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void precisionAndCoverageOnLabelledArcs(boolean givenTags) throws IOException {
    List<Annotated> treebank = ConlluReader.readAll(Shared.file("treebank/tune-tdt.conllu"));
    int labelled = 0;
    int covered = 0;
    int given = 0;
    int right = 0;
    for (String line : Files.readAllLines(Path.of("treebank/roles-tune.tsv"))) {
      if (line.startsWith("#")) {
        continue;
      }
      String[] fields = line.split("\t", -1);
      Annotated gold = treebank.get(Integer.parseInt(fields[0]) - 1);
      Sentence parsed = Engine.finnish().parse(gold.segment(), givenTags ? gold.readings() : null);
      Optional<String> role = parsed.words().get(Integer.parseInt(fields[1]) - 1).role();
      boolean hasRole = !fields[2].equals("none");
      labelled += hasRole ? 1 : 0;
      covered += hasRole && role.isPresent() ? 1 : 0;
      given += role.isPresent() ? 1 : 0;
      right += role.equals(Optional.of(fields[2])) ? 1 : 0;
    }
    double precision = 100.0 * right / given;
    double coverage = 100.0 * covered / labelled;
    System.out.printf(
        "Roles, %s tags: precision %.1f%% (%d of %d), coverage %.1f%% (%d of %d)%n",
        givenTags ? "given" : "own", precision, right, given, coverage, covered, labelled);
    assertThat(labelled).isEqualTo(200);
    assertThat(precision).isGreaterThanOrEqualTo(85);
    assertThat(coverage).isGreaterThanOrEqualTo(70);
  }

  private static String roles(String text) {
    return Parsed.sentence(text).words().stream()
        .flatMap(word -> word.role().map(role -> word.form() + "=" + role).stream())
        .collect(joining(" "));
  }
}
