package io.stackyard.benchmark.floor;

import io.stackyard.benchmark.Arguments;
import io.stackyard.operation.Releases;
import io.stackyard.solver.Budget;
import io.stackyard.solver.Limits;
import io.stackyard.solver.Progress;
import io.stackyard.stacks.book.DayPlan;
import io.stackyard.stacks.check.PlanChecker;
import io.stackyard.stacks.model.Allotment;
import io.stackyard.stacks.model.Batch;
import io.stackyard.stacks.model.Day;
import io.stackyard.stacks.model.Demand;
import io.stackyard.stacks.model.Layout;
import io.stackyard.stacks.model.Plan;
import io.stackyard.stacks.model.Stock;
import io.stackyard.stacks.model.Warehouse;
import io.stackyard.stacks.operation.books.Books;
import io.stackyard.stacks.operation.books.Reservations;
import io.stackyard.stacks.operation.books.SiteViews;
import io.stackyard.stacks.operation.floor.Bookings;
import io.stackyard.stacks.operation.floor.Load;
import io.stackyard.stacks.operation.floor.NextStacks;
import io.stackyard.stacks.operation.floor.Sender;
import io.stackyard.stacks.operation.layout.UnusableStacks;
import io.stackyard.stacks.operation.plans.DayProgress;
import io.stackyard.stacks.search.Best;
import io.stackyard.store.Run;
import io.stackyard.store.Site;
import io.stackyard.testing.Application;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.stream.IntStream;

/**
 * Puts a day away in loads of two columns. Now and then a load goes to the nearest wrong stack, a
 * stack is blocked, or a product overruns by ten columns.
 */
final class DisturbedShift {
  private static final String DRIVER = "driver";
  private static final int LOAD = 2;
  private static final int OVERRUN = 10;

  /**
   * @param plain the milliseconds of each booking that needed no repair
   * @param used the room that the shift took, beside that of the blocked stacks
   * @param usedWithHindsight that of a plan that knew the final columns and blocks in the morning
   */
  record Result(List<Double> plain, List<Double> repaired, long used, long usedWithHindsight) {}

  private final Application app;
  private final Site site;
  private final Arguments arguments;
  private final int oneIn;
  private final Random random;
  private final SiteViews views;
  private final Books books;
  private final List<Double> plain = new ArrayList<>();
  private final List<Double> repaired = new ArrayList<>();

  /** One step in {@code oneIn} is disturbed. */
  DisturbedShift(Application app, Path tables, Arguments arguments, long seed, int oneIn) {
    this.oneIn = oneIn;
    this.app = app;
    this.arguments = arguments;
    site = app.site(tables);
    random = new Random(seed);
    views = app.get(SiteViews.class);
    books = app.get(Books.class);
  }

  Result play() {
    Stock morning = books.stock(site);
    Run run = app.run(site, "assign", "time-limit", arguments.text("time-limit"));
    app.get(Releases.class).release(run, Application.MANAGER);
    LocalDate date = run.order().date();
    for (List<Allotment> left = left(); !left.isEmpty(); left = left()) {
      String product = left.get(random.nextInt(left.size())).product();
      Allotment next = next(product, date);
      switch (random.nextInt(3 * oneIn)) {
        case 0 -> book(product, wrongStack(next), 1, date);
        case 1 -> block(next);
        case 2 -> overrun(product, date);
        default -> book(product, next.stack(), Math.min(LOAD, next.columns()), date);
      }
    }
    Site evening = app.now(site);
    Warehouse warehouse = views.warehouse(evening);
    List<Demand> came =
        app.get(DayProgress.class).of(evening, date).products().stream()
            .map(each -> new Demand(each.product(), each.putAway()))
            .toList();
    Day day = new Day(warehouse, morning, came, List.of());
    Plan hindsight =
        Best.plan(
            day, Budget.start(Limits.ofSeconds(arguments.decimal("time-limit"), 0), Progress.NONE));
    PlanChecker.check(day, hindsight);
    return new Result(
        plain,
        repaired,
        day.available() - books.stock(evening).available(warehouse.layout()),
        day.available() - hindsight.availableAfter());
  }

  private List<Allotment> left() {
    return app.get(Reservations.class).left(app.now(site));
  }

  private Allotment next(String product, LocalDate date) {
    return app.get(NextStacks.class).of(app.now(site), product, date, Batch.NONE).next();
  }

  /** A stack that is begun is not blocked, so that hindsight has the same floor. */
  private void block(Allotment next) {
    Site now = app.now(site);
    if (!next.inSideArea()
        && views
            .warehouse(now)
            .layout()
            .place(next.stack())
            .flatMap(books.stock(now)::at)
            .isEmpty()) {
      app.get(UnusableStacks.class).report(now, DRIVER, next.stack());
    }
  }

  /** The rest of the product comes at once, and then some more. */
  private void overrun(String product, LocalDate date) {
    int columns =
        OVERRUN
            + left().stream()
                .filter(each -> each.product().equals(product))
                .mapToInt(Allotment::columns)
                .sum();
    while (columns > 0) {
      Allotment next = next(product, date);
      int load = Math.min(columns, Math.min(LOAD, next.columns()));
      book(product, next.stack(), load, date);
      columns -= load;
    }
  }

  private String wrongStack(Allotment next) {
    Site now = app.now(site);
    Warehouse warehouse = views.warehouse(now);
    Layout layout = warehouse.layout();
    Stock stock = books.stock(now);
    int right = layout.indexOf(next.stack());
    return IntStream.range(0, layout.size())
        .filter(
            stack ->
                stack != right
                    && stock.isEmpty(layout, stack)
                    && warehouse.ground(next.product(), stack) > 0)
        .boxed()
        .min(Comparator.comparingInt(stack -> Math.abs(stack - right)))
        .map(stack -> layout.stack(stack).name())
        .orElse(next.stack());
  }

  private void book(String product, String stack, int columns, LocalDate date) {
    Site before = app.now(site);
    Optional<Long> plan = books.of(before).plans().of(date).map(DayPlan::run);
    Bookings bookings = app.get(Bookings.class);
    long start = System.nanoTime();
    bookings.putAway(
        before, Sender.of(DRIVER), new Load(product, stack, columns, date, null, null));
    double millis = (System.nanoTime() - start) / 1e6;
    (plan.equals(books.of(app.now(site)).plans().of(date).map(DayPlan::run)) ? plain : repaired)
        .add(millis);
  }
}
