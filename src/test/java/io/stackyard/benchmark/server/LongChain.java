package io.stackyard.benchmark.server;

import static org.assertj.core.api.Assertions.assertThat;

import io.stackyard.benchmark.Arguments;
import io.stackyard.benchmark.MarkdownTable;
import io.stackyard.operation.Audit;
import io.stackyard.operation.Yard;
import io.stackyard.stacks.operation.floor.Bookings;
import io.stackyard.stacks.operation.floor.Sender;
import io.stackyard.store.Chain;
import io.stackyard.store.Home;
import io.stackyard.store.Run;
import io.stackyard.store.Site;
import io.stackyard.testing.Application;
import java.io.PrintStream;
import java.time.Duration;

/** Times the verifying of a day in a short record and in a long one, at 2,000 bookings a day. */
record LongChain(Arguments arguments) {
  private static final int BOOKINGS = 2000;

  void report(PrintStream out) {
    try (Application app = Application.on(Home.of(arguments.scratch().resolve("chain"), null))) {
      int days = arguments.whole("chain-days");
      Run young = lastDay(app, 3);
      Run old = lastDay(app, days);
      MarkdownTable table =
          new MarkdownTable(
              out, "Median", "After 3 days, ms", "After " + days + " days, ms", "Ratio");
      Year.compare(
          table,
          "Verifying the last day",
          young,
          old,
          run -> ServerSuite.millis(() -> assertThat(app.get(Audit.class).faults(run)).isEmpty()));
      out.printf(
          "%nThe whole chain took %.0f ms.%n%n",
          ServerSuite.millis(
              () -> assertThat(app.get(Chain.class).firstBreak(old.siteId())).isEmpty()));
    }
  }

  private static Run lastDay(Application app, int days) {
    Yard yard = new Yard(app);
    Run run = yard.plan(Yard.MONDAY);
    for (int day = 0; day < days; day++) {
      app.clock().set(app.clock().instant().plus(Duration.ofDays(1)));
      run = yard.plan(Yard.MONDAY);
      Site site = yard.site();
      for (int i = 0; i < BOOKINGS; i++) {
        app.get(Bookings.class)
            .move(
                site,
                Sender.of("driver"),
                "OLD",
                i % 2 == 0 ? "A10" : "A8",
                i % 2 == 0 ? "A8" : "A10",
                1);
      }
    }
    return run;
  }
}
