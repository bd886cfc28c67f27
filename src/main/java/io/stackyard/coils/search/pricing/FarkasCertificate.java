package io.stackyard.coils.search.pricing;

import io.stackyard.coils.model.CoilRefusal;
import io.stackyard.message.Message;
import io.stackyard.solver.NoPlanException;
import java.util.Comparator;
import java.util.List;

/**
 * Farkas' proof that no plan exists: prices at which the coils must pay more, whichever paths they
 * take, than all capacity is worth.
 */
final class FarkasCertificate {
  private static final double MARGIN = 1e-7;
  private static final int LIMITS_NAMED = 4;

  private FarkasCertificate() {}

  /** Throws if the present prices are such a proof, with the first day by which they are. */
  static void refuse(MultiplierMethod multipliers) {
    int proven = multipliers.works.days() - 1;
    if (!holds(multipliers, proven)) {
      return;
    }
    for (int open = -1; proven - open > 1; ) {
      int middle = (open + proven) / 2;
      if (holds(multipliers, middle)) {
        proven = middle;
      } else {
        open = middle;
      }
    }
    int last = proven;
    List<CouplingConstraint> priced =
        multipliers.lagrangian.limits.stream()
            .filter(limit -> limit.day <= last && limit.average > 0)
            .sorted(Comparator.comparingDouble(limit -> -limit.average))
            .toList();
    throw NoPlanException.proven(
        CoilRefusal.SCARCEST_LIMITS.message(
            multipliers.works.date(last),
            Message.join(
                "; ",
                priced.stream()
                    .limit(LIMITS_NAMED)
                    .map(multipliers.lagrangian::describe)
                    .toList())));
  }

  private static boolean holds(MultiplierMethod multipliers, int lastDay) {
    double worth =
        multipliers.lagrangian.fixPrices(limit -> limit.day <= lastDay ? limit.average : 0);
    double paid = 0;
    for (CoilSubproblem coil : multipliers.coils) {
      paid += multipliers.pricing.leastPayment(coil);
    }
    return paid > worth + MARGIN * (1 + worth);
  }
}
