package io.stackyard.rolls.catalog;

import static java.util.Objects.requireNonNull;

import io.stackyard.rolls.model.Order;
import io.stackyard.rolls.model.Roll;
import io.stackyard.rolls.model.RollStock;
import io.stackyard.rolls.model.RollWarehouse;
import io.stackyard.rolls.model.Strip;
import io.stackyard.rolls.model.TermWeights;
import io.stackyard.tables.DataSet;
import io.stackyard.tables.Row;
import io.stackyard.tables.SettingColumn;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** From the accepted tables of a roll site to the planners' model. */
public final class RollMapping {
  private static final int USUAL_SMALL_BELOW_MM = 1250;

  private RollMapping() {}

  public static RollStock stock(DataSet data) {
    RollWarehouse warehouse = warehouse(data);
    Map<String, List<Row>> places = RollRules.stockByStrip(data);
    return new RollStock(
        warehouse,
        warehouse.strips().stream()
            .map(strip -> rolls(warehouse, places.getOrDefault(strip.name(), List.of())))
            .toList());
  }

  /** In their sequence. */
  public static List<Integer> arrivals(DataSet data, RollWarehouse warehouse) {
    return rolls(
        warehouse,
        data.rows(RollTables.ARRIVALS).stream()
            .sorted(Comparator.comparingInt(row -> row.whole(RollColumn.SEQUENCE)))
            .toList());
  }

  private static RollWarehouse warehouse(DataSet data) {
    List<Order> orders = data.rows(RollTables.ORDERS).stream().map(RollMapping::order).toList();
    Map<String, Integer> orderByName = new HashMap<>();
    orders.forEach(order -> orderByName.put(order.name(), orderByName.size()));
    int smallBelow = setting(data, RollSetting.SMALL_BELOW_MM, USUAL_SMALL_BELOW_MM);
    List<Roll> rolls =
        data.rows(RollTables.ROLLS).stream()
            .map(
                row ->
                    new Roll(
                        row.text(RollColumn.ROLL),
                        requireNonNull(orderByName.get(row.text(RollColumn.ORDER))),
                        row.whole(RollColumn.WEIGHT_KG),
                        row.whole(RollColumn.LENGTH_MM) < smallBelow))
            .toList();
    return new RollWarehouse(
        data.rows(RollTables.STRIPS).stream().map(RollMapping::strip).toList(),
        orders,
        rolls,
        new TermWeights(term -> setting(data, RollSetting.weightOf(term), term.usualWeight())));
  }

  private static Strip strip(Row row) {
    return new Strip(
        row.text(RollColumn.STRIP),
        row.text(RollColumn.AISLE),
        row.whole(RollColumn.CAPACITY_KG),
        row.yes(RollColumn.SMALL),
        (int) Math.round(100 * row.decimal(RollColumn.TRUCK)),
        (int) Math.round(100 * row.decimal(RollColumn.TRAIN)));
  }

  private static Order order(Row row) {
    return new Order(
        row.text(RollColumn.ORDER),
        row.text(RollColumn.CUSTOMER),
        row.date(RollColumn.SHIP_DATE),
        row.text(RollColumn.MODE).equals(RollColumn.TRUCK.spelling()));
  }

  private static int setting(DataSet data, RollSetting name, int usual) {
    return data.setting(name).map(row -> row.whole(SettingColumn.VALUE)).orElse(usual);
  }

  private static List<Integer> rolls(RollWarehouse warehouse, List<Row> rows) {
    return rows.stream().map(row -> warehouse.findRoll(row.text(RollColumn.ROLL))).toList();
  }
}
