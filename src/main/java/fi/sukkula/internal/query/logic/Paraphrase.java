package fi.sukkula.internal.query.logic;

import fi.sukkula.internal.query.schema.Column;
import fi.sukkula.internal.query.schema.Schema;
import fi.sukkula.internal.query.schema.Step;
import fi.sukkula.internal.query.schema.Table;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.time.format.DateTimeFormatter;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Says in Finnish what a query computes, with the names that the database has. */
public record Paraphrase(Schema schema) {
  private static final DateTimeFormatter DAY = DateTimeFormatter.ofPattern("d.M.uuuu", Locale.ROOT);

  /** One sentence. */
  public String of(Query query) {
    String text;
    if (query instanceof Query.Listing listing) {
      text = listing(listing);
    } else if (query instanceof Query.Totals totals) {
      text = totals(totals);
    } else {
      Query.YesOrNo question = (Query.YesOrNo) query;
      String rows = "taulussa " + name(question.things().table());
      Condition said =
          question.ofAll()
              ? question.said()
              : Conditions.and(question.things().closed(), question.said());
      text =
          question.ofAll()
              ? "päteekö "
                  + rows
                  + " kaikilla riveillä"
                  + when(question.things().closed())
                  + ", että "
                  + condition(said)
              : "onko "
                  + rows
                  + " riviä"
                  + (said.equals(Condition.TRUE) ? "" : ", jolla " + condition(said));
    }
    return (Character.toUpperCase(text.charAt(0)) + text.substring(1)).replaceAll("\\s+", " ");
  }

  private String listing(Query.Listing listing) {
    Table table = listing.things().table();
    List<String> columns = listing.columns().stream().map(this::measure).toList();
    boolean whole =
        table.valuesOf() == null
            && columns.size() > 2
            && columns.size() == schema.layout(table).columns().size();
    String shown =
        whole
            ? "rivit taulusta " + name(table)
            : table.valuesOf() != null
                ? "eri arvot sarakkeesta " + list(columns, " ja niille ")
                : (listing.distinct()
                        ? "eri arvot sarakkeista "
                        : columns.size() > 1 ? "sarakkeet " : "sarake ")
                    + list(columns, " ja ")
                    + " taulusta "
                    + name(table);
    return shown + when(listing.things().closed()) + order(listing.order());
  }

  private String totals(Query.Totals query) {
    Table table = query.things().table();
    List<String> totals =
        query.totals().stream()
            .map(total -> total(total.measure(), Objects.requireNonNull(total.aggregate()), table))
            .toList();
    String text = list(totals, " ja ");
    if (query.contrast() instanceof Query.Share share) {
      text =
          (share.part() == null
                  ? "kunkin ryhmän osuus prosentteina: "
                  : "niiden rivien osuus prosentteina, joilla " + condition(share.part()) + ": ")
              + text;
    } else if (query.contrast() instanceof Query.Change change) {
      text =
          "muutos riveistä, joilla "
              + condition(change.from())
              + ", riveihin, joilla "
              + condition(change.to())
              + ": "
              + text;
    }
    String groups =
        query.keys().isEmpty()
            ? ""
            : ", ryhminä " + list(query.keys().stream().map(this::measure).toList(), " ja ");
    return text + groups + when(query.things().closed()) + order(query.order());
  }

  private String total(Measure measure, Aggregate aggregate, Table table) {
    if (measure.column() == null && measure.hops().isEmpty()) {
      return table.valuesOf() == null
          ? "rivien määrä taulussa " + name(table)
          : "eri arvojen määrä sarakkeessa " + name(table);
    }
    String function =
        aggregate == Aggregate.MAXIMUM || aggregate == Aggregate.MINIMUM
            ? aggregate.heading + " arvo"
            : aggregate.heading;
    Column column = measure.column();
    boolean shared =
        column != null
            && measure.hops().isEmpty()
            && schema.attributes().stream()
                    .filter(other -> other.name().equalsIgnoreCase(column.name()))
                    .count()
                > 1;
    return function
        + (measure.aggregate() == null
            ? " sarakkeesta " + measure(measure) + (shared ? " taulussa " + name(table) : "")
            : " taulun " + name(table) + " riveiltä: " + measure(measure));
  }

  private String order(Query.@Nullable Order order) {
    return order == null
        ? ""
        : ", järjestyksenä "
            + measure(order.measure())
            + (order.descending() ? " laskevasti" : " nousevasti");
  }

  private String when(Condition where) {
    return where.equals(Condition.TRUE) ? "" : ", kun " + condition(where);
  }

  private String measure(Measure measure) {
    Column column = measure.column();
    if (measure.hops().isEmpty()) {
      return column == null
          ? "rivien määrä"
          : (measure.aggregate() == null ? "" : measure.aggregate().heading + " sarakkeesta ")
              + name(column);
    }
    Table end = measure.hops().get(measure.hops().size() - 1).step().to().table();
    String value =
        column == null
            ? (end.valuesOf() == null
                ? "taulun " + name(end) + " rivien määrä"
                : "sarakkeen " + name(end) + " eri arvojen määrä")
            : measure.aggregate() == null
                ? qualified(column)
                : "sarakkeen " + qualified(column) + " " + measure.aggregate().heading;
    List<String> notes = new ArrayList<>();
    for (Measure.Hop hop : measure.hops()) {
      notes.add(hop.where().equals(Condition.TRUE) ? "" : "kun " + condition(hop.where()));
      notes.add(via(hop.step()));
    }
    notes.removeIf(String::isEmpty);
    return value + (notes.isEmpty() ? "" : " (" + String.join("; ", notes) + ")");
  }

  /** A key is named only where another would lead to the same table. */
  private String via(Step step) {
    boolean alone =
        schema.stepsFrom(step.from().table()).stream()
                .filter(other -> other.to().table().equals(step.to().table()))
                .count()
            < 2;
    return alone
        ? ""
        : (step.toMany() ? "viittaavana sarakkeena " : "sarakkeena ") + step.foreignKey().name();
  }

  private String condition(Condition condition) {
    if (condition instanceof Condition.All all) {
      return all(all.parts());
    } else if (condition instanceof Condition.Coordination list) {
      List<String> parts = list.parts().stream().map(this::condition).toList();
      return list.any() ? "joko " + list(parts, " tai ") : "sekä " + list(parts, " että ");
    } else if (condition instanceof Condition.Not not) {
      return denied(not.condition());
    } else if (condition instanceof Condition.Present present) {
      return name(present.column())
          + (schema.isTruth(present.column()) ? " on kyllä" : " on merkitty");
    } else if (condition instanceof Condition.OneOf oneOf) {
      return name(oneOf.column())
          + " on "
          + list(oneOf.values().stream().map(Paraphrase::value).toList(), " tai ");
    } else if (condition instanceof Condition.Contains text) {
      String verb =
          text.position() == Condition.Position.START
              ? " alkaa merkeillä"
              : text.position() == Condition.Position.END
                  ? " päättyy merkkeihin"
                  : " sisältää merkit";
      return name(text.column()) + verb + " \"" + text.letters() + "\"";
    } else if (condition instanceof Condition.Compare compare) {
      return measure(compare.measure()) + " on " + comparison(compare);
    } else if (condition instanceof Condition.Related related) {
      return related(related, "on");
    } else if (condition instanceof Condition.Ranked ranked) {
      return ranked(ranked.rank());
    }
    return "tieto puuttuu: " + condition(((Condition.Unknown) condition).test());
  }

  /** Finnish leaves out a repeated verb: "tuote on kahvi ja vuosi 2023". */
  private String all(List<Condition> parts) {
    List<String> texts = new ArrayList<>();
    boolean equality = false;
    for (int at = 0; at < parts.size(); at++) {
      Condition part = parts.get(at);
      String days = at + 1 < parts.size() ? days(part, parts.get(at + 1)) : null;
      if (days != null) {
        texts.add(days);
        equality = false;
        at++;
        continue;
      }
      boolean next =
          part instanceof Condition.OneOf
              || (part instanceof Condition.Compare compare
                  && compare.operator() == Condition.Operator.EQUAL
                  && compare.measure().hops().isEmpty());
      boolean nested = at + 1 < parts.size() && condition(part).contains(", jolla ");
      texts.add(
          nested
              ? "(" + condition(part) + ")"
              : equality && next ? condition(part).replaceFirst(" on ", " ") : condition(part));
      equality = next;
    }
    return list(texts, " ja ");
  }

  /** The two tests of one day or a run of days as one; null if they are something else. */
  private @Nullable String days(Condition first, Condition second) {
    if (first instanceof Condition.Compare from
        && from.operator() == Condition.Operator.AT_LEAST
        && from.operand() instanceof Condition.Literal start
        && start.value() instanceof LocalDate begins
        && second instanceof Condition.Compare until
        && until.operator() == Condition.Operator.LESS
        && until.measure().equals(from.measure())
        && until.operand() instanceof Condition.Literal end
        && end.value() instanceof LocalDate after) {
      LocalDate last = after.minusDays(1);
      return measure(from.measure())
          + " on "
          + (last.equals(begins) ? "" : "välillä " + value(begins) + "–")
          + value(last);
    }
    return null;
  }

  private String denied(Condition condition) {
    if (condition instanceof Condition.Related related) {
      return related(related, "ei ole");
    } else if (condition instanceof Condition.Present
        || condition instanceof Condition.OneOf
        || (condition instanceof Condition.Compare compare && compare.measure().hops().isEmpty())) {
      return condition(condition).replaceFirst(" on ", " ei ole ");
    }
    return "ei päde, että (" + condition(condition) + ")";
  }

  private String related(Condition.Related related, String verb) {
    Step step = related.step();
    boolean plain = related.where().equals(Condition.TRUE);
    if (step.from().table().valuesOf() != null && verb.equals("on") && !plain) {
      return condition(related.where());
    }
    String via = via(step).isEmpty() ? "" : " (" + via(step) + ")";
    return "taulussa "
        + name(step.to().table())
        + " "
        + verb
        + (verb.equals("on") ? " vastaava rivi" : " vastaavaa riviä")
        + via
        + (plain ? "" : ", jolla " + condition(related.where()));
  }

  private String comparison(Condition.Compare compare) {
    Column column = compare.measure().column();
    boolean date = column != null && column.kind() == Column.Kind.DATE;
    String relation =
        switch (compare.operator()) {
          case EQUAL -> compare.operand() instanceof Condition.Literal ? "" : "sama kuin ";
          case LESS -> date ? "aiempi kuin " : "pienempi kuin ";
          case GREATER -> date ? "myöhempi kuin " : "suurempi kuin ";
          case AT_MOST -> date ? "viimeistään " : "enintään ";
          case AT_LEAST -> date ? "aikaisintaan " : "vähintään ";
        };
    if (compare.operand() instanceof Condition.Literal literal) {
      return relation + value(literal.value());
    } else if (compare.operand() instanceof Condition.SameRow same) {
      return relation + measure(same.measure());
    }
    Condition.OtherRows others = (Condition.OtherRows) compare.operand();
    String value =
        others.aggregate() == null
            ? measure(others.measure())
            : total(others.measure(), others.aggregate(), others.table());
    return relation
        + value
        + (others.where().equals(Condition.TRUE) ? "" : " (kun " + condition(others.where()) + ")");
  }

  private String ranked(Rank rank) {
    Column column = rank.measure().column();
    boolean date = column != null && column.kind() == Column.Kind.DATE;
    String most = date ? (rank.high() ? "myöhäisi" : "varhaisi") : rank.high() ? "suuri" : "pieni";
    String place =
        rank.count() > 1
            ? rank.count()
                + " "
                + most
                + (most.matches("myöh.*|pieni") ? "mmän" : "mman")
                + " joukossa"
            : (rank.nth() > 1 ? rank.nth() + ". " : "") + most + "n";
    return measure(rank.measure())
        + " on "
        + place
        + (rank.within() == null ? "" : " niistä, joilla on sama " + measure(rank.within()));
  }

  private static String value(Object value) {
    return value instanceof LocalDate date
        ? DAY.format(date)
        : value instanceof BigDecimal number
            ? number.stripTrailingZeros().toPlainString().replace('.', ',')
            : value.toString();
  }

  private static String name(Table table) {
    return table.qualifiedName();
  }

  /** The year of a date is named with the date, if the table has several. */
  private String name(Column column) {
    boolean several =
        schema.layout(column.table()).columns().stream().filter(Column::isTime).count() > 1;
    return column.heading()
        + (several && !column.equals(column.stored()) ? " (" + column.name() + ")" : "");
  }

  private String qualified(Column column) {
    return schema.tables().size() == 1 || column.table().valuesOf() != null
        ? name(column)
        : column.table().name() + "." + name(column);
  }

  private static String list(List<String> items, String last) {
    int end = items.size() - 1;
    return end <= 0
        ? String.join("", items)
        : String.join(", ", items.subList(0, end)) + last + items.get(end);
  }
}
