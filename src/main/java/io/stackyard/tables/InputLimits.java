package io.stackyard.tables;

import io.stackyard.message.Message;

/** The stated limits of what is read. */
public final class InputLimits {
  public static final long FILE_BYTES = 100_000_000;
  public static final long UNPACKED_BYTES = 1_000_000_000;
  public static final int ROWS = 2_000_000;
  public static final int CELL_CHARACTERS = 1_000;

  public static final Message LONG_CELL = FileFault.CELL_TOO_LONG.message();

  private InputLimits() {}

  public static BadInputException fileTooLarge(String file) {
    return BadInputException.inFile(
        file, FileFault.FILE_TOO_LARGE.message(), FileFault.EXPORT_LESS.message());
  }

  public static BadInputException unpacksTooLarge(String file) {
    return BadInputException.inFile(
        file, FileFault.UNPACKS_TOO_LARGE.message(), FileFault.EXPORT_LESS.message());
  }

  public static BadInputException tooManyRows(String file, String sheet) {
    Message cause = FileFault.TOO_MANY_ROWS.message();
    return new BadInputException(
        new Problem(file, sheet, 0, "", "", cause, FileFault.EXPORT_SHORTER_PERIOD.message()));
  }

  public static BadInputException cellTooLong(String file, String sheet, int row, String column) {
    Message fix = FileFault.SHORTEN_CELL.message();
    return new BadInputException(new Problem(file, sheet, row, column, "", LONG_CELL, fix));
  }

  public static boolean isTooLong(String cell) {
    return cell.length() > CELL_CHARACTERS
        && cell.codePointCount(0, cell.length()) > CELL_CHARACTERS;
  }
}
