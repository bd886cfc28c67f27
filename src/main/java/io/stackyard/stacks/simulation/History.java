package io.stackyard.stacks.simulation;

import io.stackyard.stacks.model.Batch;
import io.stackyard.stacks.model.Demand;
import io.stackyard.stacks.model.Goods;
import io.stackyard.stacks.model.Lists;
import io.stackyard.stacks.model.Picks;
import io.stackyard.stacks.model.Stock;
import java.time.LocalDate;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.function.Function;
import java.util.function.ToLongFunction;

/**
 * Draws lists that resemble a site's own. A drawn day takes its two volumes from one day of the
 * history, and its lines from all of them. It ships only what is in stock.
 *
 * @param days at least one, earliest first
 */
public record History(List<Lists> days) {
  /** From this length on, each weekday is drawn from its own kind, and days off stay days off. */
  private static final int ENOUGH_FOR_WEEKDAYS = 28;

  private static final int TRIES_FOR_EACH_LINE = 20;

  public List<Lists> draw(LocalDate first, int count, Stock stock, long seed) {
    SplittableRandom seeds = new SplittableRandom(seed);
    List<Demand> made = lines(Lists::storage);
    List<Demand> ordered = lines(Lists::shipping);
    Map<String, Long> held = new HashMap<>();
    Picks picks = new Picks(stock, first);
    stock.lots().forEach(lot -> held.merge(lot.product(), (long) picks.free(lot), Long::sum));
    List<Lists> drawn = new ArrayList<>();
    for (int day = 0; day < count; day++) {
      LocalDate date = first.plusDays(day);
      List<Lists> models = models(date);
      if (!models.isEmpty()) {
        // Each list has chance of its own, so that a change of volume leaves the other lists alike.
        Lists model = models.get(seeds.nextInt(models.size()));
        List<Demand> storage =
            list(model.storage(), made, product -> Long.MAX_VALUE, seeds.split()).stream()
                .map(line -> madeOn(date, line))
                .toList();
        storage.forEach(line -> held.merge(line.product(), (long) line.columns(), Long::sum));
        List<Demand> shipping =
            list(
                model.shipping(),
                ordered,
                product -> held.getOrDefault(product, 0L),
                seeds.split());
        shipping.forEach(line -> held.merge(line.product(), (long) -line.columns(), Long::sum));
        drawn.add(new Lists(date, storage, shipping, List.of()));
      }
    }
    return drawn;
  }

  /** A drawn batch is a new one, which no hold covers and which does not expire. */
  private static Demand madeOn(LocalDate date, Demand line) {
    String code = line.batch().code();
    return new Demand(
        line.product(), line.columns(), Batch.of(code.isEmpty() ? "" : code + "/" + date));
  }

  private List<Demand> lines(Function<Lists, List<Demand>> list) {
    return days.stream().map(list).flatMap(List::stream).toList();
  }

  private List<Lists> models(LocalDate date) {
    long span = ChronoUnit.DAYS.between(days.get(0).date(), days.get(days.size() - 1).date()) + 1;
    return span < ENOUGH_FOR_WEEKDAYS
        ? days
        : days.stream().filter(day -> day.date().getDayOfWeek() == date.getDayOfWeek()).toList();
  }

  private static List<Demand> list(
      List<Demand> model,
      List<Demand> lines,
      ToLongFunction<String> most,
      SplittableRandom random) {
    long left = model.stream().mapToLong(Demand::columns).sum();
    Map<Goods, Integer> list = new LinkedHashMap<>();
    for (long tries = 0; left > 0 && tries < (long) TRIES_FOR_EACH_LINE * lines.size(); tries++) {
      Demand line = lines.get(random.nextInt(lines.size()));
      long possible = most.applyAsLong(line.product()) - list.getOrDefault(line.goods(), 0);
      int columns = (int) Math.min(Math.min(left, possible), line.columns());
      if (columns > 0) {
        list.merge(line.goods(), columns, Integer::sum);
        left -= columns;
      }
    }
    return Demand.of(list);
  }
}
