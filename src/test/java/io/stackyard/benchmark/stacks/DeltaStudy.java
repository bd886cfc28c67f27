package io.stackyard.benchmark.stacks;

import io.stackyard.benchmark.MarkdownTable;
import io.stackyard.solver.Budget;
import io.stackyard.solver.Limits;
import io.stackyard.solver.Progress;
import io.stackyard.solver.Status;
import io.stackyard.stacks.catalog.StackSite;
import io.stackyard.stacks.catalog.StackTables;
import io.stackyard.stacks.check.PlanChecker;
import io.stackyard.stacks.model.Day;
import io.stackyard.stacks.model.Plan;
import io.stackyard.stacks.model.ProductRules;
import io.stackyard.stacks.model.Sequence;
import io.stackyard.stacks.model.Step;
import io.stackyard.stacks.model.Warehouse;
import io.stackyard.stacks.search.Best;
import io.stackyard.tables.DataSet;
import io.stackyard.tables.reader.DataSetReader;
import java.io.PrintStream;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;

/** Tables 5 and 6 of Lanza, Passacantando and Scutellà: room left against preferences met. */
final class DeltaStudy {
  private static final int[] DELTAS = {10, 25, 50};
  private static final double SECONDS = 2;

  private DeltaStudy() {}

  static void print(List<Path> cases, PrintStream out) {
    StackSite site = new StackSite();
    List<DataSet> sets =
        cases.stream()
            .map(source -> site.accept(DataSetReader.read(source, site.schema())))
            .toList();
    MarkdownTable table =
        new MarkdownTable(
            out, "δ", "Days", "Proven", "Mean room left", "Columns in preferred departments");
    for (int delta : DELTAS) {
      List<Plan> plans = new ArrayList<>();
      Map<String, long[]> byClass = new TreeMap<>();
      for (DataSet data : sets) {
        Day day = withDelta(DirectPlanner.day(data), delta);
        Plan plan = Best.plan(day, Budget.start(Limits.ofSeconds(SECONDS, 0), Progress.NONE));
        PlanChecker.check(day, plan);
        plans.add(plan);
        count(data, day, plan, byClass);
      }
      table.row(
          delta,
          plans.size(),
          plans.stream().filter(plan -> plan.status() == Status.OPTIMAL).count(),
          MarkdownTable.fixed(
              plans.stream().mapToLong(Plan::availableAfter).average().orElseThrow(), 0),
          byClass.entrySet().stream()
              .map(
                  c ->
                      c.getKey()
                          + " "
                          + MarkdownTable.fixed(100.0 * c.getValue()[0] / c.getValue()[1], 1)
                          + " %")
              .collect(Collectors.joining(", ")));
    }
  }

  private static Day withDelta(Day day, int delta) {
    Map<String, ProductRules> rules = new HashMap<>(day.warehouse().products());
    rules.replaceAll((product, own) -> new ProductRules(own.preferred(), delta, own.limits()));
    return new Day(
        new Warehouse(day.layout(), rules, day.successors()),
        day.stock(),
        day.storage(),
        day.pins());
  }

  /** Adds, for each class with a preference, its columns in preferred departments and in all. */
  private static void count(DataSet data, Day day, Plan plan, Map<String, long[]> byClass) {
    Map<String, String> classes = new HashMap<>();
    data.rows(StackTables.PRODUCTS)
        .forEach(row -> classes.put(row.text("product"), row.text("class")));
    for (Sequence sequence : plan.sequences()) {
      ProductRules rules = day.warehouse().rules(sequence.product());
      for (Step step : rules.preferred().isEmpty() ? List.<Step>of() : sequence.stacks()) {
        long[] columns =
            byClass.computeIfAbsent(classes.get(sequence.product()), name -> new long[2]);
        columns[0] +=
            rules.prefers(day.layout().stack(day.layout().indexOf(step.stack())))
                ? step.columns()
                : 0;
        columns[1] += step.columns();
      }
    }
  }
}
