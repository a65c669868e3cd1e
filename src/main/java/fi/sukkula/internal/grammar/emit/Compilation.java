package fi.sukkula.internal.grammar.emit;

import fi.sukkula.internal.grammar.check.Checker;
import fi.sukkula.internal.grammar.check.ConstraintStates;
import fi.sukkula.internal.grammar.check.Paths;
import fi.sukkula.internal.grammar.check.Symbols;
import fi.sukkula.internal.grammar.check.Warnings;
import fi.sukkula.internal.grammar.syntax.Example;
import fi.sukkula.internal.grammar.syntax.Extension;
import fi.sukkula.internal.grammar.syntax.Faults;
import fi.sukkula.internal.grammar.syntax.GrammarFiles;
import fi.sukkula.internal.grammar.syntax.Name;
import fi.sukkula.internal.grammar.syntax.NamedModel;
import fi.sukkula.internal.grammar.syntax.Place;
import fi.sukkula.internal.grammar.syntax.Production;
import fi.sukkula.internal.grammar.syntax.Syntax;
import fi.sukkula.internal.grammar.syntax.SyntaxReader;
import fi.sukkula.internal.io.Nearest;
import fi.sukkula.io.InputException;
import fi.sukkula.machine.Constraints;
import fi.sukkula.machine.Program;
import fi.sukkula.machine.Programs;
import fi.sukkula.machine.TableCodec;
import fi.sukkula.machine.Tables;
import java.io.BufferedOutputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** A grammar on its way from text to a class: read, checked, tabled, then loaded or written out. */
public final class Compilation {
  public final Symbols symbols;
  public final Paths paths;
  final Tables tables;
  private final List<Example> examples;
  private final Faults faults;
  private final Path folder;
  private final boolean forRanking;
  private final Map<String, String> sources;
  private final Optional<NamedModel> model;

  /** Compiles texts, given by their paths within {@code folder}. */
  Compilation(Path folder, Map<String, String> files) {
    this.folder = folder;
    faults = new Faults(folder);
    this.sources = Map.copyOf(files);
    Syntax syntax = Extension.resolve(SyntaxReader.read(files, faults), faults);
    syntax.constraints.forEach(
        constraint -> syntax.automata.add(ConstraintStates.of(constraint, syntax.functions)));
    forRanking = !syntax.bases.isEmpty();
    symbols = new Symbols(syntax, faults);
    List<Name> categories = Checker.check(syntax, symbols, faults);
    model = NamedModel.among(syntax.models, folder, faults);
    faults.throwIfAny();
    if (symbols.startable().isEmpty()) {
      throw new InputException(
          folder
              + ": no word starts an automaton; write AUTOMATON:Name FOR and a condition, or EXTENDS:Finnish");
    }
    for (Name name : categories) {
      if (symbols.anyMask(name.text()).isEmpty()) {
        faults.add(
            name.place(),
            name.text() + " must be a feature or a plain choice of features, <A B C>");
      }
    }
    faults.throwIfAny();
    if (!syntax.constraints.isEmpty()) {
      new ConstraintStates(symbols).addOutlines();
    }
    paths = new Paths(symbols);
    tables = TableBuilder.build(symbols, paths, faults);
    faults.throwIfAny();
    examples = List.copyOf(syntax.examples);
  }

  /**
   * Compiles the grammar in a folder.
   *
   * @throws InputException with every fault as {@code file:line:column: message}
   */
  public static Compilation of(Path folder) {
    return new Compilation(folder, GrammarFiles.read(folder));
  }

  /**
   * Compiles the Finnish grammar again from its text in the jar, for a tool that needs more than
   * its code.
   */
  public static Compilation builtIn() {
    return new Compilation(Path.of(""), GrammarFiles.builtIn());
  }

  /** The text of the grammar's own files, by their paths within its folder. */
  public Map<String, String> sources() {
    return sources;
  }

  /** The examples written beside the rules. */
  public List<Example> examples() {
    return examples;
  }

  /** The model that the rules name. */
  public Optional<NamedModel> model() {
    return model;
  }

  /** The folder that was compiled. */
  public Path folder() {
    return folder;
  }

  /** What is legal but hardly meant, each as {@code file:line:column: warning: message}. */
  public List<String> warnings() {
    Faults warnings = new Faults(folder);
    Warnings.find(symbols, paths, warnings);
    Set<String> inUse =
        symbols.startable().stream()
            .flatMap(automaton -> symbols.statesOf(automaton).values().stream())
            .distinct()
            .flatMap(this::attaching)
            .map(Paths.Deed::owner)
            .collect(Collectors.toSet());
    symbols.states().stream()
        .filter(state -> state.name().text().equals(Constraints.PREFERRING))
        .forEach(
            state ->
                attaching(state)
                    .map(Paths.Deed::owner)
                    .filter(owner -> !owner.isEmpty() && !inUse.contains(owner))
                    .forEach(
                        owner ->
                            warnings.add(
                                state.name().place(),
                                "warning: no state calls "
                                    + owner
                                    + ", and a preference alone makes no arc")));
    return warnings.lines().stream().filter(line -> !line.startsWith(Place.BUILT_IN)).toList();
  }

  private Stream<Paths.Deed> attaching(Syntax.State state) {
    return paths.list(state.body(), "").stream()
        .flatMap(List::stream)
        .filter(deed -> deed.action() instanceof Production.Attach);
  }

  /** Whether it extends the Finnish grammar, so that its writer works on what ranking gives. */
  public boolean isWrittenForRanking() {
    return forRanking;
  }

  /**
   * One of the declarations of a kind, by a name that a user gave.
   *
   * @throws InputException if there is none
   */
  public <T> T declared(Map<String, T> declarations, String kind, String name) {
    T found = declarations.get(name);
    if (found == null) {
      throw new InputException(
          folder + ": has no " + kind + " " + name + Nearest.hint(name, declarations.keySet()));
    }
    return found;
  }

  /** Loads the grammar's class. */
  public Program load() {
    return Programs.define(tables, bytecode());
  }

  /** The data beside the class. */
  public Tables tables() {
    return tables;
  }

  /** The class file of {@link Programs#USER_CLASS}. */
  public byte[] bytecode() {
    return bytecode(Programs.USER_CLASS);
  }

  byte[] bytecode(String className) {
    byte[] bytes = ClassEmitter.emit(symbols, paths, className, faults);
    faults.throwIfAny();
    return bytes;
  }

  /** Writes the class and its tables where {@link Programs#named} finds them on a class path. */
  void writeTo(Path classes, String className) throws IOException {
    Path classFile = classes.resolve(className.replace('.', '/') + ".class");
    Files.createDirectories(classFile.getParent());
    Files.write(classFile, bytecode(className));

    Path tableFile = classes.resolve(Programs.tablesOf(className));
    try (DataOutputStream out =
        new DataOutputStream(new BufferedOutputStream(Files.newOutputStream(tableFile)))) {
      TableCodec.write(tables, out);
    }
  }

  /**
   * The build's step. Its arguments are the grammar folder, the class folder and the class name.
   */
  public static void main(String[] args) throws IOException {
    try {
      Compilation rules = of(Path.of(args[0]));
      rules.writeTo(Path.of(args[1]), args[2]);
      if (args[2].equals(Programs.FINNISH)) {
        Files.write(Path.of(args[1], GrammarFiles.INDEX), new TreeSet<>(rules.sources.keySet()));
      }
    } catch (InputException e) {
      e.faults().forEach(System.err::println);
      throw new InputException("the grammar has errors, listed above", e);
    }
  }
}
