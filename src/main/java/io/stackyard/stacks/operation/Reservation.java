package io.stackyard.stacks.operation;

import com.fasterxml.jackson.annotation.JsonInclude;
import io.stackyard.stacks.catalog.StackColumn;
import io.stackyard.stacks.model.Allotment;
import io.stackyard.stacks.model.Goods;
import io.stackyard.store.Change;
import io.stackyard.store.Run;
import io.stackyard.tables.Column;
import io.stackyard.tables.Row;
import io.stackyard.tables.Table;
import io.stackyard.tables.TableSpec;
import java.io.Serializable;
import java.time.LocalDate;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.Stream;

/**
 * A stack that the plan in force holds for a product.
 *
 * <p>A release makes one for each stack of the plan, and one in the side area for a product's
 * unplaced columns. Other days' plans then treat the stack as blocked. Each load raises {@code
 * done}, and the reservation ends with the last. Midnight does not end it. A repair or a later
 * release replaces all of its date, and a withdrawal ends them. So does a count that is imported on
 * a day after both the date and the release.
 *
 * @param released the site's day on which the plan was released
 * @param beside the stack with which it shares the planned top, or empty
 * @param done the columns put away so far, ground first
 * @param batch empty unless the stack is for a batch that is kept apart
 */
public record Reservation(
    long run,
    LocalDate date,
    LocalDate released,
    String product,
    String stack,
    String beside,
    int ground,
    int top,
    int done,
    @JsonInclude(JsonInclude.Include.NON_EMPTY) String batch)
    implements Serializable {

  /** Kept beside the site's own tables, and so under the same lock, history and hashes. */
  static final TableSpec TABLE =
      TableSpec.optional(
          "reservations",
          Column.whole(StackColumn.RUN),
          Column.date(StackColumn.DATE),
          Column.date(StackColumn.RELEASED),
          Column.text(StackColumn.PRODUCT),
          Column.text(StackColumn.STACK),
          Column.text(StackColumn.BESIDE).mayBeBlank(),
          Column.whole(StackColumn.GROUND),
          Column.whole(StackColumn.TOP),
          Column.whole(StackColumn.DONE),
          Column.text(StackColumn.BATCH).optional());

  public Goods goods() {
    return new Goods(product, batch);
  }

  public int columns() {
    return ground + top;
  }

  public int left() {
    return columns() - done;
  }

  /** What is still to come. */
  public Allotment rest() {
    int onGround = Math.max(0, ground - done);
    return new Allotment(goods(), stack, beside, onGround, left() - onGround);
  }

  static Reservation of(Run run, LocalDate released, Allotment of) {
    return new Reservation(
        run.id(),
        run.order().date(),
        released,
        of.product(),
        of.stack(),
        of.beside(),
        of.ground(),
        of.top(),
        0,
        of.goods().batch());
  }

  /** Puts these in the place of all that a date has. */
  static void replace(Change change, LocalDate date, List<Reservation> ofDate) {
    put(
        change,
        Stream.concat(
                in(change).stream().filter(held -> !held.date().equals(date)), ofDate.stream())
            .toList());
  }

  /** Books columns on this reservation, or takes them back if negative. It ends once it is met. */
  void advance(Change change, int columns) {
    put(
        change,
        in(change).stream()
            .map(each -> each.equals(this) ? withDone(done + columns) : each)
            .filter(each -> each.left() > 0)
            .toList());
  }

  Reservation withDone(int columns) {
    return new Reservation(
        run, date, released, product, stack, beside, ground, top, columns, batch);
  }

  Reservation withBatch(String other) {
    return new Reservation(run, date, released, product, stack, beside, ground, top, done, other);
  }

  static List<Reservation> in(Table table) {
    return table.rows().stream().map(Reservation::of).toList();
  }

  static List<Reservation> in(Change change) {
    return in(change.table(TABLE));
  }

  static void put(Change change, List<Reservation> all) {
    if (!all.equals(in(change))) {
      change.put(Table.of(TABLE, all.stream().map(Reservation::cells).toList()));
    }
  }

  static void end(Change change, Predicate<Reservation> over) {
    put(change, in(change).stream().filter(over.negate()).toList());
  }

  private static Reservation of(Row row) {
    return new Reservation(
        Long.parseLong(row.text(StackColumn.RUN)),
        row.date(StackColumn.DATE),
        row.date(StackColumn.RELEASED),
        row.text(StackColumn.PRODUCT),
        row.text(StackColumn.STACK),
        row.text(StackColumn.BESIDE),
        row.whole(StackColumn.GROUND),
        row.whole(StackColumn.TOP),
        row.whole(StackColumn.DONE),
        row.text(StackColumn.BATCH));
  }

  private List<String> cells() {
    return Stream.of(run, date, released, product, stack, beside, ground, top, done, batch)
        .map(Object::toString)
        .toList();
  }
}
