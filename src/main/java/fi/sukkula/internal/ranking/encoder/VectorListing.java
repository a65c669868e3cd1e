package fi.sukkula.internal.ranking.encoder;

import fi.sukkula.internal.morphology.WordForms;
import static java.nio.charset.StandardCharsets.UTF_8;
import java.util.Map;
import java.io.IOException;
import java.util.HashMap;
import java.util.stream.Stream;
import java.io.BufferedOutputStream;
import java.io.OutputStream;

/** Gives {@code training/} the encoder's vectors for each line of its input: a sentence's forms between tabs. */
public final class VectorListing {
  private VectorListing() {}

  /** Writes the bytes of one word after another. */
  public static void main(String[] args) throws IOException {
    Encoder encoder = new Encoder(Network.accurate());
    Map<String, Embedding> known = new HashMap<>();
    try (OutputStream out = new BufferedOutputStream(System.out)) {
      for (String line : new String(System.in.readAllBytes(), UTF_8).split("\n")) {
        Embedding[] words = Stream.of(line.split("\t"))
            .map(form -> known.computeIfAbsent(form, added -> encoder.embed(Cues.ofForm(added, WordForms.finnish()))))
            .toArray(Embedding[]::new);
        for (byte[] vector : encoder.vectors(words)) {
          out.write(vector);
        }
      }
    }
  }
}
