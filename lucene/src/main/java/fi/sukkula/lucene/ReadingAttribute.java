package fi.sukkula.lucene;

import fi.sukkula.tree.Reading;
import org.apache.lucene.util.Attribute;
import org.jspecify.annotations.Nullable;

/** The reading that the context suggests for a token. */
public interface ReadingAttribute extends Attribute {
  /** Null for a token from another tokenizer than {@link SukkulaTokenizer}. */
  @Nullable Reading getReading();

  void setReading(@Nullable Reading reading);
}
