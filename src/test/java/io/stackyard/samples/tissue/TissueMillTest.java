package io.stackyard.samples.tissue;

import static org.assertj.core.api.Assertions.assertThat;

import io.stackyard.stacks.catalog.DayMapping;
import io.stackyard.stacks.catalog.StackSite;
import io.stackyard.stacks.catalog.StackTables;
import io.stackyard.stacks.firstfit.FirstFit;
import io.stackyard.stacks.model.Day;
import io.stackyard.stacks.model.Demand;
import io.stackyard.stacks.model.Stack;
import io.stackyard.tables.DataSet;
import io.stackyard.tables.Row;
import io.stackyard.tables.TableSpec;
import io.stackyard.tables.reader.DataSetReader;
import java.io.IOException;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.HashMap;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class TissueMillTest {
  private static final StackSite SITE = new StackSite();

  @TempDir Path folder;

  private static DataSet read(Path source) {
    return SITE.accept(DataSetReader.read(source, SITE.schema()));
  }

  @Test
  void theSampleIsWhatTheGeneratorWrites() throws IOException {
    DataSet written = read(TissueMill.SAMPLE.write(folder));
    DataSet sample = read(Path.of("samples", "tissue"));
    for (TableSpec table : SITE.schema().tables()) {
      assertThat(sample.rows(table).stream().map(Row::cells).toList())
          .isEqualTo(written.rows(table).stream().map(Row::cells).toList());
    }
  }

  @Test
  void anUnevenMillOfTwoWarehousesHasRoomForItsFirstDay() throws IOException {
    DataSet data = read(TissueMill.of(2).withWarehouses(2).withUnevenStacks().write(folder));
    Day day = DayMapping.day(data, TissueMill.FIRST_DATE);
    assertThat(day.layout().stacks().stream().map(Stack::block).distinct()).hasSize(58);
    assertThat(FirstFit.plan(day).unplaced()).isZero();
  }

  @Test
  void aYearShipsOnlyWhatIsInStockAndEndsWithAsMuch() throws IOException {
    DataSet data = read(TissueMill.of(3).withDays(365).write(folder));
    Map<String, Integer> held = new HashMap<>();
    data.rows(StackTables.STOCK)
        .forEach(row -> held.merge(row.text("product"), row.whole("columns"), Integer::sum));
    int before = held.values().stream().mapToInt(Integer::intValue).sum();
    for (LocalDate date : DayMapping.dates(data, StackTables.STORAGE)) {
      for (Demand line : DayMapping.list(data, StackTables.SHIPPING, date)) {
        assertThat(held.merge(line.product(), -line.columns(), Integer::sum)).isNotNegative();
      }
      DayMapping.list(data, StackTables.STORAGE, date)
          .forEach(line -> held.merge(line.product(), line.columns(), Integer::sum));
    }
    assertThat(held.values().stream().mapToInt(Integer::intValue).sum())
        .isBetween(before - 500, before + 500);
  }
}
