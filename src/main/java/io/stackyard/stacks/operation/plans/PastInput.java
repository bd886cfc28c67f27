package io.stackyard.stacks.operation.plans;

import io.stackyard.stacks.book.Event;
import io.stackyard.stacks.book.Posting;
import io.stackyard.stacks.book.Recorded;
import io.stackyard.stacks.catalog.BookMapping;
import io.stackyard.stacks.catalog.FloorMapping;
import io.stackyard.stacks.catalog.FloorTables;
import io.stackyard.stacks.catalog.StackColumn;
import io.stackyard.stacks.catalog.StackTables;
import io.stackyard.stacks.catalog.WarehouseMapping;
import io.stackyard.stacks.model.FloorFault;
import io.stackyard.stacks.model.Location;
import io.stackyard.stacks.operation.books.Books;
import io.stackyard.stacks.operation.books.Events;
import io.stackyard.store.Site;
import io.stackyard.store.TableHistory;
import io.stackyard.tables.BadInputException;
import io.stackyard.tables.DataSet;
import io.stackyard.tables.Row;
import io.stackyard.tables.Table;
import io.stackyard.tables.TableSpec;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import java.time.Instant;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;

/**
 * A site's record as the tables of a replay: its stock at the start, and lists of what really came
 * and went, with their stacks. Holds, expiry and pins are left out, for the past and the methods
 * alike.
 */
@ApplicationScoped
public class PastInput {
  private static final int MOST_EVENTS = 400_000;

  private record Goods(LocalDate date, String product) {}

  /** One product's columns on one day, by place. They are positive where they came. */
  private record Flows(
      Map<Location, Integer> stored, Map<Location, Integer> shipped, Map<Location, Integer> other) {
    Flows() {
      this(new LinkedHashMap<>(), new LinkedHashMap<>(), new LinkedHashMap<>());
    }
  }

  @Inject TableHistory history;
  @Inject Events events;
  @Inject Books books;

  DataSet of(Site site, LocalDate first, DataSet present) {
    List<Recorded> all =
        events.after(site, history.entryAt(site, site.startOf(first)), MOST_EVENTS + 1);
    if (all.size() > MOST_EVENTS) {
      throw new BadInputException(FloorFault.RECORD_TOO_LONG.message(MOST_EVENTS, first));
    }
    List<Recorded> facts = all.stream().filter(each -> !each.event().postings().isEmpty()).toList();
    // A site's first count is its opening stock, and no arrival.
    boolean opens =
        !facts.isEmpty()
            && facts.get(0).event() instanceof Event.Stocktake
            && books
                .of(history.siteAfter(site, facts.get(0).entry() - 1))
                .piles()
                .byPlace()
                .isEmpty();
    if (facts.size() == (opens ? 1 : 0)) {
      throw new BadInputException(FloorFault.NOTHING_RECORDED.message(first));
    }
    long start = facts.get(0).entry() - (opens ? 0 : 1);
    Map<Goods, Flows> flows =
        new TreeMap<>(Comparator.comparing(Goods::date).thenComparing(Goods::product));
    facts.stream()
        .filter(each -> each.entry() > start)
        .forEach(each -> add(flows, each.event(), first, site));
    return withLists(opening(history.siteAfter(site, start), present), flows);
  }

  /** The floor and the settings are today's, since a site may have entered them only for this. */
  private DataSet opening(Site then, DataSet present) {
    DataSet tables = history.data(then);
    Table stock = BookMapping.lots(books.of(then), WarehouseMapping.layout(tables));
    tables =
        tables
            .with(
                new Table(
                    StackTables.STOCK,
                    stock.rows().stream()
                        .map(row -> row.with(StackColumn.HELD, "").with(StackColumn.EXPIRES, ""))
                        .toList()))
            .without(StackTables.HOLDS)
            .without(StackTables.PINS);
    DataSet placed = FloorMapping.keeping(present, tables);
    if (!FloorMapping.isPlaced(tables)
        && placed.rows(StackTables.STACKS).stream().noneMatch(row -> row.isBlank(StackColumn.X))) {
      tables =
          placed.with(present.table(FloorTables.GATES)).with(present.table(FloorTables.AISLES));
    }
    return tables
        .with(present.table(StackTables.SETTINGS))
        .with(present.table(StackTables.SCENARIOS));
  }

  /** An undoing counts against its booking, on that booking's day. */
  private static void add(Map<Goods, Flows> flows, Event event, LocalDate first, Site site) {
    Event subject = event instanceof Event.Reversal reversal ? reversal.undone() : event;
    Instant at =
        subject instanceof Event.Correction correction ? correction.shipped() : subject.at();
    LocalDate date = Collections.max(List.of(first, site.dayOf(at)));
    for (Posting posting : event.postings()) {
      Flows own = flows.computeIfAbsent(new Goods(date, posting.product()), unseen -> new Flows());
      Map<Location, Integer> kind =
          posting.counted()
              ? own.other
              : subject instanceof Event.PutAway
                  ? own.stored
                  : subject instanceof Event.Outbound ? own.shipped : own.other;
      kind.merge(posting.place(), posting.columns(), Integer::sum);
    }
  }

  /** What else left one place and came to another was moved. The rest came or went unbooked. */
  private static DataSet withLists(DataSet tables, Map<Goods, Flows> flows) {
    List<Row> storage = new ArrayList<>();
    List<Row> shipping = new ArrayList<>();
    List<List<String>> moves = new ArrayList<>();
    flows.forEach(
        (goods, own) -> {
          moves.addAll(paired(goods, own.other));
          Stream.of(own.stored, own.shipped, own.other)
              .flatMap(places -> places.entrySet().stream())
              .filter(each -> each.getValue() != 0)
              .forEach(
                  each ->
                      (each.getValue() > 0 ? storage : shipping)
                          .add(
                              row(
                                  each.getValue() > 0 ? StackTables.STORAGE : StackTables.SHIPPING,
                                  goods,
                                  each)));
        });
    return tables
        .with(Table.of(StackTables.STORAGE, storage.stream().map(Row::cells).toList()))
        .with(Table.of(StackTables.SHIPPING, shipping.stream().map(Row::cells).toList()))
        .with(Table.of(FloorTables.PAST_MOVES, moves));
  }

  private static Row row(TableSpec list, Goods goods, Map.Entry<Location, Integer> flow) {
    return Table.of(
            list,
            List.of(
                List.of(
                    goods.date.toString(),
                    goods.product,
                    Integer.toString(Math.abs(flow.getValue())))))
        .rows()
        .get(0)
        .with(StackColumn.STACK, flow.getKey().toString());
  }

  /** It takes what it pairs off the flows. */
  private static List<List<String>> paired(Goods goods, Map<Location, Integer> flows) {
    List<List<String>> moves = new ArrayList<>();
    for (Map.Entry<Location, Integer> from : flows.entrySet()) {
      for (Map.Entry<Location, Integer> to : flows.entrySet()) {
        int columns = Math.min(-from.getValue(), to.getValue());
        if (columns > 0) {
          moves.add(
              List.of(
                  goods.date.toString(),
                  goods.product,
                  from.getKey().toString(),
                  to.getKey().toString(),
                  Integer.toString(columns)));
          from.setValue(from.getValue() + columns);
          to.setValue(to.getValue() - columns);
        }
      }
    }
    return moves;
  }
}
