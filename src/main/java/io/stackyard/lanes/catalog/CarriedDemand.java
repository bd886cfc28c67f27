package io.stackyard.lanes.catalog;

import io.stackyard.tables.DataSet;
import io.stackyard.tables.Row;
import io.stackyard.tables.Table;
import io.stackyard.tables.TableSpec;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.IntStream;

/**
 * How the demand in {@code flows} differs from the forecast that it came from. Pallets that left
 * early are less, and demand that was put off is more. Period 0 has what no period has taken yet.
 * The sum is what a product is owed, and is carried into the next forecast.
 */
public final class CarriedDemand {
  private static final int WAITING = 0;

  private CarriedDemand() {}

  /** By product, the demand that no period is left to meet. */
  public static Map<String, Integer> unmet(DataSet tables) {
    Map<String, Integer> unmet = new TreeMap<>();
    byProduct(tables, LaneTables.CARRIED, LaneColumn.CARRIED)
        .forEach((product, periods) -> unmet.put(product, periods.getOrDefault(WAITING, 0)));
    unmet.values().removeIf(pallets -> pallets <= 0);
    return unmet;
  }

  /**
   * @param left by product, the pallets that left in the period between these tables
   */
  public static Table afterPeriod(DataSet before, DataSet after, Map<String, Integer> left) {
    Map<String, Map<Integer, Integer>> carried =
        byProduct(before, LaneTables.CARRIED, LaneColumn.CARRIED);
    Map<String, Map<Integer, Integer>> was = byProduct(before, LaneTables.FLOWS, LaneColumn.DEMAND);
    Map<String, Map<Integer, Integer>> is = byProduct(after, LaneTables.FLOWS, LaneColumn.DEMAND);
    List<List<String>> rows = new ArrayList<>();
    for (String product : before.table(LaneTables.PRODUCTS).names(LaneColumn.PRODUCT.spelling())) {
      Map<Integer, Integer> own = carried.getOrDefault(product, Map.of());
      Map<Integer, Integer> forecast = new TreeMap<>(was.getOrDefault(product, Map.of()));
      own.forEach((period, pallets) -> forecast.merge(period, -pallets, Integer::sum));
      Map<Integer, Integer> next = new TreeMap<>(is.getOrDefault(product, Map.of()));
      forecast.entrySet().stream()
          .filter(each -> each.getKey() > 1)
          .forEach(each -> next.merge(each.getKey() - 1, -each.getValue(), Integer::sum));
      next.put(
          WAITING,
          sum(own) + forecast.getOrDefault(1, 0) - left.getOrDefault(product, 0) - sum(next));
      add(rows, product, next);
    }
    return Table.of(LaneTables.CARRIED, rows);
  }

  /**
   * The imported flows with what each product is owed. A product whose demand is as the site had it
   * comes from a download, and has that in it already.
   */
  public static DataSet intoNewFlows(DataSet before, DataSet imported) {
    Map<String, Map<Integer, Integer>> had = byProduct(before, LaneTables.FLOWS, LaneColumn.DEMAND);
    Map<String, Map<Integer, Integer>> demand =
        byProduct(imported, LaneTables.FLOWS, LaneColumn.DEMAND);
    List<Row> flows = new ArrayList<>(imported.rows(LaneTables.FLOWS));
    List<List<String>> rows = new ArrayList<>();
    byProduct(before, LaneTables.CARRIED, LaneColumn.CARRIED)
        .forEach(
            (product, own) -> {
              boolean downloaded =
                  had.containsKey(product) && had.get(product).equals(demand.get(product));
              add(rows, product, downloaded ? own : carry(product, sum(own), flows, imported));
            });
    return imported
        .with(new Table(LaneTables.FLOWS, flows))
        .with(Table.of(LaneTables.CARRIED, rows));
  }

  /** Early pallets come off the first demand. Late ones go where no later demand needs them. */
  private static Map<Integer, Integer> carry(
      String product, int owed, List<Row> flows, DataSet tables) {
    List<Integer> own =
        IntStream.range(0, flows.size())
            .filter(i -> flows.get(i).text(LaneColumn.PRODUCT).equalsIgnoreCase(product))
            .boxed()
            .sorted(Comparator.comparingInt(i -> flows.get(i).whole(LaneColumn.PERIOD)))
            .toList();
    int[] spare = new int[own.size()];
    int held =
        tables.rows(LaneTables.STOCK).stream()
            .filter(row -> row.text(LaneColumn.PRODUCT).equalsIgnoreCase(product))
            .mapToInt(row -> row.whole(LaneColumn.PALLETS))
            .sum();
    for (int i = 0; i < spare.length; i++) {
      held +=
          flows.get(own.get(i)).whole(LaneColumn.SUPPLY)
              - flows.get(own.get(i)).whole(LaneColumn.DEMAND);
      spare[i] = held;
    }
    Map<Integer, Integer> carried = new TreeMap<>();
    int left = owed;
    for (int i = 0; i < spare.length && left != 0; i++) {
      Row flow = flows.get(own.get(i));
      int free = Arrays.stream(spare, i, spare.length).min().orElseThrow() - (owed - left);
      int more =
          left < 0
              ? Math.max(left, -flow.whole(LaneColumn.DEMAND))
              : Math.max(0, Math.min(left, free));
      flows.set(
          own.get(i),
          flow.with(LaneColumn.DEMAND, Integer.toString(flow.whole(LaneColumn.DEMAND) + more)));
      carried.merge(flow.whole(LaneColumn.PERIOD), more, Integer::sum);
      left -= more;
    }
    carried.put(WAITING, left);
    return carried;
  }

  private static void add(List<List<String>> rows, String product, Map<Integer, Integer> periods) {
    periods.forEach(
        (period, pallets) -> {
          if (pallets != 0) {
            rows.add(List.of(period.toString(), product, pallets.toString()));
          }
        });
  }

  private static int sum(Map<Integer, Integer> periods) {
    return periods.values().stream().mapToInt(pallets -> pallets).sum();
  }

  private static Map<String, Map<Integer, Integer>> byProduct(
      DataSet tables, TableSpec spec, LaneColumn column) {
    Map<String, Map<Integer, Integer>> all = new LinkedHashMap<>();
    for (Row row : tables.rows(spec)) {
      all.computeIfAbsent(row.text(LaneColumn.PRODUCT), first -> new TreeMap<>())
          .merge(row.whole(LaneColumn.PERIOD), row.whole(column), Integer::sum);
    }
    return all;
  }
}
