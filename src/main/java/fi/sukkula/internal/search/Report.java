package fi.sukkula.internal.search;

import fi.sukkula.io.InputException;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * One search from its first tree to its last: writes the hits, or counts them. For many threads.
 */
public final class Report {
  private final Query query;
  private final HitFormat format;
  private final HitWriter writer;
  private final @Nullable Tally tally;
  private volatile boolean found;

  /**
   * Throws {@link InputException} if it cannot count so.
   *
   * @param countBy null to write each hit; empty to count them all together
   */
  public Report(Query query, HitFormat format, @Nullable List<String> countBy) {
    this.query = query;
    this.format = format;
    this.writer = new HitWriter(format, query.names());
    this.tally = countBy == null ? null : new Tally(countBy, query.names());
    if (tally != null && format == HitFormat.CONLLU) {
      throw new InputException("counts cannot be written as CoNLL-U");
    }
  }

  public String start() {
    return tally == null ? writer.header() : "";
  }

  public void search(Tree tree, StringBuilder out) {
    List<Hit> hits = query.find(tree);
    if (hits.isEmpty()) {
      return;
    }
    found = true;
    if (tally == null) {
      writer.write(tree, hits, out);
    } else {
      hits.forEach(hit -> tally.add(tree, hit));
    }
  }

  public String end() {
    return tally == null ? "" : tally.written(format);
  }

  /** What may be misspelt, if nothing was found. */
  public List<String> doubts() {
    return found ? List.of() : query.doubts();
  }
}
