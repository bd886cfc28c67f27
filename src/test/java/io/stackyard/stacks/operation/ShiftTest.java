package io.stackyard.stacks.operation;

import static org.assertj.core.api.Assertions.assertThat;

import io.stackyard.operation.Audit;
import io.stackyard.operation.ConflictException;
import io.stackyard.operation.Releases;
import io.stackyard.operation.Runs;
import io.stackyard.operation.Sites;
import io.stackyard.operation.Yard;
import io.stackyard.stacks.catalog.StackTables;
import io.stackyard.stacks.model.Batch;
import io.stackyard.stacks.model.Location;
import io.stackyard.stacks.operation.books.Reservation;
import io.stackyard.stacks.operation.books.Reservations;
import io.stackyard.stacks.operation.floor.Bookings;
import io.stackyard.stacks.operation.floor.Load;
import io.stackyard.stacks.operation.floor.NextStacks;
import io.stackyard.stacks.operation.floor.Reversals;
import io.stackyard.stacks.operation.floor.Sender;
import io.stackyard.stacks.operation.layout.UnusableStacks;
import io.stackyard.stacks.operation.plans.DayProgress;
import io.stackyard.store.Run;
import io.stackyard.store.Site;
import io.stackyard.store.TableHistory;
import io.stackyard.testing.Application;
import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import java.util.OptionalLong;
import java.util.UUID;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

@Tag("slow")
class ShiftTest {
  @Test
  void thePlanStaysTrueThroughAThousandLoads() {
    Shift.play(new Direct(), Long.getLong("seed", 1), 1000);
  }

  private static final class Direct implements ShiftSite {
    private static final LocalDate DATE = LocalDate.parse(Shift.DATE);
    private static final String DRIVER = "driver";
    private final Application app = Application.shared();
    private final String name = "shift-" + UUID.randomUUID();

    private Site site() {
      return app.get(Sites.class).named(name);
    }

    @Override
    public void take(Map<String, String> tables) {
      app.take(name, Yard.files(pairs(tables)));
    }

    private static String[] pairs(Map<String, String> map) {
      return map.entrySet().stream()
          .flatMap(each -> Stream.of(each.getKey(), each.getValue()))
          .toArray(String[]::new);
    }

    @Override
    public long release(Map<String, String> options) {
      Run run = app.run(site(), "assign", pairs(options));
      assertThat(run.error()).isNull();
      app.get(Releases.class).release(run, Application.MANAGER);
      return run.id();
    }

    @Override
    public String nextStack(String product) {
      return app.get(NextStacks.class).of(site(), product, null, Batch.NONE).next().stack();
    }

    @Override
    public OptionalLong putAway(String product, String stack, int columns, String reference) {
      try {
        Load load = new Load(product, stack, columns);
        return OptionalLong.of(
            app.get(Bookings.class)
                .putAway(site(), Sender.of(DRIVER).under(reference), load)
                .entry()
                .id());
      } catch (ConflictException impossible) {
        return OptionalLong.empty();
      }
    }

    @Override
    public boolean reverse(long entry) {
      try {
        app.get(Reversals.class).reverse(site(), Sender.of(DRIVER), entry);
        return true;
      } catch (ConflictException restedOn) {
        return false;
      }
    }

    @Override
    public void count(String stack, String product, int columns) {
      app.get(Bookings.class).count(site(), Sender.of(DRIVER), stack, product, columns, null);
    }

    @Override
    public void block(String stack) {
      app.get(UnusableStacks.class).report(site(), DRIVER, stack);
    }

    @Override
    public List<String> stock() {
      return app.get(TableHistory.class).data(site()).table(StackTables.STOCK).cells().stream()
          .map(row -> Location.of(row.get(0)) + " " + row.get(1) + " " + row.get(2))
          .toList();
    }

    @Override
    public List<Reservation> reservations() {
      return app.get(Reservations.class).of(site());
    }

    @Override
    public DayProgress.DaySummary progress() {
      return app.get(DayProgress.class).of(site(), DATE);
    }

    @Override
    public List<String> problemsOf(long run) {
      return app.get(Audit.class).verify(app.get(Runs.class).get(run)).problems();
    }
  }
}
