package fi.sukkula.internal.query.output;

import fi.sukkula.internal.query.sheets.Spreadsheets;
import fi.sukkula.io.InputException;
import java.net.URI;
import java.net.URISyntaxException;
import java.net.URL;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.DriverManager;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.List;
import java.util.Optional;
import java.util.Properties;
import java.util.logging.Level;
import java.util.logging.Logger;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.sqlite.SQLiteConfig;
import org.sqlite.SQLiteErrorCode;
import org.sqlite.SQLiteOpenMode;

/** Opens the database that {@code --db} names for reading, and words its faults in one line. */
public final class DatabaseOpener {
  private static final String SQLITE = "jdbc:sqlite:";
  private static final String POSTGRESQL = "jdbc:postgresql:";
  private static final String URL_FORM = "jdbc:postgresql://HOST:PORT/DATABASE?user=NAME";
  private static final String CONNECT_SECONDS = "10";
  private static final Pattern URL = Pattern.compile("(?i)jdbc:|[a-z][a-z0-9+]+://");

  /** It would print a faulty URL whole. A logger that nobody holds forgets its level. */
  private static final Logger DRIVER_LOG = Logger.getLogger("org.postgresql");

  private final String target;
  private final @Nullable String password;
  private final List<String> more;
  private final @Nullable Charset charset;

  /**
   * For an SQLite file, a JDBC URL, or any number of spreadsheets. A URL without a password takes
   * {@code PGPASSWORD}.
   *
   * @param charset that of CSV files, or null to detect it
   */
  public DatabaseOpener(List<String> targets, @Nullable Charset charset) {
    this(targets, charset, System.getenv("PGPASSWORD"));
  }

  DatabaseOpener(List<String> targets, @Nullable Charset charset, @Nullable String password) {
    this.target = targets.get(0);
    this.more = targets.subList(1, targets.size());
    this.charset = charset;
    this.password = password;
  }

  /** A read-only connection for the caller to close; throws {@link InputException} if none. */
  public Connection open() {
    try {
      if (isSpreadsheet(target) && more.stream().allMatch(DatabaseOpener::isSpreadsheet)) {
        return Spreadsheets.load(
            Stream.concat(Stream.of(target), more.stream()).distinct().map(Path::of).toList(),
            charset);
      } else if (!more.isEmpty()) {
        throw new InputException("--db takes one database, or several .csv and .xlsx files");
      } else if (target.startsWith(POSTGRESQL)) {
        return postgresql();
      } else if (target.startsWith(SQLITE)) {
        return sqlite(fileOf(target.substring(SQLITE.length())));
      } else if (URL.matcher(target).lookingAt()) {
        throw fault("expected an SQLite file, " + SQLITE + "FILE or " + URL_FORM);
      }
      return sqlite(target);
    } catch (SQLException e) {
      throw fault(e);
    } catch (InvalidPathException | URISyntaxException e) {
      throw fault("not a valid file name, or one that needs a UTF-8 locale");
    }
  }

  /** The file that a target names, if it is one. */
  public static Optional<Path> file(String target) {
    try {
      return Optional.of(
              Path.of(
                  target.startsWith(SQLITE) ? fileOf(target.substring(SQLITE.length())) : target))
          .filter(Files::exists);
    } catch (InvalidPathException | URISyntaxException noFile) {
      return Optional.empty();
    }
  }

  /** Whether it names a CSV or Excel file. */
  public static boolean isSpreadsheet(String target) {
    return Spreadsheets.isOne(target) && !URL.matcher(target).lookingAt();
  }

  /** A failure of this database. It keeps the stack but no cause, whose text may hold the URL. */
  public InputException fault(SQLException e) {
    boolean foreign = e.getErrorCode() == SQLiteErrorCode.SQLITE_NOTADB.code;
    String cause = String.valueOf(e.getMessage()).strip().replaceAll("\\s+", " ");
    InputException fault = fault(foreign ? "not an SQLite database" : Passwords.hide(cause));
    fault.setStackTrace(e.getStackTrace());
    return fault;
  }

  private InputException fault(String cause) {
    String name = Passwords.hide(target);
    if (URL.matcher(name).lookingAt()) {
      name = name.replaceFirst("(?s)[?;].*", "");
    }
    return new InputException(name + ": " + cause);
  }

  /** The settings of a URL are dropped, since some of them create or change the file. */
  private static String fileOf(String address) throws URISyntaxException {
    if (Files.exists(Path.of(address))) {
      return address;
    }
    String file = address.replaceFirst("(?s)\\?.*", "");
    if (!file.startsWith("file:")) {
      return file;
    }
    URI uri = new URI(file.replace(" ", "%20"));
    return uri.isOpaque() ? uri.getSchemeSpecificPart() : uri.getPath();
  }

  private Connection sqlite(String name) throws SQLException {
    Path file = Path.of(name).toAbsolutePath();
    if (name.isEmpty()) {
      throw new InputException("--db names no file");
    } else if (!Files.exists(file)) {
      throw fault("no such file");
    } else if (!Files.isRegularFile(file)) {
      throw fault(Files.isDirectory(file) ? "is a folder, not a file" : "not an SQLite database");
    } else if (!Files.isReadable(file)) {
      throw fault("cannot read: permission denied");
    }
    SQLiteConfig config = new SQLiteConfig();
    config.setReadOnly(true);
    config.setOpenMode(SQLiteOpenMode.OPEN_URI);
    // Only these are escaped, since the file's own name is a word that questions may use.
    String path =
        file.toUri().getPath().replace("%", "%25").replace("?", "%3F").replace("#", "%23");
    Connection connection = config.createConnection(SQLITE + "file://" + path);
    try (Statement statement = connection.createStatement();
        ResultSet tables = statement.executeQuery("SELECT 1 FROM sqlite_master")) {
      if (!tables.next()) {
        throw fault("the database has no tables");
      }
      return connection;
    } catch (SQLException | InputException e) {
      connection.close();
      throw e;
    }
  }

  private static boolean isWellFormed(String url) {
    try {
      return DriverManager.getDriver(url).acceptsURL(url);
    } catch (SQLException noDriverTakesIt) {
      return false;
    }
  }

  private Connection postgresql() throws SQLException {
    DRIVER_LOG.setLevel(Level.OFF);
    // The driver would take a password before the host, or after a semicolon, for part of a name.
    String address = target.replaceFirst("(?s)\\?.*", "");
    if (address.matches("(?s).*[@;&=].*") || !isWellFormed(target)) {
      throw fault("expected " + URL_FORM + ", with any password in PGPASSWORD");
    }
    Properties settings = new Properties();
    settings.setProperty("connectTimeout", CONNECT_SECONDS);
    settings.setProperty("loginTimeout", CONNECT_SECONDS);
    settings.setProperty("ApplicationName", "sukkula");
    if (password != null) {
      settings.setProperty("password", password);
    }
    Connection connection = DriverManager.getConnection(target, settings);
    // The driver's own read-only mode covers only explicit transactions, and a URL can undo it.
    try (Statement statement = connection.createStatement()) {
      statement.execute("SET SESSION CHARACTERISTICS AS TRANSACTION READ ONLY");
      return connection;
    } catch (SQLException e) {
      connection.close();
      throw e;
    }
  }
}
