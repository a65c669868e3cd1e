package fi.sukkula.internal.query.output;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import fi.sukkula.io.InputException;
import fi.sukkula.query.Answer;
import fi.sukkula.testing.TestDatabase;
import fi.sukkula.testing.TestDatabase.Product;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;

class DatabaseOpenerTest {
  private static final String TABLE = "CREATE TABLE t (i INTEGER)";

  @TempDir Path folder;

  @ParameterizedTest
  @EnumSource
  void nothingCanBeWrittenWhateverTheUrlSays(Product product) throws Exception {
    String writable = product == Product.SQLITE ? "?mode=rwc&open_mode=6" : "&readOnly=false";
    try (TestDatabase database = product.create("opened", TABLE);
        Connection connection = opener(database.url() + writable).open();
        Statement statement = connection.createStatement()) {
      assertThatThrownBy(() -> statement.execute("INSERT INTO t VALUES (1)"))
          .isInstanceOf(SQLException.class)
          .message()
          .containsPattern("read-?only");
    }
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "%s",
        "jdbc:sqlite:%s",
        "jdbc:sqlite:file:%s?mode=rwc",
        "jdbc:sqlite:%s?open_mode=6"
      })
  void aMissingFileIsNotCreated(String form) {
    DatabaseOpener opener = opener(form.formatted(folder.resolve("missing.db")));
    assertThatThrownBy(opener::open).hasMessageEndingWith("missing.db: no such file");
    assertThat(folder).isEmptyDirectory();
  }

  @ParameterizedTest
  @ValueSource(strings = {"my books.db", "what?mode=rwc", "100%41 #1.db"})
  void aFileMayHaveAnyName(String name) throws Exception {
    Path file = Files.copy(Path.of("examples/kirjasto.db"), folder.resolve(name));
    for (String target :
        new String[] {file.toString(), "jdbc:sqlite:" + file, "jdbc:sqlite:" + file.toUri()}) {
      try (Connection connection = opener(target).open();
          Statement statement = connection.createStatement()) {
        assertThat(statement.executeQuery("SELECT * FROM kirja").next()).isTrue();
      }
    }
    assertThat(folder.toFile().list()).containsExactly(name);
  }

  @Test
  void whatIsNoDatabaseIsToldInOneLine() throws Exception {
    Path empty = Files.createFile(folder.resolve("empty.db"));
    assertThatThrownBy(opener(empty.toString())::open)
        .hasMessage(empty + ": the database has no tables");
    assertThatThrownBy(opener(folder.toString())::open)
        .hasMessage(folder + ": is a folder, not a file");
    assertThatThrownBy(opener("examples/kirjasto.sql")::open)
        .hasMessage("examples/kirjasto.sql: not an SQLite database");
  }

  @Test
  void thePasswordMayComeFromTheEnvironment() throws Exception {
    try (TestDatabase database = Product.POSTGRESQL.create("opened", TABLE)) {
      String[] parts = database.url().split("&password=");
      try (Connection connection = new DatabaseOpener(List.of(parts[0]), null, parts[1]).open()) {
        assertThat(connection.getCatalog()).isEqualTo("opened");
      }
      assertThatThrownBy(
              new DatabaseOpener(List.of(parts[0] + "&password=hunter2"), null, parts[1])::open)
          .isInstanceOf(InputException.class)
          .hasMessageContaining("password authentication failed")
          .hasMessageNotContaining("hunter2")
          .hasNoCause();
    }
  }

  @Test
  void aLastingDatabaseConnectsAgain() throws Exception {
    try (TestDatabase boats = Product.POSTGRESQL.create("boats", "CREATE TABLE vene (nimi TEXT)");
        LastingDatabase lasting = new LastingDatabase(opener(boats.url()), null)) {
      boats.execute(
          "DO $$ BEGIN PERFORM pg_terminate_backend(pid, 5000) FROM pg_stat_activity WHERE datname = 'boats' AND pid <> pg_backend_pid(); END $$");
      assertThat(((Answer.Rows) lasting.conversation().ask("Montako venettä on?")).rows())
          .containsExactly(List.of(0L));
    }
  }

  private static DatabaseOpener opener(String target) {
    return new DatabaseOpener(List.of(target), null);
  }
}
