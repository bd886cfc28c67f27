package io.stackyard.lanes.model;

import com.fasterxml.jackson.annotation.JsonValue;
import java.util.Locale;

/** What a plan makes of the pallets that production may deliver beyond the expected supply. */
public enum Supply {
  /** They are ignored. */
  EXPECTED,
  /** They are taken as certain: de Ridder's case 2. */
  PADDED,
  /** They get lanes of their own, for that period only: de Ridder's case 1. */
  RESERVED,
  /** They keep their room to the end, and never meet demand: de Ridder's section 5.3. */
  ROBUST;

  public static Supply of(String word) {
    return valueOf(word.toUpperCase(Locale.ROOT));
  }

  @JsonValue
  public String word() {
    return name().toLowerCase(Locale.ROOT);
  }

  /** The pallets that a plan stores, and may count on. */
  public int stored(Week.Flow flow) {
    return flow.supply() + (this == PADDED ? flow.extra() : 0);
  }

  /** The pallets that a plan only keeps room for. */
  public int reserved(Week.Flow flow) {
    return this == RESERVED || this == ROBUST ? flow.extra() : 0;
  }
}
