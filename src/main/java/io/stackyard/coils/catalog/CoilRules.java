package io.stackyard.coils.catalog;

import io.stackyard.coils.model.Coil;
import io.stackyard.coils.model.CoilRefusal;
import io.stackyard.coils.model.CoilWarehouse;
import io.stackyard.coils.model.Size;
import io.stackyard.coils.model.Works;
import io.stackyard.message.Message;
import io.stackyard.tables.BadInputException;
import io.stackyard.tables.DataSet;
import io.stackyard.tables.Names;
import io.stackyard.tables.Problems;
import io.stackyard.tables.Row;
import io.stackyard.tables.SettingColumn;
import io.stackyard.tables.values.CellFault;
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
    LocalDate end = last.date(SettingColumn.VALUE);
    if (days < 1) {
      throw new BadInputException(
          last.problem(
              SettingColumn.VALUE,
              CoilRefusal.LAST_DAY_BEFORE_FIRST.message(end, first),
              CoilRefusal.CORRECT_ONE.message()));
    }
    if (days > MOST_DAYS) {
      throw new BadInputException(
          last.problem(
              SettingColumn.VALUE,
              CoilRefusal.TOO_MANY_DAYS.message(end, days, MOST_DAYS),
              CellFault.CHECK_YEAR.message()));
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
          CoilRefusal.TOO_MANY_SLOT_CLASSES.message(
              Names.quote(warehouse.name()), widths, diameters, MOST_CELLS),
          CoilRefusal.GROUP_SLOTS.message());
    }
  }

  private void checkWindow(Coil coil, Row row) {
    if (coil.closes() < coil.opens()) {
      refuseEnd(
          row,
          CoilRefusal.WINDOW_START.message(row.date(CoilColumn.DISPATCH_FROM)),
          CoilRefusal.CORRECT_A_DATE.message());
    } else if (coil.closes() < coil.arrives()) {
      refuseEnd(
          row,
          CoilRefusal.COIL_ARRIVAL.message(row.date(CoilColumn.ARRIVES)),
          CoilRefusal.CORRECT_A_DATE.message());
    } else if (coil.closes() < 0) {
      refuseEnd(
          row,
          CoilRefusal.FIRST_DAY.message(works.firstDay()),
          CoilRefusal.GIVE_NEW_WINDOW.message());
    }
    if (works.isMandatory(coil) && !coil.mayEnter(coil.dispatchWarehouse())) {
      problems.add(
          row,
          CoilColumn.DISPATCH_WAREHOUSE,
          CoilRefusal.DISPATCH_NOT_ALLOWED.message(
              Names.quote(coil.name()), Names.quote(row.text(CoilColumn.DISPATCH_WAREHOUSE))),
          CoilRefusal.ALLOW_WAREHOUSE.message());
    }
  }

  private void refuseEnd(Row row, Message before, Message fix) {
    problems.add(
        row,
        CoilColumn.DISPATCH_UNTIL,
        CoilRefusal.WINDOW_ENDS_EARLY.message(
            Names.quote(row.text(CoilColumn.COIL)), row.date(CoilColumn.DISPATCH_UNTIL), before),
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
        (coil.allowed().isEmpty() ? CoilRefusal.FITS_NO_SLOT : CoilRefusal.FITS_NO_ALLOWED_SLOT)
            .message(Names.quote(coil.name()), coil.size().label()),
        (coil.footprints().isEmpty() ? CoilRefusal.CHECK_CLASSES : CoilRefusal.CHECK_FOOTPRINTS)
            .message());
  }
}
