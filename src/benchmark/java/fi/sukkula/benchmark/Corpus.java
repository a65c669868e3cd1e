package fi.sukkula.benchmark;

import com.google.common.collect.ImmutableList;
import fi.sukkula.internal.engine.Language;
import fi.sukkula.internal.ranking.encoder.Encoder;
import fi.sukkula.internal.ranking.encoder.Network;
import fi.sukkula.internal.ranking.tagging.Lattice;
import fi.sukkula.internal.ranking.tagging.Tagger;
import fi.sukkula.internal.ranking.weights.Model;
import fi.sukkula.internal.segment.Segment;
import fi.sukkula.internal.text.Segmenter;
import fi.sukkula.machine.Program;
import java.io.IOException;
import java.io.StringReader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;

/** The corpus in a JMH fork, split into words, with the built-in grammar and model at hand. */
final class Corpus {
  /** The system property that names the file. */
  static final String PROPERTY = "benchmark.corpus";

  final String text;
  final List<Segment> segments;
  final int words;
  final Program program;
  final Model model = Model.finnish();
  final Tagger tagger;

  Corpus() throws IOException {
    Language language = Language.load(null, null, null);
    text = Files.readString(Path.of(System.getProperty(PROPERTY)));
    segments = split(text);
    words = words(segments);
    program = language.program();
    tagger = new Tagger(language.dictionary(), model.readings, new Encoder(Network.accurate()));
  }

  List<Lattice> lattices() {
    return segments.stream().map(tagger::tag).toList();
  }

  static List<Segment> split(String text) {
    return ImmutableList.copyOf(Segmenter.text(new StringReader(text), System.err::println));
  }

  static int words(List<Segment> segments) {
    return segments.stream().mapToInt(segment -> segment.tokens().size()).sum();
  }
}
