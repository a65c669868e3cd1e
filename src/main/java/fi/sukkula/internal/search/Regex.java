package fi.sukkula.internal.search;

import com.google.common.base.Ascii;
import fi.sukkula.io.InputException;
import java.util.function.Predicate;
import java.util.regex.Pattern;

/** A user's regular expression, which may not take for ever. */
record Regex(Pattern pattern) implements Predicate<String> {
  private static final int STEPS = 20_000;
  private static final int STEPS_A_CHARACTER = 200;

  @Override
  public boolean test(String value) {
    try {
      return pattern.matcher(new Counted(value)).find();
    } catch (StackOverflowError e) {
      throw tooSlow(value);
    }
  }

  private InputException tooSlow(String value) {
    return new InputException(
        "pattern: /"
            + pattern
            + "/ takes too long on '"
            + Ascii.truncate(value, 40, "...")
            + "'; simplify it");
  }

  private final class Counted implements CharSequence {
    private final String text;
    private long left;

    Counted(String text) {
      this.text = text;
      this.left = STEPS + (long) STEPS_A_CHARACTER * text.length();
    }

    @Override
    public char charAt(int index) {
      if (--left < 0) {
        throw tooSlow(text);
      }
      return text.charAt(index);
    }

    @Override
    public int length() {
      return text.length();
    }

    @Override
    public CharSequence subSequence(int start, int end) {
      return text.subSequence(start, end);
    }

    @Override
    public String toString() {
      return text;
    }
  }
}
