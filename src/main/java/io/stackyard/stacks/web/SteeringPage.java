package io.stackyard.stacks.web;

import static java.util.Objects.requireNonNull;

import io.stackyard.operation.Runs;
import io.stackyard.stacks.catalog.DayMapping;
import io.stackyard.stacks.catalog.InForce;
import io.stackyard.stacks.catalog.StackColumn;
import io.stackyard.stacks.catalog.StackTables;
import io.stackyard.stacks.catalog.WarehouseMapping;
import io.stackyard.stacks.model.Allotment;
import io.stackyard.stacks.model.Demand;
import io.stackyard.stacks.model.Layout;
import io.stackyard.stacks.model.Plan;
import io.stackyard.stacks.operation.layout.Steering;
import io.stackyard.stacks.operation.layout.UnusableStacks;
import io.stackyard.store.Run;
import io.stackyard.store.Site;
import io.stackyard.store.Standing;
import io.stackyard.tables.DataSet;
import io.stackyard.web.Address;
import io.stackyard.web.Answer;
import io.stackyard.web.Visit;
import io.stackyard.web.parts.NaturalOrder;
import jakarta.enterprise.context.RequestScoped;
import jakarta.inject.Inject;
import jakarta.inject.Named;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Pins and blocked stacks, and what they cost. The map's card uses the same actions. */
@Named("stackSteering")
@RequestScoped
public class SteeringPage {
  /** A pin of the day. */
  public record Pinned(String stack, String product) {}

  /** The shown plan against the draft before it. */
  public record Cost(Run previous, PlanChange change) {}

  /** The columns of room that planning afresh buys, and the stacks that it changes. */
  public record Gain(long room, int stacks) {}

  @Inject Visit visit;
  @Inject Answer answer;
  @Inject Morning morning;
  @Inject Runs runs;
  @Inject Steering steering;
  @Inject UnusableStacks unusable;
  @Inject FrozenInputs frozen;
  @Inject Freshness freshness;

  private @Nullable Cost cost;
  private @Nullable Gain gain;

  public @Nullable Cost cost() {
    if (cost == null) {
      cost =
          morning
              .previous()
              .map(
                  run ->
                      new Cost(run, new PlanChange(runs.result(run, Plan.class), morning.plan())))
              .orElse(null);
    }
    return cost;
  }

  /** What a draft gains over the plan that was in force when it was made, if there was one. */
  public @Nullable Gain gain() {
    Run run = morning.run();
    if (gain == null && run != null && morning.standing(run) == Standing.DRAFT) {
      DataSet input = frozen.of(run);
      List<Allotment> inForce = InForce.in(input);
      if (!inForce.isEmpty()) {
        Plan plan = morning.plan();
        Plan kept = InForce.repaired(input, morning.date());
        gain =
            new Gain(
                plan.availableAfter() - kept.availableAfter(),
                Allotment.changedStacks(inForce, InForce.allotments(input, plan)).size());
      }
    }
    return gain;
  }

  /** The tables that changed between the two drafts. */
  public String causes() {
    Run previous = requireNonNull(cost()).previous();
    return String.join(
        ", ", freshness.changed(frozen.of(previous), frozen.of(requireNonNull(morning.run()))));
  }

  public List<String> products() {
    return morning.storage().stream()
        .map(Demand::product)
        .distinct()
        .sorted(NaturalOrder.NAMES)
        .toList();
  }

  public List<Pinned> pins() {
    Layout layout = WarehouseMapping.layout(morning.tables());
    return DayMapping.pins(morning.tables(), layout, morning.date()).stream()
        .map(pin -> new Pinned(layout.stack(pin.stack()).name(), pin.product()))
        .toList();
  }

  public List<String> blocked() {
    return morning.tables().rows(StackTables.STACKS).stream()
        .filter(row -> row.yes(StackColumn.BLOCKED))
        .map(row -> row.text(StackColumn.STACK))
        .sorted(NaturalOrder.NAMES)
        .toList();
  }

  /** For a button that carries its verb and its stack. */
  public void act() {
    act(visit.parameter("verb"));
  }

  public void act(String verb) {
    String actor = visit.manager();
    Site site = visit.site();
    String stack = steering.stack(site, visit.parameter("value"));
    switch (verb) {
      case "pin" -> {
        steering.pin(site, actor, morning.date(), visit.parameter("pinned"), stack);
        answer.tell("steering.pinned", stack, visit.parameter("pinned"));
      }
      case "unpin" -> {
        steering.unpin(site, actor, morning.date(), stack);
        answer.tell("steering.unpinned", stack);
      }
      case "block" ->
          answer.tell(
              unusable.report(site, actor, stack).isPresent()
                  ? "steering.blockedInForce"
                  : "steering.blocked",
              stack);
      case "unblock" -> {
        steering.unblock(site, actor, stack);
        answer.tell("steering.unblocked", stack);
      }
      default -> throw new IllegalArgumentException(verb);
    }
    Address here = visit.here().without("product");
    answer.go(here.path().equals("/map") ? here.with("stack", stack) : here);
  }
}
