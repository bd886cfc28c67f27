package io.stackyard.stacks.model.label;

import io.stackyard.message.Code;

/** Why a scan cannot be used. */
public enum LabelFault implements Code {
  LABEL_DAMAGED("The label cannot be right: {0} Scan it again, or have it printed anew."),
  LABEL_NO_IDENTIFIER("GS1 has no identifier that fits \"{0}\"."),
  LABEL_LENGTH("({0}) takes {1} characters, and \"{2}\" has {3}."),
  LABEL_CHARACTERS("({0}) cannot hold \"{1}\"."),
  LABEL_CHECK_DIGIT("{0} has a wrong check digit."),
  LABEL_NO_SUCH_DAY("({0}) {1} is no date."),
  LABEL_TWO_VALUES("({0}) is both {1} and {2}."),
  SCAN_TOO_LONG("A scan has at most {0} characters."),
  GTIN_SHARED("{1} have the same GTIN, {0}, so a scan of it cannot tell them apart.");

  private final String english;

  LabelFault(String english) {
    this.english = english;
  }

  @Override
  public String english() {
    return english;
  }
}
