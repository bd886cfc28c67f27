package io.stackyard.tables.grid;

import io.stackyard.tables.InputLimits;
import io.stackyard.tables.container.TextFile;
import java.io.FilterReader;
import java.io.IOException;
import java.io.PushbackReader;
import java.io.Reader;

/** A file's text, which stops a parser before it buffers an endless row. */
final class RowGuard extends FilterReader {
  private static final int LONGEST_ROW = 2_000_000;

  private final String file;
  private int sinceLastRow;
  private int rows;

  private RowGuard(Reader in, String file) {
    super(in);
    this.file = file;
  }

  /** The text without its byte-order mark. */
  static RowGuard open(TextFile file) throws IOException {
    PushbackReader text = new PushbackReader(file.open());
    int first = text.read();
    while (first == 0xFEFF) {
      first = text.read();
    }
    if (first >= 0) {
      text.unread(first);
    }
    return new RowGuard(text, file.input().name());
  }

  void rowEnded() {
    sinceLastRow = 0;
    rows++;
  }

  @Override
  public int read(char[] buffer, int offset, int length) throws IOException {
    int count = super.read(buffer, offset, length);
    sinceLastRow += count;
    if (sinceLastRow > LONGEST_ROW) {
      throw InputLimits.cellTooLong(file, "", rows + 1, "");
    }
    return count;
  }
}
