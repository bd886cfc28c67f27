package io.stackyard.lanes.operation;

import io.stackyard.lanes.catalog.CarriedDemand;
import io.stackyard.lanes.catalog.WeekReader;
import io.stackyard.lanes.catalog.WeekWriter;
import io.stackyard.lanes.check.LanePlan;
import io.stackyard.lanes.check.PeriodOutcome;
import io.stackyard.lanes.model.LaneRefusal;
import io.stackyard.lanes.model.Week;
import io.stackyard.operation.Causes;
import io.stackyard.operation.ConflictException;
import io.stackyard.operation.Refusal;
import io.stackyard.operation.Releases;
import io.stackyard.operation.Undo;
import io.stackyard.store.Change;
import io.stackyard.store.Entry;
import io.stackyard.store.Journal;
import io.stackyard.store.Run;
import io.stackyard.store.Site;
import io.stackyard.store.SiteStore;
import io.stackyard.tables.BadInputException;
import io.stackyard.tables.Column;
import io.stackyard.tables.DataSet;
import io.stackyard.tables.Names;
import io.stackyard.tables.RowParser;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import java.time.Instant;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** Books the periods of a lane site, one after another. */
@ApplicationScoped
public class LanePeriods {
  private static final int LONGEST_REFERENCE = 200;

  /** All pallets of a product that came in a period, the extra ones included. */
  public record Delivery(String product, int pallets) {}

  @Inject SiteStore store;
  @Inject Journal journal;
  @Inject Undo undo;
  @Inject Releases releases;
  @Inject LanePlans plans;

  /**
   * Books the first period of the plan in force into {@code stock}, and moves {@code flows} on.
   *
   * @param seen the run whose orders the person has in hand, or null for the plan in force
   * @param supply a product that is not named brought its {@code supply}
   * @param reference makes a repeated request count once
   * @return the entry, unless the request was a repetition
   */
  public Optional<Entry> book(
      Site site,
      String actor,
      int period,
      @Nullable Run seen,
      List<Delivery> supply,
      @Nullable String reference) {
    String request = RowParser.text("reference", reference);
    if (request.length() > LONGEST_REFERENCE) {
      throw new BadInputException(Refusal.LONG_REFERENCE.message(LONGEST_REFERENCE));
    }
    return store.change(
        site.id(),
        actor,
        LanePlans.BOOKED,
        change -> {
          if (!request.isEmpty()) {
            String stored = LanePlans.BOOKED + "/" + request;
            if (undo.standing(change.site(), stored).isPresent()) {
              return;
            }
            change.refer(stored);
          }
          book(change, plan(change, period, seen), supply);
        });
  }

  /** The tables count from the next period. People count on from the site's first. */
  public int nextNumber(Site site) {
    return 1 + bookedBy(site, Instant.MAX);
  }

  /** How many periods stood booked at that time. */
  public int bookedBy(Site site, Instant time) {
    return count(site, LanePlans.BOOKED, time) - count(site, Undo.REVERSAL, time);
  }

  private int count(Site site, String action, Instant time) {
    return (int)
        journal.since(site, action, Instant.EPOCH).stream()
            .filter(entry -> !entry.at().isAfter(time))
            .count();
  }

  private Run plan(Change change, int period, @Nullable Run seen) {
    Run run =
        plans
            .inForce(change.site())
            .orElseThrow(() -> new ConflictException(LaneRefusal.NO_PLAN_IN_FORCE.message()));
    if (period != 1) {
      throw new ConflictException(LaneRefusal.NOT_THE_NEXT_PERIOD.message(period));
    }
    if (seen != null && seen.id() != run.id()) {
      throw new ConflictException(LaneRefusal.ORDERS_OUTDATED.message(run.id(), seen.id()));
    }
    plans
        .fault(run, change.before())
        .ifPresent(
            fault -> {
              throw new ConflictException(LaneRefusal.PLAN_DOES_NOT_FIT.message(fault));
            });
    return run;
  }

  private void book(Change change, Run run, List<Delivery> supply) {
    Week week = WeekReader.week(change.before());
    if (week.periods() == 0) {
      throw new ConflictException(LaneRefusal.NO_PERIOD_LEFT.message());
    }
    LanePlan plan = plans.plan(run);
    Map<String, Integer> came = byProduct(week, supply);
    PeriodOutcome outcome = PeriodOutcome.of(week, plan.rules(), plan.orders(), came);
    if (!outcome.withoutLane().isEmpty()) {
      throw new BadInputException(
          LaneRefusal.PALLETS_WITHOUT_LANE.message(words(outcome.withoutLane())));
    }
    DataSet next = WeekWriter.write(change.before(), outcome.next());
    DataSet tables =
        change
            .site()
            .kind()
            .accept(next.with(CarriedDemand.afterPeriod(change.before(), next, outcome.left())));
    change.note(LaneDetail.NUMBER, nextNumber(change.site()));
    change.putAll(tables);
    change.concerns(run.id());
    note(change, came, outcome);
    if (outcome.next().periods() > 0) {
      plans
          .repair(change, run, plan.orders().afterFirstPeriod(), tables)
          .ifPresent(
              reason -> {
                // Its periods are no longer those of the tables, so nobody may go on with it.
                Causes.note(change, reason);
                change.then(booking -> releases.withdraw(run, booking.actor()));
              });
    }
  }

  private static Map<String, Integer> byProduct(Week week, List<Delivery> supply) {
    Set<String> products = week.productIndex().keySet();
    Map<String, Integer> came = new LinkedHashMap<>();
    for (Delivery delivery : supply) {
      String product = Names.listed("product", delivery.product(), products);
      if (delivery.pallets() < 0 || delivery.pallets() > Column.LARGEST_QUANTITY) {
        throw new BadInputException(
            LaneRefusal.PALLETS_OUT_OF_RANGE.message(
                Names.quote(product), Column.LARGEST_QUANTITY, delivery.pallets()));
      }
      if (came.put(product, delivery.pallets()) != null) {
        throw new BadInputException(LaneRefusal.SUPPLIED_TWICE.message(Names.quote(product)));
      }
    }
    return came;
  }

  private static void note(Change change, Map<String, Integer> came, PeriodOutcome outcome) {
    change.note(LaneDetail.STORED, outcome.stored());
    change.note(LaneDetail.RETRIEVED, outcome.retrieved());
    change.note(LaneDetail.DIVERTED, outcome.diverted());
    if (!came.isEmpty()) {
      change.note(LaneDetail.SUPPLY, words(came));
    }
    if (outcome.postponed() > 0) {
      change.note(LaneDetail.POSTPONED, outcome.postponed());
    }
    if (!outcome.unmet().isEmpty()) {
      change.note(LaneDetail.UNMET, words(outcome.unmet()));
    }
  }

  public static String words(Map<String, Integer> pallets) {
    return pallets.entrySet().stream()
        .map(each -> each.getValue() + " × " + each.getKey())
        .collect(Collectors.joining(", "));
  }
}
