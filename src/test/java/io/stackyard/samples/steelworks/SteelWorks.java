package io.stackyard.samples.steelworks;

import io.stackyard.routes.catalog.RouteInput;
import io.stackyard.routes.catalog.RouteTables;
import io.stackyard.routes.model.Item;
import io.stackyard.routes.model.RouteProblem;
import io.stackyard.routes.search.PolicySimulation;
import io.stackyard.routes.search.Rule;
import io.stackyard.routes.search.Timeline;
import io.stackyard.samples.steelworks.Grounds.Hall;
import io.stackyard.tables.DataSet;
import io.stackyard.tables.Sheet;
import io.stackyard.tables.SheetWriter;
import io.stackyard.tables.reader.DataSetReader;
import java.io.IOException;
import java.nio.file.Path;
import java.time.LocalDateTime;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Random;

/**
 * A made-up steelworks. Each SKU is rolled in campaigns, which top its stock up to the demand that
 * is expected until the next one.
 *
 * @param scale 1 for 580 items a day
 * @param safetyDays the stock left when a campaign starts, in days of demand
 */
public record SteelWorks(long seed, int days, double scale, double safetyDays) {
  public static final SteelWorks SAMPLE = new SteelWorks(1, 70, 0.04, 9);

  private record Type(String name, double share, int cycleDays) {}

  private static final LocalDateTime START = LocalDateTime.of(2025, 9, 1, 0, 0);
  private static final int WARM_UP = 10;
  private static final int ITEMS_A_DAY = 580;
  private static final List<Type> TYPES =
      List.of(
          new Type("A-Runner", 0.3, 6),
          new Type("A-Repeater", 0.3, 14),
          new Type("B-Repeater", 0.2, 20),
          new Type("B-Stranger", 0.14, 25),
          new Type("C-Stranger", 0.06, 30));
  private static final List<String> COLOURS = List.of("Black", "Red", "Amber", "Green", "Blue");
  private static final List<Integer> WINDOWS = List.of(3, 6, 10, 17, 31);
  private static final double[] COLOUR_SHARES_UP_TO = {0.04, 0.54, 0.83, 0.98, 1};

  public static void main(String[] args) throws IOException {
    SAMPLE.writeInUse(Path.of(args[0]));
  }

  public Path write(Path folder) throws IOException {
    Random random = new Random(seed);
    List<List<Object>> items = new ArrayList<>();
    List<List<Object>> requests = new ArrayList<>();
    for (Hall outbound : Grounds.OUTBOUNDS) {
      double[] weeks = random.doubles(days / 7 + 1, 0.5, 1.5).toArray();
      for (Type type : TYPES) {
        double rate = scale * ITEMS_A_DAY * outbound.demand() * type.share();
        List<Double> calls = new ArrayList<>();
        for (double day = WARM_UP - Math.log(random.nextDouble()) / rate; day < days; ) {
          calls.add(day);
          requests.add(List.of(time(day), outbound.name(), type.name()));
          day -= Math.log(random.nextDouble()) / (rate * weeks[(int) day / 7]);
        }
        campaigns(random, type, rate, calls)
            .forEach(day -> items.add(item(random, day, outbound, type)));
      }
    }
    Comparator<List<Object>> byTime = Comparator.comparing(row -> (LocalDateTime) row.get(0));
    items.sort(byTime);
    requests.sort(byTime);
    for (int row = 0; row < items.size(); row++) {
      items.get(row).add(0, "C" + (100_001 + row));
    }
    List<Sheet> sheets = new ArrayList<>(Grounds.sheets(scale));
    sheets.add(new Sheet("items", RouteTables.ITEMS.headers(), items));
    sheets.add(new Sheet("requests", RouteTables.REQUESTS.headers(), requests));
    sheets.add(
        Sheet.of(
            "colours",
            RouteTables.COLOURS.headers(),
            COLOURS,
            colour -> List.of(colour, WINDOWS.get(COLOURS.indexOf(colour)))));
    SheetWriter.folder(sheets, folder);
    return folder;
  }

  /** The days on which a SKU's items are made. The first campaign falls in the warm-up. */
  private List<Double> campaigns(Random random, Type type, double rate, List<Double> calls) {
    List<Double> made = new ArrayList<>();
    double start = random.nextDouble() * WARM_UP / 2;
    double next = WARM_UP + random.nextDouble() * type.cycleDays();
    while (start < days) {
      double until = start;
      long stock = made.size() - calls.stream().filter(day -> day < until).count();
      long batch = Math.round(rate * (next - Math.max(start, WARM_UP) + safetyDays)) - stock;
      for (int item = 0; item < batch; item++) {
        made.add(start + (next - start) / 4 * item / batch);
      }
      start = next;
      next += type.cycleDays() * (0.8 + 0.4 * random.nextDouble());
    }
    return made.stream().filter(day -> day < days).toList();
  }

  private static List<Object> item(Random random, double day, Hall outbound, Type type) {
    double draw = random.nextDouble();
    int colour = (int) Arrays.stream(COLOUR_SHARES_UP_TO).filter(share -> share <= draw).count();
    return new ArrayList<>(
        List.of(
            time(day),
            random.nextDouble() < 0.7 ? Grounds.HOT_MILL : Grounds.COLD_MILL,
            outbound.name(),
            random.nextDouble() < 0.03 ? Grounds.WORKSHOP : "",
            outbound.dry() && random.nextDouble() < 0.7,
            outbound.hot() && random.nextDouble() < 0.65,
            type.name(),
            COLOURS.get(colour)));
  }

  private static LocalDateTime time(double day) {
    return START.plusMinutes((long) (day * 24 * 60));
  }

  /** Also writes the items that are left at the end, as the present fill. */
  public Path writeInUse(Path folder) throws IOException {
    DataSet data = DataSetReader.read(write(folder), RouteTables.SCHEMA);
    RouteProblem problem = new RouteInput(data).problem();
    PolicySimulation run = new Rule.Closest(true).simulate(new Timeline(problem));
    List<List<Object>> stored = new ArrayList<>();
    for (int row = 0; row < problem.items().size(); row++) {
      Item item = problem.items().get(row);
      if (!run.pickedUp(row)) {
        stored.add(
            List.of(
                item.name(),
                problem.network().name(run.place(row)),
                data.rows(RouteTables.ITEMS).get(row).dateTime("produced"),
                problem.network().name(item.sku().outbound()),
                item.sku().type(),
                item.route().rests(),
                item.route().needsRepair(),
                ""));
      }
    }
    SheetWriter.folder(List.of(new Sheet("stored", RouteTables.STORED.headers(), stored)), folder);
    return folder;
  }
}
