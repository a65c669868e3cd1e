package fi.sukkula.internal.grammar.emit;

import fi.sukkula.machine.Constituent;
import fi.sukkula.machine.Focus;
import org.objectweb.asm.Type;

/** The names and descriptors by which compiled methods reach the machine and each other. */
final class Linkage {
  static final String FOCUS = Type.getInternalName(Focus.class);
  static final String CONSTITUENT = Type.getInternalName(Constituent.class);
  static final String CONSTITUENT_TYPE = Type.getDescriptor(Constituent.class);

  /** {@code boolean set(Constituent subject, Constituent current)}. */
  static final String SET = "(" + CONSTITUENT_TYPE + CONSTITUENT_TYPE + ")Z";

  /** {@code boolean condition(Focus focus)}: a relation without actions. */
  static final String CONDITION = "(L" + FOCUS + ";)Z";

  /** {@code void paths(Focus focus, int base)}: reports base plus the number of each match. */
  static final String PATHS = "(L" + FOCUS + ";I)V";

  private Linkage() {}

  static String setMethod(String name) {
    return "set$" + legal(name);
  }

  static String relationMethod(String name) {
    return "relation$" + legal(name);
  }

  static String stateMethod(int routine, String name) {
    return "state" + routine + "$" + legal(name);
  }

  private static String legal(String name) {
    return name.replace('[', '$');
  }
}
