package io.stackyard.operation;

import static java.util.stream.Collectors.toMap;
import static org.assertj.core.api.Assertions.assertThat;

import io.stackyard.stacks.catalog.BookMapping;
import io.stackyard.stacks.catalog.StackTables;
import io.stackyard.stacks.operation.books.Reservation;
import io.stackyard.stacks.operation.books.Reservations;
import io.stackyard.store.Entry;
import io.stackyard.store.Journal;
import io.stackyard.store.Movement;
import io.stackyard.store.Page;
import io.stackyard.store.Run;
import io.stackyard.store.Site;
import io.stackyard.store.TableHistory;
import io.stackyard.tables.DataSet;
import io.stackyard.testing.Application;
import io.stackyard.testing.Databases;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.time.ZoneId;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** A small stack site for tests: one block of ten stacks of four, with OLD in the last. */
public final class Yard {
  public static final String MONDAY = "2026-03-02";
  public static final String TUESDAY = "2026-03-03";
  public static final String STOCK = "stack,product,columns,received\n";
  public static final String STORAGE = "date,product,columns\n";

  public final Application app;
  private final Site site;

  public Yard(Application app) {
    this.app = app;
    String stacks =
        IntStream.rangeClosed(1, 10)
            .mapToObj(i -> "A%d,A,%d,North,4\n".formatted(i, i))
            .collect(Collectors.joining());
    site =
        app.site(
            files(
                "stacks", "stack,block,position,department,capacity\n" + stacks,
                "stock", STOCK + "A10,OLD,3,2026-01-05\n",
                "storage", STORAGE + MONDAY + ",P,11\n" + TUESDAY + ",Q,11\n"));
    app.get(Sites.class)
        .configure(
            site, Application.MANAGER, settings -> settings.withZone(ZoneId.of("Europe/Rome")));
  }

  /** A folder of CSV files, from pairs of table and text. */
  public static Path files(String... tables) {
    Path folder = Databases.folder();
    try {
      for (int i = 0; i < tables.length; i += 2) {
        Files.writeString(folder.resolve(tables[i] + ".csv"), tables[i + 1]);
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return folder;
  }

  public Site site() {
    return app.now(site);
  }

  /** Imports tables that are true now. */
  public Imports.Receipt take(String... tables) {
    return app.take(site.name(), files(tables));
  }

  public Run plan(String date) {
    Run run = app.run(site, "assign", "date", date, "method", "first-fit");
    assertThat(run.state()).as(run.error()).isEqualTo(Run.State.DONE);
    return run;
  }

  public Run release(Run run) {
    app.get(Releases.class).release(run, Application.MANAGER);
    return run;
  }

  public DataSet data() {
    return app.get(TableHistory.class).data(site());
  }

  /** Each row of the stock, as in {@code A10 OLD 3}. */
  public List<String> stock() {
    return data().rows(StackTables.STOCK).stream()
        .map(row -> String.join(" ", row.cells().subList(0, 3)))
        .toList();
  }

  public List<String> reserved() {
    return app.get(Reservations.class).of(site()).stream().map(Reservation::stack).toList();
  }

  public List<Entry> journal() {
    return app.get(Journal.class)
        .between(site, Instant.EPOCH, Instant.parse("2200-01-01T00:00:00Z"), Page.ALL);
  }

  public List<Alert.Kind> alerts() {
    return app.get(Alerts.class).of(site()).stream().map(Alert::kind).toList();
  }

  public void assertLedgerBalances() {
    Map<List<String>, Integer> held =
        BookMapping.sightings(data()).stream()
            .collect(
                toMap(
                    row ->
                        List.of(row.place().toString(), row.product(), row.layer().batch().code()),
                    row -> row.layer().columns(),
                    Integer::sum));
    assertThat(
            app.get(Journal.class).balances(site).stream()
                .collect(
                    toMap(
                        each -> List.of(each.place(), each.product(), each.batch()),
                        Movement::columns)))
        .isEqualTo(held);
  }
}
