package io.stackyard.routes.catalog;

import static io.stackyard.routes.catalog.RouteTables.COLOURS;
import static io.stackyard.routes.catalog.RouteTables.ITEMS;
import static io.stackyard.routes.catalog.RouteTables.REQUESTS;
import static io.stackyard.routes.catalog.RouteTables.STORED;

import io.stackyard.message.Message;
import io.stackyard.routes.model.Advice;
import io.stackyard.routes.model.Item;
import io.stackyard.routes.model.Moments;
import io.stackyard.routes.model.Network;
import io.stackyard.routes.model.Route;
import io.stackyard.routes.model.RouteRefusal;
import io.stackyard.routes.search.LiveNetwork;
import io.stackyard.tables.BadInputException;
import io.stackyard.tables.DataSet;
import io.stackyard.tables.Names;
import io.stackyard.tables.Origin;
import io.stackyard.tables.ReadOptions;
import io.stackyard.tables.Row;
import io.stackyard.tables.RowParser;
import io.stackyard.tables.Table;
import io.stackyard.tables.TableSpec;
import io.stackyard.tables.values.Spelling;
import java.time.LocalDateTime;
import java.time.format.DateTimeFormatter;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Answers for single items from a site's tables, and gives the changes to its stored items. */
public final class LiveRouting {
  /** What a pickup may name: the item, or else its outbound and type. */
  public static final List<String> PICKUP_FIELDS =
      Stream.of(RouteColumn.ITEM, RouteColumn.OUTBOUND, RouteColumn.TYPE)
          .map(RouteColumn::spelling)
          .toList();

  private static final List<RouteColumn> SKU = List.of(RouteColumn.OUTBOUND, RouteColumn.TYPE);

  // Older pickups teach the policy nothing more. The site's history still has them.
  private static final int DAYS_KEPT = 90;

  /** How full a place is now. The overflow has capacity 0. */
  public record Held(String warehouse, int capacity, int held) {}

  /** An item that entered or left a place, and the table of stored items after that. */
  public record Booking(String item, String warehouse, Table stored) {}

  private final DataSet data;
  private final LocalDateTime now;
  private final RouteInput input;
  private final Network network;
  private final LiveNetwork live;

  /** For accepted tables, at this time on the site's clock. */
  public LiveRouting(DataSet data, LocalDateTime now) {
    this.data = data;
    this.now = now.withNano(0);
    input = new RouteInput(data);
    network = input.network();
    live = new LiveNetwork(network, data.rows(STORED).stream().map(input::stored).toList());
  }

  public List<Held> fill() {
    return IntStream.range(0, network.places())
        .mapToObj(
            place ->
                new Held(
                    network.name(place),
                    place == network.overflow() ? 0 : network.capacity(place),
                    live.held(place)))
        .toList();
  }

  /** The warehouse for an item, typed by the columns of the table of items. */
  public Advice advise(Map<String, String> typed) {
    Row row = newItem(typed);
    find(row.text(RouteColumn.ITEM)).ifPresent(LiveRouting::refuseAgain);
    return live.advise(input.item(row), input.problem());
  }

  /**
   * Books an item into the typed {@code warehouse}, or else into the advised one. Repeating a
   * booking changes nothing.
   */
  public Booking store(Map<String, String> typed) {
    Map<String, String> fields = new HashMap<>(typed);
    String wanted =
        Objects.requireNonNullElse(fields.remove(RouteColumn.WAREHOUSE.spelling()), "").strip();
    Row row = newItem(fields);
    Optional<Row> before = find(row.text(RouteColumn.ITEM));
    if (before.isPresent()) {
      if (!repeats(before.get(), row, wanted)) {
        refuseAgain(before.get());
      }
      return new Booking(
          before.get().text(RouteColumn.ITEM),
          before.get().text(RouteColumn.WAREHOUSE),
          data.table(STORED));
    }
    Item item = input.item(row);
    String warehouse = wanted.isEmpty() ? live.advise(item, input.problem()).warehouse() : wanted;
    List<String> cells =
        List.of(
            item.name(),
            warehouse,
            row.text(RouteColumn.PRODUCED),
            row.text(RouteColumn.OUTBOUND),
            row.text(RouteColumn.TYPE),
            row.text(RouteColumn.RESTS),
            item.route().needsRepair() ? "yes" : "no",
            "",
            row.text(RouteColumn.DRY));
    Row stored = resolved(STORED, cells);
    requireAble(item.route(), input.place(stored, RouteColumn.WAREHOUSE));
    List<List<String>> rows = new ArrayList<>(data.table(STORED).cells());
    rows.add(stored.cells());
    return new Booking(item.name(), stored.text(RouteColumn.WAREHOUSE), Table.of(STORED, rows));
  }

  private static boolean repeats(Row stored, Row item, String warehouse) {
    return stored.isBlank(RouteColumn.PICKED_UP)
        && (warehouse.isEmpty()
            || Names.match(warehouse, List.of(stored.text(RouteColumn.WAREHOUSE))).isPresent())
        && SKU.stream().allMatch(c -> stored.text(c).equals(item.text(c)));
  }

  private void requireAble(Route route, int place) {
    if (place != network.overflow()) {
      Optional<Advice.Bar> bar = live.bar(route, place);
      if (bar.isPresent()) {
        throw new BadInputException(Reasons.of(new Advice.Barred(network.name(place), bar.get())));
      }
      return;
    }
    for (int other = 0; other < network.overflow(); other++) {
      if (live.bar(route, other).isEmpty()) {
        throw new BadInputException(RouteRefusal.OVERFLOW_NOT_NEEDED.message(network.name(other)));
      }
    }
  }

  /**
   * Books out the typed {@code item}, or else the one that a request for the typed {@code outbound}
   * and type takes. Repeating the pickup of a named item changes nothing.
   */
  public Booking pickUp(Map<String, String> typed) {
    requireKnown(typed, PICKUP_FIELDS);
    String named = Spelling.clean(typed.getOrDefault(RouteColumn.ITEM.spelling(), ""));
    String name = named.isEmpty() ? requested(typed) : named;
    Row row =
        find(name)
            .orElseThrow(
                () ->
                    new BadInputException(
                        RouteRefusal.NOT_A_STORED_ITEM.message(Names.quote(name))));
    if (!row.isBlank(RouteColumn.PICKED_UP)) {
      return new Booking(
          row.text(RouteColumn.ITEM), row.text(RouteColumn.WAREHOUSE), data.table(STORED));
    }
    LocalDateTime produced = row.dateTime(RouteColumn.PRODUCED);
    Row left = row.with(RouteColumn.PICKED_UP, canonical(produced.isAfter(now) ? produced : now));
    LocalDateTime forgotten = now.minusDays(DAYS_KEPT);
    List<List<String>> rows =
        data.rows(STORED).stream()
            .map(each -> each.equals(row) ? left : each)
            .filter(
                each ->
                    each.isBlank(RouteColumn.PICKED_UP)
                        || each.dateTime(RouteColumn.PICKED_UP).isAfter(forgotten))
            .map(Row::cells)
            .toList();
    return new Booking(
        row.text(RouteColumn.ITEM), row.text(RouteColumn.WAREHOUSE), Table.of(STORED, rows));
  }

  private String requested(Map<String, String> typed) {
    if (SKU.stream().anyMatch(field -> typed.getOrDefault(field.spelling(), "").isBlank())) {
      throw new BadInputException(RouteRefusal.PICKUP_INCOMPLETE.message());
    }
    Map<String, String> fields = new HashMap<>(typed);
    fields.put(RouteColumn.TIME.spelling(), canonical(now));
    Row request = parsed(REQUESTS, fields);
    return live.next(input.sku(request), Moments.of(now))
        .orElseThrow(
            () ->
                new BadInputException(
                    RouteRefusal.NO_ITEM_READY.message(
                        Names.quote(request.text(RouteColumn.TYPE)),
                        request.text(RouteColumn.OUTBOUND))))
        .name();
  }

  private Row newItem(Map<String, String> typed) {
    requireKnown(typed, ITEMS.headers());
    Map<String, String> fields = new HashMap<>(typed);
    fields.values().removeIf(String::isBlank);
    fields.putIfAbsent(RouteColumn.PRODUCED.spelling(), canonical(now));
    return parsed(ITEMS, fields);
  }

  private static void requireKnown(Map<String, String> typed, List<String> fields) {
    for (String field : typed.keySet()) {
      if (!fields.contains(field)) {
        Message fix =
            Names.didYouMean(
                field, fields, RouteRefusal.USE_FIELDS.message(String.join(", ", fields)));
        throw new BadInputException(RouteRefusal.NO_SUCH_FIELD.message(Names.quote(field), fix));
      }
    }
  }

  /** The typed row, with each name spelt as in the site's tables. */
  private Row parsed(TableSpec spec, Map<String, String> typed) {
    Row row = resolved(spec, RowParser.row(spec, typed, ReadOptions.DEFAULT));
    String type = row.text(RouteColumn.TYPE);
    return row.with(
        RouteColumn.TYPE,
        Names.match(
                type,
                Stream.of(ITEMS, REQUESTS, STORED)
                    .flatMap(table -> data.rows(table).stream())
                    .map(each -> each.text(RouteColumn.TYPE))
                    .distinct()
                    .toList())
            .orElse(type));
  }

  private Row resolved(TableSpec spec, List<String> cells) {
    Row row = new Row(new Origin(spec, "", ""), 0, cells);
    DataSet alone =
        DataSet.of(
            List.of(
                data.table(RouteTables.WAREHOUSES),
                data.table(COLOURS),
                Table.of(ITEMS, List.of()),
                new Table(spec, List.of(row))));
    return RouteTables.SCHEMA.resolve(alone).rows(spec).get(0);
  }

  private Optional<Row> find(String item) {
    List<String> items = data.rows(STORED).stream().map(row -> row.text(RouteColumn.ITEM)).toList();
    return Names.match(item, items).map(name -> data.rows(STORED).get(items.indexOf(name)));
  }

  private static void refuseAgain(Row stored) {
    throw new BadInputException(
        RouteRefusal.ITEM_STORED.message(
            Names.quote(stored.text(RouteColumn.ITEM)), stored.text(RouteColumn.WAREHOUSE)));
  }

  private static String canonical(LocalDateTime time) {
    return DateTimeFormatter.ISO_LOCAL_DATE_TIME.format(time);
  }
}
