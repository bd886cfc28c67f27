package io.stackyard.stacks.catalog;

import io.stackyard.catalog.CommonOption;
import io.stackyard.catalog.Option;
import io.stackyard.catalog.Options;
import io.stackyard.solver.Limits;
import io.stackyard.solver.Progress;
import io.stackyard.stacks.firstfit.FirstFit;
import io.stackyard.stacks.model.Allotment;
import io.stackyard.stacks.model.Day;
import io.stackyard.stacks.model.Layout;
import io.stackyard.stacks.model.Plan;
import io.stackyard.stacks.model.Stock;
import io.stackyard.stacks.repair.Nearest;
import io.stackyard.stacks.repair.Repair;
import io.stackyard.tables.Column;
import io.stackyard.tables.DataSet;
import io.stackyard.tables.ExportRules;
import io.stackyard.tables.Table;
import io.stackyard.tables.TableSpec;
import java.time.LocalDate;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** The plan in force as a table of a run's input, and the two ways of planning that heed it. */
public final class InForce {
  /** What is left of the plan. A site fills it in for each run, from its reservations. */
  public static final TableSpec TABLE =
      TableSpec.optional(
              "in_force",
              Column.text(StackColumn.PRODUCT),
              Column.text(StackColumn.STACK),
              Column.text(StackColumn.BESIDE).optional(),
              Column.whole(StackColumn.GROUND),
              Column.whole(StackColumn.TOP),
              Column.text(StackColumn.BATCH).optional())
          .exportedAs(ExportRules.NONE.rarelyWith(StackColumn.BATCH))
          .asBookkeeping();

  /** The value of {@link StackOption#KEEP} that asks for a repair. */
  public static final String KEEP_STACKS = "stacks";

  static final Option OPTION =
      new Option(
          Column.text(StackOption.KEEP).oneOf(KEEP_STACKS).optional(),
          null,
          "With stacks: repair the plan in the table in_force, and move as little as possible.");

  private static final double SHARE_OF_THE_TIES = 0.1;

  private InForce() {}

  /** The tables with this plan in force, which is none if the list is empty. */
  public static DataSet with(DataSet tables, List<Allotment> left) {
    List<List<String>> rows =
        left.stream()
            .map(
                each ->
                    List.of(
                        each.product(),
                        each.stack(),
                        each.beside(),
                        Integer.toString(each.ground()),
                        Integer.toString(each.top()),
                        each.goods().batch()))
            .toList();
    return rows.isEmpty() ? tables.without(TABLE) : tables.with(Table.of(TABLE, rows));
  }

  public static List<Allotment> in(DataSet tables) {
    return tables.rows(TABLE).stream()
        .map(
            row ->
                new Allotment(
                    BatchMapping.goods(row),
                    row.text(StackColumn.STACK),
                    row.text(StackColumn.BESIDE),
                    row.whole(StackColumn.GROUND),
                    row.whole(StackColumn.TOP)))
        .toList();
  }

  /** All of a plan that was made for these tables. */
  public static List<Allotment> allotments(DataSet tables, Plan plan) {
    Layout layout = WarehouseMapping.layout(tables);
    return Allotment.of(plan, layout, stockFor(tables, layout, plan));
  }

  /** The stock as a plan that was made for these tables saw it. */
  public static Stock stockFor(DataSet tables, Layout layout, Plan plan) {
    Stock stock = WarehouseMapping.stock(tables, layout);
    LocalDate date = plan.date();
    return date == null
        ? stock
        : stock.awaiting(date, DayMapping.list(tables, StackTables.STORAGE, date));
  }

  /** The options of a repair. */
  public static Options keeping(LocalDate date) {
    return Options.parse(
        new AssignPlanner(),
        Map.of(
            CommonOption.DATE.spelling(),
            date.toString(),
            StackOption.KEEP.spelling(),
            KEEP_STACKS));
  }

  /** A repair meets the pins that it can, so that a fact of the floor never makes it fail. */
  public static Day dayWithoutPins(DataSet tables, LocalDate date) {
    return DayMapping.day(tables.without(StackTables.PINS), date);
  }

  /** The plan in force, repaired for the tables. */
  public static Plan repaired(DataSet tables, LocalDate date) {
    Day day = dayWithoutPins(tables, date);
    return labelled(
        Repair.of(day, DayMapping.pins(tables, day.layout(), date), in(tables), Set.of()),
        day,
        date);
  }

  public static Plan labelled(Plan repaired, Day day, LocalDate date) {
    return FirstFit.labelled(repaired, day, date, Repair.METHOD);
  }

  /** The best plan that is nearest to the one in force, where the method is {@code best}. */
  static Plan afresh(
      DataSet tables, Day day, @Nullable LocalDate date, Options options, Progress progress) {
    List<Allotment> inForce = in(tables);
    String method = options.text(StackOption.METHOD);
    if (inForce.isEmpty() || !method.equals("best")) {
      return TieOptions.plan(tables, day, date, options, progress);
    }
    Limits limits = options.limits();
    double forTies = limits.seconds() * SHARE_OF_THE_TIES;
    Plan fresh =
        TieOptions.plan(tables, day, date, within(options, limits.seconds() - forTies), progress);
    Plan nearest = Nearest.to(inForce, day, fresh, limits.withSeconds(forTies), progress);
    return Repair.made(nearest) ? nearest : FirstFit.labelled(nearest, day, date, method);
  }

  /** The options with another time limit. */
  static Options within(Options options, double seconds) {
    Map<String, String> values = new HashMap<>(options.values());
    values.put(CommonOption.TIME_LIMIT.spelling(), Double.toString(seconds));
    return new Options(values);
  }
}
