package io.stackyard.tables;

import io.stackyard.message.Code;

/** Why a file cannot be read or written at all, and what to do. */
public enum FileFault implements Code {
  CELL_TOO_LONG("a cell is longer than the limit of 1,000 characters."),
  SHORTEN_CELL("Shorten it, or look for a quotation mark that is never closed."),
  FILE_TOO_LARGE("it is larger than the limit of 100 MB."),
  EXPORT_LESS("Export only what the plan needs."),
  UNPACKS_TOO_LARGE("it unpacks to more than the limit of 1 GB."),
  TOO_MANY_ROWS("it has more than the limit of 2 million rows."),
  EXPORT_SHORTER_PERIOD("Export a shorter period."),
  NO_SUCH_ENCODING("{0} is no encoding. Use a name such as windows-1250, cp850 or MacRoman."),
  TOO_LONG_FOR_WORKBOOK("it has more rows than a workbook holds."),
  WRITE_CSV("Write it as CSV."),
  OPEN_DOCUMENT("it is an OpenDocument file."),
  WORD_OR_XLSB("it is a Word document or an XLSB workbook."),
  DAMAGED_FILE("it is damaged or incomplete."),
  SAVE_AGAIN("Save or copy it again."),
  PASSWORD_PROTECTED("it is protected by a password."),
  SAVE_WITHOUT_PASSWORD("Save a copy without one."),
  SAVE_AS_TABLE("Save the table as CSV or XLSX."),
  NOT_A_TABLE("it is {0}, not a table."),
  A_PDF("a PDF document"),
  A_PICTURE("a picture"),
  ANOTHER_ARCHIVE("an archive of another kind than zip"),
  AN_XML_DOCUMENT("an XML document"),
  JSON_OR_RTF("a JSON or RTF document"),
  WRONG_ENCODING("it is damaged, or its encoding is not {0}."),
  DOUBTFUL_ENCODING("its encoding is not certain, and may be {0}."),
  NAME_ENCODING("Save it as CSV UTF-8, or name its encoding, as in --encoding windows-1252."),
  BINARY_FILE("it holds binary data, or UTF-16 without its byte-order mark."),
  UNCLOSED_QUOTE("a cell starts with a quotation mark that is never closed in its row."),
  CLOSE_QUOTE("Close it, write a quotation mark inside a cell twice, and spell out a ditto mark."),
  TOO_MANY_PAGES("it holds over 100 pages."),
  NO_ORDINARY_FILE("it is no ordinary file."),
  NO_SUCH_FILE("there is no such file or folder."),
  NAME_A_SOURCE("Name a folder or zip of CSV files, or a workbook."),
  ZIP_FOR_TABLE("it is a zip, not a table."),
  UNPACK("Unpack it first."),
  UNREADABLE_FILE("it cannot be read."),
  CHECK_PERMISSIONS("Check its permissions, and that no program has it locked."),
  OLD_EXCEL("it is from Excel 95 or earlier."),
  UNREADABLE_WORKBOOK("it is damaged, protected by a password, or no workbook."),
  TOO_MANY_SHEETS("it holds over 100 sheets.");

  private final String english;

  FileFault(String english) {
    this.english = english;
  }

  @Override
  public String english() {
    return english;
  }
}
