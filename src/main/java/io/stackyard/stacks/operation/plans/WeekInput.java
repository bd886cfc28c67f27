package io.stackyard.stacks.operation.plans;

import static java.util.stream.Collectors.toMap;

import io.stackyard.catalog.CommonOption;
import io.stackyard.catalog.Options;
import io.stackyard.stacks.book.Event;
import io.stackyard.stacks.catalog.DayMapping;
import io.stackyard.stacks.catalog.InForce;
import io.stackyard.stacks.catalog.SimulatePlanner;
import io.stackyard.stacks.catalog.StackOption;
import io.stackyard.stacks.catalog.StackTables;
import io.stackyard.stacks.catalog.WarehouseMapping;
import io.stackyard.stacks.model.Goods;
import io.stackyard.stacks.model.Handling;
import io.stackyard.stacks.model.StackRefusal;
import io.stackyard.stacks.operation.books.DayRecords;
import io.stackyard.stacks.operation.books.Reservation;
import io.stackyard.stacks.operation.books.Reservations;
import io.stackyard.store.Site;
import io.stackyard.store.TableHistory;
import io.stackyard.tables.BadInputException;
import io.stackyard.tables.DataSet;
import io.stackyard.tables.Table;
import io.stackyard.tables.TableSpec;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import java.time.Clock;
import java.time.Instant;
import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The tables that a simulation or a night's housekeeping freezes. */
@ApplicationScoped
public class WeekInput {
  @Inject TableHistory history;
  @Inject Reservations reservations;
  @Inject DayInput dayInput;
  @Inject DayRecords days;
  @Inject Clock clock;
  @Inject PastInput past;

  /**
   * Without a date, a simulation starts today, unless all its lists are older. A replay starts a
   * quarter back.
   */
  public Optional<LocalDate> defaultDate(Site site, Map<String, String> options, LocalDate today) {
    if (options
        .getOrDefault(StackOption.LISTS.spelling(), "")
        .equalsIgnoreCase(SimulatePlanner.RECORDED)) {
      return Optional.of(today.minusMonths(3));
    }
    return Optional.of(today)
        .filter(
            start ->
                options.getOrDefault(StackOption.LISTS.spelling(), "").equalsIgnoreCase("drawn")
                    || dates(history.data(site)).anyMatch(date -> !date.isBefore(start)));
  }

  /**
   * A past date takes the stock as that day left it, with the lists and scenarios of the present.
   * What was put away or shipped on the first day is off its lists.
   */
  public DataSet ofSimulation(Site site, Options options, DataSet tables, @Nullable Instant asOf) {
    if (!options.has(CommonOption.DATE)) {
      return tables;
    }
    LocalDate date = options.date(CommonOption.DATE);
    if (options.text(StackOption.LISTS).equals(SimulatePlanner.RECORDED)) {
      return past.of(asOf == null ? site : history.siteAt(site, asOf), date, tables);
    }
    Instant end = site.startOf(date.plusDays(1)).minusMillis(1);
    if (asOf != null || end.isAfter(clock.instant())) {
      return from(site, options, tables, asOf);
    }
    DataSet then = history.dataAt(site, end);
    if (then.has(StackTables.STACKS)) {
      for (TableSpec spec :
          List.of(StackTables.STORAGE, StackTables.SHIPPING, StackTables.SCENARIOS)) {
        then = tables.has(spec) ? then.with(tables.table(spec)) : then.without(spec);
      }
      return from(site, options, then, end);
    } else if (dates(tables).anyMatch(date::equals)) {
      // The stock was imported later, together with lists of the past, as for assign.
      return from(site, options, tables, null);
    }
    throw new BadInputException(StackRefusal.NO_STOCK_THEN.message(date));
  }

  private DataSet from(Site site, Options options, DataSet tables, @Nullable Instant moment) {
    LocalDate date = options.date(CommonOption.DATE);
    // The plans of the simulated days are made anew. Earlier ones will still fill their stacks.
    DataSet held =
        WarehouseMapping.withBlocked(
            tables,
            held(site, moment)
                .filter(each -> each.date().isBefore(date))
                .map(Reservation::stack)
                .collect(Collectors.toSet()));
    if (options.text(StackOption.LISTS).equals("drawn")) {
      return held;
    }
    DataSet day =
        dayInput
            .of(site, tables, date, moment)
            .with(held.table(StackTables.STACKS))
            .without(InForce.TABLE);
    return day.with(leftToShip(site, day, date, moment));
  }

  /** The shipping list, less what was shipped on the date. */
  Table leftToShip(Site site, DataSet tables, LocalDate date, @Nullable Instant moment) {
    Map<Goods, Integer> shipped =
        days.of(site, date, moment).standing(Event.Outbound.class).stream()
            .flatMap(event -> event.carried().stream())
            .collect(
                toMap(each -> Goods.of(each.product()), each -> -each.columns(), Integer::sum));
    return DayInput.remaining(tables.table(StackTables.SHIPPING), date, shipped, Handling.USUAL);
  }

  /** Stacks that a released plan will fill, or build a top on, must stay as they are. */
  public DataSet ofHousekeeping(Site site, DataSet tables, @Nullable Instant asOf) {
    LocalDate today = site.dayOf(asOf == null ? clock.instant() : asOf);
    Table pins = dayInput.of(site, tables, today, asOf).table(StackTables.PINS);
    return WarehouseMapping.withBlocked(
        tables.with(pins),
        held(site, asOf)
            .flatMap(each -> Stream.of(each.stack(), each.top() > 0 ? each.beside() : ""))
            .collect(Collectors.toSet()));
  }

  private Stream<Reservation> held(Site site, @Nullable Instant moment) {
    return reservations.at(site, moment).stream();
  }

  private static Stream<LocalDate> dates(DataSet tables) {
    return Stream.of(StackTables.STORAGE, StackTables.SHIPPING)
        .flatMap(list -> DayMapping.dates(tables, list).stream());
  }
}
