package fi.sukkula.query;

import com.google.common.collect.HashMultiset;
import com.google.common.collect.Sets;
import fi.sukkula.Parser;
import fi.sukkula.morphology.Morphology;
import fi.sukkula.text.Segmenter;
import fi.sukkula.tree.Mood;
import fi.sukkula.tree.Reading;
import fi.sukkula.tree.Segment;
import fi.sukkula.tree.Sentence;
import java.io.StringReader;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.SQLException;
import java.sql.SQLTimeoutException;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * Answers Finnish questions from the database behind a JDBC connection. It only ever runs SELECT
 * statements, and leaves closing the connection to the caller. Threads take turns.
 *
 * <pre>{@code
 * Answer answer = Database.on(connection).ask("Montako kirjaa on julkaistu vuoden 1950 jälkeen?");
 * }</pre>
 */
public final class Database {
  private static final int MOST_WORDS = 40;
  private static final int[] TREES_TRIED = {1, 8, 40};
  private static final int MOST_COMPARED = 6;
  private static final Duration FRESH = Duration.ofSeconds(5);

  private final Morphology morphology = Morphology.finnish();
  private final Statements statements;
  private final int rowLimit;
  private final Schema schema;
  private final Vocabulary vocabulary;
  private @Nullable StoredValues values;
  private long valuesReadAt;

  private Database(Builder settings) throws SQLException {
    statements =
        new Statements(settings.connection, Dialect.of(settings.connection), settings.timeLimit);
    rowLimit = settings.rowLimit;
    schema = new SchemaReader(statements).read();
    VocabularyFile own = new VocabularyFile(settings.vocabulary, schema);
    vocabulary = new Vocabulary(schema, own, title(settings.connection), morphology);
    if (own.namesTexts()) {
      own.requireNoMisspeltValue(values(false));
    }
  }

  /** The name of the database, or of its file. */
  private static String title(Connection connection) throws SQLException {
    String file =
        String.valueOf(connection.getMetaData().getURL()).replaceAll(".*[/\\\\:]|[.?].*", "");
    return Objects.requireNonNullElse(connection.getCatalog(), file);
  }

  /** Reads the schema, and goes by its own names and the default limits. */
  public static Database on(Connection connection) throws SQLException {
    return builder(connection).build();
  }

  /** Starts from no vocabulary file, 1,000 rows and 10 seconds. */
  public static Builder builder(Connection connection) {
    return new Builder(connection);
  }

  /** The text of a vocabulary file for this schema, with the Finnish words left to fill in. */
  public String draftVocabulary() {
    return VocabularyDraft.of(schema);
  }

  /**
   * The rows that a question asks for, or why it gets none.
   *
   * @throws SQLException if the database fails
   */
  public synchronized Answer ask(String question) throws SQLException {
    Refusals refusals = new Refusals(question);
    List<Segment> lines = new ArrayList<>();
    Segmenter.lines(new StringReader(question.replaceAll("\\R", " ")), warning -> {})
        .forEachRemaining(lines::add);
    if (lines.size() > 1 || lines.stream().anyMatch(line -> line.tokens().size() > MOST_WORDS)) {
      return refusals.tooLong(MOST_WORDS);
    }
    try {
      return lines.isEmpty() ? refusals.notUnderstood(List.of()) : answer(lines.get(0), refusals);
    } catch (SQLTimeoutException e) {
      return refusals.late(statements.timeLimit());
    }
  }

  private Answer answer(Segment question, Refusals refusals) throws SQLException {
    List<Term> terms = new Terms(vocabulary, values(false), morphology).of(question);
    if (terms.stream().anyMatch(Term::isUnknown)
        && System.nanoTime() - valuesReadAt > FRESH.toNanos()) {
      terms = new Terms(vocabulary, values(true), morphology).of(question);
    }
    for (Term term : terms) {
      if (term.senses().entrySet().stream()
              .anyMatch(
                  read ->
                      read.getKey().features().has(Mood.IMPERATIVE)
                          && read.getValue().contains(Cue.CHANGE))
          && term.equals(terms.get(0))) {
        return refusals.readOnly(term);
      }
    }
    List<Term> unknown = terms.stream().filter(Term::isUnknown).toList();
    if (!unknown.isEmpty()) {
      return refusals.unknown(
          unknown, morphology, Sets.union(vocabulary.words(), values(false).spellings()));
    }
    return terms.isEmpty()
        ? refusals.notUnderstood(terms)
        : interpret(question.text(), terms, refusals);
  }

  /** The stored values, read again if a word may have been added since. */
  private StoredValues values(boolean afresh) throws SQLException {
    if (values == null || afresh) {
      values = new StoredValues(statements, schema);
      valuesReadAt = System.nanoTime();
    }
    return values;
  }

  /** Takes the best tree that fits the schema. */
  private Answer interpret(String text, List<Term> terms, Refusals refusals) throws SQLException {
    Segment segment =
        new Segment(text, terms.stream().map(Term::token).toList(), List.of(), List.of());
    List<List<Reading>> readings =
        terms.stream().map(term -> List.copyOf(term.senses().keySet())).toList();
    Questions questions = new Questions(schema, vocabulary.people());
    for (int count : TREES_TRIED) {
      for (Sentence tree : Parser.finnish().engine().parseAmong(segment, readings, count)) {
        Node root = Scopes.of(tree, terms);
        List<Scored<Query>> queries = questions.read(root);
        if (!queries.isEmpty()) {
          return run(queries, tree, refusals);
        }
      }
    }
    return refusals.notUnderstood(terms);
  }

  /** Readings that are equally good are no ambiguity as long as they give the same rows. */
  private Answer run(List<Scored<Query>> readings, Sentence tree, Refusals refusals)
      throws SQLException {
    Scored<Query> best = readings.get(0);
    Answer.Rows rows = rows(best.value(), tree, refusals.question());
    for (Scored<Query> rival : readings.subList(1, Math.min(readings.size(), MOST_COMPARED))) {
      if (isAsGood(rival, best)
          && !HashMultiset.create(rows.rows())
              .equals(HashMultiset.create(rows(rival.value(), tree, refusals.question()).rows()))) {
        return refusals.ambiguous(best.value(), rival.value());
      }
    }
    return rows;
  }

  /** A slight preference may choose among columns, but not what the question is about. */
  private static boolean isAsGood(Scored<Query> rival, Scored<Query> best) {
    boolean sameThings = rival.value().things().table().equals(best.value().things().table());
    return rival.cost()
        <= best.cost() + (sameThings || best.value() instanceof Query.Existence ? 0 : 1);
  }

  private Answer.Rows rows(Query query, Sentence tree, String question) throws SQLException {
    Sql sql = new SqlWriter(statements.dialect()).write(query);
    return statements.run(
        sql,
        rowLimit + 1,
        result -> {
          List<String> columns = new ArrayList<>();
          for (int i = 1; i <= result.getMetaData().getColumnCount(); i++) {
            columns.add(result.getMetaData().getColumnLabel(i));
          }
          List<List<@Nullable Object>> rows = new ArrayList<>();
          while (rows.size() < rowLimit && result.next()) {
            List<@Nullable Object> row = new ArrayList<>();
            for (int i = 1; i <= columns.size(); i++) {
              row.add(result.getObject(i));
            }
            rows.add(Collections.unmodifiableList(row));
          }
          boolean truncated = rows.size() == rowLimit && result.next();
          return new Answer.Rows(
              question,
              tree,
              sql.text(),
              sql.parameters(),
              List.copyOf(columns),
              List.copyOf(rows),
              truncated);
        });
  }

  /** The settings of a database. For one thread. */
  public static final class Builder {
    private final Connection connection;
    private @Nullable Path vocabulary;
    private int rowLimit = 1_000;
    private Duration timeLimit = Duration.ofSeconds(10);

    private Builder(Connection connection) {
      this.connection = Objects.requireNonNull(connection);
    }

    /** Takes Finnish words for the schema from a file. */
    public Builder vocabulary(Path file) {
      this.vocabulary = Objects.requireNonNull(file);
      return this;
    }

    /** The most rows that an answer holds; at least 1. */
    public Builder rowLimit(int rows) {
      if (rows < 1) {
        throw new IllegalArgumentException("the row limit must be at least 1, not " + rows);
      }
      this.rowLimit = Math.min(rows, Integer.MAX_VALUE - 1);
      return this;
    }

    /** How long one statement may run; at least a millisecond. */
    public Builder timeLimit(Duration limit) {
      if (limit.toMillis() < 1) {
        throw new IllegalArgumentException("the time limit must be at least a millisecond");
      }
      this.timeLimit = limit;
      return this;
    }

    /**
     * Reads the schema and the vocabulary.
     *
     * @throws fi.sukkula.io.InputException if the vocabulary file is faulty
     */
    public Database build() throws SQLException {
      return new Database(this);
    }
  }
}
