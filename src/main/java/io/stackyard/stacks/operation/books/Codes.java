package io.stackyard.stacks.operation.books;

import static java.util.Objects.requireNonNullElse;

import io.stackyard.stacks.book.Book;
import io.stackyard.stacks.book.Floor;
import io.stackyard.stacks.catalog.StackColumn;
import io.stackyard.stacks.model.FlowRefusal;
import io.stackyard.stacks.model.Layout;
import io.stackyard.stacks.model.Location;
import io.stackyard.stacks.model.Pallets;
import io.stackyard.stacks.model.Place;
import io.stackyard.stacks.model.Stack;
import io.stackyard.stacks.model.StackRefusal;
import io.stackyard.tables.BadInputException;
import io.stackyard.tables.Column;
import io.stackyard.tables.Names;
import io.stackyard.tables.ReadOptions;
import io.stackyard.tables.RowParser;
import java.time.LocalDate;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Finds the product, place or batch that a person typed or scanned, as the site spells it. */
public record Codes(Book book, Floor floor) {
  /** The stack, the top {@code A+B} or the side area that was typed. */
  public static Optional<Place> place(String typed, Layout layout) {
    return layout
        .place(typed)
        .or(
            () -> {
              List<String> names =
                  Stream.concat(
                          layout.stacks().stream().map(Stack::name),
                          Stream.of(Place.SIDE_NAME, Place.SORTATION_NAME))
                      .toList();
              return layout.place(
                  Location.of(typed).renamed(part -> Names.match(part, names).orElse(part)));
            });
  }

  public Location place(String typed) {
    return place(typed, floor.layout())
        .map(floor.layout()::location)
        .orElseThrow(
            () -> new BadInputException(StackRefusal.NOT_A_PLACE.message(Names.quote(typed))));
  }

  /** Null if none was given. */
  public @Nullable Location anyPlace(@Nullable String typed) {
    return typed == null || typed.isBlank() ? null : place(typed);
  }

  /** Empty if none was given. */
  public static String pallet(@Nullable String typed) {
    String code = Pallets.bare(optional(StackColumn.PALLET, typed));
    if (Pallets.isDamaged(code)) {
      throw new BadInputException(
          FlowRefusal.PALLET_DAMAGED.message(code).then(FlowRefusal.SCAN_AGAIN.message()));
    }
    return code;
  }

  /**
   * A new one must be a value that a file could hold.
   *
   * @param date whose list it may be on, if that is not today's
   */
  public String product(String typed, @Nullable LocalDate date) {
    String code = value(StackColumn.PRODUCT, typed);
    LocalDate day = requireNonNullElse(date, floor.today());
    boolean spelt =
        !book.piles().of(code).isEmpty()
            || !floor.lists().lines(day, code).isEmpty()
            || book.plans().all().stream().anyMatch(plan -> plan.sequences().containsKey(code));
    return spelt ? code : Names.match(code, products(day)).orElse(code);
  }

  /** Those in the master data, in stock, in a plan or on a day's list. */
  public Set<String> products(LocalDate day) {
    Set<String> known = new HashSet<>(floor.warehouse().products().keySet());
    known.addAll(book.piles().byProduct().keySet());
    floor.lists().lines(day).forEach(line -> known.add(line.product()));
    book.plans().all().forEach(plan -> known.addAll(plan.sequences().keySet()));
    return known;
  }

  /** Empty if none was given. */
  public static String batch(@Nullable String typed) {
    return optional(StackColumn.BATCH, typed);
  }

  public static String optional(StackColumn column, @Nullable String typed) {
    return typed == null || typed.isBlank() ? "" : value(column, typed);
  }

  /** A text under the rules for the cells of a file. */
  public static String value(StackColumn column, String typed) {
    return RowParser.cell(Column.text(column), typed, ReadOptions.DEFAULT);
  }
}
