package fi.sukkula.internal.translate.clause;

import fi.sukkula.internal.translate.lexicon.Entry;
import fi.sukkula.tree.Features;
import fi.sukkula.tree.GrammaticalNumber;
import fi.sukkula.tree.Person;
import org.jspecify.annotations.Nullable;

/**
 * What the clause above decides of the Finnish forms in a phrase.
 *
 * @param subject what a possessive suffix points back to
 * @param subjectless whether a total object is nominative, as in the passive and the imperative
 */
public record Surroundings(
    @Nullable Nominal subject,
    Person person,
    GrammaticalNumber number,
    boolean negative,
    boolean subjectless) {
  public static final Surroundings NONE =
      new Surroundings(null, Person.THIRD, GrammaticalNumber.SINGULAR, false, false);

  /** Those inside a clause that stands in these. */
  public Surroundings inside(Clause clause) {
    boolean owned =
        clause.verb.slots().containsKey(Entry.OWNER)
            || (clause.modal != null && !clause.modal.slots().isEmpty());
    Nominal own = clause.subject;
    if (clause.form == Clause.Form.IMPERATIVE) {
      return new Surroundings(
          null, Person.SECOND, GrammaticalNumber.SINGULAR, clause.negative, true);
    } else if (clause.form == Clause.Form.INFINITIVE) {
      return this;
    } else if (clause.isParticipial()) {
      return new Surroundings(subject, person, number, false, isImpersonal());
    } else if (clause.passive || clause.impersonal) {
      return new Surroundings(
          null, Person.THIRD, GrammaticalNumber.SINGULAR, clause.negative, true);
    } else if (own == null) {
      return new Surroundings(subject, person, number, clause.negative, owned);
    }
    // A subject with a numeral takes a singular verb: "kaksi poikaa nukkuu".
    boolean counted = own.count != null && own.determiners.isEmpty() && own.conjuncts.isEmpty();
    return new Surroundings(
        own,
        own.person(),
        own.isMany() && !counted ? GrammaticalNumber.PLURAL : GrammaticalNumber.SINGULAR,
        clause.negative,
        owned);
  }

  public boolean isImpersonal() {
    return subject == null && person == Person.THIRD;
  }

  /** The features with a possessive suffix of a person. */
  public static Features owned(Features features, Person person, boolean plural) {
    Features owned = features.with("Person[psor]", person.value());
    return person == Person.THIRD ? owned : owned.with("Number[psor]", plural ? "Plur" : "Sing");
  }
}
