package io.stackyard.lanes.web;

import static java.util.Objects.requireNonNull;

import io.stackyard.lanes.catalog.CarriedDemand;
import io.stackyard.lanes.catalog.LaneColumn;
import io.stackyard.lanes.catalog.LanePlanner;
import io.stackyard.lanes.catalog.LaneSheets;
import io.stackyard.lanes.catalog.WeekReader;
import io.stackyard.lanes.check.LaneChecker;
import io.stackyard.lanes.check.LanePlan;
import io.stackyard.lanes.check.PeriodOutcome;
import io.stackyard.lanes.model.Week;
import io.stackyard.lanes.operation.LaneDetail;
import io.stackyard.lanes.operation.LanePeriods;
import io.stackyard.lanes.operation.LanePlans;
import io.stackyard.store.Entry;
import io.stackyard.store.Run;
import io.stackyard.store.TableHistory;
import io.stackyard.tables.BadInputException;
import io.stackyard.tables.Column;
import io.stackyard.tables.Names;
import io.stackyard.tables.ReadOptions;
import io.stackyard.tables.RowParser;
import io.stackyard.tables.Sheet;
import io.stackyard.web.Answer;
import io.stackyard.web.Texts;
import io.stackyard.web.Visit;
import io.stackyard.web.parts.ShownRuns;
import jakarta.annotation.PostConstruct;
import jakarta.enterprise.context.RequestScoped;
import jakarta.inject.Inject;
import jakarta.inject.Named;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/** The next period of the plan in force: its orders, and the form that books it. */
@Named("lanePeriod")
@RequestScoped
public class PeriodPage {
  /** What is expected of a product in the period. */
  public record Expected(String product, int supply, int extra) {}

  private static final String CAME = "came.";

  @Inject Visit visit;

  @Inject Texts texts;
  @Inject Answer answer;
  @Inject ShownRuns shown;
  @Inject TableHistory history;
  @Inject LanePlans plans;
  @Inject LanePeriods periods;
  private @Nullable Run run;
  private Week week;

  @PostConstruct
  void choose() {
    run = shown.of(LanePlanner.NAME, () -> plans.inForce(visit.site())).orElse(null);
    week = WeekReader.week(history.data(visit.site()));
  }

  public @Nullable Run run() {
    return run;
  }

  public long number() {
    return periods.nextNumber(visit.site());
  }

  /** The demand that waits for the next flows, or empty. */
  public String unmet() {
    return LanePeriods.words(CarriedDemand.unmet(history.data(visit.site())));
  }

  /** What booking the period will do, with the supply that was expected. */
  public String consequence() {
    LanePlan plan = plans.plan(requireNonNull(run));
    PeriodOutcome outcome = PeriodOutcome.of(week, plan.rules(), plan.orders(), Map.of());
    return texts.of("lanes.period.ask", number(), outcome.stored(), outcome.retrieved());
  }

  public boolean fits() {
    return run != null
        && week.periods() > 0
        && LaneChecker.fault(week, plans.plan(run).rules(), plans.plan(run).orders()).isEmpty();
  }

  public int periodsLeft() {
    return week.periods();
  }

  public List<Expected> expected() {
    Map<String, Expected> byProduct = new LinkedHashMap<>();
    week.flows().stream()
        .filter(flow -> flow.period() == 1 && flow.supply() + flow.extra() > 0)
        .forEach(
            flow ->
                byProduct.merge(
                    flow.product(),
                    new Expected(flow.product(), flow.supply(), flow.extra()),
                    (a, b) -> new Expected(a.product, a.supply + b.supply, a.extra + b.extra)));
    return new ArrayList<>(byProduct.values());
  }

  public String field(Expected row) {
    return CAME + row.product();
  }

  public Sheet orders() {
    return run == null
        ? new Sheet("", List.of(), List.of())
        : LaneSheets.firstPeriod(plans.plan(run), kind -> texts.of("lanes.orders." + kind));
  }

  /** Goes out with the form, so that a second click books no second period. */
  public String reference() {
    return UUID.randomUUID().toString();
  }

  public void book() {
    Optional<Entry> booked =
        periods.book(
            visit.site(),
            visit.operator(),
            1,
            requireNonNull(run),
            typed(),
            visit.parameter("reference"));
    booked.ifPresentOrElse(this::tell, () -> answer.tell("lanes.period.bookedBefore"));
    answer.reload();
  }

  /** The deliveries that differ from what was expected. */
  private List<LanePeriods.Delivery> typed() {
    List<LanePeriods.Delivery> supply = new ArrayList<>();
    for (Expected row : expected()) {
      String came = visit.parameter(field(row));
      if (came.isBlank()) {
        throw new BadInputException(texts.refusal("lanes.period.blank", row.product()));
      } else if (Names.key(row.product()).equals(Names.key(visit.parameter("product")))) {
        throw new BadInputException(texts.refusal("lanes.period.listed", row.product()));
      } else if (pallets(came) != row.supply()) {
        supply.add(new LanePeriods.Delivery(row.product(), pallets(came)));
      }
    }
    if (!visit.parameter("product").isBlank() || !visit.parameter("pallets").isBlank()) {
      supply.add(
          new LanePeriods.Delivery(
              visit.parameter("product"), pallets(visit.parameter("pallets"))));
    }
    return supply;
  }

  private static int pallets(String typed) {
    return Integer.parseInt(
        RowParser.cell(Column.whole(LaneColumn.PALLETS), typed, ReadOptions.DEFAULT));
  }

  private void tell(Entry entry) {
    answer.tell(
        "lanes.period.booked",
        entry.noted(LaneDetail.STORED),
        entry.noted(LaneDetail.RETRIEVED),
        entry.noted(LaneDetail.DIVERTED));
    if (!entry.noted(LaneDetail.POSTPONED).isEmpty()) {
      answer.tell("lanes.period.postponed", entry.noted(LaneDetail.POSTPONED));
    }
  }
}
