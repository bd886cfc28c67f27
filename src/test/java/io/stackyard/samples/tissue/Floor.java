package io.stackyard.samples.tissue;

import io.stackyard.tables.Sheet;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.stream.IntStream;

/** The blocks of stacks, filled with runs of one product and with gaps of empty stacks. */
final class Floor {
  private static final int BLOCKS = 29;
  private static final int DEPARTMENTS = 4;
  private static final double EMPTY_SHARE = 0.17;
  private static final int OLDEST_DAYS = 45;

  private record Slot(String block, int position, String department, int capacity) {
    String name() {
      return String.format(Locale.ROOT, "%s-%02d", block, position);
    }
  }

  private record Run(int product, List<Slot> slots, LocalDate received) {}

  private final Assortment assortment;
  private final Random random;
  private final List<Slot> slots = new ArrayList<>();
  private final List<Run> runs = new ArrayList<>();
  private final List<List<Object>> lots = new ArrayList<>();
  private final int[] held;
  private int empty;

  Floor(TissueMill mill, Assortment assortment, Random random) {
    this.assortment = assortment;
    this.random = random;
    held = new int[assortment.size()];
    int blocks = BLOCKS * mill.warehouses();
    List<Integer> sizes = new ArrayList<>(IntStream.range(0, blocks).boxed().toList());
    Collections.shuffle(sizes, random);
    for (int block = 0; block < blocks; block++) {
      String name = String.format(Locale.ROOT, blocks < 100 ? "B%02d" : "B%03d", block + 1);
      fill(
          block(
              name,
              "D" + (1 + block * DEPARTMENTS / blocks),
              sizes.get(block) % BLOCKS,
              mill.uneven()));
    }
    runs.sort(Comparator.comparing(Run::received));
    Map<Integer, Run> newest = new HashMap<>();
    runs.forEach(run -> newest.put(run.product(), run));
    runs.forEach(run -> store(run, run.equals(newest.get(run.product()))));
  }

  /** From 15 to 65 stacks, mostly few, of 8 to 17 columns. */
  private List<Slot> block(String name, String department, int size, boolean pillars) {
    int stacks = 15 + (int) (50 * StrictMath.pow(size / (BLOCKS - 1.0), 2.5));
    int capacity = 8 + 7 * size % 10;
    List<Slot> block = new ArrayList<>();
    for (int position = 1; position <= stacks; position++) {
      int lost = pillars && random.nextInt(6) == 0 ? 1 + random.nextInt(4) : 0;
      block.add(new Slot(name, position, department, capacity - lost));
    }
    slots.addAll(block);
    return block;
  }

  private void fill(List<Slot> block) {
    String department = block.get(0).department();
    for (int from = 0; from < block.size(); ) {
      int length = 1 + random.nextInt(5);
      // The chance of a gap steers every seed towards the same share of empty stacks.
      int seen = slots.size() - block.size() + from;
      if (random.nextDouble() < (empty < EMPTY_SHARE * seen ? 0.35 : 0.08)) {
        empty += Math.min(length, block.size() - from);
      } else {
        int product =
            assortment.draw(1, p -> assortment.demand(p) * liking(p, department), random)[0];
        length += assortment.productClass(product).equals("HR") ? 2 : 0;
        LocalDate received = TissueMill.FIRST_DATE.minusDays(1L + random.nextInt(OLDEST_DAYS));
        runs.add(
            new Run(product, block.subList(from, Math.min(block.size(), from + length)), received));
      }
      from += length;
    }
  }

  private double liking(int product, String department) {
    return switch (assortment.productClass(product)) {
      case "HR" -> department.equals("D4") ? 4 : 0.2;
      case "P" -> department.equals("D1") ? 3 : 0.1;
      default -> 1;
    };
  }

  /** A product's newest run ends in its open stack. */
  private void store(Run run, boolean newest) {
    for (int i = 0; i < run.slots().size(); i++) {
      Slot slot = run.slots().get(i);
      if (newest && i == run.slots().size() - 1) {
        lot(run, slot.name(), 1 + random.nextInt(slot.capacity()));
      } else {
        lot(run, slot.name(), slot.capacity());
        if (i > 0) {
          Slot before = run.slots().get(i - 1);
          lot(run, before.name() + "+" + slot.name(), Math.min(before.capacity(), slot.capacity()));
        }
      }
    }
  }

  private void lot(Run run, String place, int columns) {
    held[run.product()] += columns;
    lots.add(
        List.of(place, assortment.name(run.product()), columns, run.received(), lots.size() + 1));
  }

  /** The columns in stock, by product. */
  int[] held() {
    return held.clone();
  }

  Sheet stacks() {
    return Sheet.of(
        "stacks",
        List.of("stack", "block", "position", "department", "capacity"),
        slots,
        s -> List.of(s.name(), s.block(), s.position(), s.department(), s.capacity()));
  }

  Sheet stock() {
    return new Sheet("stock", List.of("stack", "product", "columns", "received", "sequence"), lots);
  }

  /** Every fifth product is bulky, and fits less in some blocks where it has no stock. */
  Sheet capacities() {
    Set<String> stocked = new HashSet<>();
    runs.forEach(run -> stocked.add(run.product() + run.slots().get(0).block()));
    List<Slot> firsts = slots.stream().filter(slot -> slot.position() == 1).toList();
    List<List<Object>> rows = new ArrayList<>();
    for (int product = 0; product < assortment.size(); product += 5) {
      for (Slot first : firsts) {
        if (random.nextInt(5) == 0 && !stocked.contains(product + first.block())) {
          int ground = first.capacity() - 1 - random.nextInt(3);
          rows.add(List.of(assortment.name(product), first.block(), ground, ground / 2));
        }
      }
    }
    return new Sheet("capacities", List.of("product", "block", "capacity", "top_capacity"), rows);
  }
}
