package io.stackyard.coils.operation;

import static java.util.Objects.requireNonNull;

import io.stackyard.coils.check.SlotMatching;
import io.stackyard.coils.model.Coil;
import io.stackyard.coils.model.CoilRefusal;
import io.stackyard.coils.model.Size;
import io.stackyard.coils.model.Works;
import io.stackyard.coils.report.Handling;
import io.stackyard.message.Message;
import io.stackyard.tables.BadInputException;
import io.stackyard.tables.Names;
import java.time.LocalDate;
import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * The first day that is not booked: its work list, and what the floor has said about it. A line of
 * which nothing is said counts as done, unless what is said of the same coil rules that out.
 */
final class OpenDay {
  private final Works works;
  private final Map<String, Coil> coils = new LinkedHashMap<>();
  private final Map<LineReport.Line, Handling> listed = new HashMap<>();
  private final Map<LineReport.Line, LineReport> reports = new LinkedHashMap<>();

  /** Lines about a coil or warehouse that has since left the tables are dropped. */
  OpenDay(Works works, List<Handling> tasks, List<LineReport> earlier) {
    this.works = works;
    works.coils().forEach(coil -> coils.put(coil.name(), coil));
    tasks.stream()
        .filter(task -> exists(task.coil(), task.to()))
        .forEach(task -> listed.put(new LineReport.Line(task.coil(), task.kind()), task));
    earlier.stream()
        .filter(report -> exists(report.coil(), Objects.toString(report.to(), "")))
        .forEach(report -> reports.put(report.line(), report));
  }

  private boolean exists(String coil, String warehouse) {
    return coils.containsKey(coil)
        && (warehouse.isEmpty() || works.warehouseNames().contains(warehouse));
  }

  Works works() {
    return works;
  }

  Collection<LineReport> reports() {
    return reports.values();
  }

  /** The reports that differ from the list. */
  List<LineReport> exceptions() {
    return reports.values().stream().filter(this::differs).toList();
  }

  private boolean differs(LineReport report) {
    Handling task = listed.get(report.line());
    return task == null
        || !report.outcome().done()
        || (report.to() != null && !report.to().equals(task.to()));
  }

  /**
   * Takes a report in place of any earlier one on its line, and returns it with its names as
   * listed.
   */
  LineReport add(LineReport typed) {
    String name = Names.listed("coil", typed.coil(), coils.keySet());
    LineOutcome outcome = typed.outcome();
    Handling task = listed.get(new LineReport.Line(name, outcome.task()));
    Coil coil = requireNonNull(coils.get(name));
    switch (outcome) {
      case ARRIVED -> require(coil.arrives() >= 0, name, CoilRefusal.ARRIVED_BEFORE.message());
      case MOVED, DISPATCHED -> {}
      default ->
          require(
              task != null,
              name,
              CoilRefusal.NO_SUCH_LINE.message(outcome.task().word(), works.firstDay()));
    }
    LocalDate until = typed.until();
    require(
        typed.to() == null || outcome == LineOutcome.MOVED,
        name,
        CoilRefusal.WAREHOUSE_WITHOUT_MOVE.message());
    require(
        until == null || outcome == LineOutcome.LATE || outcome == LineOutcome.NOT_DISPATCHED,
        name,
        CoilRefusal.DATE_WITHOUT_DELAY.message());
    require(
        until == null || until.isAfter(works.firstDay()),
        name,
        CoilRefusal.DATE_TOO_EARLY.message(works.firstDay()));
    String to = outcome == LineOutcome.MOVED ? target(coil, typed.to(), task) : null;
    LineReport report = new LineReport(name, outcome, to, until);
    reports.put(report.line(), report);
    return report;
  }

  private String target(Coil coil, @Nullable String typed, @Nullable Handling task) {
    if (typed == null) {
      require(task != null, coil.name(), CoilRefusal.MOVED_WHERE.message());
      return requireNonNull(task).to();
    }
    String to = Names.listed("warehouse", typed, works.warehouseNames());
    require(
        !to.equals(works.nameOf(coil.warehouse())),
        coil.name(),
        CoilRefusal.MOVED_NOWHERE.message(to));
    return to;
  }

  /** Returns whether there was a report on the line. */
  boolean remove(LineReport.Line line) {
    return reports.remove(line) != null;
  }

  /** Refuses work on a coil that has not come, and a move to where there is no room for it. */
  void requirePossible() {
    for (LineReport report : reports.values()) {
      Coil coil = requireNonNull(coils.get(report.coil()));
      require(
          !report.outcome().done() || hasCome(coil),
          coil.name(),
          CoilRefusal.NOT_ARRIVED.message(report.outcome().word()));
      if (report.outcome() == LineOutcome.MOVED && differs(report) && !hasLeft(coil)) {
        int place = placeOf(coil);
        require(
            hasRoom(place), coil.name(), CoilRefusal.NO_SLOT_THERE.message(works.nameOf(place)));
      }
    }
  }

  private boolean hasRoom(int place) {
    Map<Size, Long> needed = new HashMap<>();
    coils.values().stream()
        .filter(coil -> hasCome(coil) && !hasLeft(coil) && placeOf(coil) == place)
        .forEach(coil -> needed.merge(coil.size(), (long) coil.footprint(place), Long::sum));
    return new SlotMatching(works.warehouses().get(place), needed).unplaced() == 0;
  }

  private static void require(boolean holds, String coil, Message fault) {
    if (!holds) {
      throw new BadInputException(fault.about(Names.quote(coil)));
    }
  }

  Optional<LineReport> report(String coil, Handling.Kind task) {
    return Optional.ofNullable(reports.get(new LineReport.Line(coil, task)));
  }

  private boolean isDone(Coil coil, Handling.Kind task, boolean unlessReported) {
    return report(coil.name(), task).map(report -> report.outcome().done()).orElse(unlessReported);
  }

  boolean hasCome(Coil coil) {
    return coil.arrives() < 0 || isDone(coil, Handling.Kind.ARRIVE, coil.arrives() == 0);
  }

  /** Its warehouse after the day's relocations. */
  int placeOf(Coil coil) {
    Handling task = listed.get(new LineReport.Line(coil.name(), Handling.Kind.RELOCATE));
    if (!isDone(coil, Handling.Kind.RELOCATE, task != null && hasCome(coil))) {
      return coil.warehouse();
    }
    String to =
        report(coil.name(), Handling.Kind.RELOCATE)
            .map(LineReport::to)
            .orElseGet(() -> requireNonNull(task).to());
    return works.warehouseNames().indexOf(to);
  }

  boolean hasLeft(Coil coil) {
    boolean due = listed.containsKey(new LineReport.Line(coil.name(), Handling.Kind.DISPATCH));
    return isDone(
        coil, Handling.Kind.DISPATCH, due && hasCome(coil) && coil.mayLeaveFrom(placeOf(coil)));
  }

  /** Whether a coil of the opening stock never left its slot. */
  boolean stoodStill(Coil coil) {
    boolean toShift = listed.containsKey(new LineReport.Line(coil.name(), Handling.Kind.SHIFT));
    return coil.arrives() < 0
        && placeOf(coil) == coil.warehouse()
        && !hasLeft(coil)
        && !isDone(coil, Handling.Kind.SHIFT, toShift);
  }
}
