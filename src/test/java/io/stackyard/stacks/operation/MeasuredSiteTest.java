package io.stackyard.stacks.operation;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import io.stackyard.operation.Audit;
import io.stackyard.operation.Runs;
import io.stackyard.operation.Yard;
import io.stackyard.stacks.catalog.Simulation;
import io.stackyard.stacks.model.Batch;
import io.stackyard.stacks.operation.floor.Bookings;
import io.stackyard.stacks.operation.floor.Load;
import io.stackyard.stacks.operation.floor.NextStacks;
import io.stackyard.stacks.operation.floor.Receipt;
import io.stackyard.stacks.operation.floor.Reversals;
import io.stackyard.stacks.operation.floor.Sender;
import io.stackyard.stacks.operation.reports.TrendDay;
import io.stackyard.stacks.operation.reports.Trends;
import io.stackyard.store.Run;
import io.stackyard.testing.Application;
import java.time.LocalDate;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

/** A live site whose ten stacks lie 2 m apart, with its line and its door beside the last. */
class MeasuredSiteTest {
  private final Application app = Application.shared();
  private final Yard yard = onSunday();
  private final Bookings bookings = app.get(Bookings.class);
  private final Sender driver = Sender.of("driver");

  private Yard onSunday() {
    app.clock().set("2026-03-01T12:00:00Z");
    return new Yard(app);
  }

  private static String stacks(boolean placed) {
    return IntStream.rangeClosed(1, 10)
        .mapToObj(i -> "A%d,A,%d,North,4%s\n".formatted(i, i, placed ? "," + 2 * i + ",0" : ""))
        .collect(
            joining(
                "", "stack,block,position,department,capacity" + (placed ? ",x,y\n" : "\n"), ""));
  }

  private void place() {
    yard.take(
        "stacks", stacks(true),
        "gates", "gate,kind,x,y\nL,line,20,1\nD,door,20,2\n",
        "settings", "setting,value\nspeed_kmh,5\n");
  }

  @Test
  void anUnlistedLoadGoesToTheNearerEndAndAnExportKeepsTheFloor() {
    place();
    yard.take("stacks", stacks(false));

    assertThat(app.get(NextStacks.class).of(yard.site(), "NEW", null, Batch.NONE).next().stack())
        .isEqualTo("A9");
  }

  @Test
  void trendsCountWhatWasDriven() {
    place();
    app.clock().set("2026-03-02T08:00:00Z");
    yard.release(app.run(yard.site(), "assign", "date", Yard.MONDAY, "iterations", "200"));
    bookings.putAway(yard.site(), driver, new Load("P", "A5", 2));

    LocalDate monday = LocalDate.parse(Yard.MONDAY);
    TrendDay.Driving driven =
        app.get(Trends.class).of(yard.site(), monday, monday).get(0).driving();

    assertThat(driven.metres()).isEqualTo(2 * (11 + 12));
    assertThat(driven.hours()).isEqualTo(46 / 1000.0 / 5);
    assertThat(driven.savedOverFirstFit()).isPositive();
  }

  @Test
  void theRecordReplaysToTheStockOfTheBookOnAFloorThatWasPlacedLater() {
    app.clock().set("2026-03-02T08:00:00Z");
    bookings.putAway(yard.site(), driver, new Load("P", "A1", 4));
    bookings.putAway(yard.site(), driver, new Load("P", "A2", 6));
    Receipt slip = bookings.putAway(yard.site(), driver, new Load("Q", "A5", 2));
    app.get(Reversals.class).reverse(yard.site(), driver, slip.entry().id());
    app.clock().set("2026-03-03T08:00:00Z");
    bookings.move(yard.site(), driver, "OLD", "A10", "A7", 3);
    bookings.ship(yard.site(), driver, "OLD", 1, null);
    bookings.ship(yard.site(), driver, "P", 3, null);
    bookings.count(yard.site(), driver, "A4", "FOUND", 2, null);
    place();

    Run run = app.run(yard.site(), "simulate", "lists", "recorded");

    assertThat(run.error()).isNull();
    Simulation result = app.get(Runs.class).result(run, Simulation.class);
    assertThat(result.scenarios())
        .extracting(Simulation::scenario)
        .containsExactly("actual", "closest", "first-fit");
    Simulation actual = result.scenarios().get(0);
    assertThat(actual.warnings()).isEmpty();
    assertThat(
            actual.stock().stream()
                .map(row -> row.stack() + " " + row.product() + " " + row.columns()))
        .containsExactlyInAnyOrderElementsOf(yard.stock());
    assertThat(actual.days().get(0).plan().metres()).isEqualTo(4 * 39 + 6 * 35);
    assertThat(result.metres().orElseThrow()).isLessThan(actual.metres().orElseThrow());
    assertThat(app.get(Audit.class).faults(run)).isEmpty();
  }
}
