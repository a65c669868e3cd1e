package fi.sukkula.internal.format;

import com.google.common.base.CaseFormat;

/** Spells the API's enums as every format does. */
final class Names {
  private Names() {}

  /** {@code SECOND_FOCUS} is {@code SecondFocus}. */
  static String of(Enum<?> constant) {
    return CaseFormat.UPPER_UNDERSCORE.to(CaseFormat.UPPER_CAMEL, constant.name());
  }
}
