package io.stackyard.routes.catalog;

import static io.stackyard.routes.catalog.RouteTables.COLOURS;
import static io.stackyard.routes.catalog.RouteTables.CURRENT;
import static io.stackyard.routes.catalog.RouteTables.EFFORT;
import static io.stackyard.routes.catalog.RouteTables.ITEMS;
import static io.stackyard.routes.catalog.RouteTables.PICKUP;
import static io.stackyard.routes.catalog.RouteTables.REQUESTS;
import static io.stackyard.routes.catalog.RouteTables.SCORES;
import static io.stackyard.routes.catalog.RouteTables.WAREHOUSES;
import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.groupingBy;
import static java.util.stream.Collectors.mapping;
import static java.util.stream.Collectors.toList;

import io.stackyard.routes.model.Colour;
import io.stackyard.routes.model.Item;
import io.stackyard.routes.model.Moments;
import io.stackyard.routes.model.Network;
import io.stackyard.routes.model.NetworkWarehouse;
import io.stackyard.routes.model.Request;
import io.stackyard.routes.model.Route;
import io.stackyard.routes.model.RouteProblem;
import io.stackyard.routes.model.Scores;
import io.stackyard.routes.model.Sku;
import io.stackyard.routes.model.StoredItem;
import io.stackyard.routes.search.Rule;
import io.stackyard.tables.DataSet;
import io.stackyard.tables.Row;
import io.stackyard.tables.TableSpec;
import java.time.LocalDateTime;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.OptionalLong;
import java.util.function.Function;

/** Turns accepted tables into the planner's terms. */
public final class RouteInput {
  private static final double REST_DAYS = 4;
  private static final int OVERFLOW_EFFORT = 10;

  private final DataSet data;
  private final Map<String, Integer> places = new HashMap<>();
  private final Map<String, Colour> colours = new HashMap<>();
  // A million items share a few hundred routes and SKUs.
  private final Map<Route, Route> routes = new HashMap<>();
  private final Map<Sku, Sku> skus = new HashMap<>();

  public RouteInput(DataSet data) {
    this.data = data;
    data.rows(WAREHOUSES)
        .forEach(row -> places.put(row.text(RouteColumn.WAREHOUSE), places.size()));
    places.put(Network.OVERFLOW, places.size());
    for (Row row : data.rows(COLOURS)) {
      String name = row.text(RouteColumn.COLOUR);
      colours.put(name, new Colour(name, Moments.ofDays(row.decimal(RouteColumn.DAYS))));
    }
  }

  public RouteProblem problem() {
    return new RouteProblem(
        network(),
        data.rows(ITEMS).stream().map(this::item).toList(),
        data.rows(REQUESTS).stream().map(this::request).toList());
  }

  public Network network() {
    Map<Network.Link, Integer> moves = new HashMap<>();
    for (Row row : data.rows(EFFORT)) {
      moves.put(
          Network.Link.between(place(row, RouteColumn.FROM), place(row, RouteColumn.TO)),
          row.whole(RouteColumn.EFFORT));
    }
    double restDays =
        data.setting(RouteSetting.REST_DAYS)
            .map(row -> row.decimal(RouteColumn.VALUE))
            .orElse(REST_DAYS);
    return new Network(
        data.rows(WAREHOUSES).stream().map(RouteInput::warehouse).toList(),
        moves,
        byRank(PICKUP, row -> place(row, RouteColumn.OUTBOUND)),
        Moments.ofDays(restDays),
        data.setting(RouteSetting.OVERFLOW_EFFORT)
            .map(row -> row.whole(RouteColumn.VALUE))
            .orElse(OVERFLOW_EFFORT));
  }

  Rule currentRules() {
    return new Rule.Listed(
        byRank(
            CURRENT,
            row -> List.of(place(row, RouteColumn.INBOUND), place(row, RouteColumn.OUTBOUND))));
  }

  Scores scores() {
    ScoredValues values = new ScoredValues(data);
    Map<Scores.Key, Integer> listed = new HashMap<>();
    for (Row row : data.rows(SCORES)) {
      Scores.Key key =
          new Scores.Key(
              Scores.Attribute.valueOf(row.text(RouteColumn.ATTRIBUTE).toUpperCase(Locale.ROOT)),
              values.meantBy(row).orElse(row.text(RouteColumn.VALUE)),
              place(row, RouteColumn.OUTBOUND),
              place(row, RouteColumn.WAREHOUSE));
      listed.put(key, row.whole(RouteColumn.SCORE));
    }
    return new Scores(listed);
  }

  private <K> Map<K, List<Integer>> byRank(TableSpec table, Function<Row, K> owner) {
    return data.rows(table).stream()
        .sorted(Comparator.comparingInt(row -> row.whole(RouteColumn.RANK)))
        .collect(groupingBy(owner, mapping(row -> place(row, RouteColumn.WAREHOUSE), toList())));
  }

  private static NetworkWarehouse warehouse(Row row) {
    return new NetworkWarehouse(
        row.text(RouteColumn.WAREHOUSE),
        row.whole(RouteColumn.CAPACITY),
        row.yes(RouteColumn.DRY),
        row.yes(RouteColumn.HOT),
        row.decimal(RouteColumn.X),
        row.decimal(RouteColumn.Y));
  }

  Item item(Row row) {
    Sku sku = sku(row);
    Route route =
        new Route(
            place(row, RouteColumn.INBOUND),
            sku.outbound(),
            row.isBlank(RouteColumn.REPAIR) ? Route.NO_REPAIR : place(row, RouteColumn.REPAIR),
            row.yes(RouteColumn.DRY),
            row.yes(RouteColumn.RESTS));
    return new Item(
        row.text(RouteColumn.ITEM),
        moment(row, RouteColumn.PRODUCED),
        routes.computeIfAbsent(route, Function.identity()),
        sku,
        requireNonNull(colours.get(row.text(RouteColumn.COLOUR))));
  }

  StoredItem stored(Row row) {
    return new StoredItem(
        row.text(RouteColumn.ITEM),
        place(row, RouteColumn.WAREHOUSE),
        moment(row, RouteColumn.PRODUCED),
        sku(row),
        row.yes(RouteColumn.RESTS),
        row.yes(RouteColumn.IN_REPAIR),
        row.isBlank(RouteColumn.PICKED_UP)
            ? OptionalLong.empty()
            : OptionalLong.of(moment(row, RouteColumn.PICKED_UP)));
  }

  private Request request(Row row) {
    return new Request(moment(row, RouteColumn.TIME), sku(row));
  }

  Sku sku(Row row) {
    return skus.computeIfAbsent(
        new Sku(place(row, RouteColumn.OUTBOUND), row.text(RouteColumn.TYPE)), Function.identity());
  }

  int place(Row row, RouteColumn column) {
    return requireNonNull(places.get(row.text(column)));
  }

  static long moment(Row row, RouteColumn column) {
    String text = row.text(column);
    if (text.length() != "2025-01-01T06:30:00".length()) {
      return Moments.of(row.dateTime(column));
    }
    // The general parser would take longer than the whole simulation.
    return Moments.of(
        LocalDateTime.of(
            Integer.parseInt(text, 0, 4, 10),
            Integer.parseInt(text, 5, 7, 10),
            Integer.parseInt(text, 8, 10, 10),
            Integer.parseInt(text, 11, 13, 10),
            Integer.parseInt(text, 14, 16, 10),
            Integer.parseInt(text, 17, 19, 10)));
  }
}
