package fi.sukkula.internal.format;

/** The scores of the CoNLL 2018 shared task, in the order that {@link Evaluation} reports them. */
public enum Metric {
  /** Tokens as written, with a contraction as one. */
  TOKENS("Tokens"),
  /** Sentences with both ends right. */
  SENTENCES("Sentences"),
  /** Words, with a contraction as two. */
  WORDS("Words"),
  /** Parts of speech. */
  UPOS("UPOS"),
  /** All universal features of a word. */
  UFEATS("UFeats"),
  /** Lemmas, with their compound boundaries. */
  LEMMAS("Lemmas"),
  /** Heads. */
  UAS("UAS"),
  /** Heads and labels, without the labels' subtypes. */
  LAS("LAS"),
  /** LAS of content words. */
  CLAS("CLAS"),
  /** CLAS that also needs the tags, and the function words below with theirs. */
  MLAS("MLAS"),
  /** CLAS that also needs the lemma. */
  BLEX("BLEX");

  private final String title;

  Metric(String title) {
    this.title = title;
  }

  /** The name in reports. */
  String title() {
    return title;
  }
}
