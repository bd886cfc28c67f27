package io.stackyard.tables;

import io.stackyard.message.Code;

/** What is wrong with a table's headers, rows or names, and what to do. */
public enum TableFault implements Code {
  ONE_MORE_PROBLEM("There is 1 more problem."),
  MORE_PROBLEMS("There are {0} more problems."),
  SHEET("{0} sheet {1}"),
  ROW("{0} row {1}"),
  ROWS("{0} rows {1}"),
  MORE_ROWS("{0} rows {1} and {2} more"),
  COLUMN("column {0}"),
  ADD_TABLE("Add a file or sheet of this name, with the columns {0}."),
  MISSING_TABLE("this table is missing."),
  TABLE_NOT_ENTERED("The table {0} is missing. Enter it on the Tables page, or import it."),
  SETTING_NOT_ENTERED("The setting {0} is missing. Enter it on the Tables page, or import it."),
  MISSING_SETTING("the setting {0} is missing."),
  ADD_SETTING("Add it, with a value."),
  KEY_WITH("{0} with {1}"),
  LISTED_TWICE("{0} is listed twice, first in row {1}."),
  KEEP_ONE_ROW("Keep one of the rows."),
  NAME_LACKING("{0} lacks a name beside the {1}."),
  ADD_NAME("Add it."),
  UNKNOWN_NAME("{0} is not in {1}."),
  ADD_OR_CORRECT("Add it there, or correct it here."),
  DID_YOU_MEAN("Did you mean {0}?"),
  MAY_BE_DOCK("If it is a dock, mark it as the side area, with --side or on the Import page."),
  NO_SUCH("There is no {0} {1}."),
  CHECK_SPELLING("Check its spelling."),
  HEADER_NEEDED("A table without rows still needs its header: {0}."),
  EMPTY_FILE("it is empty."),
  MATCH_HEADER("Rename its header, or match it with --columns or on the Import page."),
  CONTESTED_COLUMN("more than one header stands for this column, among {0}."),
  CHOOSE_HEADER("Remove one, or choose with --columns or on the Import page."),
  MISSING_COLUMN("this column is missing."),
  UNKNOWN_HEADERS("Unknown headers: {0}."),
  ADD_COLUMN("Add it."),
  NAME_THE_TABLE(
      "Name it after its table, or say which it is: with --table, with ?table= or on the Import page."),
  MAY_BE_TABLE("it may be the table {0}."),
  READ_ELSEWHERE("the table {0} was read from {1}."),
  HIDDEN_SHEET("it is hidden, and the table {0} was read from {1}."),
  UNREAD_STATUS("this column is not read, but {0} looks like a status that may hold stock back."),
  UNREAD_EXPIRY("this column is not read, but {0} looks like an expiry date."),
  UNKNOWN_STATUS("{0} is a status that is not known."),
  SAY_STATUS(
      "Say once whether it holds stock back: on the Import page, or with the header {0} in --columns."),
  SAY_WHAT_IT_IS(
      "Say once whether it is {0} or can be ignored: on the Import page, or with --columns."),
  TABLE_TWICE("the table {0} is there twice, also in {1}."),
  KEEP_ONE_TABLE("Keep one of them."),
  NO_HEADER_FOR("it has no header for {0}."),
  MAY_HOLD_TABLE("it may hold the missing table {0}, but was not read: {1}"),
  OR_LEAVE_OUT("{0} If it is something else, leave it out."),
  NO_SUCH_TABLE("{0} is no table. Use one of {1}."),
  NOT_READ("{0} was not read: {1}"),
  ZIP_NOT_ALONE("a zip is read only by itself."),
  NO_TABLE_FILE("it is no CSV file or workbook."),
  NOT_NAMED_AFTER_TABLE("it is not named after a table."),
  UNKNOWN_IN_MAPPING("{0} is no {1}."),
  NAME_AFTER_TABLES("Name each file or sheet after its table: {0}."),
  NO_KNOWN_TABLE("it holds no table that is known."),
  SURPLUS_CELLS("it has more cells than the header, such as {0}."),
  QUOTE_DELIMITER(
      "Put quotation marks around a cell that holds the delimiter, or name the column."),
  LONE_CELL("the row holds only {0}."),
  DELETE_NOTE("Delete it if it is a note, or fill in the other cells."),
  WRONG_TOTAL("this looks like a total ({0}), but the rows beside it do not add up to {1}."),
  CHECK_EXPORT("Check that the export is complete, or delete the row.");

  private final String english;

  TableFault(String english) {
    this.english = english;
  }

  @Override
  public String english() {
    return english;
  }
}
