package fi.sukkula.internal.query.reading;

import fi.sukkula.internal.query.logic.Query;
import fi.sukkula.internal.query.schema.Schema;
import java.util.ArrayList;
import java.util.List;
import java.util.function.BiConsumer;
import java.util.stream.Stream;

/**
 * The features by which the learned weights judge a step. Each is a decision and something about
 * its setting. They name no word but function words.
 */
interface Evidence {
  /** Hands each feature over. */
  void give(BiConsumer<String, String> sink);

  static Evidence ofWord(Choice<Meaning> choice, Syntax syntax, int word) {
    return sink -> {
      choice.notes().forEach(note -> sink.accept(note, ""));
      sink.accept(choice.notes().get(0), syntax.form(word));
      if (choice.value().tier() == Meaning.Tier.FUNCTION) {
        sink.accept(
            String.join("+", choice.notes().subList(0, Math.min(2, choice.notes().size()))),
            syntax.lemma(word));
      }
    };
  }

  static Evidence ofJoin(List<String> notes, Syntax.Setting setting, Meaning host, Meaning guest) {
    String onto = host.kind();
    String from = guest.kind();
    return sink -> {
      String rule = notes.get(0);
      sink.accept(rule, "");
      setting.features().forEach(feature -> sink.accept(rule, feature));
      setting.general().forEach(feature -> sink.accept(guest.tier().name(), feature));
      sink.accept(rule, "onto" + onto);
      sink.accept(rule, from + "/" + onto);
      sink.accept(rule, from + setting.guestCase());
      for (String note : notes.subList(1, notes.size())) {
        sink.accept(note, "");
        sink.accept(note, rule);
        sink.accept(note, setting.guestCase());
        sink.accept(note, setting.hostCase());
        sink.accept(note, setting.separator());
        sink.accept(note, setting.oblique() ? "oblique" : "direct");
      }
    };
  }

  /** {@code opening} is how the question asks. */
  static Evidence ofWhole(Choice<Query> way, Phrase whole, Syntax syntax, String opening) {
    return sink -> {
      String form = syntax.form(whole.head()) + (syntax.isPlural(whole.head()) ? "s" : "");
      sink.accept("whole", "after" + syntax.opens(whole.head()));
      for (String note : Schema.joined(way.notes(), List.of(whole.meaning().kind()))) {
        Stream.of("", opening, form).forEach(setting -> sink.accept("end:" + note, setting));
      }
    };
  }

  /** As the file of weights has them. */
  default List<String> features() {
    List<String> features = new ArrayList<>();
    give((decision, setting) -> features.add(decision + " " + setting));
    return features;
  }
}
