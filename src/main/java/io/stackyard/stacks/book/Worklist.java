package io.stackyard.stacks.book;

import static java.util.stream.Collectors.toSet;

import io.stackyard.stacks.model.Batch;
import io.stackyard.stacks.model.BatchQueue;
import io.stackyard.stacks.model.Demand;
import io.stackyard.stacks.model.Goods;
import io.stackyard.stacks.model.Handling;
import io.stackyard.stacks.model.Location;
import java.time.LocalDate;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * What one date's list and plan say about one product: its batches, its stacks and what is left.
 */
public final class Worklist {
  private final Book book;
  private final Floor floor;
  private final LocalDate date;
  private final String product;
  private final List<Demand> lines;
  private final Handling handling;
  private final List<Reserved> reserved;

  Worklist(Book book, Floor floor, LocalDate date, String product) {
    this.book = book;
    this.floor = floor;
    this.date = date;
    this.product = product;
    lines = floor.lists().lines(date, product);
    // Loads for a later day are received today, and must not count as old by then.
    handling = book.handling(floor).on(Collections.min(List.of(date, floor.today())), lines);
    reserved = book.plans().of(date).map(plan -> plan.open(product)).orElse(List.of());
  }

  /**
   * The date that a load without one is for. Work that earlier days have left comes first, then
   * that of its own day, and only then that of a later day.
   *
   * @param stack where it was set down, or empty
   */
  static LocalDate dateOf(Book book, Floor floor, LocalDate day, String product, String stack) {
    boolean listed = !floor.lists().lines(day, product).isEmpty();
    return book.plans().all().stream()
        .filter(plan -> !plan.open(product).isEmpty() && (!listed || !plan.date().isAfter(day)))
        .min(
            Comparator.comparing(
                plan -> plan.open(product).stream().noneMatch(each -> each.stack().equals(stack))))
        .map(DayPlan::date)
        .orElseGet(() -> workingDay(book, floor, day));
  }

  /**
   * The day itself if it has a list. Otherwise the date whose plan the drivers are working on, if
   * any.
   */
  public static LocalDate workingDay(Book book, Floor floor, LocalDate day) {
    List<DayPlan> plans = floor.lists().lines(day).isEmpty() ? book.plans().all() : List.of();
    return plans.stream()
        .filter(DayPlan::isOpen)
        .findFirst()
        .or(
            () ->
                plans.stream()
                    .filter(plan -> plan.released().equals(day))
                    .max(Comparator.comparingLong(DayPlan::run)))
        .map(DayPlan::date)
        .orElse(day);
  }

  LocalDate date() {
    return date;
  }

  Handling handling() {
    return handling;
  }

  /** The product's reservations that have columns left. */
  List<Reserved> reserved() {
    return reserved;
  }

  /**
   * The sequence that a load belongs to. Without a batch, its place tells, or else the plan or the
   * list.
   */
  Goods goods(Batch batch, @Nullable Location place) {
    if (batch.named()) {
      return handling.goods(product, batch.code());
    }
    return reserved.stream()
        .min(Comparator.comparing(each -> place == null || !each.rest().isFor(place)))
        .map(Reserved::goods)
        .orElseGet(
            () ->
                !namesBatches()
                    ? Goods.of(product)
                    : handling.goods(
                        queue().left().stream()
                            .reduce((earlier, later) -> earlier.columns() > 0 ? earlier : later)
                            .orElseThrow()));
  }

  /**
   * The reservations that a load of these goods goes on with. Where the list names no batch and the
   * labels do, each new batch takes over what the one before has left.
   */
  List<Reserved> reservedFor(Goods goods) {
    List<Reserved> own = reserved.stream().filter(each -> each.goods().equals(goods)).toList();
    if (!own.isEmpty() || lines.stream().allMatch(line -> line.batch().named())) {
      return own;
    }
    Set<Goods> listed = lines.stream().map(handling::goods).collect(toSet());
    return reserved.stream()
        .filter(each -> each.goods().batch().isEmpty() || !listed.contains(each.goods()))
        .toList();
  }

  /** The batches of a load. One that names none is what the list has next for its sequence. */
  List<Demand> parts(Goods goods, Batch batch, int columns) {
    if (batch.named() || (goods.batch().isEmpty() && !namesBatches())) {
      return List.of(new Demand(product, columns, batch));
    }
    return queue().take(goods, columns).stream()
        .map(
            part ->
                new Demand(
                    product, part.columns(), book.batches().resolve(product, part.batch(), floor)))
        .toList();
  }

  /** The columns that the list has for these goods in all. */
  int listed(Goods goods) {
    return served(goods, lines);
  }

  /** The columns that the list still has for these goods, once so much has been put away. */
  int left(Goods goods, Tally done) {
    return served(goods, new BatchQueue(handling, lines).less(done.of(product)).left());
  }

  private int served(Goods goods, List<Demand> some) {
    return some.stream()
        .filter(line -> handling.serves(goods, line))
        .mapToInt(Demand::columns)
        .sum();
  }

  private BatchQueue queue() {
    return new BatchQueue(handling, lines).less(floor.lists().putAway(date).of(product));
  }

  private boolean namesBatches() {
    return lines.stream().anyMatch(line -> !line.batch().equals(Batch.NONE));
  }
}
