package fi.sukkula.benchmark;

import fi.sukkula.internal.format.Annotated;
import fi.sukkula.internal.format.ConlluReader;
import java.io.IOException;
import java.util.List;

/** A parser that runs as a process of its own, on one thread. */
interface Contestant {
  String name();

  /** A run over the text. */
  Job parse(Text text) throws IOException, InterruptedException;

  /** The trees of that run, once it has been made. */
  default List<Annotated> trees(Text text) throws IOException, InterruptedException {
    return ConlluReader.readAll(parse(text).output());
  }
}
