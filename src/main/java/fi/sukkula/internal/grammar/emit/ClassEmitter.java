package fi.sukkula.internal.grammar.emit;

import static org.objectweb.asm.Opcodes.ACC_FINAL;
import static org.objectweb.asm.Opcodes.ACC_PRIVATE;
import static org.objectweb.asm.Opcodes.ACC_PUBLIC;
import static org.objectweb.asm.Opcodes.ACC_STATIC;
import static org.objectweb.asm.Opcodes.ACC_SUPER;
import static org.objectweb.asm.Opcodes.ALOAD;
import static org.objectweb.asm.Opcodes.ICONST_0;
import static org.objectweb.asm.Opcodes.ICONST_1;
import static org.objectweb.asm.Opcodes.ICONST_M1;
import static org.objectweb.asm.Opcodes.ILOAD;
import static org.objectweb.asm.Opcodes.INVOKESPECIAL;
import static org.objectweb.asm.Opcodes.INVOKESTATIC;
import static org.objectweb.asm.Opcodes.IRETURN;
import static org.objectweb.asm.Opcodes.RETURN;
import static org.objectweb.asm.Opcodes.V17;

import fi.sukkula.internal.grammar.check.Paths;
import fi.sukkula.internal.grammar.check.Symbols;
import fi.sukkula.internal.grammar.syntax.Faults;
import fi.sukkula.internal.grammar.syntax.Name;
import fi.sukkula.internal.grammar.syntax.Production;
import fi.sukkula.internal.grammar.syntax.Syntax;
import fi.sukkula.internal.grammar.syntax.Term;
import fi.sukkula.machine.Automata;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Consumer;
import org.objectweb.asm.ClassTooLargeException;
import org.objectweb.asm.ClassWriter;
import org.objectweb.asm.Label;
import org.objectweb.asm.MethodTooLargeException;
import org.objectweb.asm.MethodVisitor;
import org.objectweb.asm.Type;

/**
 * Writes a checked grammar as one class that implements {@link Automata}. Each set, relation and
 * state has a method of its own, since HotSpot will not compile a method of over 8,000 bytes.
 */
final class ClassEmitter {
  private static final String OBJECT = "java/lang/Object";

  private final ClassWriter writer = new ClassWriter(ClassWriter.COMPUTE_FRAMES);
  private final Map<String, Name> declarations = new HashMap<>();
  private final Symbols symbols;
  private final Paths paths;
  private final String owner;

  private ClassEmitter(Symbols symbols, Paths paths, String className) {
    this.symbols = symbols;
    this.paths = paths;
    this.owner = className.replace('.', '/');
  }

  static byte[] emit(Symbols symbols, Paths paths, String className, Faults faults) {
    ClassEmitter emitter = new ClassEmitter(symbols, paths, className);
    Name first = symbols.startable().get(0).name();
    try {
      return emitter.emitClass();
    } catch (MethodTooLargeException e) {
      Name name = emitter.declarations.getOrDefault(e.getMethodName(), first);
      faults.add(name.place(), name.text() + " is too large for the JVM; split it");
    } catch (ClassTooLargeException e) {
      faults.add(first.place(), "the grammar is too large for one JVM class");
    }
    return new byte[0];
  }

  private byte[] emitClass() {
    String[] interfaces = {Type.getInternalName(Automata.class)};
    writer.visit(V17, ACC_PUBLIC | ACC_FINAL | ACC_SUPER, owner, null, OBJECT, interfaces);
    method(ACC_PUBLIC, "<init>", "()V", ClassEmitter::constructor);
    method(ACC_PUBLIC, "automatonOf", "(" + Linkage.CONSTITUENT_TYPE + ")I", this::automatonOf);
    method(ACC_PUBLIC, "match", "(IL" + Linkage.FOCUS + ";)V", this::dispatch);
    symbols.sets.values().forEach(this::set);
    symbols.relations.values().forEach(this::relation);
    List<Syntax.State> states = symbols.routines();
    for (int i = 0; i < states.size(); i++) {
      Syntax.State state = states.get(i);
      reporting(Linkage.stateMethod(i, state.name().text()), state.name(), state.body());
    }
    writer.visitEnd();
    return writer.toByteArray();
  }

  private static void constructor(MethodVisitor code) {
    code.visitVarInsn(ALOAD, 0);
    code.visitMethodInsn(INVOKESPECIAL, OBJECT, "<init>", "()V", false);
    code.visitInsn(RETURN);
  }

  private void automatonOf(MethodVisitor code) {
    List<Syntax.Automaton> automata = symbols.startable();
    for (int i = 0; i < automata.size(); i++) {
      Label next = new Label();
      Term condition = Objects.requireNonNull(automata.get(i).condition());
      new TermEmitter(symbols, owner, code, 1, 1).jump(condition, false, next);
      code.visitLdcInsn(i);
      code.visitInsn(IRETURN);
      code.visitLabel(next);
    }
    code.visitInsn(ICONST_M1);
    code.visitInsn(IRETURN);
  }

  private void dispatch(MethodVisitor code) {
    List<Syntax.State> states = symbols.routines();
    Label other = new Label();
    Label[] cases = new Label[states.size()];
    Arrays.setAll(cases, unused -> new Label());
    code.visitVarInsn(ILOAD, 1);
    code.visitTableSwitchInsn(0, cases.length - 1, other, cases);
    for (int i = 0; i < cases.length; i++) {
      code.visitLabel(cases[i]);
      code.visitVarInsn(ALOAD, 2);
      code.visitInsn(ICONST_0);
      code.visitMethodInsn(
          INVOKESTATIC,
          owner,
          Linkage.stateMethod(i, states.get(i).name().text()),
          Linkage.PATHS,
          false);
      code.visitInsn(RETURN);
    }
    code.visitLabel(other);
    code.visitInsn(RETURN);
  }

  private void set(Syntax.NamedSet set) {
    if (symbols.anyMask(set.term()).isEmpty()) {
      declared(
          Linkage.setMethod(set.name().text()),
          set.name(),
          Linkage.SET,
          code ->
              predicate(
                  code,
                  fails ->
                      new TermEmitter(symbols, owner, code, 0, 1).jump(set.term(), false, fails)));
    }
  }

  private void relation(Syntax.Relation relation) {
    String method = Linkage.relationMethod(relation.name().text());
    if (paths.acts(relation.body())) {
      reporting(method, relation.name(), relation.body());
    } else {
      declared(
          method,
          relation.name(),
          Linkage.CONDITION,
          code ->
              predicate(
                  code,
                  fails ->
                      new ProductionEmitter(symbols, paths, owner, code)
                          .require(relation.body(), fails)));
    }
  }

  private void reporting(String method, Name name, Production body) {
    declared(
        method,
        name,
        Linkage.PATHS,
        code -> {
          new ProductionEmitter(symbols, paths, owner, code).report(body);
          code.visitInsn(RETURN);
        });
  }

  private static void predicate(MethodVisitor code, Consumer<Label> jumpIfFalse) {
    Label fails = new Label();
    jumpIfFalse.accept(fails);
    code.visitInsn(ICONST_1);
    code.visitInsn(IRETURN);
    code.visitLabel(fails);
    code.visitInsn(ICONST_0);
    code.visitInsn(IRETURN);
  }

  private void declared(String method, Name name, String descriptor, Consumer<MethodVisitor> body) {
    declarations.put(method, name);
    method(ACC_PRIVATE | ACC_STATIC, method, descriptor, body);
  }

  private void method(int access, String name, String descriptor, Consumer<MethodVisitor> body) {
    MethodVisitor code = writer.visitMethod(access, name, descriptor, null, null);
    code.visitCode();
    body.accept(code);
    code.visitMaxs(0, 0);
    code.visitEnd();
  }
}
