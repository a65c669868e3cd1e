package fi.sukkula.internal.grammar.syntax;

import fi.sukkula.io.InputException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;

/** Collects a grammar's errors so that its writer sees them all at once, in reading order. */
public final class Faults {
  private record Fault(Place place, String message) {}

  private static final Comparator<Place> READING_ORDER =
      Comparator.comparing(Place::file)
          .thenComparingInt(Place::line)
          .thenComparingInt(Place::column);

  private final Path folder;
  private final Set<Fault> faults = new LinkedHashSet<>();

  public Faults(Path folder) {
    this.folder = folder;
  }

  public void add(Place place, String message) {
    faults.add(new Fault(place, message));
  }

  public void throwIfAny() {
    if (!faults.isEmpty()) {
      List<String> all = lines();
      // The writer cannot mend the built-in rules, only what they were made to use.
      List<String> own =
          new ArrayList<>(all.stream().filter(line -> !line.startsWith(Place.BUILT_IN)).toList());
      all.stream()
          .filter(line -> line.startsWith(Place.BUILT_IN))
          .findFirst()
          .ifPresent(
              line ->
                  own.add(
                      folder
                          + ": a replacement does not suit the built-in rules that use it, first at "
                          + line));
      throw new InputException(own);
    }
  }

  public List<String> lines() {
    return faults.stream()
        .sorted(Comparator.comparing(Fault::place, READING_ORDER))
        .map(this::line)
        .toList();
  }

  private String line(Fault fault) {
    Place place = fault.place();
    return place.fileIn(folder)
        + ":"
        + place.line()
        + ":"
        + place.column()
        + ": "
        + fault.message();
  }
}
