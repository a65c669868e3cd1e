package fi.sukkula.io;

import fi.sukkula.internal.Internal;
import java.util.List;

/**
 * Bad input: a file that cannot be read, or a faulty grammar, lexicon, model or treebank. Each
 * fault is one line that names the place and the cause.
 */
public final class InputException extends RuntimeException {
  private static final long serialVersionUID = 1L;

  /**
   * One fault, already worded as {@code place: cause}.
   *
   * @hidden
   */
  @Internal
  public InputException(String fault) {
    super(fault);
  }

  /**
   * One fault, with the exception behind it.
   *
   * @hidden
   */
  @Internal
  public InputException(String fault, Throwable cause) {
    super(fault, cause);
  }

  /**
   * Several faults found in one pass.
   *
   * @hidden
   */
  @Internal
  public InputException(List<String> faults) {
    super(String.join("\n", faults));
  }

  /** The faults, a line each. */
  public List<String> faults() {
    return String.valueOf(getMessage()).lines().toList();
  }
}
