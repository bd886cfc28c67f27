package io.stackyard.stacks.web;

import io.stackyard.stacks.book.Piles;
import io.stackyard.stacks.book.Posting;
import io.stackyard.stacks.catalog.InForce;
import io.stackyard.stacks.model.Allotment;
import io.stackyard.stacks.model.Day;
import io.stackyard.stacks.model.Goods;
import io.stackyard.stacks.model.Layout;
import io.stackyard.stacks.model.Location;
import io.stackyard.stacks.operation.books.Books;
import io.stackyard.stacks.operation.books.Reservations;
import io.stackyard.stacks.operation.books.SiteViews;
import io.stackyard.stacks.operation.plans.Shortfalls;
import io.stackyard.store.Run;
import io.stackyard.web.Address;
import io.stackyard.web.Texts;
import io.stackyard.web.Visit;
import io.stackyard.web.parts.NaturalOrder;
import jakarta.enterprise.context.RequestScoped;
import jakarta.inject.Inject;
import jakarta.inject.Named;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalLong;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Each product's stacks in the order of filling. For the plan in force, also those that are done.
 */
@Named("stackToday")
@RequestScoped
public class TodayPage {
  /**
   * A product of the day.
   *
   * @param batches those on the list, with their columns
   * @param left the stacks that are still to be filled
   */
  public record Line(
      String product,
      String batches,
      int columns,
      int putAway,
      int unplaced,
      Address map,
      List<Tile> tiles,
      List<String> left) {}

  /**
   * One stack of a sequence.
   *
   * @param look its CSS classes
   * @param words all that it shows, as a sentence
   */
  public record Tile(
      int order, String stack, int ground, int top, String look, String words, Address map) {}

  /** A stack's share of a product, and what has become of it. */
  private record Part(String stack, int ground, int top, String look) {}

  @Inject Visit visit;
  @Inject Texts texts;
  @Inject Morning morning;
  @Inject DayFloor floor;
  @Inject SiteViews views;
  @Inject Books books;
  @Inject Reservations reservations;
  @Inject Shortfalls shortfalls;
  @Inject FrozenInputs frozen;

  private @Nullable List<Line> lines;
  private Map<String, Long> revisions = Map.of();

  /** Those with unplaced columns come first. They are read anew after a booking in this request. */
  public List<Line> lines() {
    if (lines == null || !revisions.equals(visit.site().revisions())) {
      revisions = visit.site().revisions();
      lines =
          (morning.isReleased()
                  ? ofTheDay()
                  : morning.isPlanned() ? ofTheDraft() : Stream.<Line>of())
              .sorted(
                  Comparator.comparing((Line line) -> line.unplaced() == 0)
                      .thenComparing(Line::product, NaturalOrder.NAMES))
              .toList();
    }
    return lines;
  }

  private Stream<Line> ofTheDraft() {
    return morning.plan().sequences().stream()
        .map(
            sequence -> {
              List<Part> parts =
                  sequence.stacks().stream()
                      .map(
                          step ->
                              new Part(
                                  step.stack(),
                                  step.ground(),
                                  step.top(),
                                  step.open() ? "open" : ""))
                      .toList();
              return line(sequence.goods(), sequence.columns(), 0, sequence.unplaced(), parts);
            });
  }

  private Stream<Line> ofTheDay() {
    Map<String, List<Allotment>> left =
        Allotment.byProduct(reservations.left(visit.site(), morning.date()));
    Map<String, List<Posting>> done =
        floor.arrivals().stream().collect(Collectors.groupingBy(Posting::product));
    Set<String> changed = floor.outdated().stacks();
    Piles stock = books.of(visit.site()).piles();
    return floor.summary().products().stream()
        .map(
            each -> {
              List<Allotment> rest =
                  left.getOrDefault(each.product(), List.of()).stream()
                      .filter(part -> !part.inSideArea())
                      .toList();
              List<Part> parts = finished(done.getOrDefault(each.product(), List.of()), rest);
              for (Allotment part : rest) {
                boolean begun = stock.at(Location.ground(part.stack())).columns() > 0;
                parts.add(
                    new Part(
                        part.stack(),
                        part.ground(),
                        part.top(),
                        (begun ? "open" : "")
                            + (changed.contains(part.stack()) ? " changed" : "")));
              }
              return line(
                  Goods.of(each.product()), each.listed(), each.putAway(), each.unplaced(), parts);
            });
  }

  /**
   * The stacks that got columns and are to get no more. A top is drawn on the later of its stacks.
   */
  private static List<Part> finished(List<Posting> arrivals, List<Allotment> rest) {
    Map<String, Integer> grounds = new LinkedHashMap<>();
    Map<String, Integer> tops = new HashMap<>();
    for (Posting each : arrivals) {
      String stack = each.place().among(grounds.keySet()).orElse(each.place().stack());
      grounds.merge(stack, each.place().isTop() ? 0 : each.columns(), Integer::sum);
      tops.merge(stack, each.place().isTop() ? each.columns() : 0, Integer::sum);
    }
    rest.forEach(part -> grounds.remove(part.stack()));
    return grounds.entrySet().stream()
        .map(
            each ->
                new Part(
                    each.getKey(), each.getValue(), tops.getOrDefault(each.getKey(), 0), "done"))
        .filter(part -> part.ground() + part.top() > 0)
        .collect(Collectors.toCollection(ArrayList::new));
  }

  private Line line(Goods goods, int columns, int putAway, int unplaced, List<Part> parts) {
    String product = goods.product();
    Layout layout = views.warehouse(visit.site()).layout();
    Address map = morning.link("/map").with("product", product);
    List<Tile> tiles = new ArrayList<>();
    int previous = Day.NONE;
    for (Part part : parts) {
      int stack = layout.indexOf(part.stack());
      String look =
          (tiles.isEmpty() || layout.contiguous(previous, stack) ? "" : "apart ") + part.look();
      int order = tiles.size() + 1;
      String words = texts.of("today.tile", order, part.stack(), part.ground(), part.top());
      tiles.add(
          new Tile(
              order,
              part.stack(),
              part.ground(),
              part.top(),
              look,
              words,
              map.with("stack", part.stack())));
      previous = stack;
    }
    List<String> left =
        parts.stream().filter(part -> !part.look().equals("done")).map(Part::stack).toList();
    return new Line(product, batches(goods), columns, putAway, unplaced, map, tiles, left);
  }

  private String batches(Goods goods) {
    return views.lines(visit.site(), morning.date()).stream()
        .filter(line -> line.product().equals(goods.product()) && !line.batch().code().isEmpty())
        .filter(line -> goods.batch().isEmpty() || line.goods().equals(goods))
        .map(line -> texts.of("batch.columns", line.batch().code(), line.columns()))
        .collect(Collectors.joining(" · "));
  }

  /** What the day's shipments should do for the unplaced columns. It is empty if none are due. */
  public String relief() {
    Run run = morning.run();
    if (run == null || unplacedColumns() == 0) {
      return "";
    }
    List<Allotment> plan =
        morning.isReleased()
            ? reservations.left(visit.site(), morning.date())
            : InForce.allotments(frozen.of(run), morning.plan());
    OptionalLong cleared = shortfalls.cleared(visit.site(), morning.date(), plan);
    return cleared.isEmpty()
        ? ""
        : texts.of("batch.relief", cleared.getAsLong(), unplacedColumns());
  }

  public int unplacedColumns() {
    return lines().stream().mapToInt(Line::unplaced).sum();
  }

  public String unplaced() {
    return lines().stream()
        .filter(line -> line.unplaced() > 0)
        .map(line -> line.product() + " (" + line.unplaced() + ")")
        .collect(Collectors.joining(", "));
  }
}
