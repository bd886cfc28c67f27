package io.stackyard.store;

import static java.util.stream.Collectors.joining;

import io.stackyard.catalog.Catalog;
import io.stackyard.catalog.Planner;
import io.stackyard.catalog.SiteKind;
import io.stackyard.operation.Accounts;
import io.stackyard.operation.Runs;
import io.stackyard.operation.Secrets;
import io.stackyard.operation.Sites;
import io.stackyard.operation.Yard;
import io.stackyard.stacks.operation.books.Reservations;
import io.stackyard.stacks.operation.floor.Bookings;
import io.stackyard.stacks.operation.floor.Cargo;
import io.stackyard.stacks.operation.floor.Corrections;
import io.stackyard.stacks.operation.floor.Holds;
import io.stackyard.stacks.operation.floor.Load;
import io.stackyard.stacks.operation.floor.PaperConfirmations;
import io.stackyard.stacks.operation.floor.Reversals;
import io.stackyard.stacks.operation.floor.Sender;
import io.stackyard.tables.Table;
import io.stackyard.testing.Application;
import io.stackyard.testing.Databases;
import io.stackyard.testing.Samples;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.DriverManager;
import java.sql.SQLException;
import java.sql.Statement;
import java.time.DayOfWeek;
import java.time.Instant;
import java.time.LocalTime;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import java.util.zip.GZIPInputStream;
import java.util.zip.GZIPOutputStream;

/**
 * Writes what a release stores, for every later release to open: an H2 database, its backup, and an
 * inventory of both. Run it once for each release that changes the format, with the new folder
 * under {@code src/test/resources/released} as its argument.
 */
public final class ReleasedData {
  static final Path ALL = Path.of("src", "test", "resources", "released");
  static final String DATABASE = "stackyard.mv.db.gz";
  static final String BACKUP = "backup.zip";
  static final String INVENTORY = "inventory.txt";
  static final String PASSWORD = "an old password";

  private ReleasedData() {}

  public static void main(String[] arguments) throws IOException, SQLException {
    Path folder = Files.createDirectories(Path.of(arguments[0]));
    Home home = Home.of(Databases.folder(), null);
    try (Application app = Application.on(home)) {
      fill(app);
      Files.write(folder.resolve(INVENTORY), inventory(app));
      Backup.write(home, folder.resolve(BACKUP));
    }
    try (Connection connection = DriverManager.getConnection(home.url());
        Statement statement = connection.createStatement()) {
      statement.execute("shutdown compact");
    }
    try (OutputStream packed =
        new GZIPOutputStream(Files.newOutputStream(folder.resolve(DATABASE)))) {
      Files.copy(home.file(), packed);
    }
  }

  static void unpack(Path packed, Home home) throws IOException {
    try (InputStream database = new GZIPInputStream(Files.newInputStream(packed))) {
      Files.copy(database, home.file());
    }
  }

  private static void fill(Application app) {
    app.get(Accounts.class)
        .addUser("auditor", Rights.everywhere(Role.VIEWER), PASSWORD, Application.MANAGER);
    Yard yard = new Yard(app);
    Run released = yard.release(yard.plan(Yard.MONDAY));
    app.get(PaperConfirmations.class).confirm(released, Sender.of("driver"), "A1", 3);
    app.get(Bookings.class).ship(yard.site(), Sender.of("driver").under("order 1"), "OLD", 1, null);
    Schedule weekly =
        new Schedule(
            "assign",
            LocalTime.of(5, 30),
            List.of(DayOfWeek.MONDAY),
            true,
            Instant.parse("2200-01-01T00:00:00Z"));
    app.get(Sites.class)
        .configure(
            yard.site(),
            Application.MANAGER,
            settings -> settings.withSchedule(weekly).withOptions("assign", Map.of("seed", "7")));
    for (SiteKind kind : Catalog.kinds()) {
      Site site = kind.name().equals("stacks") ? yard.site() : app.site(Samples.of(kind.name()));
      for (Planner<?> planner : kind.planners()) {
        Run run = app.run(site, planner.name(), "time-limit", "1");
        System.out.println(planner.name() + " " + run.state() + " " + run.error());
      }
    }
    fillWithBatches(new Yard(app));
    fillWithPallets(new Yard(app));
    fillWithMetres(new Yard(app));
  }

  /** A plan on a floor in metres, and a replay of its day. */
  private static void fillWithMetres(Yard yard) {
    yard.take(
        "stacks",
            "stack,block,position,department,capacity,x,y\n"
                + IntStream.rangeClosed(1, 10)
                    .mapToObj(i -> "A" + i + ",A," + i + ",North,4," + 2 * i + ",1\n")
                    .collect(joining()),
        "gates", "gate,kind,x,y\nL,line,0,0\nD,door,30,0\n",
        "aisles", "from_x,from_y,to_x,to_y\n0,0,30,0\n");
    Run released = yard.release(yard.plan(Yard.MONDAY));
    yard.app
        .get(Bookings.class)
        .putAway(yard.site(), Sender.of("driver"), new Load("P", "A7", 2, null, null, null));
    Run replay = yard.app.run(yard.site(), "simulate", "lists", "recorded");
    System.out.println(released.state() + " " + replay.state() + " " + replay.error());
  }

  /** Every kind of event, and a delivery of which one pallet has been picked. */
  private static void fillWithPallets(Yard yard) {
    yard.take(
        "stock",
        "stack,product,received,batch,pallet\nA1,P,2026-01-05,L1,X1\nA1,P,2026-01-05,L1,X2\nA1,P,2026-01-05,L1,X3\nA1,P,2026-01-05,L1,X4\n",
        "shipping",
        "date,product,columns,delivery\n" + Yard.MONDAY + ",P,2,D1\n");
    Bookings bookings = yard.app.get(Bookings.class);
    Sender driver = Sender.of("driver");
    long shipment = bookings.ship(yard.site(), driver, new Cargo("P", 2), null, "D1").entry().id();
    yard.app.get(Corrections.class).correct(yard.site(), driver, shipment, 1, null, null);
    bookings.takeBack(yard.site(), driver, new Cargo(null, null, null, "X4"), "A3", null);
    bookings.writeOff(yard.site(), driver, new Cargo(null, null, null, "X1"), null, "wet");
    bookings.count(yard.site(), driver, "A5", "Q", 1, null);
    long move = bookings.move(yard.site(), driver, "P", "A1", "sortation", 1).entry().id();
    yard.app.get(Reversals.class).reverse(yard.site(), driver, move);
  }

  /** A batch on the ledger, a deviation with its repair, and a hold. */
  private static void fillWithBatches(Yard yard) {
    yard.take(
        "storage", "date,product,columns,batch,expires\n" + Yard.MONDAY + ",P,11,L1,2199-01-01\n");
    yard.release(yard.plan(Yard.MONDAY));
    yard.app
        .get(Bookings.class)
        .putAway(
            yard.site(),
            Sender.of("driver").under("load 1"),
            new Load("P", "A7", 2, null, "L1", null));
    yard.app
        .get(Holds.class)
        .place(yard.site(), "driver", new Holds.HoldRequest(null, null, "A10", "wet"));
  }

  /** All that a user can read back, in a form that a later release does not change. */
  static List<String> inventory(Application app) {
    List<String> lines = new ArrayList<>();
    app.get(Accounts.class).users().forEach(user -> lines.add(user.name() + " " + user.role()));
    for (Site site : app.get(Sites.class).all()) {
      lines.add(
          String.join(
              " ",
              site.name(),
              site.kind().name(),
              site.zone().getId(),
              site.settings().options().toString()));
      site.settings()
          .schedules()
          .forEach(
              each ->
                  lines.add(
                      "  schedule "
                          + each.planner()
                          + " "
                          + each.time()
                          + " "
                          + each.weekdays()
                          + " "
                          + each.release()));
      new TreeMap<>(app.get(TableHistory.class).data(site).tables())
          .forEach((name, table) -> lines.add("  table " + name + " " + digest(table)));
      Stream.of(site)
          .filter(each -> each.kind().name().equals("stacks"))
          .flatMap(each -> app.get(Reservations.class).of(each).stream())
          .forEach(
              held ->
                  lines.add(
                      "  reserved " + held.stack() + " " + held.product() + " " + held.left()));
      app
          .get(Journal.class)
          .between(site, Instant.EPOCH, Instant.parse("2200-01-01T00:00:00Z"), Page.ALL)
          .stream()
          .filter(entry -> !entry.action().equals(OldRecord.UPGRADED))
          .forEach(
              entry ->
                  lines.add(
                      "  entry "
                          + entry.at()
                          + " "
                          + entry.actor()
                          + " "
                          + entry.action()
                          + " "
                          + entry.hash()));
      app.get(RunList.class)
          .of(site, Page.ALL)
          .forEach(
              run ->
                  lines.add(
                      "  run "
                          + run.id()
                          + " "
                          + run.order().planner()
                          + " "
                          + run.state()
                          + " "
                          + Secrets.digest(app.get(Runs.class).json(run).orElse(""))));
    }
    return lines;
  }

  /** Of the filled cells, since a later release may add optional columns. */
  private static String digest(Table table) {
    return table.rows().size()
        + " "
        + Secrets.digest(
            table.cells().stream()
                .flatMap(List::stream)
                .filter(cell -> !cell.isEmpty())
                .collect(joining("\n")));
  }
}
