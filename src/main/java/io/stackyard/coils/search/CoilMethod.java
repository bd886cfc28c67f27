package io.stackyard.coils.search;

import io.stackyard.coils.model.Allowance;
import io.stackyard.coils.model.CoilPlan;
import io.stackyard.coils.model.CoilRefusal;
import io.stackyard.coils.model.Works;
import io.stackyard.coils.paper.IntegratedModel;
import io.stackyard.coils.paper.Matheuristic;
import io.stackyard.coils.search.pricing.LagrangianSearch;
import io.stackyard.coils.search.rolling.DayByDay;
import io.stackyard.coils.search.rolling.Headroom;
import io.stackyard.coils.search.rolling.LookaheadPolicy;
import io.stackyard.coils.search.rolling.RollingHorizon;
import io.stackyard.solver.NoPlanException;
import io.stackyard.solver.Status;
import java.util.Locale;
import java.util.OptionalInt;

/** The ways to a plan. */
public enum CoilMethod {
  BEST,
  PAPER,
  DAY_BY_DAY,
  MILP;

  // In standard deviations. The baselines need more, since they do less to lighten a busy day.
  private static final double CAREFUL = 3;
  private static final double WARY = 5;

  /** As it is typed, such as {@code day-by-day}. */
  public String word() {
    return name().toLowerCase(Locale.ROOT).replace('_', '-');
  }

  public static CoilMethod of(String word) {
    return valueOf(word.toUpperCase(Locale.ROOT).replace('-', '_'));
  }

  /**
   * Plans the works.
   *
   * @param daysKnown how far ahead arrivals and windows are known, or empty if all is
   * @throws NoPlanException with the day and the limit that stood in the way
   */
  public CoilPlan plan(Works works, OptionalInt daysKnown, Allowance allowance) {
    Shortages.refuse(works);
    int known = Math.min(daysKnown.orElse(works.days()), works.days() - 1);
    boolean allKnown = known == works.days() - 1;
    try {
      return switch (this) {
        case BEST ->
            allKnown
                ? LagrangianSearch.plan(works, allowance)
                : RollingHorizon.plan(
                        works,
                        known,
                        new Headroom(CAREFUL, new LookaheadPolicy(works, allowance)),
                        allowance.search())
                    .withBound(LagrangianSearch.bound(works, allowance));
        case PAPER ->
            RollingHorizon.plan(
                works,
                known,
                new Headroom(WARY, (view, end, binding) -> Matheuristic.plan(view, end, allowance)),
                allowance.search());
        case DAY_BY_DAY ->
            RollingHorizon.plan(
                works, 0, new Headroom(WARY, new DayByDay(allowance)), allowance.search());
        case MILP -> IntegratedModel.plan(works, allowance.search());
      };
    } catch (NoPlanException none) {
      throw this == BEST && allKnown ? none : explained(none, works, allowance);
    }
  }

  /** Asks {@code best} whether there is a plan at all, since only it can say where none is. */
  private static NoPlanException explained(NoPlanException none, Works works, Allowance allowance) {
    if (allowance.search().spent()) {
      return none;
    }
    try {
      LagrangianSearch.plan(works, allowance);
      return NoPlanException.noneFound(CoilRefusal.BEST_FINDS_A_PLAN.message(none.why()));
    } catch (NoPlanException neither) {
      return neither.status() == Status.INFEASIBLE ? neither : none;
    }
  }
}
