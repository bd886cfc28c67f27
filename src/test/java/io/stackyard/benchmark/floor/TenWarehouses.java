package io.stackyard.benchmark.floor;

import io.stackyard.benchmark.Arguments;
import io.stackyard.benchmark.MarkdownTable;
import io.stackyard.operation.Releases;
import io.stackyard.samples.tissue.TissueMill;
import io.stackyard.stacks.book.Book;
import io.stackyard.stacks.model.Batch;
import io.stackyard.stacks.operation.books.Books;
import io.stackyard.stacks.operation.floor.Bookings;
import io.stackyard.stacks.operation.floor.Load;
import io.stackyard.stacks.operation.floor.NextStacks;
import io.stackyard.stacks.operation.floor.Sender;
import io.stackyard.store.Site;
import io.stackyard.testing.Application;
import java.io.IOException;
import java.io.PrintStream;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.UUID;

/**
 * Times each call of a driver at one mill and at ten as one site, in turn, so that both meet the
 * same machine. The first third of the calls warms the JVM.
 */
record TenWarehouses(Application app, Arguments arguments) {
  private static final List<String> CALLS = List.of("next-stack", "put-away", "shipment");
  private static final Sender DRIVER = Sender.of("driver");

  void report(PrintStream out) throws IOException {
    TissueMill mill = TissueMill.SAMPLE.withDays(1);
    List<Site> sites = List.of(released(mill, "one"), released(mill.withWarehouses(10), "ten"));
    Map<List<Object>, List<Double>> times = new HashMap<>();
    Random random = new Random(arguments.whole("seed"));
    int loads = arguments.whole("loads");
    for (int load = 0; load < loads; load++) {
      for (Site site : sites) {
        List<Double> taken = turn(site, random);
        for (int call = 0; call < CALLS.size() && load > loads / 3; call++) {
          times
              .computeIfAbsent(List.of(site.id(), call), unseen -> new ArrayList<>())
              .add(taken.get(call));
        }
      }
    }
    MarkdownTable table =
        new MarkdownTable(out, "Call", "One warehouse, ms", "Ten as one, ms", "Ratio");
    for (int call = 0; call < CALLS.size(); call++) {
      double one = FloorSuite.median(times.get(List.<Object>of(sites.get(0).id(), call)));
      double ten = FloorSuite.median(times.get(List.<Object>of(sites.get(1).id(), call)));
      table.row(
          CALLS.get(call),
          MarkdownTable.fixed(one, 2),
          MarkdownTable.fixed(ten, 2),
          MarkdownTable.fixed(ten / one, 2));
    }
    out.println();
  }

  private Site released(TissueMill mill, String name) throws IOException {
    Site site = app.site(mill.write(arguments.scratch().resolve(name)));
    app.get(Releases.class)
        .release(app.run(site, "assign", "method", "first-fit"), Application.MANAGER);
    return site;
  }

  /** Each call reads the site first, as its route does. */
  private List<Double> turn(Site site, Random random) {
    Book book = app.get(Books.class).of(app.now(site));
    List<String> planned =
        book.plans().all().get(0).open().stream().map(each -> each.goods().product()).toList();
    String product = planned.get(random.nextInt(planned.size()));
    List<String> others =
        book.piles().byProduct().keySet().stream()
            .filter(each -> !planned.contains(each))
            .sorted()
            .toList();
    String shipped = others.get(random.nextInt(others.size()));
    NextStacks nextStacks = app.get(NextStacks.class);
    Bookings bookings = app.get(Bookings.class);
    long start = System.nanoTime();
    String stack = nextStacks.of(app.now(site), product, null, Batch.NONE).next().stack();
    long advised = System.nanoTime();
    bookings.putAway(
        app.now(site), DRIVER.under(UUID.randomUUID().toString()), new Load(product, stack, 1));
    long stored = System.nanoTime();
    bookings.ship(app.now(site), DRIVER.under(UUID.randomUUID().toString()), shipped, 1, null);
    return List.of(
        (advised - start) / 1e6, (stored - advised) / 1e6, (System.nanoTime() - stored) / 1e6);
  }
}
