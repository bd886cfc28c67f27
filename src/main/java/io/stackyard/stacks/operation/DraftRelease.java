package io.stackyard.stacks.operation;

import io.stackyard.operation.ConflictException;
import io.stackyard.solver.BrokenRuleException;
import io.stackyard.stacks.catalog.DayMapping;
import io.stackyard.stacks.check.PlanChecker;
import io.stackyard.stacks.model.Day;
import io.stackyard.stacks.model.Demand;
import io.stackyard.stacks.model.Lot;
import io.stackyard.stacks.model.OpenStack;
import io.stackyard.stacks.model.Place;
import io.stackyard.stacks.model.Plan;
import io.stackyard.stacks.model.Plans;
import io.stackyard.stacks.model.Sequence;
import io.stackyard.stacks.model.Step;
import io.stackyard.store.Run;
import io.stackyard.tables.BadInputException;
import io.stackyard.tables.DataSet;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * A finished plan held against the site as it is now. It stays valid while every stack can still
 * take just what the plan gives it, even if the room elsewhere, and so its score, has changed.
 */
record DraftRelease(Run run, Plan plan, DataSet present) {
  /** What it would hold. Throws a {@link ConflictException} with the reason if it is not valid. */
  List<Reservation> reservations(List<Reservation> others, LocalDate today) {
    refuseReserved(others);
    Day day = validDay();
    List<Reservation> held = new ArrayList<>();
    for (Sequence sequence : plan.sequences()) {
      String previous = beforeOpenStack(day, sequence.product());
      for (Step step : sequence.stacks()) {
        String beside = step.top() == 0 ? "" : previous;
        held.add(
            new Reservation(
                run.id(),
                date(),
                today,
                sequence.product(),
                step.stack(),
                beside,
                step.ground(),
                step.top(),
                0));
        previous = step.stack();
      }
    }
    return held;
  }

  private LocalDate date() {
    return run.order().date();
  }

  private void refuseReserved(List<Reservation> others) {
    Set<String> wanted = steps(plan).map(Step::stack).collect(Collectors.toSet());
    for (Reservation other : others) {
      if (wanted.contains(other.stack())) {
        throw stale(
            other.stack()
                + " is reserved for "
                + other.product()
                + " by run "
                + other.run()
                + ", the plan of "
                + other.date());
      }
    }
  }

  private Day validDay() {
    try {
      Day day = DayMapping.day(present, date());
      Set<String> listed = day.storage().stream().map(Demand::product).collect(Collectors.toSet());
      if (!listed.equals(
          plan.sequences().stream().map(Sequence::product).collect(Collectors.toSet()))) {
        throw stale("the storage list has other products now");
      }
      plan.sequences().forEach(sequence -> refuseTaken(day, sequence));
      Plan now = Plans.of(day, Plans.choice(day, plan));
      PlanChecker.check(day, now);
      if (!loads(now).equals(loads(plan))) {
        throw stale("the storage list, an open stack or a capacity has changed");
      }
      return day;
    } catch (BrokenRuleException | BadInputException broken) {
      throw stale(String.valueOf(broken.getMessage()));
    }
  }

  private static void refuseTaken(Day day, Sequence sequence) {
    int product = day.indexOf(sequence.product());
    int open = day.open(product).map(OpenStack::stack).orElse(Day.NONE);
    for (Step step : sequence.stacks()) {
      int stack = day.layout().indexOf(step.stack());
      if (stack < 0) {
        throw stale(step.stack() + " no longer exists");
      }
      if (day.layout().stack(stack).blocked()) {
        throw stale(step.stack() + " is blocked");
      }
      if (step.open() && stack != open) {
        throw stale(step.stack() + " is no longer the open stack of " + sequence.product());
      }
      if (!step.open() && !day.isEmpty(stack)) {
        throw stale(step.stack() + " is no longer empty");
      }
    }
  }

  private static Set<List<Object>> loads(Plan plan) {
    Set<List<Object>> loads = new HashSet<>();
    steps(plan).forEach(step -> loads.add(List.of(step.stack(), step.ground(), step.top())));
    plan.sequences()
        .forEach(sequence -> loads.add(List.of(sequence.product(), sequence.unplaced())));
    return loads;
  }

  private static Stream<Step> steps(Plan plan) {
    return plan.sequences().stream().flatMap(sequence -> sequence.stacks().stream());
  }

  /** The product's second newest stack, which shares the open stack's top. */
  private static String beforeOpenStack(Day day, String product) {
    List<Place> grounds =
        day.stock().lots(product).stream().map(Lot::place).filter(Place::isGround).toList();
    return grounds.size() < 2 ? "" : day.layout().name(grounds.get(grounds.size() - 2));
  }

  private static ConflictException stale(String reason) {
    return new ConflictException(
        "This draft no longer fits, so plan again: " + reason.replaceAll("\\.$", "") + ".");
  }
}
