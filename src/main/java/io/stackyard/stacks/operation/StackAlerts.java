package io.stackyard.stacks.operation;

import io.stackyard.operation.Alert;
import io.stackyard.operation.Imports;
import io.stackyard.operation.Releases;
import io.stackyard.stacks.catalog.AssignPlanner;
import io.stackyard.stacks.catalog.BatchMapping;
import io.stackyard.stacks.catalog.StackTables;
import io.stackyard.stacks.model.Lot;
import io.stackyard.stacks.model.Stock;
import io.stackyard.store.Journal;
import io.stackyard.store.Run;
import io.stackyard.store.RunList;
import io.stackyard.store.Site;
import io.stackyard.store.TableHistory;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import java.time.Duration;
import java.time.Instant;
import java.time.LocalDate;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Stale stock, a missing list, unplaced columns, stacks with several products, and expiry. */
@ApplicationScoped
public class StackAlerts {
  @Inject TableHistory history;
  @Inject Journal journal;
  @Inject RunList runs;
  @Inject SiteViews views;
  @Inject PlanUpkeep upkeep;
  @Inject NextStacks nextStacks;
  @Inject Releases releases;

  List<Alert> of(Site site, Instant now) {
    LocalDate today = site.dayOf(now);
    Stream<Alert> ofTheDay =
        Stream.of(
                staleStock(site, now),
                missingList(site, today),
                unplaced(site, nextStacks.workingDay(site)))
            .flatMap(Optional::stream);
    Stock stock = views.stock(site);
    int days = BatchMapping.alertDays(views.masterData(site));
    return Stream.of(ofTheDay, mixedStacks(site, stock), ExpiryAlerts.of(stock, today, days))
        .flatMap(alerts -> alerts)
        .toList();
  }

  private Stream<Alert> mixedStacks(Site site, Stock stock) {
    return stock.mixed().stream()
        .map(
            place -> {
              String stack = views.warehouse(site).layout().name(place);
              String products =
                  stock.allAt(place).stream().map(Lot::product).collect(Collectors.joining(", "));
              String message =
                  "The stack "
                      + stack
                      + " holds several products ("
                      + products
                      + "), and is closed to new stock.";
              return new Alert(Alert.Kind.MIXED_STACK, stack, products, message);
            });
  }

  private Optional<Alert> staleStock(Site site, Instant now) {
    int hours = site.settings().staleHours();
    Instant fresh = now.minus(Duration.ofHours(hours));
    if (history
            .lastChange(site, StackTables.STOCK)
            .filter(last -> last.at().isBefore(fresh))
            .isEmpty()
        || journal.since(site, Imports.IMPORTED, fresh).stream()
            .anyMatch(e -> !e.noted(StackDetail.COUNTED).isEmpty())) {
      return Optional.empty();
    }
    String message = "The stock has been neither counted nor booked for over " + hours + " hours.";
    return Optional.of(
        new Alert(
            Alert.Kind.STALE_STOCK, site.dayOf(now).toString(), Integer.toString(hours), message));
  }

  private Optional<Alert> missingList(Site site, LocalDate today) {
    String date = today.toString();
    boolean working =
        site.settings()
            .scheduleOf(AssignPlanner.NAME)
            .map(s -> s.weekdays().contains(today.getDayOfWeek()))
            .orElse(true);
    if (!working || views.dates(site).contains(today)) {
      return Optional.empty();
    }
    return Optional.of(
        new Alert(
            Alert.Kind.MISSING_LIST, date, date, "There is no storage list for " + date + "."));
  }

  /** Of the plan in force, or else of the latest draft. */
  private Optional<Alert> unplaced(Site site, LocalDate today) {
    return Stream.concat(
            upkeep.inForce(site, today).stream(),
            runs.forDay(site, AssignPlanner.NAME, today).stream())
        .filter(run -> run.state() == Run.State.DONE)
        .findFirst()
        .filter(run -> run.figure("unplaced").orElse(0) > 0)
        .map(
            run -> {
              String columns = Long.toString(Math.round(run.figure("unplaced").orElseThrow()));
              String message = "The plan of " + today + " has no room for " + columns + " columns.";
              return new Alert(
                  Alert.Kind.UNPLACED_COLUMNS,
                  Long.toString(releases.origin(run)),
                  columns,
                  message);
            });
  }
}
