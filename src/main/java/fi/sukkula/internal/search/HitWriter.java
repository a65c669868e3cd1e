package fi.sukkula.internal.search;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import com.google.common.base.Splitter;
import com.google.common.primitives.Ints;
import fi.sukkula.internal.format.Comments;
import fi.sukkula.internal.io.Csv;
import fi.sukkula.internal.segment.Contraction;
import fi.sukkula.internal.segment.Placement;
import fi.sukkula.internal.segment.Segment;
import fi.sukkula.internal.segment.Token;
import java.io.IOException;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Writes the hits of a tree. For many threads. */
record HitWriter(HitFormat format, List<String> names) {
  private static final int CONTEXT = 40;
  private static final List<String> COLUMNS = List.of("form", "lemma", "upos", "feats", "deprel");

  /** Jackson is slow to load, and most searches do without it. */
  static final class Json {
    static final JsonFactory FACTORY = new JsonFactory();

    private Json() {}
  }

  String header() {
    if (format != HitFormat.CSV) {
      return "";
    }
    List<String> headings =
        new ArrayList<>(List.of("source", "document", "sentence", "left", "hit", "right", "id"));
    headings.addAll(COLUMNS);
    names.forEach(name -> COLUMNS.forEach(column -> headings.add(name + "." + column)));
    return String.join(",", headings) + "\n";
  }

  void write(Tree tree, List<Hit> hits, StringBuilder out) {
    Segment segment = tree.segment();
    switch (format) {
      case CONLLU -> conllu(tree, segment.placement(), hits, out);
      case CONCORDANCE -> hits.forEach(hit -> concordance(segment, hit, out));
      case CSV -> hits.forEach(hit -> csv(tree, segment, hit, out));
      case JSON -> hits.forEach(hit -> json(tree, segment, hit, out));
    }
  }

  /** The sentences around it are left out, so it must name its document itself. */
  private static void conllu(Tree tree, Placement placement, List<Hit> hits, StringBuilder out) {
    if (placement.document() != null) {
      out.append("# document = ").append(placement.document()).append('\n');
    }
    out.append("# hits =");
    hits.forEach(hit -> out.append(' ').append(hit.word() + 1));
    out.append('\n');
    tree.conllu()
        .lines()
        .filter(
            line ->
                !line.startsWith("#")
                    || !(Comments.isBoundary(line)
                        || Comments.document(line) != null
                        || Comments.value(line, "hits") != null))
        .forEach(line -> out.append(line).append('\n'));
  }

  /** What stands before the word, the word as it is written, and what stands after it. */
  private static List<String> around(Segment segment, int word) {
    int from = word;
    int to = word + 1;
    for (Contraction whole : segment.contractions()) {
      if (whole.first() <= word + 1 && word < whole.last()) {
        from = whole.first() - 1;
        to = whole.last();
      }
    }
    List<Token> tokens = segment.tokens();
    return List.of(
        segment.part(0, from).text(),
        segment.part(from, to).text(),
        segment.part(to, tokens.size()).text());
  }

  private static void concordance(Segment segment, Hit hit, StringBuilder out) {
    List<String> parts = around(segment, hit.word());
    Placement placement = segment.placement();
    String left = parts.get(0);
    String right = parts.get(2);
    int over = left.codePointCount(0, left.length()) - CONTEXT;
    out.append(
            placement.document() == null || placement.document().equals(placement.source())
                ? placement.place()
                : placement.document())
        .append('\t');
    out.append(
        over > 0
            ? "…" + left.substring(left.offsetByCodePoints(0, over + 1))
            : " ".repeat(-over) + left);
    out.append(" [").append(parts.get(1)).append(right.isEmpty() ? "]" : "] ");
    out.append(
            right.codePointCount(0, right.length()) > CONTEXT
                ? right.substring(0, right.offsetByCodePoints(0, CONTEXT - 1)) + "…"
                : right)
        .append('\n');
  }

  private static void csv(Tree tree, Segment segment, Hit hit, StringBuilder out) {
    List<@Nullable Object> cells = new ArrayList<>();
    cells.add(segment.placement().place());
    cells.add(segment.placement().document());
    cells.add(tree.id());
    cells.addAll(around(segment, hit.word()));
    cells.add(hit.word() + 1);
    for (int word : Ints.concat(new int[] {hit.word()}, hit.named())) {
      COLUMNS.forEach(
          column -> cells.add(word < 0 ? null : tree.value(word, Column.named(column), "")));
    }
    Csv.append(cells, out);
  }

  private void json(Tree tree, Segment segment, Hit hit, StringBuilder out) {
    StringWriter line = new StringWriter();
    try (JsonGenerator json = Json.FACTORY.createGenerator(line)) {
      json.writeStartObject();
      json.writeStringField("source", segment.placement().place());
      json.writeStringField("document", segment.placement().document());
      json.writeStringField("sentence", tree.id());
      json.writeStringField("text", segment.text());
      word(tree, segment, hit.word(), json);
      json.writeObjectFieldStart("nodes");
      for (int slot = 0; slot < names.size(); slot++) {
        if (hit.named()[slot] >= 0) {
          json.writeObjectFieldStart(names.get(slot));
          word(tree, segment, hit.named()[slot], json);
          json.writeEndObject();
        }
      }
      json.writeEndObject();
      json.writeEndObject();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    out.append(line.getBuffer()).append('\n');
  }

  private static void word(Tree tree, Segment segment, int word, JsonGenerator json)
      throws IOException {
    json.writeNumberField("id", word + 1);
    json.writeStringField("form", tree.cell(word, Column.FORM));
    json.writeStringField("lemma", tree.cell(word, Column.LEMMA));
    json.writeStringField("upos", tree.cell(word, Column.UPOS));
    json.writeObjectFieldStart("feats");
    for (String pair : Splitter.on('|').split(tree.cell(word, Column.FEATS))) {
      int equals = pair.indexOf('=');
      if (equals > 0) {
        json.writeStringField(pair.substring(0, equals), pair.substring(equals + 1));
      }
    }
    json.writeEndObject();
    json.writeNumberField("head", tree.head(word) + 1);
    json.writeStringField("deprel", tree.cell(word, Column.DEPREL));
    json.writeNumberField("start", segment.tokens().get(word).start());
    json.writeNumberField("end", segment.tokens().get(word).end());
  }
}
