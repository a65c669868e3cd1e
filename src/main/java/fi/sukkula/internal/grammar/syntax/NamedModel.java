package fi.sukkula.internal.grammar.syntax;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * The model that a grammar names with {@code MODEL:}.
 *
 * @param file null for the built-in model
 */
public record NamedModel(@Nullable Path file) {
  private static final String BUILT_IN = "Finnish";

  public static Optional<NamedModel> among(List<Name> names, Path folder, Faults faults) {
    if (names.isEmpty()) {
      return Optional.empty();
    }
    Name name = names.get(0);
    for (Name further : names.subList(1, names.size())) {
      faults.add(further.place(), "duplicate model, also declared at " + name.place());
    }
    if (name.text().equals(BUILT_IN)) {
      return Optional.of(new NamedModel(null));
    }
    if (!name.text().matches("\"[^\\\\\\p{Cc}]+\"")) {
      faults.add(
          name.place(),
          "unknown model "
              + name.text()
              + "; write "
              + BUILT_IN
              + ", or a path in quotes with / between its folders");
      return Optional.empty();
    }
    return Optional.of(
        new NamedModel(folder.resolve(name.text().substring(1, name.text().length() - 1))));
  }
}
