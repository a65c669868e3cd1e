package fi.sukkula.internal.grammar.emit;

import static org.objectweb.asm.Opcodes.ALOAD;
import static org.objectweb.asm.Opcodes.GETFIELD;
import static org.objectweb.asm.Opcodes.GOTO;
import static org.objectweb.asm.Opcodes.IFEQ;
import static org.objectweb.asm.Opcodes.IFNE;
import static org.objectweb.asm.Opcodes.INVOKESTATIC;
import static org.objectweb.asm.Opcodes.LAND;
import static org.objectweb.asm.Opcodes.LCMP;
import static org.objectweb.asm.Opcodes.LCONST_0;
import static org.objectweb.asm.Opcodes.LOR;

import fi.sukkula.internal.grammar.check.Symbols;
import fi.sukkula.internal.grammar.syntax.Term;
import fi.sukkula.machine.Bits;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.objectweb.asm.Label;
import org.objectweb.asm.MethodVisitor;

/** Compiles terms: features become a mask and a compare, and words a switch on their ids. */
final class TermEmitter {
  private final Symbols symbols;
  private final String owner;
  private final MethodVisitor code;
  private final int subject;
  private final int current;

  /** {@code subject} and {@code current} are the locals that hold the tested constituent and C. */
  TermEmitter(Symbols symbols, String owner, MethodVisitor code, int subject, int current) {
    this.symbols = symbols;
    this.owner = owner;
    this.code = code;
    this.subject = subject;
    this.current = current;
  }

  /** Jumps to the target if the term's truth is {@code when}, and falls through otherwise. */
  void jump(Term term, boolean when, Label target) {
    Optional<Bits> mask = symbols.anyMask(term);
    if (mask.isPresent()) {
      anyBit(mask.get(), false, when, target);
    } else if (term instanceof Term.Agrees agrees) {
      anyBit(symbols.anyMask(agrees.set().text()).orElseThrow(), true, when, target);
    } else if (term instanceof Term.Named set) {
      code.visitVarInsn(ALOAD, subject);
      code.visitVarInsn(ALOAD, current);
      code.visitMethodInsn(
          INVOKESTATIC, owner, Linkage.setMethod(set.name().text()), Linkage.SET, false);
      code.visitJumpInsn(when ? IFNE : IFEQ, target);
    } else if (term instanceof Term.Not not) {
      jump(not.term(), !when, target);
    } else if (term instanceof Term.AllOf all) {
      anyOf(all.terms().stream().map(TermEmitter::negate).toList(), !when, target);
    } else {
      anyOf(term instanceof Term.AnyOf any ? any.terms() : List.of(term), when, target);
    }
  }

  private static Term negate(Term term) {
    return term instanceof Term.Not not ? not.term() : new Term.Not(term);
  }

  private void anyOf(List<Term> terms, boolean when, Label target) {
    Label found = when ? target : new Label();
    Bits mask = Bits.NONE;
    List<Term.Word> words = new ArrayList<>();
    for (Term term : terms) {
      Optional<Bits> bits = symbols.anyMask(term);
      if (bits.isPresent()) {
        mask = mask.or(bits.get());
      } else if (term instanceof Term.Word word) {
        words.add(word);
      } else {
        jump(term, true, found);
      }
    }
    if (!mask.isEmpty()) {
      anyBit(mask, false, true, found);
    }
    anyWord(words, true, found);
    anyWord(words, false, found);
    if (!when) {
      code.visitJumpInsn(GOTO, target);
      code.visitLabel(found);
    }
  }

  private void anyWord(List<Term.Word> words, boolean lemmas, Label found) {
    int[] ids =
        words.stream()
            .filter(word -> word.isLemma() == lemmas)
            .mapToInt(word -> symbols.wordId(word.text()))
            .sorted()
            .distinct()
            .toArray();
    if (ids.length > 0) {
      Label other = new Label();
      Label[] cases = new Label[ids.length];
      Arrays.fill(cases, found);
      code.visitVarInsn(ALOAD, subject);
      code.visitFieldInsn(GETFIELD, Linkage.CONSTITUENT, lemmas ? "lemma" : "form", "I");
      code.visitLookupSwitchInsn(other, ids, cases);
      code.visitLabel(other);
    }
  }

  /** Tests whether the subject has a bit of the mask; if {@code shared}, one that C has too. */
  private void anyBit(Bits mask, boolean shared, boolean when, Label target) {
    int loaded = 0;
    for (int i = 0; i < Bits.WORDS; i++) {
      if (mask.word(i) != 0) {
        code.visitLdcInsn(mask.word(i));
        intersect(subject, i);
        if (shared) {
          intersect(current, i);
        }
        if (loaded++ > 0) {
          code.visitInsn(LOR);
        }
      }
    }
    if (loaded == 0) {
      code.visitInsn(LCONST_0);
    }
    code.visitInsn(LCONST_0);
    code.visitInsn(LCMP);
    code.visitJumpInsn(when ? IFNE : IFEQ, target);
  }

  private void intersect(int local, int word) {
    code.visitVarInsn(ALOAD, local);
    code.visitFieldInsn(GETFIELD, Linkage.CONSTITUENT, "bits" + word, "J");
    code.visitInsn(LAND);
  }
}
