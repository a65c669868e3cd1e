package fi.sukkula.internal.web;

import fi.sukkula.internal.engine.Task;
import fi.sukkula.internal.format.Annotated;
import fi.sukkula.internal.format.Format;
import fi.sukkula.internal.format.Lemmas;
import fi.sukkula.internal.format.Position;
import fi.sukkula.internal.segment.Segment;
import fi.sukkula.internal.segment.Token;
import fi.sukkula.tree.Reading;
import fi.sukkula.tree.Sentence;
import fi.sukkula.tree.Word;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Writes a sentence as UDPipe would. The columns of a stage that was not asked for stay as they
 * came, and its MISC items are left out.
 *
 * @param ranges the request's text, if each token is to have its place in it
 */
record UdpipeOutput(String format, boolean tags, boolean parses, @Nullable CodePoints ranges) {
  private static final int LEMMA = 2;
  private static final int UPOS = 3;
  private static final int FEATS = 5;
  private static final int HEAD = 6;
  private static final int DEPREL = 7;
  private static final int MISC = 9;

  Task task(Given given) {
    Annotated treebank = given.treebank();
    return given.task(!tags && treebank != null && !treebank.classed().contains(false));
  }

  String of(Sentence sentence, @Nullable Annotated treebank, int number) {
    Segment segment = sentence.segment();
    Stream<String> forms = segment.tokens().stream().map(Token::form);
    return switch (format) {
      case "horizontal" ->
          forms.map(form -> form.replace(' ', '\u00a0')).collect(Collectors.joining(" ")) + "\n";
      case "vertical" -> forms.collect(Collectors.joining("\n")) + "\n\n";
      case "plaintext" -> segment.text() + "\n";
      default -> conllu(sentence, treebank, number);
    };
  }

  private String conllu(Sentence sentence, @Nullable Annotated treebank, int number) {
    StringBuilder out =
        new StringBuilder(number == 1 && treebank == null ? "# newdoc\n# newpar\n" : "");
    int contractedUntil = 0;
    for (String line :
        Replies.written(Format.CONLLU, sentence, new Position(number, 0)).split("\n")) {
      String[] columns = line.split("\t");
      if (!line.startsWith("#")) {
        int[] ids = Stream.of(columns[0].split("-")).mapToInt(Integer::parseInt).toArray();
        if (ids.length == 1) {
          restore(columns, treebank, sentence.segment().tokens().get(ids[0] - 1), ids[0] - 1);
        }
        if (ids[0] > contractedUntil) {
          contractedUntil = ids[ids.length - 1];
          addRange(
              columns, sentence.words().get(ids[0] - 1), sentence.words().get(contractedUntil - 1));
        }
      }
      out.append(String.join("\t", columns)).append('\n');
    }
    return out.append('\n').toString();
  }

  private void restore(String[] columns, @Nullable Annotated treebank, Token token, int at) {
    if (!tags) {
      Reading own = treebank == null ? null : treebank.readings().get(at);
      columns[LEMMA] = own == null ? "_" : Lemmas.column(own);
      columns[UPOS] =
          own == null || treebank == null || !treebank.classed().get(at)
              ? "_"
              : own.wordClass().name();
      columns[FEATS] =
          own == null || own.features().asMap().isEmpty() ? "_" : own.features().toString();
    }
    if (!parses) {
      columns[HEAD] =
          treebank == null || treebank.heads().get(at) < 0
              ? "_"
              : treebank.heads().get(at).toString();
      columns[DEPREL] = treebank == null ? "_" : treebank.labels().get(at);
      String space = columns[MISC].endsWith("SpaceAfter=No") ? "SpaceAfter=No" : "";
      columns[MISC] = joined(token.misc(), space);
    }
  }

  private void addRange(String[] columns, Word first, Word last) {
    if (ranges != null) {
      columns[MISC] =
          joined(
              columns[MISC],
              "TokenRange=" + ranges.before(first.start()) + ":" + ranges.before(last.end()));
    }
  }

  private static String joined(String... items) {
    String misc =
        Stream.of(items)
            .filter(item -> !item.isEmpty() && !item.equals("_"))
            .collect(Collectors.joining("|"));
    return misc.isEmpty() ? "_" : misc;
  }
}
