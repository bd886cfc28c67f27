package io.stackyard.coils.catalog;

import io.stackyard.coils.model.Coil;
import io.stackyard.coils.model.CoilWarehouse;
import io.stackyard.coils.model.Size;
import io.stackyard.coils.model.Works;
import io.stackyard.tables.BadInputException;
import io.stackyard.tables.DataSet;
import io.stackyard.tables.Names;
import io.stackyard.tables.Problems;
import io.stackyard.tables.Row;
import io.stackyard.tables.SettingColumn;
import java.time.LocalDate;
import java.time.temporal.ChronoUnit;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;

/** The rules of a coil site that span cells, rows or tables. */
final class CoilRules {
  private static final int MOST_DAYS = 1_000;
  private static final int MOST_CELLS = 2_500;

  private final Problems problems = new Problems();
  private final Works works;

  private CoilRules(Works works) {
    this.works = works;
  }

  static void check(DataSet data) {
    checkDays(data);
    CoilRules rules = new CoilRules(WorksReader.read(data));
    rules.works.warehouses().forEach(warehouse -> rules.checkClasses(warehouse, data));
    List<Row> rows = data.rows(CoilTables.COILS);
    Map<List<Object>, Boolean> fitting = new HashMap<>();
    for (int i = 0; i < rows.size(); i++) {
      Coil coil = rules.works.coils().get(i);
      rules.checkWindow(coil, rows.get(i));
      List<Object> kind = List.of(coil.size(), coil.warehouse(), coil.allowed(), coil.footprints());
      if (!fitting.computeIfAbsent(kind, same -> rules.fitsSomewhere(coil))) {
        rules.refuseSize(coil, rows.get(i));
      }
    }
    rules.problems.throwIfAny();
  }

  private static void checkDays(DataSet data) {
    LocalDate first = WorksReader.firstDay(data);
    Row last = WorksReader.setting(data, CoilSetting.LAST_DAY);
    long days = ChronoUnit.DAYS.between(first, last.date(SettingColumn.VALUE)) + 1;
    String cause = "last_day " + last.text(SettingColumn.VALUE) + " is ";
    if (days < 1) {
      throw new BadInputException(
          last.problem(
              SettingColumn.VALUE,
              cause + "before first_day " + first + ".",
              "Correct one of them."));
    }
    if (days > MOST_DAYS) {
      throw new BadInputException(
          last.problem(
              SettingColumn.VALUE,
              cause + "day " + days + " of the plan, and the limit is " + MOST_DAYS + " days.",
              "Check the year."));
    }
  }

  private void checkClasses(CoilWarehouse warehouse, DataSet data) {
    long widths = warehouse.slots().keySet().stream().map(Size::width).distinct().count();
    long diameters = warehouse.slots().keySet().stream().map(Size::diameter).distinct().count();
    if (widths * diameters > MOST_CELLS) {
      Row row =
          data.rows(CoilTables.SLOTS).stream()
              .filter(each -> each.text(CoilColumn.WAREHOUSE).equals(warehouse.name()))
              .findFirst()
              .orElseThrow();
      problems.add(
          row,
          CoilColumn.WAREHOUSE,
          "%s has %s widths and %s diameters, and the limit of their product is %s."
              .formatted(Names.quote(warehouse.name()), widths, diameters, MOST_CELLS),
          "Group its slots into fewer classes.");
    }
  }

  private void checkWindow(Coil coil, Row row) {
    if (coil.closes() < coil.opens()) {
      refuseEnd(
          row, "it starts on " + row.text(CoilColumn.DISPATCH_FROM), "Correct one of the dates.");
    } else if (coil.closes() < coil.arrives()) {
      refuseEnd(
          row, "the coil arrives on " + row.text(CoilColumn.ARRIVES), "Correct one of the dates.");
    } else if (coil.closes() < 0) {
      refuseEnd(
          row,
          "first_day " + works.firstDay(),
          "Give it a new window, or remove the coil if it has left.");
    }
    if (works.isMandatory(coil) && !coil.mayEnter(coil.dispatchWarehouse())) {
      problems.add(
          row,
          CoilColumn.DISPATCH_WAREHOUSE,
          Names.quote(coil.name())
              + " must leave from "
              + Names.quote(row.text(CoilColumn.DISPATCH_WAREHOUSE))
              + ", where it is not allowed.",
          "Add that warehouse to allowed.");
    }
  }

  private void refuseEnd(Row row, String before, String fix) {
    problems.add(
        row,
        CoilColumn.DISPATCH_UNTIL,
        "the window of %s ends on %s, before %s."
            .formatted(
                Names.quote(row.text(CoilColumn.COIL)),
                row.text(CoilColumn.DISPATCH_UNTIL),
                before),
        fix);
  }

  private boolean fitsSomewhere(Coil coil) {
    return IntStream.range(0, works.warehouses().size())
        .filter(w -> w == coil.warehouse() || coil.mayEnter(w))
        .anyMatch(w -> works.warehouses().get(w).slotsFor(coil.size()) >= coil.footprint(w));
  }

  private void refuseSize(Coil coil, Row row) {
    Size narrow = new Size(1, coil.size().diameter());
    boolean tooThick = works.warehouses().stream().allMatch(each -> each.slotsFor(narrow) == 0);
    problems.add(
        row,
        tooThick ? CoilColumn.DIAMETER_CLASS : CoilColumn.WIDTH_CLASS,
        "%s, of class %s, fits no slot%s."
            .formatted(
                Names.quote(coil.name()),
                coil.size().label(),
                coil.allowed().isEmpty() ? "" : " in the warehouses that it is allowed in"),
        "Check its classes"
            + (coil.footprints().isEmpty() ? "" : " and its footprints")
            + ", or add slots that take it.");
  }
}
