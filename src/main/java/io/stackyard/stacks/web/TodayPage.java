package io.stackyard.stacks.web;

import static java.util.stream.Collectors.joining;

import io.stackyard.stacks.catalog.WarehouseMapping;
import io.stackyard.stacks.model.Day;
import io.stackyard.stacks.model.Layout;
import io.stackyard.stacks.model.Sequence;
import io.stackyard.stacks.model.Step;
import io.stackyard.stacks.operation.Reservations;
import io.stackyard.store.Journal;
import io.stackyard.store.Run;
import io.stackyard.web.Address;
import io.stackyard.web.Texts;
import io.stackyard.web.Visit;
import io.stackyard.web.parts.NaturalOrder;
import jakarta.annotation.PostConstruct;
import jakarta.enterprise.context.RequestScoped;
import jakarta.inject.Inject;
import jakarta.inject.Named;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/** Each product's stacks, in the order of filling. */
@Named("stackToday")
@RequestScoped
public class TodayPage {
  /** A product of the plan. */
  public record Line(String product, int columns, int unplaced, Address map, List<Tile> tiles) {}

  /**
   * One stack of a sequence.
   *
   * @param look its CSS classes
   * @param words all that it shows, as a sentence
   */
  public record Tile(
      int order, String stack, int ground, int top, String look, String words, Address map) {}

  @Inject Visit visit;
  @Inject Texts texts;
  @Inject Morning morning;
  @Inject Journal journal;
  @Inject Reservations reservations;

  private final List<Line> lines = new ArrayList<>();
  private final Set<String> finished = new HashSet<>();
  private long putAway;

  @PostConstruct
  void read() {
    Run run = morning.run();
    if (run == null) {
      return;
    }
    for (Journal.Booking booking : journal.ledgerOfRuns(List.of(run.id()))) {
      putAway += booking.movement().columns();
      finished.addAll(List.of(booking.movement().place().split("\\+")));
    }
    reservations.of(visit.site()).forEach(held -> finished.remove(held.stack()));
    Layout layout = WarehouseMapping.layout(morning.tables());
    morning.plan().sequences().forEach(sequence -> lines.add(line(sequence, layout)));
    lines.sort(
        Comparator.comparing((Line line) -> line.unplaced() == 0)
            .thenComparing(Line::product, NaturalOrder.NAMES));
  }

  private Line line(Sequence sequence, Layout layout) {
    Address map = morning.link("/map").with("product", sequence.product());
    List<Tile> tiles = new ArrayList<>();
    int columns = sequence.unplaced();
    int previous = Day.NONE;
    for (Step step : sequence.stacks()) {
      int stack = layout.indexOf(step.stack());
      String look =
          (tiles.isEmpty() || layout.contiguous(previous, stack) ? "" : "apart ")
              + (finished.contains(step.stack()) ? "done" : step.open() ? "open" : "");
      int order = tiles.size() + 1;
      String words = texts.of("today.tile", order, step.stack(), step.ground(), step.top());
      tiles.add(
          new Tile(
              order,
              step.stack(),
              step.ground(),
              step.top(),
              look,
              words,
              map.with("stack", step.stack())));
      columns += step.columns();
      previous = stack;
    }
    return new Line(sequence.product(), columns, sequence.unplaced(), map, tiles);
  }

  /** Those with unplaced columns come first. */
  public List<Line> lines() {
    return lines;
  }

  public String unplaced() {
    return lines.stream()
        .filter(line -> line.unplaced() > 0)
        .map(line -> line.product() + " (" + line.unplaced() + ")")
        .collect(joining(", "));
  }

  public long putAway() {
    return putAway;
  }

  public long placed() {
    return lines.stream().mapToLong(line -> line.columns() - line.unplaced()).sum();
  }
}
