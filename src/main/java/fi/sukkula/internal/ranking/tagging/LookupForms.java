package fi.sukkula.internal.ranking.tagging;

import com.google.common.cache.Cache;
import com.google.common.cache.CacheBuilder;
import fi.sukkula.internal.ranking.tagging.UsualSpelling.Kind;
import fi.sukkula.internal.segment.Token;
import java.util.List;
import java.util.Locale;

/**
 * Gives the {@link Tagger} the spellings to look up. A sentence in capitals throughout, or without
 * any, gets those that ordinary text would have, and any list bullet is looked up as the usual one.
 * For many threads.
 */
final class LookupForms {
  private static final int CACHED_FORMS = 20_000;

  /** Longer tokens are no words. */
  private static final int LONGEST_WORD = 64;

  /** A sentence with no more letters than this may be just an acronym. */
  private static final int LONGEST_ACRONYM = 5;

  /** The last three are those of Word's symbol fonts. */
  private static final String BULLETS = "◦▪▫■□●○‣⁃►▶∙◆◇❖➢➤\uF0B7\uF0A7\uF0D8";

  private final Dictionary dictionary;
  private final Cache<String, UsualSpelling> spellings =
      CacheBuilder.newBuilder().maximumSize(CACHED_FORMS).build();

  LookupForms(Dictionary dictionary) {
    this.dictionary = dictionary;
  }

  String[] forms(List<Token> tokens) {
    String[] forms = new String[tokens.size()];
    for (int at = 0; at < forms.length; at++) {
      forms[at] = tokens.get(at).form();
    }
    if (forms.length > 1 && forms[0].length() == 1 && BULLETS.contains(forms[0])) {
      forms[0] = "•";
    }
    int capitals = 0;
    int small = 0;
    for (String form : forms) {
      for (int i = 0; i < form.length(); i++) {
        capitals += Character.isUpperCase(form.charAt(i)) ? 1 : 0;
        small += Character.isLowerCase(form.charAt(i)) ? 1 : 0;
        if (capitals > 0 && small > 0) {
          return forms;
        }
      }
    }
    if (small > 0 || capitals > LONGEST_ACRONYM) {
      restore(forms, capitals > 0);
    }
    return forms;
  }

  private void restore(String[] forms, boolean shouted) {
    UsualSpelling[] words = new UsualSpelling[forms.length];
    for (int at = 0; at < forms.length; at++) {
      words[at] = spelling(forms[at]);
    }
    boolean opening = shouted;
    for (int at = 0; at < forms.length; at++) {
      UsualSpelling word = words[at];
      UsualSpelling before = at > 0 ? words[at - 1] : UsualSpelling.NONE;
      UsualSpelling after = at + 1 < forms.length ? words[at + 1] : UsualSpelling.NONE;
      boolean capital = opening || isName(word, before, after, shouted);
      forms[at] = capital ? word.capitalised() : word.plain();
      opening &= forms[at].isEmpty() || !Character.isLetterOrDigit(forms[at].charAt(0));
    }
  }

  /** Those who write without capitals also write slang, so their unknown words are seldom names. */
  private static boolean isName(
      UsualSpelling word, UsualSpelling before, UsualSpelling after, boolean shouted) {
    boolean inFullName =
        (before.firstName() && before.kind() != Kind.NAME_OR_WORD)
            || (word.firstName() && after.kind() != Kind.WORD);
    return switch (word.kind()) {
      case WORD -> false;
      case NAME, FOREIGN -> true;
      case NAME_OR_WORD -> inFullName;
      case SHORT_UNKNOWN -> shouted || before.firstName() || isStrange(before) || isStrange(after);
      case UNKNOWN -> before.firstName();
    };
  }

  private static boolean isStrange(UsualSpelling word) {
    return word.kind() == Kind.FOREIGN;
  }

  private UsualSpelling spelling(String form) {
    if (form.isEmpty() || form.length() > LONGEST_WORD) {
      return UsualSpelling.fixed(form);
    }
    UsualSpelling spelling = spellings.getIfPresent(form);
    if (spelling == null) {
      spelling = UsualSpelling.of(form.toLowerCase(Locale.ROOT), dictionary);
      spellings.put(form, spelling);
    }
    return spelling;
  }
}
