package io.stackyard.samples.steelworks;

import io.stackyard.routes.catalog.RouteTables;
import io.stackyard.tables.Sheet;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;

/** The made-up warehouses of the steelworks, and its standing rules. */
final class Grounds {
  /** A warehouse. Those with a share of the demand are outbounds. */
  record Hall(String name, int capacity, boolean dry, boolean hot, int x, int y, double demand) {}

  static final String HOT_MILL = "Hot mill";
  static final String COLD_MILL = "Cold mill";
  static final String WORKSHOP = "Workshop";
  static final List<Hall> HALLS =
      List.of(
          new Hall(HOT_MILL, 2100, true, true, 200, 500, 0),
          new Hall(COLD_MILL, 0, true, true, 1500, 1250, 0),
          new Hall(WORKSHOP, 1700, true, false, 0, 150, 0),
          new Hall("Open yard", 3800, false, true, 950, 700, 0),
          new Hall("Truck hall", 2400, true, false, 1100, -150, 0.13),
          new Hall("Rail hall", 2300, true, true, 480, 50, 0.2),
          new Hall("Sea quay", 1400, true, true, 1750, 200, 0.27),
          new Hall("Barge quay", 1200, true, true, 1950, 850, 0.24),
          new Hall("Open quay", 900, false, true, 450, 1200, 0.16));
  static final List<Hall> OUTBOUNDS = HALLS.stream().filter(hall -> hall.demand() > 0).toList();
  private static final List<String> ADJACENT = List.of(HOT_MILL, WORKSHOP, "Rail hall");

  private Grounds() {}

  static List<Sheet> sheets(double scale) {
    List<List<Object>> pickup = new ArrayList<>();
    List<List<Object>> current = new ArrayList<>();
    List<List<Object>> scores = new ArrayList<>();
    for (Hall outbound : OUTBOUNDS) {
      List<String> order = searchOrder(outbound);
      for (int rank = 1; rank <= order.size(); rank++) {
        pickup.add(List.of(outbound.name(), rank, order.get(rank - 1)));
      }
      for (String inbound : List.of(HOT_MILL, COLD_MILL)) {
        current.add(List.of(inbound, outbound.name(), 1, outbound.name()));
        current.add(List.of(inbound, outbound.name(), 2, "Open yard"));
      }
      order.forEach(hall -> scores.addAll(scores(outbound.name(), hall)));
    }
    return List.of(
        Sheet.of(
            "warehouses",
            RouteTables.WAREHOUSES.headers(),
            HALLS,
            h ->
                List.of(
                    h.name(), Math.round(scale * h.capacity()), h.dry(), h.hot(), h.x(), h.y())),
        Sheet.of(
            "effort",
            RouteTables.EFFORT.headers(),
            List.of(0, 1, 2),
            i -> List.of(ADJACENT.get(i), ADJACENT.get((i + 1) % 3), 2)),
        new Sheet("pickup", RouteTables.PICKUP.headers(), pickup),
        new Sheet("current", RouteTables.CURRENT.headers(), current),
        new Sheet("scores", RouteTables.SCORES.headers(), scores));
  }

  private static List<String> searchOrder(Hall outbound) {
    Stream<String> nearestFirst =
        HALLS.stream()
            .filter(hall -> hall.capacity() > 0)
            .sorted(
                Comparator.comparing(h -> Math.hypot(h.x() - outbound.x(), h.y() - outbound.y())))
            .map(Hall::name);
    return Stream.concat(Stream.of(outbound.name(), HOT_MILL, WORKSHOP), nearestFirst)
        .distinct()
        .toList();
  }

  /** Short routes score high. Slow types and late colours leave the outbound to the others. */
  private static List<List<Object>> scores(String outbound, String hall) {
    List<List<Object>> rows = new ArrayList<>();
    boolean loadsOthers =
        !hall.equals(outbound) && OUTBOUNDS.stream().anyMatch(other -> other.name().equals(hall));
    for (String inbound : List.of(HOT_MILL, COLD_MILL)) {
      int detour = move(inbound, hall) + move(hall, outbound) - move(inbound, outbound);
      int score = 95 - 12 * detour + (hall.equals(outbound) ? 5 : 0) - (loadsOthers ? 15 : 0);
      rows.add(List.of("inbound", inbound, outbound, hall, score));
    }
    if (hall.equals(outbound)) {
      rows.add(List.of("type", "A-Runner", outbound, hall, 30));
      rows.add(List.of("type", "C-Stranger", outbound, hall, -30));
      rows.add(List.of("colour", "Red", outbound, hall, 20));
      rows.add(List.of("colour", "Green", outbound, hall, -20));
    }
    return rows;
  }

  private static int move(String from, String to) {
    if (from.equals(to)) {
      return 0;
    }
    return ADJACENT.contains(from) && ADJACENT.contains(to) ? 2 : 4;
  }
}
