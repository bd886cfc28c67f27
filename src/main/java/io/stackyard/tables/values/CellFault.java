package io.stackyard.tables.values;

import io.stackyard.message.Code;

/** Why a cell or a typed value cannot be read, and what to do. A fault's {0} is the value. */
public enum CellFault implements Code {
  THE_CELL("the cell"),
  FORMAT_AS_TEXT("Format the column as text, and enter or export it again."),
  EMPTY("{0} is empty."),
  FILL_IN("Fill it in, or delete the row."),
  FAILED_FORMULA("{0} is a formula without a value."),
  RECALCULATE("Mend or recalculate it, and save the file again."),
  BROKEN_CODE("{0} has a line break within a code."),
  JOIN_LINES("Write it on one line, or look for a quotation mark that is never closed."),

  CODE_BECAME_DATE("{0} looks like a code that Excel turned into a date."),
  CODE_BECAME_NUMBER("{0} looks like a code that Excel turned into a number, losing digits."),
  DAMAGED_CHARACTER("{0} holds a damaged or invisible character."),
  ENTER_AGAIN("Enter it again, or export as UTF-8."),
  NOT_A_CHOICE("{0} is not allowed."),
  USE_ONE_OF("Use one of {0}."),
  DATE_FOR_NUMBER("{0} is a date, not a number."),
  FORMAT_AS_NUMBERS("Format the column as numbers, and check it."),
  TOO_SMALL("{0} is below {1}, the least allowed."),
  A_MILLION("1 million"),
  TOO_LARGE("{0} is over the limit of {1}."),
  NOT_WHOLE("{0} is not a whole number."),
  DROP_SEPARATOR("If it means thousands, leave out the separator, or set --decimal-mark."),
  ROUND_OR_CHECK_UNIT("Round it, or check its unit."),
  USE_RANGE("Use a number from {0} to {1}."),
  ANY_SIZE("any size"),
  TOO_LONG_AGO("{0} is too long ago to be meant."),
  CHECK_YEAR("Check the year."),
  NOT_YES_OR_NO("{0} is neither yes nor no."),
  WRITE_YES_OR_NO("Write yes or no."),
  TEXT_TOO_LONG("{0} is longer than the limit of 1,000 characters."),
  SHORTEN("Shorten it."),
  NOT_A_SETTING("{0} is not a setting."),
  MERGED("{0} is merged over several rows."),
  GIVE_EACH_QUANTITY("Give each row its own quantity."),
  NO_FACTOR("{0} is not counted in {1}, and {2} has no {3}."),
  GIVE_FACTOR("Give it one in {0}."),
  MIXED_UNITS("{0} is in another unit than an earlier row of {1}."),
  EXPORT_ONE_UNIT("Export one unit for each."),
  OTHER_UNIT("{0} is in another unit than {1} counts in."),
  CONVERT("Convert it."),
  SET_DAY_OR_MONTH_FIRST(
      "Set the date order, with --date-order dmy or --date-order mdy, or write dates as 2026-03-02."),
  AMBIGUOUS_YEAR("{0} is ambiguous: the year may be first or last."),
  SET_DATE_ORDER("Set the date order, with --date-order dmy, mdy or ymd."),
  OTHER_DATE_ORDER("{0} is no date with the {1} first, which is the order of this file."),
  USE_ONE_DATE_ORDER("Write all dates in one order, and check any --date-order."),
  DATES_DISAGREE(
      "{0} is one of several dates that disagree on whether the day or the month is first."),
  AMBIGUOUS_DATE("{0} is ambiguous: it is {1} with the day first, and {2} with the month first."),
  NOT_A_DATE("{0} is not a date."),
  FORMAT_AS_DATES(
      "It looks like Excel's number for a day. Format the column as dates, and save again."),
  WRITE_ISO_DATE("Write it as 2026-03-02."),
  AMBIGUOUS_NUMBER("{0} is ambiguous: it may be {1} or {2}."),
  SET_DECIMAL_MARK("Set the decimal mark, with --decimal-mark point or --decimal-mark comma."),
  NOT_A_NUMBER("{0} is not a number."),
  WRITE_DIGITS("Write it in digits, without a unit.");

  private final String english;

  CellFault(String english) {
    this.english = english;
  }

  @Override
  public String english() {
    return english;
  }
}
