package io.stackyard.bins.catalog;

import io.stackyard.bins.catalog.BinSite.BinColumn;
import io.stackyard.catalog.Figure;
import io.stackyard.catalog.Option;
import io.stackyard.catalog.Options;
import io.stackyard.catalog.Planner;
import io.stackyard.solver.BrokenRuleException;
import io.stackyard.solver.Progress;
import io.stackyard.tables.DataSet;
import io.stackyard.tables.Row;
import io.stackyard.tables.Sheet;
import java.util.ArrayList;
import java.util.List;

/** Puts each parcel into the last bin, or into a new one. */
final class NextFit implements Planner<NextFit.Packing> {
  /** The litres in each bin. */
  public record Packing(List<Integer> loads) {}

  @Override
  public String name() {
    return "pack";
  }

  @Override
  public String description() {
    return "Packs parcels into bins.";
  }

  @Override
  public List<Option> options() {
    return List.of();
  }

  @Override
  public Class<Packing> resultType() {
    return Packing.class;
  }

  @Override
  public Packing solve(DataSet data, Options options, Progress progress) {
    List<Integer> loads = new ArrayList<>();
    for (Row parcel : data.rows(BinSite.PARCELS)) {
      int litres = parcel.whole(BinColumn.LITRES);
      int last = loads.size() - 1;
      if (last < 0 || loads.get(last) + litres > BinSite.BIN_LITRES) {
        loads.add(litres);
      } else {
        loads.set(last, loads.get(last) + litres);
      }
    }
    return new Packing(loads);
  }

  @Override
  public void check(DataSet data, Options options, Packing result) {
    if (result.loads().stream().anyMatch(litres -> litres > BinSite.BIN_LITRES)) {
      throw new BrokenRuleException("A bin overflows.");
    }
  }

  @Override
  public String summary(DataSet data, Packing result) {
    return result.loads().size() + " bins";
  }

  @Override
  public List<Figure> figures(Packing result) {
    return List.of(new Figure("bins", result.loads().size()));
  }

  @Override
  public List<Sheet> sheets(DataSet data, Packing result) {
    return List.of(
        new Sheet(
            "bins", List.of("litres"), result.loads().stream().map(List::<Object>of).toList()));
  }
}
