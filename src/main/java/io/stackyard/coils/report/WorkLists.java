package io.stackyard.coils.report;

import static java.util.Objects.requireNonNull;

import io.stackyard.coils.check.CoilReplay;
import io.stackyard.coils.model.Coil;
import io.stackyard.coils.model.CoilPlan;
import io.stackyard.coils.model.SlotTaken;
import io.stackyard.coils.model.Works;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Turns a checked plan into the tasks of each day, with a slot class for every coil. */
public final class WorkLists {
  /** What a plan asks for from a day on, and where it leaves every coil in that day's night. */
  public record Outlook(List<Handling> tasks, Set<SlotTaken> night) {}

  private final Works works;
  private final CoilReplay replay;
  private final Map<String, Coil> coils = new HashMap<>();
  private final Map<String, SlotClasses> shelves = new LinkedHashMap<>();
  private final Map<String, String> places = new HashMap<>();
  private final Set<String> standing = new HashSet<>();
  private final List<Handling> tasks = new ArrayList<>();
  private int daysDone;

  private WorkLists(Works works, CoilPlan plan) {
    this.works = works;
    replay = new CoilReplay(works, plan);
    works.coils().forEach(coil -> coils.put(coil.name(), coil));
    works
        .warehouses()
        .forEach(warehouse -> shelves.put(warehouse.name(), new SlotClasses(warehouse)));
    keepStanding();
  }

  /** A coil that is not where the table says, or lacks a slot there, gets its class afresh. */
  private void keepStanding() {
    Set<Coil> named = new HashSet<>();
    for (SlotTaken taken : works.taken()) {
      Coil coil = coils.get(taken.coil());
      if (coil != null
          && coil.arrives() < 0
          && taken.warehouse().equals(works.nameOf(coil.warehouse()))) {
        named.add(coil);
        if (slotsLacking(coil) > 0) {
          startOf(coil).keep(coil, taken.slot());
        }
      }
    }
    for (Coil coil : named) {
      if (slotsLacking(coil) > 0) {
        startOf(coil).remove(coil);
      } else {
        standing.add(coil.name());
      }
    }
  }

  private int slotsLacking(Coil coil) {
    return coil.footprint(coil.warehouse()) - startOf(coil).slotsOf(coil.name());
  }

  private SlotClasses startOf(Coil coil) {
    return requireNonNull(shelves.get(works.nameOf(coil.warehouse())));
  }

  /** By day, and then by kind. */
  public static List<Handling> of(Works works, CoilPlan plan) {
    WorkLists lists = new WorkLists(works, plan);
    lists.workThrough(works.lastDay());
    return lists.tasks;
  }

  /** The slots taken at the end of a day. */
  public static List<SlotTaken> takenAfter(Works works, CoilPlan plan, LocalDate date) {
    WorkLists lists = new WorkLists(works, plan);
    lists.workThrough(date);
    return lists.taken();
  }

  /** The slots of the opening stock: those that are known, and those that the first day gives. */
  public static List<SlotTaken> opening(Works works, CoilPlan plan) {
    WorkLists lists = new WorkLists(works, plan);
    List<SlotTaken> known = lists.taken();
    lists.workThrough(works.firstDay());
    Set<String> given =
        lists.tasks.stream()
            .filter(
                task -> task.kind() == Handling.Kind.STOCK && !lists.standing.contains(task.coil()))
            .map(Handling::coil)
            .collect(Collectors.toSet());
    return Stream.concat(
            known.stream(), lists.taken().stream().filter(taken -> given.contains(taken.coil())))
        .toList();
  }

  public static Outlook outlook(Works works, CoilPlan plan, LocalDate from) {
    WorkLists lists = new WorkLists(works, plan);
    lists.workThrough(from);
    Set<SlotTaken> night = new HashSet<>(lists.taken());
    lists.workThrough(works.lastDay());
    lists.tasks.removeIf(task -> task.kind() == Handling.Kind.STOCK || task.date().isBefore(from));
    return new Outlook(lists.tasks, night);
  }

  private List<SlotTaken> taken() {
    return shelves.entrySet().stream()
        .flatMap(each -> each.getValue().taken(each.getKey()))
        .toList();
  }

  private void workThrough(LocalDate last) {
    while (daysDone < works.days() && !works.date(daysDone).isAfter(last)) {
      nextDay(works.date(daysDone++));
    }
  }

  private void nextDay(LocalDate date) {
    replay.nextDay();
    Map<String, String> leftClass = new LinkedHashMap<>();
    replay.arrivals().forEach(coil -> places.put(coil.name(), works.nameOf(coil.warehouse())));
    replay.arrivals().stream()
        .filter(coil -> !standing.contains(coil.name()))
        .forEach(coil -> leftClass.put(coil.name(), ""));
    for (CoilPlan.Relocation step : replay.relocations()) {
      leftClass.put(step.coil(), takeOut(step.coil()));
      places.put(step.coil(), step.to());
    }
    Map<String, String> shippedClass = new HashMap<>();
    replay.dispatches().forEach(step -> shippedClass.put(step.coil(), takeOut(step.coil())));
    Map<String, String> shifted = putAway(leftClass.keySet());

    Stream.of(true, false).forEach(inStock -> listArrivals(date, inStock));
    for (CoilPlan.Relocation step : replay.relocations()) {
      add(
          date,
          Handling.Kind.RELOCATE,
          step.coil(),
          step.from(),
          leftClass.getOrDefault(step.coil(), ""),
          step.to());
    }
    for (CoilPlan.Dispatch step : replay.dispatches()) {
      add(
          date,
          Handling.Kind.DISPATCH,
          step.coil(),
          placeOf(step.coil()),
          shippedClass.getOrDefault(step.coil(), ""),
          "");
    }
    shifted.forEach(
        (name, before) -> {
          if (!leftClass.containsKey(name) && !before.equals(shelvesOf(name).classOf(name))) {
            add(date, Handling.Kind.SHIFT, name, placeOf(name), before, placeOf(name));
          }
        });
  }

  private void listArrivals(LocalDate date, boolean inStock) {
    for (Coil coil : replay.arrivals()) {
      String start = works.nameOf(coil.warehouse());
      if (inStock
          && coil.arrives() < 0
          && start.equals(placeOf(coil.name()))
          && replay.stock().containsKey(coil.name())) {
        add(date, Handling.Kind.STOCK, coil.name(), "", "", start);
      } else if (!inStock && coil.arrives() >= 0) {
        add(date, Handling.Kind.ARRIVE, coil.name(), "", "", start);
      }
    }
  }

  private String takeOut(String name) {
    String held = shelvesOf(name).classOf(name);
    shelvesOf(name).remove(requireNonNull(coils.get(name)));
    return held;
  }

  /**
   * Places those that stay the night, the largest first. Returns who made way, from which class.
   */
  private Map<String, String> putAway(Set<String> incoming) {
    Map<String, String> shifted = new TreeMap<>();
    List<CoilReplay.Stored> staying =
        incoming.stream()
            .flatMap(name -> Stream.ofNullable(replay.stock().get(name)))
            .sorted(Comparator.comparing((CoilReplay.Stored each) -> each.coil().size()).reversed())
            .toList();
    for (CoilReplay.Stored each : staying) {
      SlotClasses there = shelvesOf(each.coil().name());
      for (int slot = 0; slot < each.coil().footprint(each.warehouse()); slot++) {
        there.add(each.coil(), other -> shifted.computeIfAbsent(other, there::classOf));
      }
    }
    return shifted;
  }

  private void add(
      LocalDate date, Handling.Kind kind, String name, String from, String fromClass, String to) {
    String toClass = to.isEmpty() ? "" : requireNonNull(shelves.get(to)).classOf(name);
    String size = requireNonNull(coils.get(name)).size().label();
    // There are few classes and very many tasks.
    tasks.add(
        new Handling(
            date, kind, name, size.intern(), from, fromClass.intern(), to, toClass.intern()));
  }

  private String placeOf(String coil) {
    return requireNonNull(places.get(coil));
  }

  private SlotClasses shelvesOf(String coil) {
    return requireNonNull(shelves.get(placeOf(coil)));
  }
}
