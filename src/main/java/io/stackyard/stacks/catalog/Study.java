package io.stackyard.stacks.catalog;

import io.stackyard.catalog.CommonOption;
import io.stackyard.catalog.Options;
import io.stackyard.solver.Progress;
import io.stackyard.stacks.check.PastChecker;
import io.stackyard.stacks.check.WeekChecker;
import io.stackyard.stacks.model.Layout;
import io.stackyard.stacks.model.Lists;
import io.stackyard.stacks.model.Mill;
import io.stackyard.stacks.model.SimulatedDay;
import io.stackyard.stacks.model.StackFault;
import io.stackyard.stacks.model.Stock;
import io.stackyard.stacks.model.UnmetPinException;
import io.stackyard.stacks.simulation.History;
import io.stackyard.stacks.simulation.Replay;
import io.stackyard.stacks.simulation.Simulator;
import io.stackyard.tables.BadInputException;
import io.stackyard.tables.DataSet;
import java.time.LocalDate;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** One scenario, ready to run: its warehouse, its first stock, and the lists of each week. */
public final class Study {
  private static final int DAYS_OF_A_WEEK = 7;
  private static final long SEEDS_APART = 1_000_003;

  private final Options options;
  private final DataSet data;
  private final Mill mill;
  private final List<Lists> known;
  private final @Nullable PastMapping past;

  Study(DataSet tables, Scenario scenario) {
    options = scenario.options();
    data = Alterations.of(tables, scenario);
    Mill usual = WeekMapping.mill(data, options);
    mill =
        options.yes(StackOption.HOUSEKEEPING)
            ? usual
            : new Mill(usual.warehouse(), usual.rules().withHousekeeping(0), usual.classes());
    past = scenario.isActual() ? new PastMapping(data, layout()) : null;
    Set<String> shut = new HashSet<>(scenario.blocks(StackOption.CLOSED_BLOCKS, tables));
    shut.addAll(scenario.blocks(StackOption.LOST_BLOCKS, tables));
    known =
        WeekMapping.calendar(data, layout()).stream()
            .map(
                lists ->
                    lists.scaled(
                        options.decimal(StackOption.STORAGE_PERCENT),
                        options.decimal(StackOption.SHIPPING_PERCENT)))
            .map(lists -> lists.withPinsOn(stack -> !shut.contains(layout().stack(stack).block())))
            .toList();
  }

  /** A scenario of a run, by the name that its result has. */
  public static Study of(DataSet tables, Options options, String scenario) {
    return new Study(tables, Scenario.named(scenario, tables, options));
  }

  public Layout layout() {
    return mill.layout();
  }

  /** With the scenario's changes. */
  public DataSet tables() {
    return data;
  }

  public Mill mill() {
    return mill;
  }

  Stock start() {
    return WarehouseMapping.stock(data, layout());
  }

  boolean drawn() {
    return options.text(StackOption.LISTS).equals("drawn");
  }

  int weeks() {
    return drawn() ? options.whole(StackOption.WEEKS) : 1;
  }

  /** The lists of a week, counted from 1. All scenarios of a run draw from the same seeds. */
  List<Lists> calendar(int week) {
    if (!drawn()) {
      return imported();
    }
    if (known.isEmpty()) {
      throw new BadInputException(StackFault.NO_LISTS_TO_DRAW.message());
    }
    return new History(known)
        .draw(
            options.has(CommonOption.DATE) ? options.date(CommonOption.DATE) : known.get(0).date(),
            options.has(StackOption.DAYS) ? options.whole(StackOption.DAYS) : DAYS_OF_A_WEEK,
            start(),
            options.limits().seed() * SEEDS_APART + week);
  }

  private List<Lists> imported() {
    List<Lists> coming =
        known.stream()
            .filter(
                lists ->
                    !options.has(CommonOption.DATE)
                        || !lists.date().isBefore(options.date(CommonOption.DATE)))
            .toList();
    if (coming.isEmpty() && options.has(CommonOption.DATE)) {
      throw new BadInputException(
          StackFault.NO_LISTS_FROM.message(options.date(CommonOption.DATE)));
    }
    if (coming.isEmpty() || !options.has(StackOption.DAYS)) {
      return coming;
    }
    LocalDate end = coming.get(0).date().plusDays(options.whole(StackOption.DAYS));
    return coming.stream().filter(lists -> lists.date().isBefore(end)).toList();
  }

  /** The last day that has lists, if that comes before the last one that was asked for. */
  Optional<LocalDate> earlyEnd() {
    if (drawn() || !options.has(StackOption.DAYS) || imported().isEmpty()) {
      return Optional.empty();
    }
    LocalDate asked = imported().get(0).date().plusDays(options.whole(StackOption.DAYS) - 1L);
    return Optional.of(known.get(known.size() - 1).date()).filter(asked::isAfter);
  }

  /** Simulates the first of these days. */
  Simulator.Evening run(Stock morning, List<Lists> coming, Progress progress) {
    LocalDate date = coming.get(0).date();
    if (past != null) {
      return Replay.run(mill, morning, coming.get(0), past.on(date));
    }
    try {
      return new Simulator(mill, new DailyPlanning(options, progress)).run(morning, coming);
    } catch (UnmetPinException unmet) {
      throw DayMapping.refusal(data, layout(), date, unmet);
    }
  }

  /**
   * The stock after the first days of the week that a result holds in full. They are checked on the
   * way.
   */
  public Stock after(List<SimulatedDay> days) {
    List<Lists> calendar = calendar(weeks());
    Stock stock = start();
    for (int day = 0; day < days.size(); day++) {
      Lists lists = calendar.get(day);
      if (past == null) {
        stock = WeekChecker.replay(mill, stock, lists, days.get(day));
      } else {
        Stock evening = Replay.run(mill, stock, lists, past.on(lists.date())).stock();
        PastChecker.check(mill, stock, evening, lists, days.get(day));
        stock = evening;
      }
    }
    return stock;
  }
}
