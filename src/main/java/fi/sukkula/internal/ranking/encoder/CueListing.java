package fi.sukkula.internal.ranking.encoder;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.google.common.primitives.Ints;
import fi.sukkula.internal.morphology.WordForms;
import fi.sukkula.tree.Features;
import fi.sukkula.tree.WordClass;
import java.io.IOException;

/** Gives {@code training/} the cues of each line of its input: a form, or UPOS, a tab and FEATS. */
public final class CueListing {
  private CueListing() {}

  /**
   * Prints a line of numbers for each line, which is empty for a tab alone. With any argument, they
   * are the cues for names.
   */
  public static void main(String[] args) throws IOException {
    WordForms words = WordForms.finnish();
    StringBuilder out = new StringBuilder();
    for (String line : new String(System.in.readAllBytes(), UTF_8).split("\n")) {
      String[] fields = line.split("\t", -1);
      int[] cues =
          fields.length == 1
              ? args.length > 0 ? NameCues.ofForm(line, words) : Cues.ofForm(line, words)
              : fields[0].isEmpty()
                  ? new int[0]
                  : Cues.ofGiven(WordClass.valueOf(fields[0]), Features.parse(fields[1]));
      out.append(Ints.join(" ", cues)).append('\n');
    }
    System.out.print(out);
  }
}
