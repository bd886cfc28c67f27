package io.stackyard.samples.cannery;

import io.stackyard.lanes.catalog.LaneTables;
import io.stackyard.tables.Sheet;
import io.stackyard.tables.SheetWriter;
import io.stackyard.tables.TableSpec;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;

/**
 * A made-up cannery's week. Each floor has a small front near the lift and a large back, a few
 * products make most of the volume, and orders rise towards the weekend.
 */
public record Cannery(long seed, int products, int floors, int depth) {
  public static final Cannery SAMPLE = new Cannery(1, 36, 3, 5);

  private static final List<String> GOODS =
      List.of(
          "Tomatoes",
          "Beans",
          "Peas",
          "Corn",
          "Lentils",
          "Peaches",
          "Chickpeas",
          "Carrots",
          "Pears");
  private static final double[] ORDERS_BY_DAY = {0.14, 0.17, 0.19, 0.23, 0.27};
  private static final int WEEKLY_PER_PRODUCT = 18;
  private static final int FRONT_PLACES_PER_PRODUCT = 10;

  /** Writes the sample to the given folder. */
  public static void main(String[] folder) throws IOException {
    SAMPLE.write(Path.of(folder[0]));
  }

  public Path write(Path folder) throws IOException {
    Files.createDirectories(folder);
    SheetWriter.folder(sheets(), folder);
    return folder;
  }

  private List<Sheet> sheets() {
    Random random = new Random(seed);
    List<List<Object>> classes = classes();
    int[] free = classes.stream().mapToInt(row -> (int) row.get(2) * 4 / 5).toArray();
    List<List<Object>> names = new ArrayList<>();
    List<List<Object>> stock = new ArrayList<>();
    List<List<Object>> flows = new ArrayList<>();
    double shares = IntStream.range(0, products).mapToDouble(this::share).sum();
    for (int p = 0; p < products; p++) {
      String name = GOODS.get(p % GOODS.size()) + " " + (200 + 100 * (p / GOODS.size())) + " g";
      int weekly = (int) Math.ceil(WEEKLY_PER_PRODUCT * products * share(p) / shares);
      names.add(List.of(name, Math.round(100 * share(p) / share(0)) / 100.0));
      int held = 0;
      int wanted = (int) (weekly * (0.3 + 0.5 * random.nextDouble()));
      for (int c = random.nextInt(free.length); held < wanted; c = (c + 1) % free.length) {
        int pallets = Math.min(wanted - held, free[c] * depth);
        free[c] -= (pallets + depth - 1) / depth;
        held += pallets;
        if (pallets > 0) {
          stock.add(List.of(name, classes.get(c).get(0), pallets));
        }
      }
      flows.addAll(flows(name, weekly, held, random));
    }
    flows.sort(Comparator.comparingInt(row -> (int) row.get(0)));
    return List.of(
        sheet(LaneTables.CLASSES, classes),
        sheet(LaneTables.PRODUCTS, names),
        sheet(LaneTables.STOCK, stock),
        sheet(LaneTables.FLOWS, flows));
  }

  private double share(int rank) {
    return 1 / (0.04 + (double) rank / products);
  }

  private List<List<Object>> classes() {
    int frontLanes = FRONT_PLACES_PER_PRODUCT * products / floors / depth;
    List<List<Object>> classes = new ArrayList<>();
    for (int floor = 1; floor <= floors; floor++) {
      classes.add(
          List.of(
              "Front " + floor,
              floor,
              frontLanes,
              depth,
              8 + 2 * floor,
              9 + 2 * Math.abs(floor - 2),
              "no"));
    }
    for (int floor = 1; floor <= floors; floor++) {
      classes.add(
          List.of(
              "Back " + floor,
              floor,
              2 * frontLanes,
              depth,
              21 + 2 * floor,
              22 + 2 * Math.abs(floor - 2),
              "yes"));
    }
    return classes;
  }

  /** A product is canned on a few days. Its first batch may come out larger than planned. */
  private static List<List<Object>> flows(String name, int weekly, int opening, Random random) {
    int days = ORDERS_BY_DAY.length;
    int[] supply = new int[days];
    int batches = Math.min(days, 1 + weekly / 7);
    for (int pallet = 0, first = random.nextInt(days); pallet < weekly; pallet++) {
      supply[(first + 2 * random.nextInt(batches)) % days]++;
    }
    List<List<Object>> flows = new ArrayList<>();
    int held = opening;
    int extra = weekly > 20 ? 3 : 1;
    for (int day = 0; day < days; day++) {
      held += supply[day];
      int demand =
          Math.min(
              held, (int) Math.round(weekly * ORDERS_BY_DAY[day] * (0.5 + random.nextDouble())));
      held -= demand;
      if (supply[day] + demand > 0) {
        flows.add(List.of(day + 1, name, supply[day], supply[day] > 0 ? extra : 0, demand));
      }
      extra = supply[day] > 0 ? 0 : extra;
    }
    return flows;
  }

  private static Sheet sheet(TableSpec spec, List<List<Object>> rows) {
    return new Sheet(spec.name(), spec.headers(), rows);
  }
}
