package io.stackyard.samples.rolls;

import io.stackyard.rolls.catalog.RollTables;
import io.stackyard.tables.Sheet;
import io.stackyard.tables.SheetWriter;
import io.stackyard.tables.TableSpec;
import java.io.IOException;
import java.math.BigDecimal;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Random;
import java.util.stream.Stream;

/**
 * Makes up a paper mill's roll warehouse. Orders are cut two at a time, some in two lots, and a
 * driver who reads no dates has stocked the first of them.
 */
public final class PaperMill {
  public static final LocalDate FIRST_DAY = LocalDate.of(2027, 3, 1);

  private static final int SHIPPING_DAYS = 15;
  private static final int SMALL_BELOW_MM = 1250;

  private record Made(String roll, String order, int kg, int mm) {}

  private static final class Floor {
    final List<Made> rolls = new ArrayList<>();
    final String name;
    final boolean small;
    int freeKg;

    Floor(String name, boolean small, int freeKg) {
      this.name = name;
      this.small = small;
      this.freeKg = freeKg;
    }
  }

  private final Random random;
  private final List<Floor> floors = new ArrayList<>();
  private final Map<TableSpec, List<List<Object>>> tables = new LinkedHashMap<>();

  /** A strip takes about 25 rolls. An eighth as many rolls again are ordered but not yet due. */
  public PaperMill(long seed, int aisles, int stripsPerAisle, int stocked, int arriving) {
    random = new Random(seed);
    Stream.of(
            RollTables.STRIPS,
            RollTables.ORDERS,
            RollTables.ROLLS,
            RollTables.STOCK,
            RollTables.ARRIVALS)
        .forEach(spec -> tables.put(spec, new ArrayList<>()));
    layOut(aisles, stripsPerAisle);
    List<Made> conveyor = conveyor(lots((stocked + arriving) * 9 / 8));
    stockByHand(conveyor.subList(0, stocked));
    for (int i = 0; i < arriving; i++) {
      add(RollTables.ARRIVALS, i + 1, conveyor.get(stocked + i).roll());
    }
  }

  /** The sample in {@code samples/paper-rolls}. */
  public static PaperMill sample() {
    return new PaperMill(7, 3, 10, 430, 40);
  }

  public static void main(String[] args) throws IOException {
    sample().write(Path.of(args[0]));
  }

  public Path write(Path folder) throws IOException {
    List<Sheet> sheets = new ArrayList<>();
    tables.forEach((spec, rows) -> sheets.add(new Sheet(spec.name(), spec.headers(), rows)));
    SheetWriter.folder(sheets, folder);
    return folder;
  }

  private void layOut(int aisles, int stripsPerAisle) {
    for (int aisle = 0; aisle < aisles; aisle++) {
      int towardsRail = 10 + 80 * aisle / Math.max(1, aisles - 1);
      int capacity = 2000 * random.nextInt(18, 29);
      for (int place = 1; place <= stripsPerAisle; place++) {
        boolean small = place % 9 == 0;
        Floor floor =
            new Floor(format("G%02d-%02d", aisle + 1, place), small, small ? 22_000 : capacity);
        floors.add(floor);
        add(
            RollTables.STRIPS,
            floor.name,
            format("G%02d", aisle + 1),
            floor.freeKg,
            small ? "yes" : "no",
            BigDecimal.valueOf(100 - towardsRail + 10 - place % 10, 2),
            BigDecimal.valueOf(towardsRail, 2));
      }
    }
  }

  private List<Deque<Made>> lots(int rolls) {
    List<Deque<Made>> lots = new ArrayList<>();
    for (int number = 1; tables.get(RollTables.ROLLS).size() < rolls; number++) {
      String order = format("P%04d", number);
      boolean byTrain = random.nextInt(8) == 0;
      int day = random.nextInt(SHIPPING_DAYS);
      add(
          RollTables.ORDERS,
          order,
          format("Printer %02d", random.nextInt(1, 41)),
          FIRST_DAY.plusWeeks(day / 5).plusDays(day % 5),
          byTrain ? "train" : "truck");
      int size = byTrain ? random.nextInt(20, 60) : random.nextInt(1, 19);
      int secondLot = random.nextInt(6) == 0 ? random.nextInt(size) : 0;
      int mm = 10 * (random.nextInt(9) == 0 ? random.nextInt(70, 125) : random.nextInt(125, 250));
      for (int i = 0; i < size; i++) {
        if (i == 0 || i == secondLot) {
          lots.add(new ArrayDeque<>());
        }
        Made made = new Made(format("%s-%02d", order, i + 1), order, mm - random.nextInt(90), mm);
        lots.get(lots.size() - 1).add(made);
        add(RollTables.ROLLS, made.roll(), order, made.kg(), mm);
      }
    }
    Collections.shuffle(lots, random);
    return lots;
  }

  private List<Made> conveyor(List<Deque<Made>> lots) {
    List<Made> conveyor = new ArrayList<>();
    while (!lots.isEmpty()) {
      int cut = random.nextInt(Math.min(2, lots.size()));
      conveyor.add(lots.get(cut).remove());
      if (lots.get(cut).isEmpty()) {
        lots.remove(cut);
      }
    }
    return conveyor;
  }

  private void stockByHand(List<Made> rolls) {
    Map<String, Floor> lastUsed = new HashMap<>();
    for (Made roll : rolls) {
      Floor floor = lastUsed.get(roll.order());
      if (floor == null || floor.freeKg < roll.kg()) {
        floor =
            floors.stream()
                .filter(each -> each.freeKg >= roll.kg())
                .min(
                    Comparator.comparing((Floor each) -> each.small != (roll.mm() < SMALL_BELOW_MM))
                        .thenComparingInt(each -> each.rolls.size()))
                .orElseThrow();
      }
      floor.rolls.add(roll);
      floor.freeKg -= roll.kg();
      lastUsed.put(roll.order(), floor);
    }
    for (Floor floor : floors) {
      for (int depth = 1; depth <= floor.rolls.size(); depth++) {
        add(RollTables.STOCK, floor.name, depth, floor.rolls.get(depth - 1).roll());
      }
    }
  }

  private void add(TableSpec table, Object... cells) {
    tables.get(table).add(List.of(cells));
  }

  @SuppressWarnings("AnnotateFormatMethod")
  private static String format(String pattern, Object... values) {
    return String.format(Locale.ROOT, pattern, values);
  }
}
