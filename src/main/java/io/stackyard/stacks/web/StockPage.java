package io.stackyard.stacks.web;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.counting;
import static java.util.stream.Collectors.groupingBy;
import static java.util.stream.Collectors.toCollection;
import static java.util.stream.Collectors.toMap;

import io.stackyard.stacks.book.Book;
import io.stackyard.stacks.book.Parcel;
import io.stackyard.stacks.catalog.StackTables;
import io.stackyard.stacks.model.Layer;
import io.stackyard.stacks.model.Layout;
import io.stackyard.stacks.model.Lot;
import io.stackyard.stacks.model.Place;
import io.stackyard.stacks.model.Stack;
import io.stackyard.stacks.model.Stock;
import io.stackyard.stacks.operation.books.Books;
import io.stackyard.stacks.operation.books.SiteViews;
import io.stackyard.tables.Sheet;
import io.stackyard.web.Texts;
import io.stackyard.web.Visit;
import io.stackyard.web.parts.NaturalOrder;
import jakarta.annotation.PostConstruct;
import jakarta.enterprise.context.RequestScoped;
import jakarta.inject.Inject;
import jakarta.inject.Named;
import java.time.LocalDate;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.lang3.math.NumberUtils;
import org.jspecify.annotations.Nullable;

/** The stock by product or by stack, narrowed by the filters in the address. */
@Named("stackStock")
@RequestScoped
public class StockPage {
  private static final List<String> STATES = List.of("empty", "partly", "full", "blocked");

  /** How many of a department's stacks are in each state. */
  public record Fill(String department, int stacks, Map<String, Long> states) {
    public long of(String state) {
      return states.getOrDefault(state, 0L);
    }
  }

  @Inject Visit visit;
  @Inject Texts texts;
  @Inject Books books;
  @Inject SiteViews views;

  private Book book;

  private Layout layout;
  private Stock stock;
  private LocalDate today;
  private List<Fill> fills;
  private Sheet sheet;

  @PostConstruct
  void read() {
    book = books.of(visit.site());
    layout = views.warehouse(visit.site()).layout();
    stock = books.stock(visit.site());
    today = visit.today();
    fills = new ArrayList<>();
    IntStream.range(0, layout.size())
        .boxed()
        .collect(groupingBy(stack -> layout.stack(stack).department()))
        .forEach(
            (name, own) ->
                fills.add(
                    new Fill(
                        name,
                        own.size(),
                        own.stream().collect(groupingBy(this::state, counting())))));
    fills.sort(Comparator.comparing(Fill::department, NaturalOrder.NAMES));
    sheet = isByStack() ? byStack() : byProduct();
  }

  public boolean isByStack() {
    return visit.parameter("by").equals("stack");
  }

  public Sheet sheet() {
    return sheet;
  }

  public List<Fill> fills() {
    return fills;
  }

  public List<String> states() {
    return STATES;
  }

  public long columns() {
    return stock.columns();
  }

  public long side() {
    return stock.lots().stream()
        .filter(lot -> lot.place().equals(Place.SIDE))
        .mapToLong(Lot::columns)
        .sum();
  }

  public long products() {
    return stock.lots().stream().map(Lot::product).distinct().count();
  }

  public long room() {
    return stock.available(layout);
  }

  public long emptyStacks() {
    return fills.stream().mapToLong(fill -> fill.of("empty")).sum();
  }

  public @Nullable Lot oldest() {
    return stock.lots().isEmpty() ? null : stock.lots().get(0);
  }

  public long days(Lot lot) {
    return today.toEpochDay() - lot.received().toEpochDay();
  }

  private String state(int stack) {
    int columns = stock.columnsAt(Place.ground(stack));
    return layout.stack(stack).blocked()
        ? "blocked"
        : columns == 0 ? "empty" : columns < layout.stack(stack).capacity() ? "partly" : "full";
  }

  private Sheet byProduct() {
    Predicate<String> inDepartment = filter("department");
    Predicate<Lot> oldEnough = oldEnough();
    List<List<Object>> rows = new ArrayList<>();
    for (String product :
        stock.lots().stream().map(Lot::product).distinct().sorted(NaturalOrder.NAMES).toList()) {
      int order = 0;
      Map<Place, Deque<Parcel>> standing = new HashMap<>();
      for (Lot lot :
          stock.pickOrder(product).stream()
              .sorted(Comparator.comparing(each -> !each.place().equals(Place.SORTATION)))
              .toList()) {
        order++;
        String department =
            lot.place().isSide() ? "" : layout.stack(lot.place().first()).department();
        if (inDepartment.test(department) && oldEnough.test(lot)) {
          addLayers(
              rows,
              List.of(product, order, layout.name(lot.place()), department),
              lot,
              standing.computeIfAbsent(
                  lot.place(),
                  place ->
                      book.piles().at(layout.location(place)).parcels().stream()
                          .filter(parcel -> parcel.product().equals(product))
                          .collect(toCollection(ArrayDeque::new))));
        }
      }
    }
    return new Sheet(
            "stock_by_product",
            List.of(
                "product",
                "pick",
                "stack",
                "department",
                "columns",
                "received",
                "days",
                "batch",
                "expires",
                "held",
                "pallet"),
            rows)
        .withoutBlank(StackTables.STOCK.exports().rare());
  }

  /** The codes of a layer's pallets, which are taken off those that stand in its place. */
  private static String pallets(Lot lot, Layer layer, Deque<Parcel> standing) {
    List<String> codes = new ArrayList<>();
    int left = layer.columns();
    for (Iterator<Parcel> front = standing.descendingIterator(); left > 0 && front.hasNext(); ) {
      Parcel parcel = front.next();
      if (!lot.place().isSide() || parcel.layer().equals(layer)) {
        left -= parcel.columns();
        codes.add(parcel.pallet());
        front.remove();
      }
    }
    codes.removeIf(String::isEmpty);
    return String.join(", ", codes);
  }

  /** A row for each batch, from the front to the back. */
  private void addLayers(
      List<List<Object>> rows, List<Object> place, Lot lot, Deque<Parcel> standing) {
    int inFront = 0;
    int free = lot.columns() - stock.held(lot);
    for (int i = lot.layers().size() - 1; i >= 0; i--) {
      Layer layer = lot.layers().get(i);
      inFront += layer.columns();
      String held =
          stock.handling().isHeld(lot, layer)
              ? "map.onHold"
              : inFront > free
                  ? "batch.behindHold"
                  : layer.batch().expiredOn(today) ? "batch.expired" : "";
      List<Object> row = new ArrayList<>(place);
      row.addAll(
          List.of(
              layer.columns(),
              layer.received(),
              today.toEpochDay() - layer.received().toEpochDay(),
              layer.batch().code(),
              Objects.<Object>requireNonNullElse(layer.batch().expires(), ""),
              held.isEmpty() ? "" : texts.of(held),
              pallets(lot, layer, standing)));
      rows.add(row);
    }
  }

  private Sheet byStack() {
    Predicate<String> inDepartment = filter("department");
    Predicate<String> inState = filter("state");
    Predicate<Lot> oldEnough = oldEnough();
    boolean anyAge = visit.parameter("days").isBlank();
    Map<String, String> words =
        STATES.stream().collect(toMap(state -> state, state -> texts.of("map." + state)));
    int[] tops = tops();
    List<List<Object>> rows = new ArrayList<>();
    for (int s = 0; s < layout.size(); s++) {
      Stack stack = layout.stack(s);
      Optional<Lot> lot = stock.at(Place.ground(s));
      if (inDepartment.test(stack.department())
          && inState.test(state(s))
          && (anyAge || lot.filter(oldEnough).isPresent())) {
        rows.add(
            List.of(
                stack.name(),
                stack.block(),
                stack.department(),
                requireNonNull(words.get(state(s))),
                lot.map(Lot::product).orElse(""),
                stack.capacity(),
                lot.map(Lot::columns).orElse(0),
                tops[s],
                lot.<Object>map(this::days).orElse("")));
      }
    }
    rows.sort(Comparator.comparing(row -> row.get(0).toString(), NaturalOrder.NAMES));
    return new Sheet(
        "stock_by_stack",
        List.of(
            "stack",
            "block",
            "department",
            "state",
            "product",
            "capacity",
            "ground",
            "top",
            "days"),
        rows);
  }

  /** As in a plan, a top counts with the newer of the two stacks beneath it. */
  private int[] tops() {
    int[] tops = new int[layout.size()];
    for (Lot top : stock.lots()) {
      if (top.place().isTop()) {
        Stream.of(top.place().second(), top.place().first())
            .flatMap(stack -> stock.at(Place.ground(stack)).stream())
            .max(Lot.OLDEST_FIRST)
            .ifPresent(newer -> tops[newer.place().first()] += top.columns());
      }
    }
    return tops;
  }

  private Predicate<String> filter(String name) {
    String wanted = visit.parameter(name).strip();
    return value -> wanted.isEmpty() || wanted.equals(value);
  }

  private Predicate<Lot> oldEnough() {
    long least = NumberUtils.toLong(visit.parameter("days"), Long.MIN_VALUE);
    return lot -> days(lot) >= least;
  }
}
