package fi.sukkula.lucene;

import fi.sukkula.tree.Reading;
import org.apache.lucene.util.AttributeImpl;
import org.apache.lucene.util.AttributeReflector;
import org.jspecify.annotations.Nullable;

/** Public only because Lucene makes it by its name. */
public final class ReadingAttributeImpl extends AttributeImpl implements ReadingAttribute {
  private @Nullable Reading reading;

  @Override
  public @Nullable Reading getReading() {
    return reading;
  }

  @Override
  public void setReading(@Nullable Reading chosen) {
    reading = chosen;
  }

  @Override
  public void clear() {
    reading = null;
  }

  @Override
  public void reflectWith(AttributeReflector reflector) {
    reflector.reflect(ReadingAttribute.class, "reading", reading);
  }

  @Override
  public void copyTo(AttributeImpl target) {
    ((ReadingAttribute) target).setReading(reading);
  }
}
