package fi.sukkula.internal.morphology.numeral;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class NumeralPartTest {
  @ParameterizedTest
  @EnumSource(NumeralPart.Role.class)
  void readingAndSpellingAgreeOnWhatAPartShows(NumeralPart.Role role) {
    for (Inflection own : Inflection.ALL) {
      int wholes = 0;
      for (Inflection whole : Inflection.ALL) {
        wholes |= own.equals(role.shown(whole)) ? whole.bit() : 0;
      }
      assertThat(role.wholes(own.bit())).as(own.toString()).isEqualTo(wholes);
    }
  }
}
