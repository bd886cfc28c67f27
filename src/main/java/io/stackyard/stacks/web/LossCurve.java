package io.stackyard.stacks.web;

import static java.util.Objects.requireNonNull;

import io.stackyard.catalog.Options;
import io.stackyard.solver.Budget;
import io.stackyard.solver.Progress;
import io.stackyard.stacks.catalog.AssignPlanner;
import io.stackyard.stacks.catalog.DayMapping;
import io.stackyard.stacks.catalog.StackOption;
import io.stackyard.stacks.catalog.TieOptions;
import io.stackyard.stacks.check.PlanChecker;
import io.stackyard.stacks.firstfit.FirstFit;
import io.stackyard.stacks.model.Day;
import io.stackyard.stacks.model.Lists;
import io.stackyard.stacks.model.Plan;
import io.stackyard.stacks.search.Best;
import io.stackyard.tables.DataSet;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/** A day planned with more and more room given up for metres. */
public record LossCurve(List<Trade> points, Plan.Baseline closest) {
  private static final List<Integer> USUAL_LOSSES = List.of(0, 10, 25, 50, 100, 200, 400);

  private static final double SECONDS_FOR_EACH = 2;

  public record Trade(int loss, long room, long metres) {}

  /**
   * Each point is made as a run makes its plan, so that choosing it gives what it shows. A loss
   * that saves no more than a smaller one is left out, unless it is the one in use.
   */
  static LossCurve of(DataSet data, LocalDate date, Map<String, String> typed) {
    Day day = DayMapping.day(data, date);
    Options usual = Options.parse(new AssignPlanner(), typed);
    List<Lists> coming = TieOptions.coming(data, day, date, usual);
    Plan best =
        Best.plan(day, Budget.start(usual.limits().withSeconds(SECONDS_FOR_EACH), Progress.NONE));
    List<Trade> points = new ArrayList<>();
    int present = usual.whole(StackOption.ALLOWED_LOSS);
    for (int loss :
        Stream.concat(USUAL_LOSSES.stream(), Stream.of(present)).distinct().sorted().toList()) {
      Map<String, String> values = new HashMap<>(usual.values());
      values.put(StackOption.ALLOWED_LOSS.spelling(), Integer.toString(loss));
      Plan plan =
          TieOptions.applied(
              day, best, coming, new Options(values), SECONDS_FOR_EACH, Progress.NONE);
      PlanChecker.check(day, plan);
      long metres = requireNonNull(plan.metres());
      if (loss == present || points.stream().allMatch(less -> less.metres() > metres)) {
        points.add(new Trade(loss, plan.availableAfter(), metres));
      }
    }
    return new LossCurve(points, requireNonNull(FirstFit.labelled(best, day, null, "").closest()));
  }
}
