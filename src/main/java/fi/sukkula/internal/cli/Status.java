package fi.sukkula.internal.cli;

/** The exit statuses of a command. */
public final class Status {
  public static final int DONE = 0;
  public static final int BAD_INPUT = 1;
  public static final int BAD_USAGE = 2;

  private Status() {}
}
