package io.stackyard.stacks.catalog;

import io.stackyard.catalog.CommonOption;
import io.stackyard.catalog.Figure;
import io.stackyard.catalog.Option;
import io.stackyard.catalog.Options;
import io.stackyard.catalog.Planner;
import io.stackyard.message.Message;
import io.stackyard.solver.Progress;
import io.stackyard.stacks.check.PlanChecker;
import io.stackyard.stacks.check.RemainderChecker;
import io.stackyard.stacks.model.Day;
import io.stackyard.stacks.model.Plan;
import io.stackyard.stacks.model.StackFault;
import io.stackyard.stacks.model.Stock;
import io.stackyard.stacks.model.Warehouse;
import io.stackyard.stacks.repair.Repair;
import io.stackyard.tables.BadInputException;
import io.stackyard.tables.Column;
import io.stackyard.tables.DataSet;
import io.stackyard.tables.Sheet;
import java.time.LocalDate;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The command {@code assign}: one day's storage list into stacks. */
public final class AssignPlanner implements Planner<Plan> {
  public static final String NAME = "assign";

  @Override
  public String name() {
    return NAME;
  }

  @Override
  public String description() {
    return "Gives each product on a day's storage list its stacks, leaving the most room.";
  }

  @Override
  public List<Option> options() {
    Option date =
        new Option(
            Column.date(CommonOption.DATE).optional(),
            null,
            "The day to plan. Default: the earliest.");
    return Stream.of(List.of(date, InForce.OPTION), Methods.OPTIONS, TieOptions.OPTIONS)
        .flatMap(List::stream)
        .toList();
  }

  @Override
  public Class<Plan> resultType() {
    return Plan.class;
  }

  @Override
  public Plan solve(DataSet data, Options options, Progress progress) {
    LocalDate date = date(data, options);
    if (date != null && options.has(StackOption.KEEP)) {
      return InForce.repaired(data, date);
    }
    Day day = day(data, date);
    return MixingCost.beside(
        day, options, progress, own -> InForce.afresh(data, day, date, own, progress));
  }

  @Override
  public void check(DataSet data, Options options, Plan plan) {
    LocalDate date = date(data, options);
    boolean begun = data.has(InForce.TABLE) && Repair.made(plan);
    if (date != null && (begun || options.has(StackOption.KEEP))) {
      RemainderChecker.check(InForce.dayWithoutPins(data, date), plan);
    } else {
      PlanChecker.check(day(data, date), plan);
    }
  }

  /** The date to plan, or null if the storage list is empty and none was asked for. */
  private static @Nullable LocalDate date(DataSet data, Options options) {
    List<LocalDate> dates = DayMapping.dates(data, StackTables.STORAGE);
    if (!options.has(CommonOption.DATE)) {
      return DayMapping.firstDay(data).orElse(null);
    }
    LocalDate asked = options.date(CommonOption.DATE);
    if (!dates.contains(asked)) {
      Message known =
          dates.isEmpty()
              ? StackFault.LIST_EMPTY.message()
              : dates.size() == 1
                  ? StackFault.LIST_OF_ONE_DAY.message(dates.get(0))
                  : StackFault.LIST_OF_DAYS.message(dates.get(0), dates.get(dates.size() - 1));
      throw new BadInputException(StackFault.DAY_NOT_LISTED.message(asked, known));
    }
    return asked;
  }

  private static Day day(DataSet data, @Nullable LocalDate date) {
    if (date != null) {
      return DayMapping.day(data, date);
    }
    Warehouse warehouse = WarehouseMapping.warehouse(data);
    Stock stock = WarehouseMapping.stock(data, warehouse.layout());
    return new Day(warehouse, stock, List.of(), List.of());
  }

  @Override
  public String summary(DataSet data, Plan plan) {
    return PlanSummary.of(plan, data) + PlanSummary.unknownNames(data);
  }

  @Override
  public List<Figure> figures(Plan plan) {
    return Stream.concat(
            Stream.of(
                new Figure("score", (double) plan.score()),
                new Figure("availableAfter", (double) plan.availableAfter()),
                new Figure("unplaced", (double) plan.unplaced())),
            Stream.ofNullable(plan.metres()).map(metres -> new Figure("metres", (double) metres)))
        .toList();
  }

  @Override
  public List<Sheet> sheets(DataSet data, Plan plan) {
    return PlanSheets.of(plan, data);
  }
}
