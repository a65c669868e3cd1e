package fi.sukkula.internal.query.sheets;

import java.util.Optional;

/**
 * What the cells of a column, or of a whole sheet, show of how their writer puts numbers and dates.
 */
final class Habits {
  private boolean commas;
  private boolean points;
  private boolean dayFirst;
  private boolean monthFirst;

  void note(WrittenNumber number) {
    commas |= number.decimalMark() == ',';
    points |= number.decimalMark() == '.';
  }

  void note(WrittenDate date) {
    dayFirst |= date.slashed() && date.showsDayFirst();
    monthFirst |= date.showsMonthFirst();
  }

  Optional<Character> decimalMark() {
    return commas == points ? Optional.empty() : Optional.of(commas ? ',' : '.');
  }

  Optional<Boolean> putsMonthFirst() {
    return dayFirst == monthFirst ? Optional.empty() : Optional.of(monthFirst);
  }
}
