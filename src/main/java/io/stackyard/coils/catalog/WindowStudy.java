package io.stackyard.coils.catalog;

import io.stackyard.catalog.Option;
import io.stackyard.catalog.Options;
import io.stackyard.tables.Column;
import io.stackyard.tables.DataSet;
import java.util.List;
import java.util.SortedSet;
import java.util.stream.Stream;

/** Wider dispatch windows, with nothing and with all known: Table 13 of the paper. */
public final class WindowStudy extends CoilStudy {
  public static final String NAME = "coils-windows";

  @Override
  public String name() {
    return NAME;
  }

  @Override
  public String description() {
    return "Shows how many coil relocations are saved by wider dispatch windows.";
  }

  @Override
  public List<Option> options() {
    return List.of(
        METHOD,
        new Option(
            Column.text(CoilOption.WIDEN_BY),
            "1,2,3",
            "The days to add to each end of every window."));
  }

  @Override
  public List<String> parts(DataSet data, Options options) {
    SortedSet<Integer> widths = days(options, CoilOption.WIDEN_BY);
    widths.add(0);
    return widths.stream().flatMap(by -> Stream.of(part(0, by), part(ALL, by))).toList();
  }
}
