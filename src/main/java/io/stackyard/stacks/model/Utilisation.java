package io.stackyard.stacks.model;

import java.time.LocalDate;
import java.time.temporal.ChronoUnit;
import java.util.List;
import java.util.function.ToLongFunction;
import org.jspecify.annotations.Nullable;

/**
 * How a stock uses its warehouse, in columns. Each place is filled, available, lost or blocked.
 *
 * @param stored in stacks and on tops
 * @param side in the side area
 * @param lostInStacks free on the ground of partly filled stacks
 * @param lostTops free on the tops that rest on a stack with stock
 * @param meanAge in days, or null without stock
 * @param preferredShare of the stored columns whose products have a preference, if any have
 */
public record Utilisation(
    long capacity,
    long stored,
    long side,
    long available,
    long lostInStacks,
    long lostTops,
    @Nullable Double meanAge,
    @Nullable Double preferredShare) {

  public static Utilisation of(Warehouse warehouse, Stock stock, LocalDate day) {
    Layout layout = warehouse.layout();
    List<Lot> stored = stock.lots().stream().filter(lot -> !lot.place().isSide()).toList();
    List<Lot> choosy =
        stored.stream()
            .filter(lot -> !warehouse.rules(lot.product()).preferred().isEmpty())
            .toList();
    return new Utilisation(
        layout.available(stack -> true),
        columns(stored),
        stock.columns() - columns(stored),
        stock.available(layout),
        lostInStacks(layout, stock),
        lostTops(layout, stock),
        mean(stock.lots(), lot -> Math.max(0, ChronoUnit.DAYS.between(lot.received(), day))),
        mean(
            choosy,
            lot ->
                warehouse.rules(lot.product()).prefers(layout.stack(lot.place().first())) ? 1 : 0));
  }

  public double fill() {
    return capacity == 0 ? 0 : (double) stored / (double) capacity;
  }

  private static long lostInStacks(Layout layout, Stock stock) {
    long lost = 0;
    for (int stack = 0; stack < layout.size(); stack++) {
      int held = stock.columnsAt(Place.ground(stack));
      lost += held == 0 ? 0 : Math.max(0, layout.stack(stack).capacity() - held);
    }
    return lost;
  }

  private static long lostTops(Layout layout, Stock stock) {
    return layout.pairs().stream()
        .filter(
            pair ->
                stock.columnsAt(Place.ground(pair.a())) + stock.columnsAt(Place.ground(pair.b()))
                    > 0)
        .mapToLong(pair -> Math.max(0, pair.top() - stock.columnsAt(Place.top(pair.a(), pair.b()))))
        .sum();
  }

  private static long columns(List<Lot> lots) {
    return lots.stream().mapToLong(Lot::columns).sum();
  }

  private static @Nullable Double mean(List<Lot> lots, ToLongFunction<Lot> value) {
    long sum = lots.stream().mapToLong(lot -> lot.columns() * value.applyAsLong(lot)).sum();
    return lots.isEmpty() ? null : (double) sum / (double) columns(lots);
  }
}
