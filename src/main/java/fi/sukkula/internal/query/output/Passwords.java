package fi.sukkula.internal.query.output;

import java.util.regex.Pattern;

/** Keeps passwords out of messages that quote what the user typed. */
public final class Passwords {
  private static final Pattern SETTING = Pattern.compile("(?is)((?:password|pwd)\\s*=).*");
  private static final Pattern BEFORE_HOST =
      Pattern.compile("(?s)(://[^:/]*:|jdbc:(?!sqlite:|postgresql:/)\\w+:).*@");

  private Passwords() {}

  /** A password may hold any character, so all that follows {@code password=} goes with it. */
  public static String hide(String text) {
    return BEFORE_HOST.matcher(SETTING.matcher(text).replaceFirst("$1***")).replaceFirst("$1***@");
  }
}
