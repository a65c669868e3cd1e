package fi.sukkula.internal.grammar.emit;

import static org.objectweb.asm.Opcodes.ALOAD;
import static org.objectweb.asm.Opcodes.ASTORE;
import static org.objectweb.asm.Opcodes.GETFIELD;
import static org.objectweb.asm.Opcodes.GOTO;
import static org.objectweb.asm.Opcodes.IADD;
import static org.objectweb.asm.Opcodes.IFEQ;
import static org.objectweb.asm.Opcodes.IFGT;
import static org.objectweb.asm.Opcodes.IFNE;
import static org.objectweb.asm.Opcodes.IF_ICMPEQ;
import static org.objectweb.asm.Opcodes.ILOAD;
import static org.objectweb.asm.Opcodes.INVOKESTATIC;
import static org.objectweb.asm.Opcodes.INVOKEVIRTUAL;
import static org.objectweb.asm.Opcodes.ISTORE;
import static org.objectweb.asm.Opcodes.PUTFIELD;

import fi.sukkula.internal.grammar.check.Paths;
import fi.sukkula.internal.grammar.check.Symbols;
import fi.sukkula.internal.grammar.syntax.Name;
import fi.sukkula.internal.grammar.syntax.Place;
import fi.sukkula.internal.grammar.syntax.Production;
import fi.sukkula.internal.grammar.syntax.Production.Target;
import fi.sukkula.internal.grammar.syntax.Syntax;
import fi.sukkula.internal.grammar.syntax.Term;
import fi.sukkula.machine.Focus;
import fi.sukkula.machine.Side;
import java.util.List;
import org.objectweb.asm.Label;
import org.objectweb.asm.MethodVisitor;

/**
 * Compiles the body of one relation or state into one method. Conditions become jumps; a path with
 * actions becomes a report of its number (see {@link Paths}) to the focus.
 */
final class ProductionEmitter {
  private static final int FOCUS = 0;
  private static final int BASE = 1;
  private static final int CURRENT = 2;
  private static final int DEPENDANT = 3;
  private static final int NEIGHBOUR = 4;
  private static final int COUNTDOWN = 5;

  /** A path number: a constant, added to the method's base argument if {@code relative}. */
  private record Base(boolean relative, int offset) {
    static final Base ZERO = new Base(false, 0);
  }

  private final Symbols symbols;
  private final Paths paths;
  private final String owner;
  private final MethodVisitor code;
  private int nextLocal = COUNTDOWN + 1;

  ProductionEmitter(Symbols symbols, Paths paths, String owner, MethodVisitor code) {
    this.symbols = symbols;
    this.paths = paths;
    this.owner = owner;
    this.code = code;
    fetch("current", 0, CURRENT);
    fetch("dependant", 0, DEPENDANT);
  }

  /** Reports each matching path, counted from the method's base argument. */
  void report(Production body) {
    Label end = new Label();
    report(body, new Base(true, 0), end);
    code.visitLabel(end);
  }

  /** May jump to {@code none} once it is plain that nothing matched; falls through otherwise. */
  private void report(Production production, Base base, Label none) {
    if (!paths.acts(production) || production instanceof Production.Action) {
      sequence(List.of(production), base, none);
    } else if (production instanceof Production.Sequence sequence) {
      sequence(sequence.items(), base, none);
    } else if (production instanceof Production.Choice choice) {
      choice(choice.alternatives(), base);
    } else if (production instanceof Production.Call call) {
      code.visitVarInsn(ALOAD, FOCUS);
      push(base);
      code.visitMethodInsn(
          INVOKESTATIC, owner, Linkage.relationMethod(call.name().text()), Linkage.PATHS, false);
    }
  }

  private void choice(List<Production> alternatives, Base base) {
    int mark = storeHeight();
    Label end = new Label();
    int offset = base.offset();
    for (Production alternative : alternatives) {
      Label next = new Label();
      report(alternative, new Base(base.relative(), offset), next);
      offset += paths.count(alternative);
      code.visitVarInsn(ALOAD, FOCUS);
      code.visitVarInsn(ILOAD, mark);
      code.visitMethodInsn(INVOKEVIRTUAL, Linkage.FOCUS, "isSettled", "(I)Z", false);
      code.visitJumpInsn(IFNE, end);
      code.visitLabel(next);
    }
    code.visitLabel(end);
    nextLocal = mark;
  }

  private void sequence(List<Production> items, Base base, Label none) {
    items.stream().filter(item -> !paths.acts(item)).forEach(item -> require(item, none));
    List<Production> branching =
        items.stream()
            .filter(item -> paths.acts(item) && !(item instanceof Production.Action))
            .toList();
    if (branching.isEmpty()) {
      code.visitVarInsn(ALOAD, FOCUS);
      push(base);
      code.visitMethodInsn(INVOKEVIRTUAL, Linkage.FOCUS, "add", "(I)V", false);
    } else if (branching.size() == 1) {
      report(branching.get(0), base, none);
    } else {
      product(branching, base, none);
    }
  }

  private void product(List<Production> factors, Base base, Label none) {
    int outer = storeHeight();
    report(factors.get(0), Base.ZERO, none);
    for (int i = 1; i < factors.size(); i++) {
      int inner = storeHeight();
      jumpIfEqual(outer, inner, none);
      Label cross = new Label();
      report(factors.get(i), Base.ZERO, cross);
      code.visitLabel(cross);
      code.visitVarInsn(ALOAD, FOCUS);
      code.visitVarInsn(ILOAD, outer);
      code.visitVarInsn(ILOAD, inner);
      code.visitLdcInsn(paths.count(factors.get(i)));
      push(i == factors.size() - 1 ? base : Base.ZERO);
      code.visitMethodInsn(INVOKEVIRTUAL, Linkage.FOCUS, "cross", "(IIII)V", false);
    }
    nextLocal = outer;
  }

  /** Falls through if the condition holds, and jumps to {@code fails} if not. */
  void require(Production condition, Label fails) {
    if (paths.acts(condition)) {
      tryOut(condition, fails);
    } else if (condition instanceof Production.Test test) {
      on(load(test.target())).jump(test.term(), false, fails);
    } else if (condition instanceof Production.Search search) {
      search(search, fails);
    } else if (condition instanceof Production.Call call) {
      code.visitVarInsn(ALOAD, FOCUS);
      code.visitMethodInsn(
          INVOKESTATIC,
          owner,
          Linkage.relationMethod(call.name().text()),
          Linkage.CONDITION,
          false);
      code.visitJumpInsn(IFEQ, fails);
    } else if (condition instanceof Production.Sequence sequence) {
      sequence.items().forEach(item -> require(item, fails));
    } else if (condition instanceof Production.Unless unless) {
      jumpIfHolds(unless.body(), fails);
    } else if (condition instanceof Production.Choice choice) {
      Label holds = new Label();
      choice.alternatives().forEach(alternative -> jumpIfHolds(alternative, holds));
      code.visitJumpInsn(GOTO, fails);
      code.visitLabel(holds);
    }
  }

  private void jumpIfHolds(Production condition, Label target) {
    Label fails = new Label();
    require(condition, fails);
    code.visitJumpInsn(GOTO, target);
    code.visitLabel(fails);
  }

  /** Asks whether a production with actions would match, and takes its reports back. */
  private void tryOut(Production production, Label fails) {
    int before = storeHeight();
    report(production, Base.ZERO, fails);
    int after = storeHeight();
    code.visitVarInsn(ALOAD, FOCUS);
    code.visitVarInsn(ILOAD, before);
    code.visitFieldInsn(PUTFIELD, Linkage.FOCUS, "size", "I");
    jumpIfEqual(before, after, fails);
    nextLocal = before;
  }

  private void search(Production.Search search, Label fails) {
    Label loop = new Label();
    Label found = new Label();
    fetch(search.side() == Side.LEFT ? "left" : "right", 0, NEIGHBOUR);
    code.visitLdcInsn(Focus.SEARCH_LIMIT);
    code.visitVarInsn(ISTORE, COUNTDOWN);
    code.visitLabel(loop);
    on(NEIGHBOUR).jump(search.wanted(), true, found);
    Term edge = new Term.Named(new Name(Syntax.EDGE, new Place("", 0, 0)));
    on(NEIGHBOUR).jump(new Term.AnyOf(List.of(search.until(), edge)), true, fails);
    code.visitVarInsn(ALOAD, NEIGHBOUR);
    stepOutward();
    code.visitVarInsn(ASTORE, NEIGHBOUR);
    code.visitIincInsn(COUNTDOWN, -1);
    code.visitVarInsn(ILOAD, COUNTDOWN);
    code.visitJumpInsn(IFGT, loop);
    code.visitJumpInsn(GOTO, fails);
    code.visitLabel(found);
  }

  private TermEmitter on(int local) {
    return new TermEmitter(symbols, owner, code, local, CURRENT);
  }

  private int load(Target target) {
    return switch (target) {
      case C -> CURRENT;
      case D -> DEPENDANT;
      case L1, L2, L3 -> fetch("left", target.ordinal() - Target.L1.ordinal(), NEIGHBOUR);
      case R1, R2, R3 -> fetch("right", target.ordinal() - Target.R1.ordinal(), NEIGHBOUR);
    };
  }

  private int fetch(String field, int stepsOutward, int local) {
    code.visitVarInsn(ALOAD, FOCUS);
    code.visitFieldInsn(GETFIELD, Linkage.FOCUS, field, Linkage.CONSTITUENT_TYPE);
    for (int i = 0; i < stepsOutward; i++) {
      stepOutward();
    }
    code.visitVarInsn(ASTORE, local);
    return local;
  }

  private void stepOutward() {
    code.visitFieldInsn(GETFIELD, Linkage.CONSTITUENT, "outward", Linkage.CONSTITUENT_TYPE);
  }

  private int storeHeight() {
    code.visitVarInsn(ALOAD, FOCUS);
    code.visitFieldInsn(GETFIELD, Linkage.FOCUS, "size", "I");
    code.visitVarInsn(ISTORE, nextLocal);
    return nextLocal++;
  }

  private void jumpIfEqual(int local, int otherLocal, Label target) {
    code.visitVarInsn(ILOAD, local);
    code.visitVarInsn(ILOAD, otherLocal);
    code.visitJumpInsn(IF_ICMPEQ, target);
  }

  private void push(Base base) {
    code.visitLdcInsn(base.offset());
    if (base.relative()) {
      code.visitVarInsn(ILOAD, BASE);
      code.visitInsn(IADD);
    }
  }
}
