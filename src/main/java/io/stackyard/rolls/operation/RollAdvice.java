package io.stackyard.rolls.operation;

import io.stackyard.rolls.model.Order;
import io.stackyard.rolls.model.RollMove;
import io.stackyard.rolls.model.RollStock;
import io.stackyard.rolls.model.RollWarehouse;
import io.stackyard.rolls.search.Yard;
import io.stackyard.rolls.search.stocking.Stocker;
import java.time.LocalDate;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * What a driver learns by scanning a roll.
 *
 * @param strip where it stands, or null for a new roll
 * @param rollsInFront it can be lifted only if this is 0
 * @param planned its next step in a plan in force
 * @param suggestions the best strips first, and before all those that disturb no plan. None if it
 *     cannot be lifted, or no strip has room.
 */
public record RollAdvice(
    String roll,
    String order,
    String customer,
    LocalDate shipDate,
    int weightKg,
    @Nullable String strip,
    int rollsInFront,
    @Nullable RollMove planned,
    List<Stocker.Suggestion> suggestions) {
  private static final int SUGGESTIONS = 3;

  static RollAdvice of(RollStock stock, int roll, List<PlanProgress> plans) {
    RollWarehouse warehouse = stock.warehouse();
    Yard yard = Yard.of(stock);
    int strip = yard.stripOf(roll);
    int inFront = strip == Yard.LIFTED ? 0 : yard.pile(strip).height() - 1 - yard.positionOf(roll);
    Order order = warehouse.orderOf(roll);
    return new RollAdvice(
        warehouse.rollName(roll),
        order.name(),
        order.customer(),
        order.shipDate(),
        warehouse.kg(roll),
        strip == Yard.LIFTED ? null : warehouse.stripName(strip),
        inFront,
        plans.stream()
            .flatMap(plan -> plan.nextStepOf(warehouse.rollName(roll)).stream())
            .findFirst()
            .orElse(null),
        inFront > 0
            ? List.of()
            : new Stocker(yard, Stocker.Method.BEST)
                .suggest(roll, SUGGESTIONS, new Disturbance(stock, roll, plans)::in));
  }
}
