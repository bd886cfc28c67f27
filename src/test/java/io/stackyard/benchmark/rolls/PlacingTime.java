package io.stackyard.benchmark.rolls;

import io.stackyard.rolls.catalog.RollMapping;
import io.stackyard.rolls.catalog.RollSite;
import io.stackyard.rolls.model.RollStock;
import io.stackyard.rolls.search.Yard;
import io.stackyard.rolls.search.stocking.Stocker;
import io.stackyard.tables.DataSet;
import io.stackyard.tables.reader.DataSetReader;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/**
 * Prints two times for a case, once the JVM is warm: the microseconds that placing one roll takes,
 * and the milliseconds of a handheld's scan, which starts from the tables.
 */
public final class PlacingTime {
  private static final int ROLLS_PLACED = 12_000;

  private static final int SCANS = 30;

  private PlacingTime() {}

  public static void main(String[] args) {
    RollSite kind = new RollSite();
    DataSet data = kind.accept(DataSetReader.read(Path.of(args[0]), kind.schema()));
    RollStock stock = RollMapping.stock(data);
    List<Integer> arrivals = RollMapping.arrivals(data, stock.warehouse());
    double[] micros = new double[ROLLS_PLACED / arrivals.size() + 3];
    for (int pass = 0; pass < micros.length; pass++) {
      Stocker stocker = new Stocker(Yard.of(stock), Stocker.Method.BEST);
      long start = System.nanoTime();
      arrivals.forEach(stocker::place);
      micros[pass] = (System.nanoTime() - start) / 1e3 / arrivals.size();
    }
    double[] scans =
        IntStream.range(0, SCANS).mapToDouble(i -> scan(data, arrivals.get(0))).toArray();
    System.out.println(median(micros) + " " + median(scans));
  }

  private static double scan(DataSet data, int roll) {
    long start = System.nanoTime();
    new Stocker(Yard.of(RollMapping.stock(data)), Stocker.Method.BEST).suggest(roll, 3, strip -> 0);
    return (System.nanoTime() - start) / 1e6;
  }

  private static double median(double[] values) {
    return Arrays.stream(values).sorted().toArray()[values.length / 2];
  }
}
