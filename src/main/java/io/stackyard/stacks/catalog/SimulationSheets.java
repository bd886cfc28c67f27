package io.stackyard.stacks.catalog;

import static java.util.Objects.requireNonNullElse;

import io.stackyard.stacks.model.Room;
import io.stackyard.stacks.model.SimulatedDay;
import io.stackyard.tables.Sheet;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** A simulation as tables. Each has the rows of all scenarios. */
public final class SimulationSheets {
  private SimulationSheets() {}

  static List<Sheet> of(Simulation result) {
    return Stream.concat(
            Stream.of(
                days(result),
                weeks(result),
                classes(result),
                plans(result),
                moves(result),
                stock(result)),
            Stream.of(breaches(result)).filter(sheet -> !sheet.rows().isEmpty()))
        .toList();
  }

  public static Sheet breaches(Simulation result) {
    return daily(
        "breaches",
        result,
        "breach stack product columns",
        day ->
            Stream.ofNullable(day.breaches())
                .flatMap(List::stream)
                .map(
                    each ->
                        List.of(each.kind().name(), each.place(), each.product(), each.columns())));
  }

  /** The paper's Table 8. */
  public static Sheet days(Simulation result) {
    return daily(
            "days",
            result,
            "occupied_before available_before occupied_assigned available_assigned occupied_shipped available_shipped occupied_end available_end unplaced short moved side metres",
            day -> {
              List<Object> row = new ArrayList<>();
              for (Room room : day.stages()) {
                row.addAll(List.of(room.occupied(), room.available()));
              }
              row.addAll(List.of(day.plan().unplaced(), day.missing(), day.moved(), day.side()));
              row.add(requireNonNullElse(day.plan().metres(), ""));
              return Stream.of(row);
            })
        .withoutBlank(List.of("metres"));
  }

  /** The paper's Table 9. */
  public static Sheet classes(Simulation result) {
    return daily(
        "classes",
        result,
        "class columns preferred percent",
        day ->
            day.classes().stream()
                .map(
                    c ->
                        List.of(
                            c.name(), c.columns(), c.preferred(), Math.round(100 * c.share()))));
  }

  public static Sheet weeks(Simulation result) {
    return sheet(
        "weeks",
        result,
        "week first_overflow unplaced moved least available",
        each ->
            IntStream.range(0, each.weeks().size())
                .mapToObj(
                    index -> {
                      Simulation.Week week = each.weeks().get(index);
                      return List.of(
                          index + 1,
                          week.firstOverflow() == null ? "" : week.firstOverflow(),
                          week.unplaced(),
                          week.moved(),
                          week.least(),
                          week.available());
                    }));
  }

  private static Sheet plans(Simulation result) {
    return daily(
            "plans",
            result,
            "product stack ground top batch",
            day ->
                day.plan().sequences().stream()
                    .flatMap(
                        sequence ->
                            sequence.stacks().stream()
                                .map(
                                    step ->
                                        List.of(
                                            sequence.product(),
                                            step.stack(),
                                            step.ground(),
                                            step.top(),
                                            sequence.goods().batch()))))
        .withoutBlank(StackTables.STORAGE.exports().rare());
  }

  private static Sheet moves(Simulation result) {
    return daily(
        "moves",
        result,
        "product from to columns",
        day ->
            day.moves().stream()
                .flatMap(
                    move ->
                        move.legs().stream()
                            .map(
                                leg ->
                                    List.of(move.product(), leg.from(), leg.to(), leg.columns()))));
  }

  private static Sheet stock(Simulation result) {
    return sheet(
            "final_stock",
            result,
            "stack product columns received sequence batch expires held from_back",
            each ->
                each.stock().stream()
                    .map(
                        row ->
                            List.of(
                                row.stack(),
                                row.product(),
                                row.columns(),
                                row.received(),
                                row.sequence(),
                                Objects.toString(row.batch(), ""),
                                Objects.<Object>requireNonNullElse(row.expires(), ""),
                                Objects.<Object>requireNonNullElse(row.held(), ""),
                                Objects.<Object>requireNonNullElse(row.fromBack(), ""))))
        .withoutBlank(StackTables.STOCK.exports().rare());
  }

  private static Sheet daily(
      String name,
      Simulation result,
      String headers,
      Function<SimulatedDay, Stream<List<Object>>> rows) {
    return sheet(
        name,
        result,
        "date " + headers,
        each ->
            each.days().stream()
                .flatMap(day -> rows.apply(day).map(row -> after(day.date(), row))));
  }

  private static Sheet sheet(
      String name,
      Simulation result,
      String headers,
      Function<Simulation, Stream<List<Object>>> rows) {
    return new Sheet(
        name,
        List.of(("scenario " + headers).split(" ")),
        result.all().stream()
            .flatMap(each -> rows.apply(each).map(row -> after(each.scenario(), row)))
            .toList());
  }

  private static List<Object> after(Object first, List<Object> rest) {
    return Stream.concat(Stream.of(first), rest.stream()).toList();
  }
}
