package io.stackyard.coils.model;

import io.stackyard.solver.Limits;
import io.stackyard.solver.Progress;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.IntStream;

/** Seeded problems of a few coils, many of them tight and some impossible. */
public final class TinyWorks {
  public static final LocalDate MONDAY = LocalDate.of(2026, 3, 2);

  private TinyWorks() {}

  public static Allowance rounds(long rounds) {
    return Allowance.start(Limits.ofIterations(rounds, 0), Progress.NONE);
  }

  public static Works of(long seed) {
    Random random = new Random(seed);
    int days = 2 + random.nextInt(4);
    List<CoilWarehouse> warehouses =
        IntStream.range(0, 3)
            .mapToObj(w -> warehouse("W" + w, 3, 4 + random.nextInt(3), random))
            .toList();
    List<Coil> coils = new ArrayList<>();
    for (int count = 10 + random.nextInt(8); count > 0; count--) {
      int arrives = random.nextInt(days + 1) - 1;
      int opens = Math.max(0, arrives) + random.nextInt(5);
      int gate = random.nextInt(3) == 0 ? random.nextInt(3) : Coil.ANYWHERE;
      Set<Integer> allowed =
          random.nextInt(5) == 0
              ? Set.copyOf(List.of(Math.max(0, gate), random.nextInt(3)))
              : Set.of();
      Map<Integer, Integer> footprints =
          random.nextInt(5) == 0 ? Map.of(random.nextInt(3), 2) : Map.of();
      Size size = new Size(1 + random.nextInt(5) / 2, 1 + random.nextInt(5) / 2);
      coils.add(
          new Coil(
              "C" + count,
              size,
              random.nextInt(4) % 3,
              arrives,
              opens,
              opens + random.nextInt(3),
              gate,
              allowed,
              random.nextInt(3) == 0,
              footprints));
    }
    return new Works(MONDAY, days, warehouses, coils, 1 + random.nextInt(3), 2 + random.nextInt(3));
  }

  public static CoilWarehouse warehouse(String name, int classes, int slots, Random random) {
    Map<Size, Integer> built = new TreeMap<>();
    for (int i = 0; i < slots; i++) {
      built.merge(
          new Size(
              Math.min(classes, 1 + random.nextInt(classes + 1)),
              Math.min(classes, 1 + random.nextInt(classes + 1))),
          1,
          Integer::sum);
    }
    return new CoilWarehouse(name, built);
  }
}
