package io.stackyard.stacks.operation;

import static org.assertj.core.api.Assertions.assertThat;

import io.stackyard.operation.Audit;
import io.stackyard.operation.Releases;
import io.stackyard.operation.Yard;
import io.stackyard.stacks.catalog.StackColumn;
import io.stackyard.stacks.catalog.StackTables;
import io.stackyard.stacks.model.Batch;
import io.stackyard.stacks.model.Stock;
import io.stackyard.stacks.operation.books.Books;
import io.stackyard.stacks.operation.floor.Bookings;
import io.stackyard.stacks.operation.floor.Holds;
import io.stackyard.stacks.operation.floor.Load;
import io.stackyard.stacks.operation.floor.NextStacks;
import io.stackyard.stacks.operation.floor.Receipt;
import io.stackyard.stacks.operation.floor.Reversals;
import io.stackyard.stacks.operation.floor.Sender;
import io.stackyard.stacks.operation.reports.Recalls;
import io.stackyard.store.Chain;
import io.stackyard.store.Entry;
import io.stackyard.store.Run;
import io.stackyard.store.Site;
import io.stackyard.testing.Application;
import java.time.LocalDate;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** A {@link Yard} with short words for the bookings of batches of the product P. */
final class BatchYard {
  static final String STOCK = "stack,product,columns,received,batch,expires\n";
  static final String STORAGE = "date,product,columns,batch,expires\n";
  static final LocalDate MONDAY = LocalDate.parse(Yard.MONDAY);
  private static final String WHO = "driver";

  final Application app;
  final Yard yard;

  BatchYard() {
    this(Application.shared());
  }

  BatchYard(Application app) {
    this.app = app;
    yard = new Yard(app);
  }

  Site site() {
    return yard.site();
  }

  void set(String setting, String value) {
    yard.take("settings", "setting,value\n" + setting + "," + value + "\n");
  }

  /** Lists lines such as {@code 4,L1}, and releases their plan. */
  Run release(String... lines) {
    yard.take(
        "storage",
        STORAGE
            + Stream.of(lines)
                .map(line -> Yard.MONDAY + ",P," + line + ",\n")
                .collect(Collectors.joining()));
    return yard.release(yard.plan(Yard.MONDAY));
  }

  Receipt load(String stack, int columns, @Nullable String batch) {
    return app.get(Bookings.class)
        .putAway(site(), Sender.of(WHO), new Load("P", stack, columns, MONDAY, batch, null));
  }

  String next(String batch) {
    return app.get(NextStacks.class).of(site(), "P", MONDAY, Batch.of(batch)).next().stack();
  }

  Entry ship(int columns, @Nullable String reference) {
    return app.get(Bookings.class)
        .ship(site(), Sender.of(WHO).under(reference), "P", columns, null)
        .entry();
  }

  Entry move(String from, String to, int columns) {
    return app.get(Bookings.class).move(site(), Sender.of(WHO), "P", from, to, columns).entry();
  }

  void reverse(Entry entry) {
    app.get(Reversals.class).reverse(site(), Sender.of(WHO), entry.id());
  }

  long hold(@Nullable String batch, @Nullable String stack) {
    return app.get(Holds.class)
        .place(site(), WHO, new Holds.HoldRequest(batch == null ? null : "P", batch, stack, "damp"))
        .id();
  }

  void lift(long hold) {
    app.get(Holds.class).lift(site(), WHO, hold);
  }

  Recalls.Recall recall(String batch) {
    return app.get(Recalls.class).of(site(), batch);
  }

  Stock stock() {
    return app.get(Books.class).stock(site());
  }

  /** Each row of P, as in {@code A1 3 L1}. */
  List<String> rows() {
    return yard.data().rows(StackTables.STOCK).stream()
        .filter(row -> row.text(StackColumn.PRODUCT).equals("P"))
        .map(
            row ->
                row.text(StackColumn.STACK)
                    + " "
                    + row.text(StackColumn.COLUMNS)
                    + " "
                    + row.text(StackColumn.BATCH))
        .toList();
  }

  /** The ledger adds up to the stock, the chain is whole, and the plan in force verifies. */
  void assertSound() {
    yard.assertLedgerBalances();
    assertThat(app.get(Chain.class).firstBreak(site().id())).isEmpty();
    app.get(Releases.class)
        .inForce(site(), "assign", MONDAY)
        .ifPresent(run -> assertThat(app.get(Audit.class).verify(run).problems()).isEmpty());
  }
}
