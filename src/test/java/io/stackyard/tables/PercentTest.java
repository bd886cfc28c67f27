package io.stackyard.tables;

import static org.assertj.core.api.Assertions.assertThat;

import io.stackyard.tables.grid.WorkbookNumbers;
import io.stackyard.tables.values.BadCell;
import io.stackyard.tables.values.Cell;
import io.stackyard.tables.values.DateOrder;
import io.stackyard.tables.values.DecimalMark;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** 130% is 1.3 in a column of shares, and 130 in one of percentages. */
class PercentTest {
  private static final Column SHARE = Column.decimal("turnover");
  private static final Column PERCENTAGE = Column.decimal("storage_percent");

  private final CellParser parser =
      new CellParser(DateOrder.YMD, DateOrder.YMD, DecimalMark.POINT, null);

  @ParameterizedTest
  @CsvSource({"130%, 1.3, 130", "12.5 %, 0.125, 12.5", "130, 130, 130"})
  void typed(String text, String share, String percentage) throws BadCell {
    assertReads(Cell.of(Cell.Kind.TEXT, text), share, percentage);
  }

  @ParameterizedTest
  @CsvSource({
    "1.3, 0%, 1.3, 130",
    "130, 0\" %\", 130, 130",
    "130, 0\\%, 130, 130",
    "130, General, 130, 130"
  })
  void inAWorkbook(double value, String format, String share, String percentage) throws BadCell {
    assertReads(new WorkbookNumbers(false).cell(value, 200, format), share, percentage);
  }

  private void assertReads(Cell cell, String share, String percentage) throws BadCell {
    assertThat(parser.parse(SHARE, cell)).isEqualTo(share);
    assertThat(parser.parse(PERCENTAGE, cell)).isEqualTo(percentage);
  }
}
