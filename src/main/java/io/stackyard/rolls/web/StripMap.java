package io.stackyard.rolls.web;

import io.stackyard.catalog.Json;
import io.stackyard.rolls.model.Order;
import io.stackyard.rolls.model.RollMove;
import io.stackyard.rolls.model.RollStock;
import io.stackyard.rolls.model.RollWarehouse;
import io.stackyard.rolls.model.Strip;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.List;
import java.util.stream.IntStream;
import tools.jackson.databind.SerializationFeature;

/**
 * What {@code static/rolls/map.js} draws. Strips, orders and rolls are named by index, and each is
 * an array, so that a very large warehouse stays a small page.
 *
 * @param strips each with its name, aisle, capacity, whether it is small, and its rolls
 * @param orders each with its name, customer, day and exit
 * @param rolls each with its name, order, weight and whether it is short
 * @param steps each with its roll, and the strips from and to, where -1 is outside
 */
record StripMap(
    List<String> dates,
    List<List<Object>> strips,
    List<List<Object>> orders,
    List<List<Object>> rolls,
    List<List<Integer>> steps,
    List<BigDecimal> curve) {

  static String json(RollStock stock, List<RollMove> steps, List<BigDecimal> curve) {
    RollWarehouse warehouse = stock.warehouse();
    return Json.MAPPER
        .writer()
        .without(SerializationFeature.INDENT_OUTPUT)
        .writeValueAsString(
            new StripMap(
                warehouse.dates().stream().map(LocalDate::toString).toList(),
                IntStream.range(0, stock.strips().size()).mapToObj(i -> strip(stock, i)).toList(),
                IntStream.range(0, warehouse.orders().size())
                    .mapToObj(i -> order(warehouse, i))
                    .toList(),
                warehouse.rolls().stream()
                    .map(
                        roll -> List.<Object>of(roll.name(), roll.order(), roll.kg(), roll.small()))
                    .toList(),
                steps.stream().map(step -> step(warehouse, step)).toList(),
                curve));
  }

  private static List<Object> strip(RollStock stock, int index) {
    Strip strip = stock.warehouse().strips().get(index);
    return List.of(
        strip.name(), strip.aisle(), strip.capacityKg(), strip.small(), stock.strips().get(index));
  }

  private static List<Object> order(RollWarehouse warehouse, int index) {
    Order order = warehouse.orders().get(index);
    return List.of(order.name(), order.customer(), warehouse.dayOfOrder(index), order.exit());
  }

  private static List<Integer> step(RollWarehouse warehouse, RollMove step) {
    return List.of(
        warehouse.findRoll(step.roll()),
        warehouse.findStrip(step.from()),
        step.to() == null ? -1 : warehouse.findStrip(step.to()));
  }
}
