package io.stackyard.bins.catalog;

import io.stackyard.catalog.Planner;
import io.stackyard.catalog.SiteKind;
import io.stackyard.message.Message;
import io.stackyard.tables.Column;
import io.stackyard.tables.ColumnName;
import io.stackyard.tables.DataSet;
import io.stackyard.tables.Problems;
import io.stackyard.tables.Schema;
import io.stackyard.tables.TableSpec;
import java.util.List;

/** The smallest kind of site: parcels, which go into bins of one size. */
public final class BinSite implements SiteKind {
  enum BinColumn implements ColumnName {
    PARCEL,
    LITRES
  }

  static final int BIN_LITRES = 10;
  static final TableSpec PARCELS =
      TableSpec.required("parcels", Column.text(BinColumn.PARCEL), Column.whole(BinColumn.LITRES));

  @Override
  public String name() {
    return "bins";
  }

  @Override
  public Schema schema() {
    return Schema.of(PARCELS);
  }

  @Override
  public List<Planner<?>> planners() {
    return List.of(new NextFit());
  }

  @Override
  public void checkRules(DataSet data) {
    Problems problems = new Problems();
    data.rows(PARCELS).stream()
        .filter(row -> row.whole(BinColumn.LITRES) > BIN_LITRES)
        .forEach(
            row ->
                problems.add(
                    row.problem(
                        BinColumn.LITRES,
                        Message.verbatim("it fits no bin."),
                        Message.verbatim("Split it."))));
    problems.throwIfAny();
  }
}
