package io.stackyard.coils.report;

import static java.util.Objects.requireNonNull;

import io.stackyard.coils.check.CoilReplay;
import io.stackyard.coils.model.Coil;
import io.stackyard.coils.model.CoilPlan;
import io.stackyard.coils.model.Works;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Stream;

/** Turns a checked plan into the tasks of each day, with a slot class for every coil. */
public final class WorkLists {
  private final Works works;
  private final CoilReplay replay;
  private final Map<String, Coil> coils = new HashMap<>();
  private final Map<String, SlotClasses> shelves = new HashMap<>();
  private final Map<String, String> places = new HashMap<>();
  private final List<Handling> tasks = new ArrayList<>();

  private WorkLists(Works works, CoilPlan plan) {
    this.works = works;
    replay = new CoilReplay(works, plan);
    works.coils().forEach(coil -> coils.put(coil.name(), coil));
    works
        .warehouses()
        .forEach(warehouse -> shelves.put(warehouse.name(), new SlotClasses(warehouse)));
  }

  /** By day, and then by kind. */
  public static List<Handling> of(Works works, CoilPlan plan) {
    WorkLists lists = new WorkLists(works, plan);
    for (int day = 0; day < works.days(); day++) {
      lists.nextDay(works.date(day));
    }
    return lists.tasks;
  }

  private void nextDay(LocalDate date) {
    replay.nextDay();
    Map<String, String> leftClass = new LinkedHashMap<>();
    replay.arrivals().forEach(coil -> places.put(coil.name(), works.nameOf(coil.warehouse())));
    replay.arrivals().forEach(coil -> leftClass.put(coil.name(), ""));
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
