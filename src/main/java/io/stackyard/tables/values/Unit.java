package io.stackyard.tables.values;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;

/** What a number counts, as a header, a cell or a column of units names it. */
public enum Unit {
  NONE("", 1),
  /** Columns or pallets, which the planners count. */
  LOAD("", 1),
  PIECE("", 1),
  /** Cases, litres and whatever else only a product's own factor turns into loads. */
  OTHER("other", 1),
  GRAM("mass", 0.001),
  KILOGRAM("mass", 1),
  TONNE("mass", 1000),
  POUND("mass", 0.45359237),
  MILLIMETRE("length", 1),
  CENTIMETRE("length", 10),
  METRE("length", 1000),
  DAY("time", 1);

  private static final Map<String, Unit> BY_WORD = new HashMap<>();

  static {
    for (Unit unit : values()) {
      Synonyms.of("unit " + unit.name().toLowerCase(Locale.ROOT))
          .forEach(word -> BY_WORD.put(word, unit));
    }
  }

  private final String dimension;
  private final double size;

  Unit(String dimension, double size) {
    this.dimension = dimension;
    this.size = size;
  }

  /** The unit of this name, or {@link #NONE}. */
  public static Unit named(String word) {
    return word.isEmpty() ? NONE : BY_WORD.getOrDefault(Spelling.fold(word), NONE);
  }

  /** The word behind the last digit, as in {@code 50 pcs}, if it names a unit. Else empty. */
  public static String suffix(String number) {
    int end = number.length();
    while (end > 0 && !Character.isDigit(number.charAt(end - 1))) {
      end--;
    }
    // SAP writes the minus behind the number.
    end += number.startsWith("-", end) ? 1 : 0;
    String word = number.substring(end).strip();
    return end > 0 && !word.isEmpty() && Character.isLetter(word.charAt(0)) && named(word) != NONE
        ? word
        : "";
  }

  public boolean isCount() {
    return dimension.isEmpty();
  }

  /** How many of the other unit this one is, if they measure the same. */
  public Optional<BigDecimal> in(Unit other) {
    if (this == NONE) {
      return Optional.of(BigDecimal.ONE);
    }
    return dimension.equals(other.dimension)
        ? Optional.of(
            BigDecimal.valueOf(size).divide(BigDecimal.valueOf(other.size), MathContext.DECIMAL64))
        : Optional.empty();
  }
}
