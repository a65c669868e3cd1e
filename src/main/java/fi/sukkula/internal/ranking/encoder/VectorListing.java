package fi.sukkula.internal.ranking.encoder;

import static java.nio.charset.StandardCharsets.UTF_8;

import fi.sukkula.internal.morphology.WordForms;
import java.io.BufferedOutputStream;
import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.util.HashMap;
import java.util.Map;
import java.util.stream.Stream;

/**
 * Gives {@code training/} the encoder's vectors for each line of its input: a sentence's forms
 * between tabs.
 */
public final class VectorListing {
  private VectorListing() {}

  /** Writes the bytes of one word after another. */
  public static void main(String[] args) throws IOException {
    Encoder encoder = new Encoder(Network.accurate());
    Map<String, Embedding> known = new HashMap<>();
    try (OutputStream out = new BufferedOutputStream(new FileOutputStream(FileDescriptor.out))) {
      for (String line : new String(System.in.readAllBytes(), UTF_8).split("\n")) {
        Embedding[] words =
            Stream.of(line.split("\t"))
                .map(
                    form ->
                        known.computeIfAbsent(
                            form, added -> encoder.embed(Cues.ofForm(added, WordForms.finnish()))))
                .toArray(Embedding[]::new);
        for (byte[] vector : encoder.vectors(words)) {
          out.write(vector);
        }
      }
    }
  }
}
