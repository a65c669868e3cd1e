package fi.sukkula.internal.io;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class BoundedCacheTest {
  @Test
  void keepsTheNewestAndNoMoreThanItsLimit() {
    BoundedCache<Integer, Integer> cache = new BoundedCache<>(10);
    IntStream.range(0, 95).forEach(key -> cache.put(key, key));
    assertThat(IntStream.range(0, 95).filter(key -> cache.get(key) != null))
        .contains(94)
        .hasSizeLessThanOrEqualTo(10);
  }
}
