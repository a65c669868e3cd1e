package fi.sukkula.query;

import com.google.common.collect.HashMultiset;
import com.google.common.collect.Sets;
import fi.sukkula.internal.engine.Engine;
import fi.sukkula.internal.morphology.WordForms;
import fi.sukkula.internal.query.logic.Query;
import fi.sukkula.internal.query.reading.Node;
import fi.sukkula.internal.query.reading.Questions;
import fi.sukkula.internal.query.reading.Scopes;
import fi.sukkula.internal.query.schema.Column;
import fi.sukkula.internal.query.schema.Deadline;
import fi.sukkula.internal.query.schema.Dialect;
import fi.sukkula.internal.query.schema.Schema;
import fi.sukkula.internal.query.schema.SchemaReader;
import fi.sukkula.internal.query.schema.Scored;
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
import fi.sukkula.internal.segment.Token;
import fi.sukkula.internal.text.Segmenter;
import fi.sukkula.tree.Mood;
import fi.sukkula.tree.Reading;
import fi.sukkula.tree.Sentence;
import java.io.StringReader;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.SQLException;
import java.sql.SQLTimeoutException;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** Takes a question from its words to its rows. For one thread. */
final class Respondent {
  private static final int MOST_WORDS = 40;
  private static final int MOST_LETTERS = 200;
  private static final int[] TREES_TRIED = {1, 8, 40};
  private static final int MOST_COMPARED = 6;
  private static final Duration FRESH = Duration.ofSeconds(5);

  private final WordForms morphology = WordForms.finnish();
  private final Engine engine = Engine.finnish();
  private final Statements statements;
  private final int rowLimit;
  private final Schema schema;
  private final Vocabulary vocabulary;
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

  /** The same as {@link Database#draftVocabulary}. */
  String draftVocabulary() {
    return VocabularyDraft.of(schema);
  }

  /** The same as {@link Database#ask}. */
  Answer ask(String question) throws SQLException {
    Refusals refusals = new Refusals(question);
    if (question.length() > MOST_WORDS * (MOST_LETTERS + 1)) {
      return refusals.tooLong(MOST_WORDS, MOST_LETTERS);
    }
    List<Segment> lines = new ArrayList<>();
    Segmenter.lines(new StringReader(question.replaceAll("\\R", " ")), warning -> {})
        .forEachRemaining(lines::add);
    List<Token> tokens = lines.stream().flatMap(line -> line.tokens().stream()).toList();
    if (tokens.size() > MOST_WORDS
        || tokens.stream().anyMatch(token -> token.form().length() > MOST_LETTERS)) {
      return refusals.tooLong(MOST_WORDS, MOST_LETTERS);
    }
    try {
      return lines.isEmpty() ? refusals.notUnderstood(List.of()) : answer(lines.get(0), refusals);
    } catch (SQLTimeoutException | Deadline.Passed e) {
      return refusals.late(statements.deadline().limit);
    } catch (Misfit e) {
      return refusals.misfit(e);
    }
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

  private Answer answer(Segment question, Refusals refusals) throws SQLException {
    List<Term> terms = terms(question, values(false));
    if (terms.stream().anyMatch(Term::isUnknown)
        && System.nanoTime() - valuesReadAt > FRESH.toNanos()) {
      terms = terms(question, values(true));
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

  /**
   * The time limit starts once the parser and the stored values, which all questions share, are at
   * hand.
   */
  private List<Term> terms(Segment question, StoredValues stored) throws SQLException {
    statements.deadline().restart();
    return new Terms(vocabulary, stored, morphology, statements.deadline()).of(question);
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
      for (Sentence tree : engine.parseAmong(segment, readings, count, false)) {
        Node root = Scopes.of(tree, terms);
        statements.deadline().check();
        List<Scored<Query>> queries =
            Scored.where(
                questions.read(root),
                query -> !strays(query, terms) && fitsQuestionWord(query, root));
        if (!queries.isEmpty()) {
          Column unitless = unitless(queries.get(0).value(), terms);
          return unitless == null ? run(queries, tree, refusals) : refusals.unknownUnit(unitless);
        }
      }
    }
    return refusals.notUnderstood(terms);
  }

  /** Milloin asks for a time, whatever else a reading could make of it. */
  private static boolean fitsQuestionWord(Query query, Node question) {
    return question.own().noneMatch(word -> word.is(Cue.WHEN))
        || query.footprint().parts().stream()
            .anyMatch(part -> part instanceof Column column && column.isTime());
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
        .filter(query.footprint().parts()::contains)
        .findFirst()
        .orElse(null);
  }

  /** Readings that are equally good are no ambiguity as long as they give the same rows. */
  private Answer run(List<Scored<Query>> readings, Sentence tree, Refusals refusals)
      throws SQLException {
    Scored<Query> best = readings.get(0);
    SqlWriter writer = new SqlWriter(new ColumnSql(statements, schema));
    Answer.Rows rows = rows(writer.write(best.value()), tree, refusals.question());
    for (Scored<Query> rival : readings.subList(1, Math.min(readings.size(), MOST_COMPARED))) {
      if (isAsGood(rival, best)
          && !HashMultiset.create(rows.rows())
              .equals(
                  HashMultiset.create(
                      rows(writer.write(rival.value()), tree, refusals.question()).rows()))) {
        return refusals.ambiguous(best.value(), rival.value());
      }
    }
    return rows;
  }

  /** A slight preference may choose among columns, but not what the question is about. */
  private static boolean isAsGood(Scored<Query> rival, Scored<Query> best) {
    boolean sameThings = rival.value().things().table().equals(best.value().things().table());
    return rival.cost()
        <= best.cost() + (sameThings || best.value() instanceof Query.YesOrNo ? 0 : 1);
  }

  private Answer.Rows rows(Sql sql, Sentence tree, String question) throws SQLException {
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
              truncated);
        });
  }
}
