package fi.sukkula.internal.grammar.emit;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import fi.sukkula.internal.format.Annotated;
import fi.sukkula.internal.format.ConlluReader;
import fi.sukkula.io.InputException;
import fi.sukkula.machine.Lexeme;
import fi.sukkula.machine.Parse;
import fi.sukkula.machine.Program;
import fi.sukkula.machine.Programs;
import fi.sukkula.machine.RuleOrder;
import fi.sukkula.machine.Step;
import fi.sukkula.machine.Steps;
import fi.sukkula.machine.Tape;
import fi.sukkula.morphology.Morphology;
import fi.sukkula.testing.Shared;
import fi.sukkula.testing.Trees;
import fi.sukkula.tree.Features;
import fi.sukkula.tree.Reading;
import fi.sukkula.tree.WordClass;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.objectweb.asm.ClassReader;
import org.objectweb.asm.ClassVisitor;
import org.objectweb.asm.ClassWriter;
import org.objectweb.asm.Label;
import org.objectweb.asm.MethodVisitor;
import org.objectweb.asm.Opcodes;

class CompilerTest {
  private record Tagged(String form, Reading reading, Set<String> marks) {}

  @Property(tries = 300, seed = "2")
  void anyGrammarGivesOneTreeAndTheSameAsInterpreted(@ForAll long seed) {
    Random random = new Random(seed);
    Compilation compilation = compile(RandomGrammar.write(random));
    Program compiled = compilation.load();
    Program interpreted = Interpreter.of(compilation);
    for (int i = 0; i < 10; i++) {
      assertAgree(compiled, interpreted, randomWords(random, 1 + random.nextInt(12)), random);
    }
  }

  @Property(tries = 40, seed = "3")
  void movesAreLinearInTheLength(@ForAll long seed) {
    Random random = new Random(seed);
    Program program = compile(RandomGrammar.write(random)).load();
    int length = 3000;
    int[] moves = {0};
    Parse parse =
        RuleOrder.parse(
            program, lexemes(program, randomWords(random, length)), event -> moves[0]++);
    assertThat(parse.arcs()).hasSize(length).doesNotContainNull();
    assertThat(moves[0]).isLessThan(200 * length);
  }

  @Test
  void finnishBytecodeAgreesWithTheInterpreterOnOurSentences() {
    assertAgreeOn(Path.of("treebank/everyday.conllu"));
  }

  @Test
  void finnishBytecodeAgreesWithTheInterpreterOnTheTreebank() {
    assertAgreeOn(Shared.file("treebank/train-tdt.conllu"));
    assertAgreeOn(Shared.file("treebank/train-pud.conllu"));
    assertAgreeOn(Shared.file("treebank/train-ood.conllu"));
  }

  @Test
  void storedTablesAreTheCompiledOnes() {
    assertThat(Programs.named("fi.sukkula.compiled.Finnish").tables())
        .isEqualTo(Compilation.of(Path.of(".")).tables);
  }

  @Test
  void everyFinnishMethodIsSmallEnoughForHotSpot() {
    List<Label> ends = new ArrayList<>();
    ClassVisitor measurer =
        new ClassVisitor(Opcodes.ASM9, new ClassWriter(0)) {
          @Override
          public MethodVisitor visitMethod(
              int access, String name, String type, String signature, String[] thrown) {
            return new MethodVisitor(
                api, super.visitMethod(access, name, type, signature, thrown)) {
              @Override
              public void visitMaxs(int stack, int locals) {
                ends.add(new Label());
                visitLabel(ends.get(ends.size() - 1));
              }
            };
          }
        };
    new ClassReader(Compilation.of(Path.of(".")).bytecode("Finnish")).accept(measurer, 0);
    assertThat(ends).hasSizeGreaterThan(100).allMatch(end -> end.getOffset() < 8000);
  }

  @Test
  void refusesWhatIsPastTheLimits() {
    String head = "FEATURE:x\nAUTOMATON:A FOR x\nSTATE:?A ";
    assertRefused(head + "(".repeat(5000) + "T" + ")".repeat(5000), "nested more than 50 deep");
    assertRefused(head + "T -> ".repeat(5000) + "T", "nested more than 50 deep");
    assertRefused(head + "((C:=+x); (C:=-x))".repeat(40), "more than 20000 ways to match");
    assertRefused(head + "(D=x)".repeat(9000), "too large for the JVM");
    assertRefused(head + "T\n" + lines(400, "FEATURE:f%d"), "at most 320 features");
    assertRefused(
        head + "Rel0\n" + lines(5000, "RELATION:Rel%d Rel%d") + "RELATION:Rel5000 T",
        "more than 50 deep");
  }

  private static String lines(int count, String pattern) {
    return IntStream.range(0, count)
        .mapToObj(i -> pattern.formatted(i, i + 1) + "\n")
        .collect(Collectors.joining());
  }

  private static void assertRefused(String grammar, String message) {
    assertThatThrownBy(() -> compile(grammar).load())
        .isInstanceOf(InputException.class)
        .hasMessageContaining(message);
  }

  private static void assertAgreeOn(Path treebank) {
    Program compiled = Programs.named("fi.sukkula.compiled.Finnish");
    Program interpreted = Interpreter.of(Compilation.of(Path.of(".")));
    Random random = new Random(1);
    for (Annotated sentence : ConlluReader.readAll(treebank)) {
      List<Tagged> words = new ArrayList<>();
      for (Reading given : sentence.readings()) {
        String form = sentence.segment().tokens().get(words.size()).form();
        Reading reading =
            Annotated.isBlank(given) ? Morphology.finnish().analyze(form).get(0) : given;
        words.add(new Tagged(form, reading, Morphology.finnish().forms().marks(reading)));
      }
      assertAgree(compiled, interpreted, words, random);
    }
  }

  /** Compares the trees of rule order, and the steps on offer all along one random derivation. */
  private static void assertAgree(
      Program compiled, Program interpreted, List<Tagged> words, Random random) {
    Parse parse = RuleOrder.parse(compiled, lexemes(compiled, words), null);
    Trees.assertWellFormed(parse.arcs(), words.size());
    assertThat(parse.arcs())
        .isEqualTo(RuleOrder.parse(interpreted, lexemes(interpreted, words), null).arcs());

    Tape tape = Tape.of(lexemes(compiled, words).toArray(Lexeme[]::new));
    for (int i = 0; i < 2 * words.size() - 2; i++) {
      List<Step> steps = Steps.all(compiled).of(tape);
      assertThat(outline(steps)).isEqualTo(outline(Steps.all(interpreted).of(tape)));
      int kinds = 1 + random.nextInt(15);
      Steps some = Steps.all(compiled);
      int count = some.find(tape, kinds & Steps.possibleKinds(tape));
      // A search that spares some states may reach others before its limit of visits.
      assertThat(IntStream.range(0, count).mapToObj(some::get).toList())
          .allMatch(step -> (step.kind().bit() & kinds) != 0)
          .extracting(step -> outline(List.of(step)).get(0))
          .containsAll(
              outline(steps.stream().filter(step -> (step.kind().bit() & kinds) != 0).toList()));
      tape = steps.get(random.nextInt(steps.size())).apply(tape);
    }
    Trees.assertWellFormed(Parse.of(tape.current()).arcs(), words.size());
  }

  private static List<List<Object>> outline(List<Step> steps) {
    return steps.stream().map(step -> List.<Object>of(step.kind(), step.move())).toList();
  }

  private static Compilation compile(String grammar) {
    return new Compilation(Path.of("test"), Map.of("automata/test.rules", grammar));
  }

  private static List<Lexeme> lexemes(Program program, List<Tagged> words) {
    return words.stream()
        .map(word -> program.lexeme(word.form(), word.reading(), word.marks()))
        .toList();
  }

  private static List<Tagged> randomWords(Random random, int count) {
    List<Tagged> words = new ArrayList<>();
    for (int i = 0; i < count; i++) {
      WordClass wordClass = WordClass.valueOf(RandomGrammar.CLASSES.get(random.nextInt(3)));
      Features features = Features.parse("Case=" + RandomGrammar.CASES.get(random.nextInt(3)));
      Reading reading =
          new Reading(RandomGrammar.WORDS.get(random.nextInt(3)), wordClass, features);
      words.add(new Tagged(RandomGrammar.WORDS.get(random.nextInt(3)), reading, Set.of()));
    }
    return words;
  }
}
