package fi.sukkula.internal.morphology.analysis;

import fi.sukkula.internal.morphology.lexicon.Entry;
import fi.sukkula.internal.morphology.lexicon.Lexicon;
import fi.sukkula.internal.morphology.paradigm.Letters;
import fi.sukkula.internal.morphology.paradigm.Paradigm;
import fi.sukkula.internal.morphology.paradigm.Paradigms;
import fi.sukkula.internal.morphology.paradigm.State;
import fi.sukkula.internal.morphology.paradigm.Tags;
import fi.sukkula.internal.morphology.paradigm.Walker;
import fi.sukkula.tree.Reading;
import fi.sukkula.tree.WordClass;
import java.util.ArrayList;
import java.util.List;

/**
 * Readings for tokens that are known by their shape: punctuation, symbols, emoticons, addresses,
 * digits, initials, acronyms, and any of these with an ending after a colon.
 */
final class Patterns {
  private static final String PUNCTUATION = ".,:;!?()[]{}\"'”“„’‘«»‹›-‐‑‒–—―−…/\\*•·¡¿´`_|";
  private static final String EYES = ":;=";
  private static final String MOUTHS = ")(][DPpOoSs3/\\|*";
  private static final List<String> DOMAINS =
      List.of(".fi", ".com", ".net", ".org", ".eu", ".info", ".se", ".de", ".uk", ".io");
  private static final long ABBREVIATED = Tags.parse("Abbr=Yes");
  private static final char FIRST_FOREIGN_SCRIPT = 'Ͱ';
  private static final int LONGEST_ACRONYM = 5;
  private static final int LONGEST_ENDING = 16;

  private Patterns() {}

  /** The readings of a token that is no word at all; none if it may be one. */
  static List<Candidate> nonWord(String form) {
    int letters = 0;
    int digits = 0;
    int punctuation = 0;
    for (int i = 0; i < form.length(); i++) {
      char c = form.charAt(i);
      if (Character.isLetter(c)) {
        letters++;
      } else if (Character.isDigit(c)) {
        digits++;
      } else if (PUNCTUATION.indexOf(c) >= 0) {
        punctuation++;
      }
    }
    if (letters == form.length() && letters > 0) {
      return List.of();
    }
    if (isEmoticon(form) || isAddress(form)) {
      return List.of(of(form, WordClass.SYM, 0, 0));
    }
    if (letters == 0 && digits == 0) {
      if (punctuation < form.length()) {
        return List.of(of(form, WordClass.SYM, 0, 0));
      }
      Candidate mark = of(form, form.isEmpty() ? WordClass.X : WordClass.PUNCT, 0, 0);
      boolean eitherWay = form.equals("*") || form.equals("/") || form.equals("|");
      return eitherWay ? List.of(mark, of(form, WordClass.SYM, 0, 3)) : List.of(mark);
    }
    return letters == 0 ? number(form) : List.of();
  }

  private static boolean isEmoticon(String form) {
    if (form.length() < 2 || EYES.indexOf(form.charAt(0)) < 0) {
      return form.equals("<3") || form.equals("^^") || form.equals("-_-") || form.equals("(:");
    }
    int at = 1;
    while (at < form.length() - 1 && "-'".indexOf(form.charAt(at)) >= 0) {
      at++;
    }
    char mouth = form.charAt(at);
    while (at < form.length() && form.charAt(at) == mouth) {
      at++;
    }
    return at == form.length() && MOUTHS.indexOf(mouth) >= 0;
  }

  private static boolean isAddress(String form) {
    if (form.contains("://") || form.startsWith("www.")) {
      return true;
    }
    int at = form.indexOf('@');
    if (at > 0 && form.indexOf('.', at) > 0) {
      return true;
    }
    for (String domain : DOMAINS) {
      if (form.length() > domain.length()
          && (form.endsWith(domain) || form.contains(domain + "/"))) {
        return true;
      }
    }
    return false;
  }

  private static List<Candidate> number(String form) {
    int stops = 0;
    boolean code = false;
    boolean symbol = false;
    for (int i = 0; i < form.length(); i++) {
      char c = form.charAt(i);
      stops += c == '.' ? 1 : 0;
      code |= c == ':' || c == '/';
      symbol |= c == '%' || c == '#' || Character.getType(c) == Character.CURRENCY_SYMBOL;
    }
    Candidate cardinal = of(form, WordClass.NUM, Tags.CARDINAL, 0);
    if (symbol) {
      return List.of(cardinal, of(form, WordClass.SYM, 0, 1));
    }
    boolean range = form.indexOf('-') > 0 || form.indexOf('–') > 0;
    if (form.endsWith(".") && (stops == 1 || (stops == 2 && range))) {
      return List.of(
          of(form, WordClass.ADJ, Tags.ORDINAL, 0), of(form, WordClass.NUM, Tags.CARDINAL, 4));
    }
    if (code || stops > 1) {
      return List.of(of(form, WordClass.NUM, 0, 0), of(form, WordClass.NUM, Tags.CARDINAL, 2));
    }
    return stops == 1 ? List.of(cardinal, of(form, WordClass.NUM, 0, 3)) : List.of(cardinal);
  }

  /** The readings of EU:n, 5:llä and %:lla; none if no ending follows a colon. */
  static List<Candidate> withColon(String form, Lexicon lexicon) {
    int colon = form.lastIndexOf(':');
    int apostrophe = Math.max(form.lastIndexOf('\''), form.lastIndexOf('’'));
    if (colon < 0 && apostrophe > 2 && Letters.isCapitalised(form)) {
      return withApostrophe(form.substring(0, apostrophe), form.substring(apostrophe + 1));
    }
    if (colon < 0 || form.length() - colon > LONGEST_ENDING) {
      return List.of();
    }
    String base = form.substring(0, colon);
    String ending = Letters.fold(form.substring(colon + 1));
    String lemma = base.isEmpty() ? form : base;
    List<Candidate> candidates = new ArrayList<>();
    boolean digits = !base.isEmpty() && Character.isDigit(base.charAt(0)) && !hasLetter(base);
    if (digits) {
      addEndings(lemma, WordClass.NUM, Tags.CARDINAL, "colon", ending, 0, candidates);
      addEndings(lemma + ".", WordClass.ADJ, Tags.ORDINAL, "45", ending, 1, candidates);
    } else if (!base.isEmpty() && !hasLetter(base)) {
      addEndings(lemma, WordClass.SYM, 0, "colon", ending, 0, candidates);
    } else {
      for (Entry entry : lexicon.find(lemma)) {
        WordClass listed = entry.wordClass();
        if (listed == WordClass.NOUN || listed == WordClass.PROPN) {
          addEndings(lemma, listed, entry.tags(), "colon", ending, 0, candidates);
        }
      }
      int extra = candidates.isEmpty() ? 0 : 3;
      boolean name = Letters.isCapitalised(base);
      addEndings(
          lemma, WordClass.NOUN, ABBREVIATED, "colon", ending, extra + (name ? 1 : 0), candidates);
      if (name) {
        addEndings(lemma, WordClass.PROPN, ABBREVIATED, "colon", ending, extra, candidates);
        addEndings(lemma, WordClass.PROPN, 0, "colon", ending, extra + 3, candidates);
      }
      if (name && isRoman(base)) {
        addEndings(lemma, WordClass.ADJ, Tags.ORDINAL, "colon", ending, 0, candidates);
      }
    }
    return candidates;
  }

  /** A name whose last letter is silent takes its ending after an apostrophe: Glasgow'ssa. */
  private static List<Candidate> withApostrophe(String name, String ending) {
    List<Candidate> candidates = new ArrayList<>();
    // Vaa'an is a common noun, and Didn't is English.
    if (!Letters.isVowel(name.charAt(name.length() - 1)) && !ending.equals("t")) {
      addEndings(name, WordClass.PROPN, 0, "colon", Letters.fold(ending), 0, candidates);
    }
    return candidates;
  }

  private static void addEndings(
      String lemma,
      WordClass wordClass,
      long tags,
      String set,
      String ending,
      int cost,
      List<Candidate> candidates) {
    Paradigm paradigm = Paradigms.FINNISH.variants(set).get(0);
    int state = State.of(WordClass.NUM) | State.HARMONY | State.GRADES;
    for (Walker.Path path : new Walker(ending).walk(paradigm, 0, state, tags, false)) {
      candidates.add(of(lemma, wordClass, path.tags(), cost + path.cost()));
    }
  }

  /** The readings that the spelling of a word suggests beside those of its letters: IV, J., BBC. */
  static List<Candidate> byCapitalsAndStops(String form, boolean known) {
    List<Candidate> candidates = new ArrayList<>();
    int cost = known ? 6 : 0;
    boolean capitals = Letters.isAllCapitals(form);
    if (capitals && isRoman(form)) {
      candidates.add(of(form, WordClass.ADJ, Tags.ORDINAL, form.length() > 1 ? 0 : 2));
      cost += 1;
    }
    boolean digit = hasDigit(form);
    if (digit && Character.isDigit(form.charAt(0)) && !known) {
      candidates.add(of(form, WordClass.NUM, 0, 0));
      candidates.add(of(form, WordClass.NUM, Tags.CARDINAL, 2));
      cost += 3;
    }
    boolean unspeakable =
        !known
            && form.charAt(0) < FIRST_FOREIGN_SCRIPT
            && Letters.vowelGroups(Letters.fold(form), 0, form.length()) == 0;
    if ((capitals && form.length() <= LONGEST_ACRONYM)
        || (form.length() == 1 && form.charAt(0) < FIRST_FOREIGN_SCRIPT)
        || (!known && (digit || unspeakable || form.endsWith(".")))) {
      boolean name = Letters.isCapitalised(form);
      boolean initial = name && form.length() == 2 && form.endsWith(".");
      candidates.add(of(form, WordClass.NOUN, Tags.BASIC | ABBREVIATED, cost + (name ? 1 : 0)));
      if (name) {
        candidates.add(of(form, WordClass.PROPN, Tags.BASIC | ABBREVIATED, initial ? 0 : cost));
        candidates.add(of(form, WordClass.PROPN, Tags.BASIC, cost + 2));
      } else if (!known) {
        long partitive = Tags.PARTITIVE | Tags.SINGULAR | ABBREVIATED;
        candidates.add(of(form, WordClass.NOUN, partitive, cost + 2));
        candidates.add(of(form, WordClass.ADV, ABBREVIATED, cost + 3));
      }
    }
    return candidates;
  }

  private static boolean isRoman(String form) {
    for (int i = 0; i < form.length(); i++) {
      if ("IVX".indexOf(form.charAt(i)) < 0
          && !(i > 0 && i == form.length() - 1 && form.endsWith("."))) {
        return false;
      }
    }
    return true;
  }

  static boolean hasLetter(String text) {
    for (int i = 0; i < text.length(); i++) {
      if (Character.isLetter(text.charAt(i))) {
        return true;
      }
    }
    return false;
  }

  private static boolean hasDigit(String text) {
    for (int i = 0; i < text.length(); i++) {
      if (Character.isDigit(text.charAt(i))) {
        return true;
      }
    }
    return false;
  }

  private static Candidate of(String lemma, WordClass wordClass, long tags, int cost) {
    return new Candidate(new Reading(lemma, wordClass, Tags.features(tags)), Origin.PATTERN, cost);
  }
}
