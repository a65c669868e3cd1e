package fi.sukkula.query;

import fi.sukkula.internal.io.Nearest;
import fi.sukkula.internal.morphology.WordForms;
import fi.sukkula.internal.query.logic.Query;
import fi.sukkula.internal.query.schema.Column;
import fi.sukkula.internal.query.sql.Misfit;
import fi.sukkula.internal.query.words.Cue;
import fi.sukkula.internal.query.words.Term;
import fi.sukkula.query.Answer.Reason;
import fi.sukkula.query.Answer.Refusal;
import java.math.BigDecimal;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;

/** Words, in Finnish, why one question gets no answer. */
record Refusals(String question) {
  private static final int NEAREST = 3;
  private static final int MOST_EDITS = 12;
  private static final int LONGEST_QUOTED = 60;

  Refusal unknown(List<Term> words, WordForms morphology, Collection<String> known) {
    List<String> sentences = new ArrayList<>();
    for (Term word : words.subList(0, Math.min(words.size(), NEAREST))) {
      String form = word.token().form();
      String lemma = morphology.candidates(form).get(0).reading().lemma();
      List<String> nearest = Nearest.to(lemma, known, NEAREST, MOST_EDITS);
      sentences.add(
          "En tunne sanaa "
              + quoted(form)
              + (nearest.isEmpty()
                  ? "."
                  : "; lähimmät tuntemani ovat "
                      + list(nearest.stream().map(Refusals::quoted).toList())
                      + "."));
    }
    return new Refusal(question, Reason.UNKNOWN_WORD, String.join(" ", sentences));
  }

  Refusal notUnderstood(List<Term> terms) {
    List<String> words =
        terms.stream()
            .filter(term -> term.allSenses().anyMatch(sense -> !(sense instanceof Cue)))
            .map(term -> quoted(term.token().form()))
            .toList();
    String about =
        words.isEmpty()
            ? "siinä ei mainita mitään tietokannan asiaa"
            : "en saa sanoista " + list(words) + " hakua, joka sopisi tietokantaan";
    return new Refusal(question, Reason.NOT_UNDERSTOOD, "En ymmärrä kysymystä: " + about + ".");
  }

  Refusal tooLong(int mostWords, int mostLetters) {
    return new Refusal(
        question,
        Reason.NOT_UNDERSTOOD,
        "Kysymyksessä saa olla enintään "
            + mostWords
            + " sanaa ja sanassa "
            + mostLetters
            + " merkkiä.");
  }

  Refusal unknownUnit(Column column) {
    return new Refusal(
        question,
        Reason.AMBIGUOUS,
        "Missä yksikössä sarake "
            + column
            + " on? Kerro se sanaston rivillä \"unit "
            + column
            + ": YKSIKKÖ\" tai kysy ilman yksikköä.");
  }

  Refusal misfit(Misfit misfit) {
    String kind =
        misfit.column.isTruth()
            ? "totuusarvoksi"
            : misfit.column.kind() == Column.Kind.DATE ? "päivämääräksi" : "luvuksi";
    return new Refusal(
        question,
        Reason.NOT_UNDERSTOOD,
        "Sarakkeessa "
            + misfit.column
            + " on arvo "
            + quoted(misfit.value)
            + ", jota en osaa tulkita "
            + kind
            + ".");
  }

  Refusal ambiguous(Query one, Query other) {
    return new Refusal(
        question,
        Reason.AMBIGUOUS,
        "Kysymyksellä on kaksi tulkintaa: (1) "
            + difference(one, other)
            + " tai (2) "
            + difference(other, one)
            + ". Kumpaa tarkoitat?");
  }

  private static String difference(Query query, Query other) {
    List<String> own = new ArrayList<>(query.footprint().names());
    own.removeAll(other.footprint().names());
    List<String> names = own.isEmpty() ? query.footprint().names() : own;
    return names.isEmpty()
        ? query.things().table().name()
        : String.join(", ", names.subList(0, Math.min(names.size(), NEAREST)))
            .replaceAll("\\s+", " ");
  }

  Refusal readOnly(Term verb) {
    return new Refusal(
        question,
        Reason.READ_ONLY,
        "Voin vain lukea tietokantaa, ja " + quoted(verb.token().form()) + " muuttaisi sitä.");
  }

  Refusal late(Duration limit) {
    String seconds =
        BigDecimal.valueOf(limit.toMillis(), 3)
            .stripTrailingZeros()
            .toPlainString()
            .replace('.', ',');
    return new Refusal(
        question, Reason.TIME_LIMIT, "Vastaus ei valmistunut aikarajassa (" + seconds + " s).");
  }

  private static String quoted(String word) {
    String line = word.replaceAll("\\s+", " ");
    return "\""
        + (line.length() > LONGEST_QUOTED ? line.substring(0, LONGEST_QUOTED) + "…" : line)
        + "\"";
  }

  private static String list(List<String> items) {
    int last = items.size() - 1;
    return last == 0
        ? items.get(0)
        : String.join(", ", items.subList(0, last)) + " ja " + items.get(last);
  }
}
