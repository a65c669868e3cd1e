package fi.sukkula.internal.cli;

import static java.util.stream.Collectors.joining;

import java.nio.charset.Charset;
import java.util.Arrays;
import java.util.Locale;
import java.util.Set;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.UnmatchedArgumentException;

/** Words bad usage where picocli's own message speaks of Java or leaves out the choices. */
public final class Misuse {
  private Misuse() {}

  public static String cause(ParameterException e) {
    Set<String> commands = e.getCommandLine().getSubcommands().keySet();
    String choices = "expected one of " + String.join(", ", commands);
    if (e instanceof UnmatchedArgumentException unmatched) {
      String argument = unmatched.getUnmatched().get(0);
      if (unmatched.isUnknownOption()) {
        return "unknown option '" + argument + "'";
      }
      return commands.isEmpty()
          ? "unexpected argument '" + argument + "'"
          : "unknown command '" + argument + "'; " + choices;
    } else if (e.getArgSpec() instanceof OptionSpec option && e.getValue() != null) {
      String expected = expected(option.type());
      if (!expected.isEmpty()) {
        return option.longestName() + " must be " + expected + ", not '" + e.getValue() + "'";
      }
    }
    String message = String.valueOf(e.getMessage()).replace('\n', ' ');
    return message.equals("Missing required subcommand") ? "no command; " + choices : message;
  }

  private static String expected(Class<?> type) {
    if (type.isEnum()) {
      return Arrays.stream(type.getEnumConstants())
          .map(constant -> constant.toString().toLowerCase(Locale.ROOT))
          .collect(joining(", ", "one of ", ""));
    } else if (type == Charset.class) {
      return "an encoding such as UTF-8 or ISO-8859-15";
    } else if (type == double.class) {
      return "a number such as 2.5";
    }
    return type == int.class || type == long.class || type == Integer.class ? "a whole number" : "";
  }
}
