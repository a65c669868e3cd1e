package fi.sukkula.internal.query.sql;

import fi.sukkula.internal.query.schema.Dialect;
import fi.sukkula.internal.query.schema.Notation;
import fi.sukkula.internal.query.schema.Sql;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;

/**
 * SQL that turns stored values into numbers, ISO dates and truth values. It does only what the
 * {@link Survey} calls for.
 */
record Conversions(Dialect dialect, Survey survey) {
  /** An instant belongs to the day that it was in Finland, wherever it is asked about. */
  static final String ZONE = "AT TIME ZONE 'Europe/Helsinki'";

  /** SQLite has no zones. Summer time runs from March's last Sunday to October's, at 1 UTC. */
  private static final String SQLITE_IN_FINLAND =
      "datetime({0}, CASE WHEN {0} >= datetime({0}, 'start of year', '+2 months', '+24 days', 'weekday 0', '+1 hour')"
          + " AND {0} < datetime({0}, 'start of year', '+9 months', '+24 days', 'weekday 0', '+1 hour')"
          + " THEN '+3 hours' ELSE '+2 hours' END)";

  Sql number(Sql stored) {
    if (survey.notations().isEmpty()) {
      return unlessBlank(stored);
    }
    Sql digits = stored;
    if (survey.has(Notation.TYPESET)) {
      digits =
          Sql.repeat(
              "replace(replace(replace(replace(replace({0}, ' ', ''), '\u00a0', ''), '\u202f', ''), '€', ''), '−', '-')",
              digits);
    }
    if (survey.has(Notation.TYPESET) || survey.has(Notation.DECIMAL_COMMA)) {
      digits = Sql.format("replace({}, ',', '.')", digits);
    }
    return Sql.format("CAST({} AS NUMERIC)", unlessBlank(digits));
  }

  Sql truth(Sql stored) {
    return Sql.format(
        "(lower(substr(trim({}), 1, 1)) IN ('k', 'y', 't', '1'))", unlessBlank(stored));
  }

  Sql date(Sql stored) {
    Set<Notation> notations = survey.notations();
    if (notations.isEmpty() || notations.equals(Set.of(Notation.ISO_WITH_T))) {
      return unlessBlank(stored);
    }
    if (notations.size() == 1) {
      return date(unlessBlank(stored), notations.iterator().next());
    }
    List<Sql> cases = new ArrayList<>();
    for (Notation notation : notations) {
      cases.add(
          Sql.format(
              "WHEN {} THEN {}",
              Sql.repeat(test(notation), Sql.format("trim({})", Dialect.text(stored))),
              date(stored, notation)));
    }
    return Sql.format("CASE {} END", Sql.join(" ", cases));
  }

  Sql unlessBlank(Sql stored) {
    // SQLite's trim would make text of a number.
    String trim = dialect.isSqlite() ? "trim" : "btrim";
    if (survey.has(Notation.NOTHING)) {
      return Sql.repeat(
          "CASE WHEN "
              + trim
              + "({0}, ' \t\u00a0') NOT IN ('', 'null', 'NULL', 'N/A', 'NA', 'n/a', '-', '–') THEN {0} END",
          stored);
    }
    return survey.has(Notation.BLANK)
        ? Sql.repeat("CASE WHEN " + trim + "({0}, ' \t\u00a0') <> '' THEN {0} END", stored)
        : stored;
  }

  /** Tells a notation from the later ones, once the earlier have been ruled out. */
  private static String test(Notation notation) {
    return switch (notation) {
      case ISO_DATE -> "{0} LIKE '____-__-__' OR {0} LIKE '____-__-__ %'";
      case ISO_WITH_T -> "{0} LIKE '____-%'";
      case FINNISH_DATE -> "{0} LIKE '%.%' AND {0} NOT LIKE '% %'";
      case FINNISH_TIME -> "{0} LIKE '%.%'";
      case COMPACT_DATE -> "length({0}) = 8";
      default -> "length({0}) > 8";
    };
  }

  private Sql date(Sql stored, Notation notation) {
    return switch (notation) {
      case ISO_WITH_T -> Sql.format("replace({}, 'T', ' ')", stored);
      case FINNISH_DATE -> finnishDate(Sql.format("trim({})", stored));
      case FINNISH_TIME -> finnishTime(Sql.format("trim({})", stored));
      case COMPACT_DATE ->
          Sql.repeat(
              "(substr({0}, 1, 4) || '-' || substr({0}, 5, 2) || '-' || substr({0}, 7, 2))",
              Dialect.text(stored));
      case EPOCH_SECONDS -> instant(Sql.format("CAST({} AS BIGINT)", stored));
      case EPOCH_MILLISECONDS -> instant(Sql.format("CAST({} AS BIGINT) / 1000", stored));
      default -> stored;
    };
  }

  private Sql finnishDate(Sql text) {
    return Sql.repeat(
        dialect.isSqlite()
            ? "(substr({0}, -4) || printf('-%02d-%02d', substr({0}, instr({0}, '.') + 1), {0}))"
            : "to_char(to_date({0}, 'DD.MM.YYYY'), 'YYYY-MM-DD')",
        text);
  }

  private Sql finnishTime(Sql text) {
    String find = dialect.isSqlite() ? "instr" : "strpos";
    Sql day = finnishDate(Sql.repeat("substr({0}, 1, " + find + "({0}, ' ') - 1)", text));
    Sql time =
        Sql.repeat(
            "replace(replace(substr({0}, " + find + "({0}, ' ') + 1), 'klo ', ''), '.', ':')",
            text);
    return Sql.format(
        "({} || ' ' || {})",
        day,
        Sql.repeat("CASE WHEN {0} LIKE '_:%' THEN '0' ELSE '' END || {0}", time));
  }

  private Sql instant(Sql seconds) {
    if (dialect.isSqlite()) {
      return survey.hasWholeDays()
          ? Sql.format("date({}, 'unixepoch')", seconds)
          : Sql.repeat(SQLITE_IN_FINLAND, Sql.format("datetime({}, 'unixepoch')", seconds));
    }
    return Sql.format(
        "to_char(to_timestamp({}) "
            + ZONE
            + ", 'YYYY-MM-DD"
            + (survey.hasWholeDays() ? "')" : " HH24:MI:SS')"),
        seconds);
  }
}
