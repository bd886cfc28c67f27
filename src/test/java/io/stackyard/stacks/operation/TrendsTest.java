package io.stackyard.stacks.operation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.stackyard.operation.Gauges.Gauge;
import io.stackyard.operation.Yard;
import io.stackyard.stacks.catalog.StackTables;
import io.stackyard.stacks.model.Utilisation;
import io.stackyard.stacks.operation.floor.Bookings;
import io.stackyard.stacks.operation.floor.Load;
import io.stackyard.stacks.operation.floor.PaperConfirmations;
import io.stackyard.stacks.operation.floor.Reversals;
import io.stackyard.stacks.operation.floor.Sender;
import io.stackyard.stacks.operation.plans.DayProgress;
import io.stackyard.stacks.operation.reports.Indicator;
import io.stackyard.stacks.operation.reports.TrendDay;
import io.stackyard.stacks.operation.reports.Trends;
import io.stackyard.store.Entry;
import io.stackyard.store.Run;
import io.stackyard.testing.Application;
import java.time.Instant;
import java.time.LocalDate;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

class TrendsTest {
  private static final LocalDate MONDAY = LocalDate.parse(Yard.MONDAY);

  private final Application app = Application.shared();
  private final Trends trends = app.get(Trends.class);
  private Yard yard;

  @BeforeEach
  void beginOnSunday() {
    app.clock().set("2026-03-01T09:00:00Z");
    yard = new Yard(app);
    app.clock().set("2026-03-02T09:00:00Z");
  }

  @Test
  void eachDayHasItsOwnStockAndEveryPlaceIsCountedOnce() {
    app.get(PaperConfirmations.class)
        .confirmAll(yard.release(yard.plan(Yard.MONDAY)), Sender.of("driver"));
    app.clock().set("2026-03-03T09:00:00Z");
    app.get(Bookings.class).ship(yard.site(), Sender.of("driver"), "OLD", 3, null);

    List<TrendDay> days = trends.of(yard.site(), LocalDate.EPOCH, MONDAY.plusYears(1));

    assertThat(days)
        .extracting(TrendDay::date)
        .containsExactly(MONDAY.minusDays(1), MONDAY, MONDAY.plusDays(1));
    assertThat(days).extracting(day -> day.stock().stored()).containsExactly(3L, 14L, 11L);
    assertThat(days.get(0).stock()).isEqualTo(new Utilisation(76, 3, 0, 68, 1, 4, 55.0, null));
    assertThat(days.get(2).stock().meanAge()).isEqualTo(1.0);
    assertThat(days)
        .extracting(TrendDay::stock)
        .allSatisfy(
            stock ->
                assertThat(
                        stock.stored()
                            + stock.available()
                            + stock.lostInStacks()
                            + stock.lostTops())
                    .isEqualTo(stock.capacity()));
  }

  @Test
  void aDeviationCountsUntilItIsUndone() {
    yard.release(yard.plan(Yard.MONDAY));
    String planned = yard.reserved().get(0);
    load("P", planned, 3);
    Entry unlisted = load("NEW", "side", 1);
    assertThat(Indicator.AS_PLANNED.of(monday())).contains(0.75);

    app.get(Reversals.class).reverse(yard.site(), Sender.of("driver"), unlisted.id());

    assertThat(monday().putAway()).isEqualTo(3);
    assertThat(Indicator.AS_PLANNED.of(monday())).contains(1.0);
  }

  @Test
  void aLoadCountsForItsListEvenOnceThatDayIsClosed() {
    yard.release(yard.plan(Yard.MONDAY));
    app.clock().set("2026-03-02T23:30:00Z");
    trends.closeDays(yard.site());
    assertThat(monday().putAway()).isZero();

    load("P", yard.reserved().get(0), 3);

    assertThat(monday().putAway())
        .isEqualTo(3)
        .isEqualTo(app.get(DayProgress.class).of(yard.site(), MONDAY).putAway());
    assertThat(trends.of(yard.site(), MONDAY.plusDays(1), MONDAY.plusDays(1)).get(0).putAway())
        .isZero();
  }

  @Test
  void theTimeOfABookingGivesItsColumnsTheirAgeAndTheirDay() {
    app.clock().set("2026-03-03T09:00:00Z");

    app.get(Bookings.class)
        .putAway(
            yard.site(),
            new Sender("driver", null, Instant.parse("2026-03-02T22:00:00Z"), false),
            new Load("P", "A1", 2));

    assertThat(monday().putAway()).isEqualTo(2);
    assertThat(yard.data().table(StackTables.STOCK).cells().get(1))
        .startsWith("A1", "P", "2", Yard.MONDAY);
  }

  @Test
  void theGainIsThatOfTheFirstReleasedPlan() {
    yard.take(
        "storage",
        Yard.STORAGE + Yard.MONDAY + ",P,1\n" + Yard.MONDAY + ",Q,3\n",
        "stock",
        Yard.STOCK + "A9,OLD,3,2026-01-05\n");
    Run draft = app.run(yard.site(), "assign", "date", Yard.MONDAY);
    assertThat(monday().gain()).isNull();

    app.get(PaperConfirmations.class).confirmAll(yard.release(draft), Sender.of("driver"));

    // The best plan uses A10, which stands alone, and so spoils one top less.
    assertThat(monday().gain()).isEqualTo(4);
    assertThat(trends.of(yard.site()))
        .extracting(Gauge::name)
        .contains("fill_ratio", "gain_over_first_fit_columns")
        .doesNotContain("preferred_ratio");
  }

  @Test
  void aPeriodThatEndsBeforeItBeginsIsRefused() {
    assertThatThrownBy(() -> trends.of(yard.site(), MONDAY, MONDAY.minusDays(1)))
        .hasMessage("The period ends on 2026-03-01, before it begins on 2026-03-02.");
  }

  private TrendDay monday() {
    return trends.of(yard.site(), MONDAY, MONDAY).get(0);
  }

  private Entry load(String product, String stack, int columns) {
    return app.get(Bookings.class)
        .putAway(yard.site(), Sender.of("driver"), new Load(product, stack, columns))
        .entry();
  }
}
