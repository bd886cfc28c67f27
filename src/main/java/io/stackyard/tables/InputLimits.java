package io.stackyard.tables;

/** The stated limits of what is read. */
public final class InputLimits {
  public static final long FILE_BYTES = 100_000_000;
  public static final long UNPACKED_BYTES = 1_000_000_000;
  public static final int ROWS = 2_000_000;
  public static final int CELL_CHARACTERS = 1_000;

  public static final String LONG_CELL = "a cell is longer than the limit of 1,000 characters.";

  private InputLimits() {}

  public static BadInputException fileTooLarge(String file) {
    return BadInputException.inFile(
        file, "it is larger than the limit of 100 MB.", "Export only what the plan needs.");
  }

  public static BadInputException unpacksTooLarge(String file) {
    return BadInputException.inFile(
        file, "it unpacks to more than the limit of 1 GB.", "Export only what the plan needs.");
  }

  public static BadInputException tooManyRows(String file, String sheet) {
    String cause = "it has more than the limit of 2 million rows.";
    return new BadInputException(
        new Problem(file, sheet, 0, "", "", cause, "Export a shorter period."));
  }

  public static BadInputException cellTooLong(String file, String sheet, int row, String column) {
    String fix = "Shorten it, or look for a quotation mark that is never closed.";
    return new BadInputException(new Problem(file, sheet, row, column, "", LONG_CELL, fix));
  }

  public static boolean isTooLong(String cell) {
    return cell.length() > CELL_CHARACTERS
        && cell.codePointCount(0, cell.length()) > CELL_CHARACTERS;
  }
}
