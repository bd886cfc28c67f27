package io.stackyard.rolls.operation;

import io.stackyard.rolls.check.OpenSteps;
import io.stackyard.rolls.model.RollMove;
import io.stackyard.rolls.model.RollRefusal;
import io.stackyard.store.Run;
import io.stackyard.tables.BadInputException;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.stream.IntStream;

/** A finished run of a roll planner, with the steps that drivers have not confirmed. */
record PlanProgress(Run run, OpenSteps open) {
  int confirmed() {
    return open.confirmed();
  }

  List<RollMove> trips() {
    return open.plan().trips();
  }

  /**
   * The step of this number, counted from 1.
   *
   * @throws BadInputException if there is none
   */
  RollMove step(int number) {
    if (number < 1 || number > trips().size()) {
      throw new BadInputException(
          RollRefusal.NO_SUCH_STEP.message(run.id(), number, trips().size()));
    }
    return trips().get(number - 1);
  }

  Optional<RollMove> nextStepOf(String roll) {
    return open.steps().stream().filter(step -> step.roll().equals(roll)).findFirst();
  }

  /** The number that an open step of a plan has in this one, which is that plan or its repair. */
  OptionalInt numberOf(PlanProgress original, int step) {
    if (original.run.id() == run.id()) {
      return OptionalInt.of(step);
    }
    return IntStream.rangeClosed(confirmed() + 1, trips().size())
        .filter(number -> step(number).endsLike(original.step(step)))
        .findFirst();
  }

  /**
   * How far a driver has come in this repair by working the original list up to a step. It ends
   * before the first step that the repair added, since the driver has not seen that one.
   */
  int reachedBy(PlanProgress original, int step) {
    List<RollMove> worked = new ArrayList<>(original.trips().subList(original.confirmed(), step));
    int reached = 0;
    while (reached < trips().size()
        && (strike(worked, trips().get(reached)) || reached < confirmed())) {
      reached++;
    }
    return reached;
  }

  private static boolean strike(List<RollMove> list, RollMove step) {
    return list.stream().filter(step::endsLike).findFirst().map(list::remove).orElse(false);
  }

  RollPlans.Work work() {
    return new RollPlans.Work(
        run.id(),
        run.order().planner(),
        trips().size(),
        confirmed(),
        open.steps().stream().findFirst().orElse(null));
  }
}
