package io.stackyard.coils.check;

import io.stackyard.coils.model.Coil;
import io.stackyard.coils.model.CoilPlan;
import io.stackyard.coils.model.CoilRefusal;
import io.stackyard.coils.model.CoilWarehouse;
import io.stackyard.coils.model.Size;
import io.stackyard.coils.model.Works;
import io.stackyard.message.Message;
import io.stackyard.solver.BrokenRuleException;
import io.stackyard.solver.Status;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Carries out a plan day by day, and refuses the first step that breaks a rule. */
public final class CoilReplay {
  private final Works works;
  private final Map<String, Integer> warehouses = new HashMap<>();
  private final Map<Integer, List<Coil>> arrivals;
  private final Map<Integer, List<Coil>> due;
  private final Map<LocalDate, List<CoilPlan.Relocation>> relocations;
  private final Map<LocalDate, List<CoilPlan.Dispatch>> dispatches;
  private final Map<String, Stored> stock = new LinkedHashMap<>();
  private final List<Map<Size, Long>> needed = new ArrayList<>();
  private int day = -1;

  /** A coil, and the warehouse that it is in. */
  public record Stored(Coil coil, int warehouse) {}

  public CoilReplay(Works works, CoilPlan plan) {
    this.works = works;
    for (CoilWarehouse warehouse : works.warehouses()) {
      warehouses.put(warehouse.name(), needed.size());
      needed.add(new HashMap<>());
    }
    arrivals = works.coils().stream().collect(Collectors.groupingBy(Coil::firstDay));
    due = works.coils().stream().collect(Collectors.groupingBy(Coil::closes));
    relocations =
        plan.relocations().stream().collect(Collectors.groupingBy(CoilPlan.Relocation::date));
    dispatches = plan.dispatches().stream().collect(Collectors.groupingBy(CoilPlan.Dispatch::date));
  }

  /**
   * Checks a whole plan, with none of the searches' code.
   *
   * @throws BrokenRuleException naming the first rule that it breaks
   */
  public static void check(Works works, CoilPlan plan) {
    CoilReplay replay = new CoilReplay(works, plan);
    Stream.concat(replay.relocations.keySet().stream(), replay.dispatches.keySet().stream())
        .filter(date -> date.isBefore(works.firstDay()) || !date.isBefore(works.date(works.days())))
        .findFirst()
        .ifPresent(
            date -> {
              throw new BrokenRuleException(CoilRefusal.DAY_OUTSIDE_PLAN.message(date));
            });
    for (int day = 0; day < works.days(); day++) {
      replay.nextDay();
    }
    if (plan.total() != plan.relocations().size() || plan.mandatory() != works.mandatory()) {
      throw new BrokenRuleException(CoilRefusal.OTHER_FIGURES.message());
    }
    Integer bound = plan.bound();
    if (bound != null && bound > plan.total()) {
      throw new BrokenRuleException("the bound is above the total");
    }
    if (plan.status() == Status.OPTIMAL && (bound == null || bound != plan.total())) {
      throw new BrokenRuleException("the plan is called optimal without a proof");
    }
  }

  /** The first rule that a plan breaks, if it breaks one. */
  public static Optional<Message> fault(Works works, CoilPlan plan) {
    try {
      check(works, plan);
      return Optional.empty();
    } catch (BrokenRuleException broken) {
      return Optional.of(broken.why());
    }
  }

  public void nextDay() {
    day++;
    arrivals().forEach(coil -> put(coil, coil.warehouse()));
    require(
        relocations().size() <= works.relocationsPerDay(),
        CoilRefusal.TOO_MANY_RELOCATIONS.message());
    require(
        dispatches().size() <= works.dispatchesPerDay(), CoilRefusal.TOO_MANY_DISPATCHES.message());
    Set<String> moved = new HashSet<>();
    for (CoilPlan.Relocation step : relocations()) {
      require(moved.add(step.coil()), step.coil(), CoilRefusal.RELOCATED_TWICE.message());
      relocate(step);
    }
    dispatches().forEach(this::dispatch);
    for (Coil coil : due.getOrDefault(day, List.of())) {
      require(!stock.containsKey(coil.name()), coil.name(), CoilRefusal.LEAVES_LATE.message());
    }
    for (int w = 0; w < needed.size(); w++) {
      require(
          matching(w).unplaced() == 0, works.nameOf(w), CoilRefusal.WAREHOUSE_OVERFULL.message());
    }
  }

  private void relocate(CoilPlan.Relocation step) {
    Stored stored = take(step.coil());
    int target = warehouses.getOrDefault(step.to(), -1);
    require(
        works.nameOf(stored.warehouse()).equals(step.from()),
        step.coil(),
        CoilRefusal.COIL_ELSEWHERE.message(step.from()));
    require(
        target >= 0 && target != stored.warehouse(),
        step.coil(),
        CoilRefusal.NO_OTHER_WAREHOUSE.message());
    require(
        stored.coil().mayEnter(target),
        step.coil(),
        CoilRefusal.COIL_NOT_ALLOWED.message(step.to()));
    require(
        !stored.coil().heldIn(stored.warehouse()),
        step.coil(),
        CoilRefusal.COIL_MUST_STAY.message(step.from()));
    put(stored.coil(), target);
  }

  private void dispatch(CoilPlan.Dispatch step) {
    Stored stored = take(step.coil());
    Coil coil = stored.coil();
    require(
        coil.opens() <= day && day <= coil.closes(),
        coil.name(),
        CoilRefusal.LEAVES_OUTSIDE_WINDOW.message());
    require(
        coil.mayLeaveFrom(stored.warehouse()),
        coil.name(),
        CoilRefusal.LEAVES_WRONG_WAREHOUSE.message());
  }

  private void put(Coil coil, int warehouse) {
    stock.put(coil.name(), new Stored(coil, warehouse));
    needed.get(warehouse).merge(coil.size(), (long) coil.footprint(warehouse), Long::sum);
  }

  private Stored take(String name) {
    Stored stored = stock.remove(name);
    if (stored == null) {
      throw broken(CoilRefusal.COIL_NOT_IN_STOCK.message().about(name));
    }
    long freed = stored.coil().footprint(stored.warehouse());
    needed.get(stored.warehouse()).merge(stored.coil().size(), -freed, Long::sum);
    return stored;
  }

  private void require(boolean holds, String subject, Message fault) {
    if (!holds) {
      throw broken(fault.about(subject));
    }
  }

  private void require(boolean holds, Message fault) {
    if (!holds) {
      throw broken(fault);
    }
  }

  private BrokenRuleException broken(Message fault) {
    return new BrokenRuleException(Message.join(": ", List.of(works.date(day), fault)));
  }

  public List<Coil> arrivals() {
    return arrivals.getOrDefault(day, List.of());
  }

  public List<CoilPlan.Relocation> relocations() {
    return relocations.getOrDefault(works.date(day), List.of());
  }

  public List<CoilPlan.Dispatch> dispatches() {
    return dispatches.getOrDefault(works.date(day), List.of());
  }

  /** What is in stock at the end of the day, by name. */
  public Map<String, Stored> stock() {
    return Collections.unmodifiableMap(stock);
  }

  /** The slots needed in a warehouse at the end of the day, by size of coil. */
  public Map<Size, Long> needed(int warehouse) {
    return Collections.unmodifiableMap(needed.get(warehouse));
  }

  private SlotMatching matching(int warehouse) {
    return new SlotMatching(works.warehouses().get(warehouse), needed.get(warehouse));
  }
}
