package io.stackyard.stacks.operation.reports;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.joining;

import io.stackyard.operation.Alert;
import io.stackyard.operation.Releases;
import io.stackyard.stacks.book.Book;
import io.stackyard.stacks.book.DayPlan;
import io.stackyard.stacks.book.HoldOrder;
import io.stackyard.stacks.catalog.AssignPlanner;
import io.stackyard.stacks.catalog.BatchMapping;
import io.stackyard.stacks.model.Lot;
import io.stackyard.stacks.model.Stock;
import io.stackyard.stacks.operation.books.Books;
import io.stackyard.stacks.operation.books.SiteViews;
import io.stackyard.stacks.operation.floor.Holds;
import io.stackyard.store.PlanStore;
import io.stackyard.store.ReleasedPlan;
import io.stackyard.store.Run;
import io.stackyard.store.RunList;
import io.stackyard.store.Site;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import java.time.Duration;
import java.time.Instant;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.commons.lang3.StringUtils;

/** What the book, the lists and the plans of a stack site need a person for. */
@ApplicationScoped
public class StackAlerts {
  @Inject RunList runs;
  @Inject SiteViews views;
  @Inject Books books;
  @Inject PlanStore plans;
  @Inject Releases releases;
  @Inject OverflowAlerts overflows;

  public List<Alert> of(Site site, Instant now) {
    LocalDate today = site.dayOf(now);
    Stream<Alert> ofTheDay =
        Stream.of(
                staleStock(site, now),
                missingList(site, today),
                overflows.of(site, today),
                unplaced(site, books.workingDay(site)))
            .flatMap(Optional::stream);
    Stock stock = books.stock(site);
    int days = BatchMapping.alertDays(views.masterData(site));
    return Stream.of(
            ofTheDay,
            ofTheBook(books.of(site)),
            mixedStacks(site, stock),
            ExpiryAlerts.of(stock, today, days))
        .flatMap(alerts -> alerts)
        .toList();
  }

  private static Stream<Alert> ofTheBook(Book book) {
    List<Alert> alerts = new ArrayList<>();
    for (DayPlan plan : book.plans().all()) {
      Optional.ofNullable(plan.broken())
          .ifPresent(reason -> alerts.add(Alert.brokenPlan(plan.run(), reason)));
    }
    List<HoldOrder> doubts =
        book.holds().all().stream().filter(hold -> hold.doubt() != null).toList();
    if (!doubts.isEmpty()) {
      String places = named(doubts.stream().map(HoldOrder::place));
      alerts.add(
          new Alert(
              Alert.Kind.DOUBTFUL_STOCK,
              Long.toString(doubts.get(doubts.size() - 1).id()),
              places,
              "The columns in "
                  + places
                  + " cannot be told from held or expired ones, and are on hold. Import the stock with its batches, or check their labels and lift these holds."));
    }
    for (HoldOrder hold : book.holds().all()) {
      if (hold.reason().equals(Holds.UNREACHABLE)) {
        String place = String.valueOf(hold.place());
        alerts.add(
            new Alert(
                Alert.Kind.UNREACHABLE_STACK,
                Long.toString(hold.id()),
                place,
                "A driver cannot reach " + place + ". Clear the way, and lift its hold."));
      }
    }
    if (!book.counts().disputed().isEmpty()) {
      String places = named(book.counts().disputed().stream());
      alerts.add(
          new Alert(
              Alert.Kind.COUNT_CONFLICT,
              requireNonNull(book.counts().last()).toString(),
              places,
              "In "
                  + places
                  + ", the last export and a later booking cannot both be true. The stock stays as booked until it is counted there."));
    }
    return alerts.stream();
  }

  private static String named(Stream<?> places) {
    return StringUtils.abbreviate(
        places.map(String::valueOf).distinct().collect(joining(", ")), "…", 200);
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
    Instant last = books.of(site).counts().lastFact();
    if (last.equals(Instant.EPOCH) || !last.isBefore(fresh)) {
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
            releases.inForce(site, AssignPlanner.NAME, today).stream(),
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
                  Long.toString(plans.of(run.id()).map(ReleasedPlan::origin).orElse(run.id())),
                  columns,
                  message);
            });
  }
}
