package io.stackyard.samples.coilyard;

import io.stackyard.coils.catalog.CoilTables;
import io.stackyard.coils.model.Size;
import io.stackyard.tables.Sheet;
import io.stackyard.tables.SheetWriter;
import java.io.IOException;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.TreeMap;
import java.util.function.IntSupplier;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;

/**
 * A made-up steel works. Its two mills make more coils than they can hold, and about a quarter of
 * all coils leave by rail or ship. At 730 coils a day it has the size of the paper's.
 */
public record CoilYard(long seed, int days, int coilsPerDay) {
  public static final CoilYard SAMPLE = new CoilYard(1, 28, 40);

  private static final LocalDate FIRST_DAY = LocalDate.of(2026, 3, 2);
  private static final int MEAN_STAY = 12;

  /**
   * A warehouse.
   *
   * @param share of the arrivals
   * @param room its slots, as a share of the mean stock
   */
  private record Hall(String name, double share, double room, int typical, int largest) {}

  private record Made(Size size, Hall hall, int arrives, int leaves, String gate) {}

  private static final List<Hall> HALLS =
      List.of(
          new Hall("Hot mill", 0.40, 0.34, 9, 15),
          new Hall("Cold mill", 0.30, 0.26, 7, 15),
          new Hall("Galvanising", 0.20, 0.21, 6, 15),
          new Hall("Rail shed", 0.06, 0.10, 8, 15),
          new Hall("Quay", 0, 0.04, 8, 15),
          new Hall("High bay", 0.04, 0.14, 5, 9),
          new Hall("Yard", 0, 0.20, 8, 15));

  /** Writes {@code samples/coil-yard}. */
  public static void main(String[] args) throws IOException {
    SAMPLE.write(Path.of("samples", "coil-yard"));
  }

  public Path write(Path folder) throws IOException {
    SheetWriter.folder(sheets(), folder);
    return folder;
  }

  public List<Sheet> sheets() {
    Random random = new Random(seed);
    List<List<Object>> slots = new ArrayList<>();
    Map<Hall, Map<Size, Integer>> free = new HashMap<>();
    for (Hall hall : HALLS) {
      Map<Size, Integer> built = slots(hall, random);
      built.forEach(
          (size, count) -> slots.add(List.of(hall.name, size.width(), size.diameter(), count)));
      free.put(hall, built);
    }
    List<List<Object>> coils = new ArrayList<>();
    List<List<Object>> footprints = new ArrayList<>();
    int[] leaving = new int[days];
    for (Made coil : production(random)) {
      Optional<Hall> place = coil.arrives >= 0 ? Optional.of(coil.hall) : placeInStock(coil, free);
      if (place.isPresent()) {
        String name = "K" + (100_001 + coils.size());
        coils.add(row(name, coil, place.get(), random));
        if (coil.arrives >= 0 && random.nextInt(80) == 0) {
          footprints.add(List.of(name, "Yard", 2));
        }
        leaving[Math.min(coil.leaves, days - 1)] += coil.leaves < days ? 1 : 0;
      }
    }
    List<List<Object>> settings =
        List.of(
            List.of("first_day", FIRST_DAY),
            List.of("last_day", FIRST_DAY.plusDays(days - 1)),
            List.of(
                "relocations_per_day", (int) (0.45 * coilsPerDay + 1.5 * Math.sqrt(coilsPerDay))),
            List.of("dispatches_per_day", IntStream.of(leaving).max().orElseThrow()));
    return List.of(
        new Sheet("slots", CoilTables.SLOTS.headers(), slots),
        new Sheet("coils", CoilTables.COILS.headers(), coils),
        new Sheet("footprints", CoilTables.FOOTPRINTS.headers(), footprints),
        new Sheet("settings", CoilTables.SETTINGS.headers(), settings));
  }

  private Map<Size, Integer> slots(Hall hall, Random random) {
    Map<Size, Integer> slots = new TreeMap<>(Map.of(new Size(hall.largest, hall.largest), 2));
    IntUnaryOperator built =
        size ->
            IntStream.of(hall.typical - 1, hall.typical + 1, hall.largest)
                .filter(level -> level >= size)
                .findFirst()
                .orElseThrow();
    for (int i = 0; i < hall.room * coilsPerDay * MEAN_STAY; i++) {
      Size size = size(hall, random);
      slots.merge(
          new Size(built.applyAsInt(size.width()), built.applyAsInt(size.diameter())),
          1,
          Integer::sum);
    }
    return slots;
  }

  private static Size size(Hall hall, Random random) {
    double bulk = hall.typical + random.nextGaussian();
    IntSupplier drawn =
        () ->
            (int) Math.max(1, Math.min(hall.largest, Math.round(bulk + 2 * random.nextGaussian())));
    return new Size(drawn.getAsInt(), drawn.getAsInt());
  }

  private List<Made> production(Random random) {
    List<Made> made = new ArrayList<>();
    for (int day = -4 * MEAN_STAY; day < days; day++) {
      for (Hall hall : HALLS) {
        double campaign = 1 + 0.12 * Math.sin(day / 3.0 + hall.typical);
        for (int left = (int) (coilsPerDay * hall.share * campaign + random.nextDouble());
            left > 0;
            left--) {
          double stay =
              -Math.log(
                      (1 - random.nextDouble())
                          * (1 - random.nextDouble())
                          * (1 - random.nextDouble()))
                  * MEAN_STAY
                  / 3;
          double way = random.nextDouble();
          String gate =
              way < 0.15 ? "Rail shed" : way < 0.25 ? "Quay" : way < 0.45 ? hall.name : "";
          made.add(new Made(size(hall, random), hall, day, day + (int) Math.round(stay), gate));
        }
      }
    }
    made.removeIf(coil -> coil.leaves < 0);
    return made;
  }

  /** Where it was made, or else in the last warehouse that has a slot. */
  private static Optional<Hall> placeInStock(Made coil, Map<Hall, Map<Size, Integer>> free) {
    for (int i = HALLS.size(); i >= 0; i--) {
      Hall hall = i == HALLS.size() ? coil.hall : HALLS.get(i);
      for (Map.Entry<Size, Integer> slots : free.getOrDefault(hall, Map.of()).entrySet()) {
        if (slots.getValue() > 0 && coil.size.fits(slots.getKey())) {
          slots.setValue(slots.getValue() - 1);
          return Optional.of(hall);
        }
      }
    }
    return Optional.empty();
  }

  private static List<Object> row(String name, Made coil, Hall place, Random random) {
    boolean indoors = coil.gate.isEmpty() && random.nextInt(6) == 0;
    return List.of(
        name,
        coil.size.width(),
        coil.size.diameter(),
        place.name,
        coil.arrives < 0 ? "" : FIRST_DAY.plusDays(coil.arrives),
        FIRST_DAY.plusDays(coil.leaves),
        FIRST_DAY.plusDays(coil.leaves + (random.nextInt(4) == 0 ? 2 : 0)),
        coil.gate,
        indoors ? "Hot mill;Cold mill;Galvanising;High bay" : "",
        coil.gate.equals("Quay") ? "yes" : "no");
  }
}
