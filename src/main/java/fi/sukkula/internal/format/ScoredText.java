package fi.sukkula.internal.format;

import fi.sukkula.io.InputException;
import fi.sukkula.tree.Features;
import fi.sukkula.tree.Reading;
import fi.sukkula.tree.WordClass;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Set;
import java.util.StringJoiner;
import java.util.TreeMap;

/**
 * One side of an {@link Evaluation}. Everything is keyed by its place in the text without spaces,
 * so that two files can be compared however each splits words and sentences.
 */
final class ScoredText {
  /** A stretch of characters, and for a word its index within that token. */
  record Place(int start, int end, int index) {}

  record Tags(WordClass wordClass, String features) {}

  record FunctionWord(Place place, String label, Tags tags) {}

  record ScoredWord(
      Tags tags, String lemma, Place head, String label, List<FunctionWord> functionWords) {
    boolean isContent() {
      return CONTENT_LABELS.contains(label);
    }
  }

  static final Place NO_HEAD = new Place(-1, -1, 0);
  private static final Place ROOT = new Place(0, 0, 0);
  private static final int QUOTED = 20;

  private static final Set<String> UNIVERSAL_FEATURES =
      names(
          "PronType NumType Poss Reflex Foreign Abbr Gender Animacy Number Case Definite Degree"
              + " VerbForm Mood Tense Aspect Voice Evident Polarity Person Polite");
  private static final Set<String> CONTENT_LABELS =
      names(
          "nsubj obj iobj csubj ccomp xcomp obl vocative expl dislocated advcl advmod discourse"
              + " nmod appos nummod acl amod conj fixed flat compound list parataxis orphan"
              + " goeswith reparandum root dep");
  private static final Set<String> FUNCTION_LABELS = names("aux cop mark det clf case cc");

  final Set<Place> tokens = new HashSet<>();
  final Set<Place> sentences = new HashSet<>();
  final Map<Place, ScoredWord> words = new HashMap<>();
  private final StringBuilder characters = new StringBuilder();
  private final NavigableMap<Integer, String> sentencePlaces = new TreeMap<>();

  ScoredText(List<Annotated> file) {
    for (Annotated sentence : file) {
      int start = characters.length();
      sentencePlaces.put(start, sentence.place());
      addWords(sentence, addTokens(sentence));
      sentences.add(new Place(start, characters.length(), 0));
    }
  }

  private static Set<String> names(String list) {
    return Set.of(list.split(" "));
  }

  /** Returns the place of each word. */
  private List<Place> addTokens(Annotated sentence) {
    List<Place> places = new ArrayList<>();
    for (WrittenToken token :
        WrittenToken.of(sentence.segment().tokens(), sentence.segment().contractions())) {
      int start = characters.length();
      characters.append(token.form().replace(" ", ""));
      tokens.add(new Place(start, characters.length(), 0));
      for (int i = token.from(); i < token.to(); i++) {
        places.add(new Place(start, characters.length(), i - token.from()));
      }
    }
    return places;
  }

  private void addWords(Annotated sentence, List<Place> places) {
    List<ScoredWord> added = new ArrayList<>();
    for (int i = 0; i < places.size(); i++) {
      Reading reading = sentence.readings().get(i);
      int head = sentence.heads().get(i);
      added.add(
          new ScoredWord(
              new Tags(reading.wordClass(), universal(reading.features())),
              Lemmas.column(reading),
              head < 0 ? NO_HEAD : head == 0 ? ROOT : places.get(head - 1),
              sentence.labels().get(i).split(":", -1)[0],
              new ArrayList<>()));
    }
    for (int i = 0; i < places.size(); i++) {
      ScoredWord word = added.get(i);
      words.put(places.get(i), word);
      int head = sentence.heads().get(i);
      if (head > 0 && FUNCTION_LABELS.contains(word.label())) {
        FunctionWord dependant = new FunctionWord(places.get(i), word.label(), word.tags());
        added.get(head - 1).functionWords().add(dependant);
      }
    }
  }

  private static String universal(Features features) {
    StringJoiner kept = new StringJoiner("|");
    for (Map.Entry<String, String> feature : features.asMap().entrySet()) {
      if (UNIVERSAL_FEATURES.contains(feature.getKey())) {
        kept.add(feature.getKey() + "=" + feature.getValue());
      }
    }
    return kept.toString();
  }

  /** Refuses a system file whose characters differ from this gold file's. */
  void requireSameText(ScoredText system) {
    int shorter = Math.min(characters.length(), system.characters.length());
    int at = 0;
    while (at < shorter && characters.charAt(at) == system.characters.charAt(at)) {
      at++;
    }
    if (at < shorter) {
      throw new InputException(
          "%s: the text differs from the gold file: %s here, but %s at %s"
              .formatted(system.placeOf(at), system.quote(at), quote(at), placeOf(at)));
    }
    if (characters.length() != system.characters.length()) {
      ScoredText longer = at < characters.length() ? this : system;
      String ended = at < characters.length() ? "system" : "gold";
      throw new InputException(
          "%s: the text differs: the %s file ends before %s"
              .formatted(longer.placeOf(at), ended, longer.quote(at)));
    }
  }

  private String placeOf(int at) {
    return sentencePlaces.headMap(at, true).lastEntry().getValue();
  }

  private String quote(int at) {
    return "'" + characters.substring(at, Math.min(at + QUOTED, characters.length())) + "'";
  }
}
