package io.stackyard.rolls.catalog;

import io.stackyard.rolls.check.MoveReplay;
import io.stackyard.rolls.model.Order;
import io.stackyard.rolls.model.Rating;
import io.stackyard.rolls.model.RollMove;
import io.stackyard.rolls.model.RollStock;
import io.stackyard.rolls.model.RollWarehouse;
import io.stackyard.rolls.model.Term;
import io.stackyard.tables.Sheet;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** What the three planners' summaries and sheets share: a list of trips, and E by term. */
final class RollReports {
  private static final int TRIPS_SHOWN = 20;

  private RollReports() {}

  /** A trip without a strip has an empty cell there. */
  static Sheet trips(String name, RollWarehouse warehouse, List<RollMove> trips) {
    List<List<Object>> rows = new ArrayList<>();
    for (RollMove trip : trips) {
      int roll = warehouse.findRoll(trip.roll());
      Order order = warehouse.orderOf(roll);
      rows.add(
          List.of(
              rows.size() + 1,
              trip.roll(),
              trip.from(),
              Objects.requireNonNullElse(trip.to(), ""),
              order.name(),
              order.shipDate(),
              warehouse.kg(roll)));
    }
    return new Sheet(
        name, List.of("step", "roll", "from", "to", "order", "ship_date", "weight_kg"), rows);
  }

  static Sheet withColumn(Sheet sheet, String header, List<?> cells) {
    return new Sheet(
        sheet.name(),
        Stream.concat(sheet.headers().stream(), Stream.of(header)).toList(),
        IntStream.range(0, cells.size())
            .mapToObj(
                i ->
                    Stream.<Object>concat(sheet.rows().get(i).stream(), Stream.of(cells.get(i)))
                        .toList())
            .toList());
  }

  static Sheet terms(RollStock start, List<RollMove> trips) {
    Rating before = Rating.of(start);
    Rating after = Rating.of(MoveReplay.after(start, trips));
    return Sheet.of(
        "terms",
        List.of("term", "weight", "before", "after"),
        List.of(Term.values()),
        term ->
            List.of(
                term.label(),
                start.warehouse().weights().of(term),
                before.weighted(term),
                after.weighted(term)));
  }

  static String termLines(RollStock start, List<RollMove> trips) {
    StringBuilder text = new StringBuilder(termLine(List.of("Term", "Weight", "Before", "After")));
    terms(start, trips).rows().forEach(row -> text.append(termLine(row)));
    return text.toString();
  }

  private static String termLine(List<Object> cells) {
    return "%-6s %8s %14s %14s\n".formatted(cells.get(0), cells.get(1), cells.get(2), cells.get(3));
  }

  /** The first trips. {@code nowhere} is the word for a trip that ends in no strip. */
  static String tripLines(List<RollMove> trips, String nowhere) {
    StringBuilder text = new StringBuilder();
    for (int i = 0; i < Math.min(TRIPS_SHOWN, trips.size()); i++) {
      RollMove trip = trips.get(i);
      String from = trip.arrives() ? "" : trip.from() + " ";
      String to = trip.to() == null ? nowhere : "to " + trip.to();
      String exit = trip.exit() == null ? "" : " by " + trip.exit() + " to " + trip.customer();
      text.append("%4s  %s  %s%s%s\n".formatted(i + 1, trip.roll(), from, to, exit));
    }
    if (trips.size() > TRIPS_SHOWN) {
      text.append(
          "and %s more. --out FILE writes them all.\n".formatted(trips.size() - TRIPS_SHOWN));
    }
    return text.toString();
  }
}
