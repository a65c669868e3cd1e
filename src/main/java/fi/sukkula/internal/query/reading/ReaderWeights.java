package fi.sukkula.internal.query.reading;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.google.common.base.Suppliers;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import java.util.function.Supplier;

/**
 * What has been learned about reading questions. Its file has a feature, a tab and a weight a line.
 */
public final class ReaderWeights {
  public static final String FILE = "/fi/sukkula/internal/query/reading/weights.tsv";

  /** The feature of the possibility that no candidate is right, and its score before learning. */
  public static final String NONE_RIGHT = "noneRight ";

  public static final float PRIOR_OF_NONE = -12;

  private static final Supplier<ReaderWeights> BUILT_IN = Suppliers.memoize(ReaderWeights::load);

  private final Map<String, Map<String, Float>> byDecision = new HashMap<>();

  /** A feature is a decision, a space and a setting. */
  public ReaderWeights(Map<String, Float> byFeature) {
    byFeature.forEach(
        (feature, weight) -> {
          int space = feature.indexOf(' ');
          byDecision
              .computeIfAbsent(feature.substring(0, space), decision -> new HashMap<>())
              .put(feature.substring(space + 1), weight);
        });
  }

  public static ReaderWeights builtIn() {
    return BUILT_IN.get();
  }

  private static ReaderWeights load() {
    Map<String, Float> weights = new HashMap<>();
    try (InputStream in = ReaderWeights.class.getResourceAsStream(FILE)) {
      for (String line : new String(Objects.requireNonNull(in).readAllBytes(), UTF_8).split("\n")) {
        int tab = line.indexOf('\t');
        weights.put(line.substring(0, tab), Float.parseFloat(line.substring(tab + 1)));
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return new ReaderWeights(weights);
  }

  /** The score that a candidate must beat. */
  public float ofNone() {
    return PRIOR_OF_NONE + sum(sink -> sink.accept(NONE_RIGHT.strip(), ""));
  }

  float sum(Evidence evidence) {
    float[] sum = {0};
    evidence.give(
        (decision, setting) -> {
          Float weight = byDecision.getOrDefault(decision, Map.of()).get(setting);
          sum[0] += weight == null ? 0 : weight;
        });
    return sum[0];
  }
}
