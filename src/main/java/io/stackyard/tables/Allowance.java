package io.stackyard.tables;

/** The memory that a reading may take. It is asked before anything large is kept. */
public interface Allowance {
  /** For a command, which has its heap to itself. */
  Allowance UNLIMITED =
      new Allowance() {
        @Override
        public void claimRows(String file, long rows, int columns) {}

        @Override
        public void claimBytes(String file, long bytes) {}
      };

  /** Throws {@link BadInputException} if a table of this size cannot be taken. */
  void claimRows(String file, long rows, int columns);

  /** Likewise, for a part of a workbook that cannot be streamed. */
  void claimBytes(String file, long bytes);
}
