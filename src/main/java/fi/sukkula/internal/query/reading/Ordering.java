package fi.sukkula.internal.query.reading;

import fi.sukkula.internal.query.logic.Measure;
import fi.sukkula.internal.query.logic.Property;
import fi.sukkula.internal.query.logic.Query;
import fi.sukkula.internal.query.logic.Things;
import fi.sukkula.internal.query.schema.Column;
import fi.sukkula.internal.query.schema.Schema;
import fi.sukkula.internal.query.schema.Scored;
import fi.sukkula.internal.query.schema.Table;
import fi.sukkula.internal.query.words.Cue;
import fi.sukkula.internal.query.words.Sense;
import fi.sukkula.tree.Case;
import fi.sukkula.tree.Degree;
import fi.sukkula.tree.VerbForm;
import fi.sukkula.tree.Voice;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/**
 * The words of a question that ask for an order: "hinnan mukaan laskevassa järjestyksessä",
 * "halvimmasta kalleimpaan", "uusin ensin".
 *
 * @param key the phrase that names what to sort by, if any
 * @param first the superlative that names what comes first, if any
 * @param rest the question without them
 */
record Ordering(
    @Nullable Node key, @Nullable Node first, boolean falling, boolean alphabetical, Node rest) {

  /** Null if the question asks for no order. */
  static @Nullable Ordering in(Node question) {
    List<Node> words = question.all();
    Node key =
        find(words, word -> word.hasDependant(Cue.BY) || (word.is(Cue.ORDER) && word.isNominal()));
    Node last = find(words, word -> word.degree() == Degree.SUPERLATIVE && word.has(Case.ILLATIVE));
    Node first =
        find(
            words,
            word ->
                word.degree() == Degree.SUPERLATIVE
                    && word.has(Sense.Scale.class)
                    && !word.is(Cue.ORDER)
                    && ((word.has(Case.ELATIVE)
                            && (last != null || isFollowedBy(word, Cue.AT_LEAST, words)))
                        || isFollowedBy(word, Cue.ORDER, words, "ensi")));
    Set<Integer> taken = new HashSet<>();
    for (Node word : words) {
      boolean ofOrder =
          word.is(Cue.ORDER)
              || word.is(Cue.RISING)
              || word.is(Cue.FALLING)
              || word.equals(first)
              || (first != null
                  && (word.equals(last) || (word.is(Cue.AT_LEAST) && word.id() == first.id() + 1)));
      if (ofOrder
          || (word.is(Cue.COMMAND) && word.has(VerbForm.PARTICIPLE) && word.has(Voice.PASSIVE))) {
        taken.add(word.id());
      }
    }
    if ((key == null && taken.isEmpty()) || taken.contains(question.id())) {
      return null;
    }
    Node rest = question.skipping(word -> taken.contains(word.id()) && !word.equals(key));
    Node named = key == null ? null : find(rest.all(), word -> word.id() == key.id());
    boolean alphabetical =
        find(words, word -> word.is(Cue.ORDER) && word.word().lemma().startsWith("aakkos")) != null;
    return new Ordering(
        named == null ? null : named.without(word -> word.is(Cue.BY)),
        first,
        find(words, word -> word.is(Cue.FALLING)) != null,
        alphabetical,
        key == null ? rest : rest.pruned(key.id()));
  }

  private static boolean isFollowedBy(Node word, Cue cue, List<Node> words, String... lemmas) {
    Node next = find(words, other -> other.id() == word.id() + 1 && other.is(cue));
    return next != null && Arrays.stream(lemmas).allMatch(next.word().lemma()::startsWith);
  }

  private static @Nullable Node find(List<Node> words, Predicate<Node> test) {
    return words.stream().filter(test).findFirst().orElse(null);
  }

  List<Scored<Query>> applyTo(Query.Listing listing, Schema schema) {
    Table table = listing.things().table();
    List<Scored<Query.Order>> orders = new ArrayList<>();
    List<Scored<Measure>> keys = keys(listing, schema);
    if (first == null) {
      orders.addAll(Scored.map(keys, measure -> new Query.Order(measure, falling)));
    } else {
      for (Sense.Scale scale : first.senses(Sense.Scale.class)) {
        List<Scored<Measure>> measures =
            Scored.then(
                keys,
                measure -> new Quantities(schema, table, Setting.NONE.about(measure)).on(scale));
        if (key == null && measures.isEmpty()) {
          measures = new Quantities(schema, table, Setting.NONE).on(scale);
        }
        orders.addAll(Scored.map(measures, measure -> new Query.Order(measure, scale.high())));
      }
    }
    return Scored.map(
        Scored.where(
            orders, order -> order.measure().aggregate() != null || !order.measure().fansOut()),
        order -> new Query.Listing(listing.things(), listing.columns(), false, order));
  }

  private List<Scored<Measure>> keys(Query.Listing listing, Schema schema) {
    List<Measure> columns = listing.columns();
    Measure last = columns.get(columns.size() - 1);
    if (key == null || (key.is(Cue.COUNT) && key.isLeaf() && last.aggregate() != null)) {
      return Scored.only(alphabetical ? columns.get(0) : last);
    }
    Restrictions restrictions = new Restrictions(schema, listing.things().table());
    return Scored.then(
        new NounPhrases(schema).read(key),
        referent -> {
          if (referent instanceof Things things) {
            Column label = schema.layout(things.table()).label();
            return label == null
                ? List.of()
                : restrictions.measures(Property.of(label).with(things), Setting.NONE);
          }
          return restrictions.measures(referent, Setting.NONE);
        });
  }
}
