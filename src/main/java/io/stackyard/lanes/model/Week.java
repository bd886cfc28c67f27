package io.stackyard.lanes.model;

import static java.util.Objects.requireNonNull;

import com.fasterxml.jackson.annotation.JsonProperty;
import com.fasterxml.jackson.annotation.JsonPropertyOrder;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;

/**
 * A warehouse, its stock and the flows of every period. Rows that name the same thing add up.
 *
 * @param outfeedPallets the most pallets that may stand retrieved ahead of demand
 */
public record Week(
    List<LaneClass> classes,
    List<Product> products,
    List<Stock> stock,
    List<Flow> flows,
    Penalties penalties,
    OptionalInt outfeedPallets) {
  /** A product, with its rate of turnover from 0 to 1. */
  public record Product(String name, double turnover) {}

  /** Pallets of one product that stand in a class. */
  @JsonPropertyOrder({"product", "class", "pallets"})
  public record Stock(String product, @JsonProperty("class") String laneClass, int pallets) {}

  /** What arrives and leaves in a period, counted from 1. Up to {@code extra} more may arrive. */
  public record Flow(int period, String product, int supply, int extra, int demand) {}

  /** The weights of the terms that models 2, 3 and 4 add. */
  public record Penalties(double time, double laneClass, double turnover) {
    public static final Penalties ONE_EACH = new Penalties(1, 1, 1);
  }

  public int periods() {
    return flows.stream().mapToInt(Flow::period).max().orElse(0);
  }

  /**
   * The stock once valid orders are carried out and no extra pallet has come, by product and class.
   */
  public List<Stock> closingStock(Orders orders) {
    Map<String, Integer> productAt = productIndex();
    Map<String, Integer> classAt = classIndex();
    Map<List<String>, Integer> pallets = new HashMap<>();
    stock.forEach(
        row -> pallets.merge(List.of(row.product(), row.laneClass()), row.pallets(), Integer::sum));
    orders
        .store()
        .forEach(
            move ->
                pallets.merge(
                    List.of(move.product(), move.laneClass()), move.pallets(), Integer::sum));
    orders
        .retrieve()
        .forEach(
            move ->
                pallets.merge(
                    List.of(move.product(), move.laneClass()), -move.pallets(), Integer::sum));
    return pallets.entrySet().stream()
        .filter(each -> each.getValue() > 0)
        .map(each -> new Stock(each.getKey().get(0), each.getKey().get(1), each.getValue()))
        .sorted(
            Comparator.comparing((Stock row) -> requireNonNull(productAt.get(row.product())))
                .thenComparing(row -> requireNonNull(classAt.get(row.laneClass()))))
        .toList();
  }

  /** The same warehouse at another time. */
  public Week with(List<Stock> otherStock, List<Flow> otherFlows) {
    return new Week(classes, products, otherStock, otherFlows, penalties, outfeedPallets);
  }

  /** The place of each class in {@link #classes}, by name. */
  public Map<String, Integer> classIndex() {
    return index(classes.stream().map(LaneClass::name).toList());
  }

  /** The place of each product in {@link #products}, by name. */
  public Map<String, Integer> productIndex() {
    return index(products.stream().map(Product::name).toList());
  }

  private static Map<String, Integer> index(List<String> names) {
    Map<String, Integer> places = new HashMap<>();
    names.forEach(name -> places.put(name, places.size()));
    return places;
  }
}
