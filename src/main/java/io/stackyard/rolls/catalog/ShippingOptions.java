package io.stackyard.rolls.catalog;

import static java.util.Objects.requireNonNull;

import io.stackyard.catalog.Json;
import io.stackyard.catalog.Option;
import io.stackyard.catalog.Options;
import io.stackyard.rolls.model.Order;
import io.stackyard.rolls.model.RollRefusal;
import io.stackyard.rolls.model.RollWarehouse;
import io.stackyard.rolls.model.ShippingList;
import io.stackyard.tables.BadInputException;
import io.stackyard.tables.Column;
import io.stackyard.tables.Names;
import java.time.LocalDate;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import tools.jackson.core.JacksonException;

/** The options that say which rolls a retrieval ships. */
final class ShippingOptions {
  static final Option UNTIL =
      new Option(
          Column.date(RollOption.UNTIL).optional(),
          null,
          "Ship the rolls that are due by this date.");
  static final Option ORDERS =
      new Option(
          Column.text(RollOption.ORDERS).optional(),
          null,
          "Ship only these orders, as in A12,A15. Without a date, whenever they are due.");

  private ShippingOptions() {}

  static ShippingList list(RollWarehouse warehouse, Options options) {
    List<Order> orders =
        options.has(RollOption.ORDERS)
            ? orders(warehouse, options.text(RollOption.ORDERS))
            : List.of();
    LocalDate until =
        options.has(RollOption.UNTIL)
            ? options.date(RollOption.UNTIL)
            : orders.stream()
                .map(Order::shipDate)
                .max(Comparator.naturalOrder())
                .orElseThrow(() -> new BadInputException(RollRefusal.NOTHING_TO_SHIP.message()));
    return new ShippingList(until, orders.stream().map(Order::name).toList(), List.of());
  }

  private static List<Order> orders(RollWarehouse warehouse, String typed) {
    Map<String, Order> known = new LinkedHashMap<>();
    warehouse.orders().forEach(order -> known.put(order.name(), order));
    List<String> names =
        Names.match(typed, known.keySet()).map(List::of).orElseGet(() -> split(typed));
    if (names.isEmpty()) {
      throw new BadInputException(RollRefusal.NO_ORDER_NAMED.message());
    }
    return names.stream()
        .map(
            name ->
                Names.match(name, known.keySet()).orElseThrow(() -> unknown(name, known.keySet())))
        .distinct()
        .map(name -> requireNonNull(known.get(name)))
        .toList();
  }

  /** The API hands on a list as its JSON, which also lets a name hold a comma. */
  private static List<String> split(String typed) {
    try {
      return Stream.of(
              typed.startsWith("[") ? Json.read(typed, String[].class) : typed.split("[,;]"))
          .filter(name -> name != null && !name.isBlank())
          .map(String::strip)
          .toList();
    } catch (JacksonException notAList) {
      throw new BadInputException(RollRefusal.BAD_ORDER_LIST.message());
    }
  }

  private static BadInputException unknown(String name, Set<String> known) {
    return new BadInputException(
        RollRefusal.NO_SUCH_ORDER.message(
            Names.quote(name), Names.didYouMean(name, known, RollRefusal.CHECK_ORDERS.message())));
  }
}
