package fi.sukkula.query;

import com.google.common.collect.Iterators;
import com.google.common.collect.Sets;
import fi.sukkula.internal.engine.Engine;
import fi.sukkula.internal.morphology.WordForms;
import fi.sukkula.internal.query.logic.Paraphrase;
import fi.sukkula.internal.query.logic.Query;
import fi.sukkula.internal.query.reading.Candidate;
import fi.sukkula.internal.query.reading.Grounds;
import fi.sukkula.internal.query.reading.QuestionReader;
import fi.sukkula.internal.query.reading.ReaderWeights;
import fi.sukkula.internal.query.schema.Column;
import fi.sukkula.internal.query.schema.Deadline;
import fi.sukkula.internal.query.schema.Dialect;
import fi.sukkula.internal.query.schema.Schema;
import fi.sukkula.internal.query.schema.SchemaReader;
import fi.sukkula.internal.query.schema.Sql;
import fi.sukkula.internal.query.schema.Statements;
import fi.sukkula.internal.query.schema.Table;
import fi.sukkula.internal.query.sql.Cells;
import fi.sukkula.internal.query.sql.ColumnSql;
import fi.sukkula.internal.query.sql.Misfit;
import fi.sukkula.internal.query.sql.SqlWriter;
import fi.sukkula.internal.query.words.Cue;
import fi.sukkula.internal.query.words.Sense;
import fi.sukkula.internal.query.words.StoredValues;
import fi.sukkula.internal.query.words.Term;
import fi.sukkula.internal.query.words.Terms;
import fi.sukkula.internal.query.words.Vocabulary;
import fi.sukkula.internal.query.words.VocabularyDraft;
import fi.sukkula.internal.query.words.VocabularyFile;
import fi.sukkula.internal.query.words.WordList;
import fi.sukkula.internal.segment.Segment;
import fi.sukkula.internal.text.Segmenter;
import fi.sukkula.tree.Mood;
import fi.sukkula.tree.Sentence;
import java.io.StringReader;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.SQLException;
import java.sql.SQLTimeoutException;
import java.time.Duration;
import java.time.LocalDate;
import java.time.ZoneId;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** Takes a question from its words to its rows. For one thread. */
final class Respondent {
  private static final int MOST_WORDS = 40;
  private static final int MOST_LETTERS = 200;
  private static final ZoneId FINLAND = ZoneId.of("Europe/Helsinki");
  private static final Duration FRESH = Duration.ofSeconds(5);

  private final WordForms morphology = WordForms.finnish();
  private final Engine engine = Engine.finnish();
  private final Statements statements;
  private final int rowLimit;
  private final Schema schema;
  private final Vocabulary vocabulary;
  private final QuestionReader reader;
  private @Nullable StoredValues values;
  private long valuesReadAt;

  /** Reads the schema and the vocabulary, which may be null. */
  Respondent(Connection connection, @Nullable Path words, int rowLimit, Duration timeLimit)
      throws SQLException {
    this.statements = new Statements(connection, Dialect.of(connection), new Deadline(timeLimit));
    this.rowLimit = Math.min(rowLimit, Integer.MAX_VALUE - 1);
    schema = new SchemaReader(statements, meaning -> WordList.FINNISH.keys("name", meaning)).read();
    VocabularyFile own = new VocabularyFile(words, schema);
    vocabulary = new Vocabulary(schema, own, title(connection), morphology);
    reader = new QuestionReader(schema, vocabulary.people(), ReaderWeights.builtIn());
    if (own.namesTexts()) {
      own.requireNoMisspeltValue(values(false));
    }
  }

  /** For training, which gives each question the whole time limit and weights of its own. */
  List<Candidate> read(Question question, ReaderWeights weights) {
    statements.deadline().restart();
    return new QuestionReader(schema, vocabulary.people(), weights)
        .read(question.terms(), question.trees());
  }

  /** The name of the database, or of its file. */
  private static String title(Connection connection) throws SQLException {
    String file =
        String.valueOf(connection.getMetaData().getURL()).replaceAll(".*[/\\\\:]|[.?].*", "");
    return Objects.requireNonNullElse(connection.getCatalog(), file);
  }

  /** The same as {@link Database#draftVocabulary}. */
  String draftVocabulary() {
    return VocabularyDraft.of(schema, vocabulary);
  }

  /** The answer, with what a further question may build on. */
  Turn ask(String question, Turn last) throws SQLException {
    Refusals refusals = new Refusals(question);
    Turn picked = last.picked(question);
    if (picked != null) {
      return picked;
    }
    Segment line =
        line(
            question.substring(
                0, Math.min(question.length(), MOST_WORDS * (MOST_LETTERS + 1) + 1)));
    if (line == null) {
      return last.refused(refusals.notUnderstood(List.of()));
    } else if (question.length() > MOST_WORDS * (MOST_LETTERS + 1)
        || line.tokens().size() > MOST_WORDS
        || line.tokens().stream().anyMatch(token -> token.form().length() > MOST_LETTERS)) {
      return last.refused(refusals.tooLong(MOST_WORDS, MOST_LETTERS));
    }
    try {
      return answer(line, last, refusals);
    } catch (SQLTimeoutException | Deadline.Passed e) {
      return last.refused(refusals.late(statements.deadline().limit));
    } catch (Misfit e) {
      return last.refused(refusals.misfit(e));
    }
  }

  /** Null if it has no words. */
  static @Nullable Segment line(String question) {
    return Iterators.getNext(
        Segmenter.lines(new StringReader(question.replaceAll("\\R", " ")), warning -> {}), null);
  }

  /** The same as {@link Database#stream}. */
  void stream(Answer.Rows answer, Consumer<List<@Nullable Object>> sink) throws SQLException {
    Statements again = statements.afresh();
    again.stream(
        new Sql(answer.sql(), answer.parameters()),
        row -> {
          again.deadline().suspend();
          sink.accept(Cells.of(row));
          again.deadline().restart();
          return true;
        });
  }

  private Turn answer(Segment line, Turn last, Refusals refusals) throws SQLException {
    List<Term> own = terms(line, values(false));
    if (own.stream().anyMatch(Term::isUnknown)
        && System.nanoTime() - valuesReadAt > FRESH.toNanos()) {
      own = terms(line, values(true));
    }
    if (!own.isEmpty()
        && own.get(0).senses().entrySet().stream()
            .anyMatch(
                read ->
                    read.getKey().features().has(Mood.IMPERATIVE)
                        && read.getValue().contains(Cue.CHANGE))) {
      return last.refused(refusals.readOnly(own.get(0)));
    }
    List<Term> unknown = own.stream().filter(Term::isUnknown).toList();
    if (!unknown.isEmpty()) {
      return last.refused(
          refusals.unknown(
              unknown, morphology, Sets.union(vocabulary.words(), values(false).spellings())));
    } else if (own.stream().anyMatch(term -> term.isAny(Cue.HELP))) {
      return last.refused(
          new Help(schema, vocabulary, morphology, this::understands)
              .answer(refusals.question(), engine.parse(line, null)));
    }
    List<Term> terms = FollowUps.resolved(own, last);
    if (terms.isEmpty() || terms.size() > MOST_WORDS) {
      return last.refused(refusals.notUnderstood(own));
    }
    Question question = Question.parsed(terms, engine);
    List<Candidate> candidates =
        reader.read(question.terms(), question.trees()).stream()
            .filter(candidate -> !strays(candidate.query(), terms))
            .toList();
    Column unitless = candidates.isEmpty() ? null : unitless(candidates.get(0).query(), terms);
    if (unitless != null) {
      return last.refused(refusals.unknownUnit(unitless));
    }
    SqlWriter writer = writer();
    Verdict verdict =
        Verdict.of(
            candidates,
            ReaderWeights.builtIn(),
            query ->
                rows(grounded(query, terms), writer, question.trees().get(0), refusals.question()));
    List<String> history =
        Schema.joined(terms.equals(own) ? List.of() : last.history(), List.of(refusals.question()));
    Verdict.Result sure = verdict.sure();
    if (sure != null) {
      return Turn.answered(sure, terms, history);
    }
    List<Verdict.Result> offered = verdict.offered();
    return offered.isEmpty()
        ? last.refused(refusals.notUnderstood(terms))
        : new Turn(
            refusals.ambiguous(
                offered.stream().map(result -> result.rows().description()).toList()),
            terms,
            null,
            offered,
            history);
  }

  /** Whether a question has a reading, which is not run. */
  private boolean understands(String text) {
    try {
      Question question = prepare(text);
      return question != null && !reader.read(question.terms(), question.trees()).isEmpty();
    } catch (SQLException e) {
      return false;
    }
  }

  /** Null if a word is unknown. */
  @Nullable Question prepare(String text) throws SQLException {
    List<Term> terms = terms(text);
    return terms.isEmpty() || terms.stream().anyMatch(Term::isUnknown)
        ? null
        : Question.parsed(terms, engine);
  }

  List<Term> terms(String text) throws SQLException {
    Segment line = line(text);
    return line == null ? List.of() : terms(line, values(false));
  }

  /**
   * The time limit starts once the parser and the stored values, which all questions share, are at
   * hand.
   */
  private List<Term> terms(Segment question, StoredValues stored) throws SQLException {
    statements.deadline().restart();
    return new Terms(vocabulary, stored, morphology, statements.deadline(), LocalDate.now(FINLAND))
        .of(question);
  }

  /** It looks at each column once, so it serves while the data does not change. */
  SqlWriter writer() {
    return new SqlWriter(new ColumnSql(statements, schema));
  }

  /** The stored values, read again if a word may have been added since. */
  private StoredValues values(boolean afresh) throws SQLException {
    if (values == null || afresh) {
      values = new StoredValues(statements, schema);
      valuesReadAt = System.nanoTime();
    }
    return values;
  }

  /** Whether it reads a slow or failing view that the question does not name. */
  private boolean strays(Query query, List<Term> terms) {
    return query.footprint().parts().stream()
        .anyMatch(
            part ->
                part instanceof Table table
                    && schema.patience.isTroublesome(table)
                    && !Term.tablesNamedBy(terms).contains(table));
  }

  /**
   * A column that the query takes to be in a unit of the question, though nothing says that it is.
   */
  private static @Nullable Column unitless(Query query, List<Term> terms) {
    return terms.stream()
        .flatMap(Term::allSenses)
        .filter(Sense.Unit.class::isInstance)
        .flatMap(unit -> ((Sense.Unit) unit).possible().stream())
        .filter(
            column ->
                query.footprint().parts().contains(column)
                    && (terms.stream()
                            .flatMap(Term::allSenses)
                            .anyMatch(Sense.Interval.class::isInstance)
                        || terms.stream().anyMatch(term -> term.isAny(Cue.MANY))))
        .findFirst()
        .orElse(null);
  }

  Query grounded(Query query, List<Term> terms) {
    return Grounds.areWanted(terms) ? new Grounds(schema).addedTo(query) : query;
  }

  Answer.Rows rows(Query query, SqlWriter writer, Sentence tree, String question)
      throws SQLException {
    Sql sql = writer.write(query);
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
            rows.add(Cells.of(result));
          }
          boolean truncated = rows.size() == rowLimit && result.next();
          return new Answer.Rows(
              question,
              tree,
              sql.text(),
              sql.parameters(),
              List.copyOf(columns),
              List.copyOf(rows),
              truncated,
              new Paraphrase(schema).of(query));
        });
  }
}
