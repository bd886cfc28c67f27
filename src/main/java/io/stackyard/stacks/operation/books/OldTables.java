package io.stackyard.stacks.operation.books;

import static java.util.stream.Collectors.groupingBy;

import io.stackyard.stacks.book.Book;
import io.stackyard.stacks.book.HoldOrder;
import io.stackyard.stacks.book.Parcel;
import io.stackyard.stacks.book.Reserved;
import io.stackyard.stacks.book.Sighting;
import io.stackyard.stacks.book.Snapshot;
import io.stackyard.stacks.catalog.BatchMapping;
import io.stackyard.stacks.catalog.BookMapping;
import io.stackyard.stacks.catalog.StackColumn;
import io.stackyard.stacks.model.Allotment;
import io.stackyard.stacks.model.Layer;
import io.stackyard.store.Site;
import io.stackyard.store.TableHistory;
import io.stackyard.tables.Column;
import io.stackyard.tables.DataSet;
import io.stackyard.tables.Row;
import io.stackyard.tables.Table;
import io.stackyard.tables.TableSpec;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/**
 * Reads a book from the tables in which releases before 1.2.0 kept it. An upgrade opens the book
 * with this, and earlier moments are read by it.
 */
final class OldTables {
  private static final TableSpec RESERVATIONS =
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

  private OldTables() {}

  /** It is empty for a site that has had no book yet. */
  static Book book(TableHistory history, Site site) {
    DataSet tables = history.data(site);
    List<HoldOrder> holds = BookMapping.holds(tables);
    Map<String, List<Parcel>> piles = new HashMap<>();
    BookMapping.sightings(tables).stream()
        .sorted(Comparator.comparing(Sighting::layer, Layer.OLDEST_FIRST))
        .forEach(
            row ->
                piles
                    .computeIfAbsent(row.place().toString(), unseen -> new ArrayList<>())
                    .add(new Parcel(row.product(), row.layer())));
    List<Snapshot.OpenPlan> plans =
        history.table(site, RESERVATIONS).map(Table::rows).orElse(List.of()).stream()
            .collect(groupingBy(row -> row.date(StackColumn.DATE)))
            .values()
            .stream()
            .map(OldTables::plan)
            .toList();
    return new Snapshot(
            piles,
            0,
            List.of(),
            holds,
            holds.stream().mapToLong(HoldOrder::id).max().orElse(0),
            plans,
            List.of(),
            null,
            List.of(),
            Instant.EPOCH,
            Map.of())
        .book();
  }

  private static Snapshot.OpenPlan plan(List<Row> rows) {
    Row last = Collections.max(rows, Comparator.comparingInt(row -> row.whole(StackColumn.RUN)));
    Map<String, List<Reserved>> sequences = new LinkedHashMap<>();
    for (Row row : rows) {
      Allotment allotment =
          new Allotment(
              BatchMapping.goods(row),
              row.text(StackColumn.STACK),
              row.text(StackColumn.BESIDE),
              row.whole(StackColumn.GROUND),
              row.whole(StackColumn.TOP));
      sequences
          .computeIfAbsent(allotment.product(), unseen -> new ArrayList<>())
          .add(new Reserved(allotment, row.whole(StackColumn.DONE)));
    }
    return new Snapshot.OpenPlan(
        last.date(StackColumn.DATE),
        last.whole(StackColumn.RUN),
        last.date(StackColumn.RELEASED),
        sequences,
        null);
  }
}
