package fi.sukkula.testing;

import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.DriverManager;
import java.sql.SQLException;
import java.sql.Statement;

/**
 * A database made for one test, and gone when it is closed.
 *
 * @param url its JDBC URL
 * @param connection a connection that may write
 * @param removal what takes it away
 */
public record TestDatabase(String url, Connection connection, AutoCloseable removal)
    implements AutoCloseable {
  private static final String SERVER = "SUKKULA_TEST_POSTGRESQL";

  /** A test on PostgreSQL is skipped unless {@code .ci/with-postgresql} has started a server. */
  public enum Product {
    SQLITE,
    POSTGRESQL;

    /** A new database of this name, filled by a script. */
    public TestDatabase create(String name, String script) throws IOException, SQLException {
      TestDatabase database = this == SQLITE ? sqlite(name) : postgresql(name);
      database.execute(script);
      return database;
    }
  }

  private static TestDatabase sqlite(String name) throws IOException, SQLException {
    Path folder = Files.createTempDirectory("sukkula");
    // As a URI, the name needs no help from the locale.
    String url = "jdbc:sqlite:file:" + folder + "/" + name + ".db";
    return new TestDatabase(
        url,
        DriverManager.getConnection(url),
        () -> {
          try (var files = Files.list(folder)) {
            for (Path file : files.toList()) {
              Files.delete(file);
            }
          }
          Files.delete(folder);
        });
  }

  private static TestDatabase postgresql(String name) throws SQLException {
    String server = System.getenv(SERVER);
    assumeTrue(server != null, SERVER + " is not set; run the tests through .ci/with-postgresql");
    administer(server, "CREATE DATABASE \"" + name + "\"");
    String url = server.replaceFirst("/[^/?]*\\?", "/" + name + "?");
    return new TestDatabase(
        url,
        DriverManager.getConnection(url),
        () -> administer(server, "DROP DATABASE \"" + name + "\" WITH (FORCE)"));
  }

  private static void administer(String server, String command) throws SQLException {
    try (Connection connection = DriverManager.getConnection(server);
        Statement statement = connection.createStatement()) {
      statement.executeUpdate(command);
    }
  }

  /** Runs statements that give no rows. */
  public void execute(String script) throws SQLException {
    try (Statement statement = connection.createStatement()) {
      statement.executeUpdate(script);
    }
  }

  @Override
  public void close() throws Exception {
    connection.close();
    removal.close();
  }
}
