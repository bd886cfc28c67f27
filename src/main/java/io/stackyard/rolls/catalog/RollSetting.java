package io.stackyard.rolls.catalog;

import io.stackyard.rolls.model.Term;
import io.stackyard.tables.SettingName;

/** The settings of a roll site. */
public enum RollSetting implements SettingName {
  WEIGHT_DATE,
  WEIGHT_ORDER,
  WEIGHT_SHIP,
  WEIGHT_EMPTY,
  WEIGHT_SMALL,
  WEIGHT_DISTR,
  WEIGHT_CAP,
  WEIGHT_COMPL,
  SMALL_BELOW_MM;

  public static RollSetting weightOf(Term term) {
    return valueOf("WEIGHT_" + term.name());
  }
}
