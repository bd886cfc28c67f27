package io.stackyard.rolls.search.repair;

import io.stackyard.rolls.model.MoveList;
import io.stackyard.rolls.model.Retrieval;
import io.stackyard.rolls.model.RollMove;
import io.stackyard.rolls.model.RollStock;
import io.stackyard.rolls.model.RollWarehouse;
import io.stackyard.rolls.model.ShippingList;
import io.stackyard.rolls.search.retrieval.Retriever;
import io.stackyard.solver.Budget;
import io.stackyard.solver.Limits;
import io.stackyard.solver.NoPlanException;
import io.stackyard.solver.Progress;
import java.util.List;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.Set;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * Ships the rolls that a retrieval still had to ship. Drivers may hold a printed list, so a {@link
 * RetrievalPatch} of the old steps is taken unless a new search ships more or saves real work.
 */
public final class RetrievalRepair {
  /** A driver is waiting, and the site is locked. */
  private static final Limits BRIEF = new Limits(0.5, OptionalLong.of(300), 0);

  private static final int RELOCATIONS_WORTH_A_NEW_LIST = 3;

  private RetrievalRepair() {}

  /**
   * Repairs.
   *
   * @param steps those that are left, without the skipped one
   * @param skipped a step that must not come back
   */
  public static Retrieval of(
      RollStock stock, ShippingList list, List<RollMove> steps, @Nullable RollMove skipped) {
    RollWarehouse warehouse = stock.warehouse();
    ShippingList wanted = shippedBy(steps, list, stock);
    List<RollMove> patched =
        new RetrievalPatch(stock, wanted.rollsIn(stock), skipped).follow(steps);
    ShippingList reached = shippedBy(patched, list, stock);
    Optional<Retrieval> searched = search(stock, wanted);
    int bound = reached.equals(wanted) ? searched.map(Retrieval::lowerBound).orElse(0) : 0;
    Retrieval patch = Retrieval.of(MoveList.REPAIR, warehouse, reached, patched, bound);
    return searched
        .filter(plan -> skipped == null || plan.steps().stream().noneMatch(skipped::endsLike))
        .filter(
            plan ->
                plan.shipped() > patch.shipped()
                    || plan.relocations() + RELOCATIONS_WORTH_A_NEW_LIST <= patch.relocations())
        .map(
            plan ->
                Retrieval.of(MoveList.REPAIR, warehouse, wanted, plan.steps(), plan.lowerBound()))
        .orElse(patch);
  }

  /** The list, with each of its rolls staying that these steps do not ship. */
  private static ShippingList shippedBy(List<RollMove> steps, ShippingList list, RollStock stock) {
    Set<String> shipped =
        steps.stream().filter(RollMove::ships).map(RollMove::roll).collect(Collectors.toSet());
    return list.leaving(
        list.leaving(List.of()).rollsIn(stock).stream()
            .mapToObj(stock.warehouse()::rollName)
            .filter(roll -> !shipped.contains(roll))
            .toList());
  }

  private static Optional<Retrieval> search(RollStock stock, ShippingList list) {
    try {
      return Optional.of(
          Retriever.plan(stock, list, Retriever.Method.BEST, Budget.start(BRIEF, Progress.NONE)));
    } catch (NoPlanException unreachable) {
      return Optional.empty();
    }
  }
}
