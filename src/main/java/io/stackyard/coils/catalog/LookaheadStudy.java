package io.stackyard.coils.catalog;

import io.stackyard.catalog.Option;
import io.stackyard.catalog.Options;
import io.stackyard.tables.Column;
import io.stackyard.tables.DataSet;
import java.util.List;
import java.util.SortedSet;
import java.util.stream.Stream;

/** The value of information: Table 12 of Schneeberger, Doerner and Schilde. */
public final class LookaheadStudy extends CoilStudy {
  public static final String NAME = "coils-lookahead";

  @Override
  public String name() {
    return NAME;
  }

  @Override
  public String description() {
    return "Shows how many coil relocations are saved by knowing more days in advance.";
  }

  @Override
  public List<Option> options() {
    return List.of(
        METHOD,
        new Option(
            Column.text(CoilOption.DAYS_KNOWN),
            "0,1,2,5,10,15,20,30,40",
            "The days known to compare with knowing all."));
  }

  @Override
  public List<String> parts(DataSet data, Options options) {
    SortedSet<Integer> partial =
        days(options, CoilOption.DAYS_KNOWN).headSet(WorksReader.read(data).days() - 1);
    return Stream.concat(partial.stream(), Stream.of(ALL)).map(known -> part(known, 0)).toList();
  }
}
