package fi.sukkula.query;

import fi.sukkula.internal.io.Nearest;
import fi.sukkula.internal.morphology.WordForms;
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
import java.util.stream.Collectors;

/** Words, in Finnish, why one question gets no answer. */
record Refusals(String question) {
  private static final int NEAREST = 3;

  /** A word is near if no more than one letter in this many differs. */
  private static final int LETTERS_AN_EDIT = 4;

  private static final int LONGEST_QUOTED = 60;

  Refusal unknown(List<Term> words, WordForms morphology, Collection<String> known) {
    List<String> sentences = new ArrayList<>();
    for (Term word : words.subList(0, Math.min(words.size(), NEAREST))) {
      String form = word.token().form();
      String lemma = morphology.candidates(form).get(0).reading().lemma();
      List<String> nearest = Nearest.to(lemma, known, NEAREST, lemma.length() / LETTERS_AN_EDIT);
      sentences.add(
          "En tunne sanaa "
              + quoted(form)
              + (nearest.isEmpty()
                  ? "."
                  : "; tarkoititko sanaa "
                      + nearest.stream().map(Refusals::quoted).collect(Collectors.joining(" tai "))
                      + "?"));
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

  Refusal ambiguous(List<String> readings) {
    StringBuilder message =
        new StringBuilder(
            readings.size() == 1
                ? "En ole varma, ymmärsinkö kysymyksen:"
                : "Kysymyksellä on monta tulkintaa:");
    for (int i = 0; i < readings.size(); i++) {
      message.append(" (").append(i + 1).append(") ").append(readings.get(i)).append('.');
    }
    return new Refusal(
        question,
        Reason.AMBIGUOUS,
        message + " Valitse vastaamalla tulkinnan numerolla.",
        readings);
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
