package io.stackyard.stacks.simulation;

import static java.util.Objects.requireNonNullElse;
import static java.util.stream.Collectors.joining;

import io.stackyard.stacks.model.Breach;
import io.stackyard.stacks.model.Day;
import io.stackyard.stacks.model.Demand;
import io.stackyard.stacks.model.Fill;
import io.stackyard.stacks.model.Goods;
import io.stackyard.stacks.model.Layout;
import io.stackyard.stacks.model.Lists;
import io.stackyard.stacks.model.Lot;
import io.stackyard.stacks.model.Mill;
import io.stackyard.stacks.model.PastDay;
import io.stackyard.stacks.model.Picks;
import io.stackyard.stacks.model.Place;
import io.stackyard.stacks.model.Plan;
import io.stackyard.stacks.model.Plans;
import io.stackyard.stacks.model.Room;
import io.stackyard.stacks.model.Sequence;
import io.stackyard.stacks.model.SimulatedDay;
import io.stackyard.stacks.model.Sortation;
import io.stackyard.stacks.model.Step;
import io.stackyard.stacks.model.Stock;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.ToIntFunction;
import org.jspecify.annotations.Nullable;

/**
 * Runs one day as it really happened, in the stages of a simulated one, so that their figures
 * compare. The lists have no times, so a stack is judged only by what it holds in the evening.
 */
public final class Replay {
  private final Mill mill;
  private final Layout layout;
  private final Stock morning;
  private final Lists lists;
  private final PastDay past;
  private final PastStock stock;
  private final List<Breach> breaches = new ArrayList<>();
  private final Map<Demand, List<Errand>> arriving = new HashMap<>();
  private final Map<String, List<Errand>> leaving = new LinkedHashMap<>();

  /** What is left to do of one row. Its place is null if the row names none that is known. */
  private static final class Errand {
    final String name;
    final @Nullable Place place;
    int left;

    Errand(String name, @Nullable Place place, int columns) {
      this.name = name;
      this.place = place;
      left = columns;
    }
  }

  private Replay(Mill mill, Stock morning, Lists lists, PastDay past) {
    this.mill = mill;
    this.layout = mill.layout();
    this.morning = morning;
    this.lists = lists;
    this.past = past;
    stock = new PastStock(mill.warehouse(), morning, lists.date(), past.namesTops());
    for (PastDay.Use use : past.stored()) {
      arriving
          .computeIfAbsent(use.line().withColumns(0), unseen -> new ArrayList<>())
          .add(errand(use));
      if (use.place().isEmpty() && use.line().columns() > 0) {
        note(Breach.Kind.NO_STACK, "", use.line().product(), use.line().columns());
      }
    }
    past.shipped()
        .forEach(
            use ->
                leaving
                    .computeIfAbsent(use.line().product(), unseen -> new ArrayList<>())
                    .add(errand(use)));
  }

  /**
   * @param lists the sums of the past day's rows
   */
  public static Simulator.Evening run(Mill mill, Stock morning, Lists lists, PastDay past) {
    return new Replay(mill, morning, lists, past).run();
  }

  private Errand errand(PastDay.Use use) {
    return new Errand(
        use.place(),
        place(use.place(), use.line().product(), use.line().columns()),
        use.line().columns());
  }

  private @Nullable Place place(String name, String product, int columns) {
    Optional<Place> place = layout.place(name);
    if (place.isEmpty() && !name.isEmpty()) {
      note(Breach.Kind.UNKNOWN_STACK, name, product, columns);
    }
    return place.orElse(null);
  }

  private Simulator.Evening run() {
    Sortation area = new Sortation(layout, mill.rules(), 0);
    long staged = 0;
    List<Demand> rest = new ArrayList<>();
    for (Demand line : lists.shipping()) {
      int picked =
          ship(line.product(), line.columns(), due -> area.take(due.from().place(), due.columns()));
      staged += picked;
      rest.add(line.withColumns(line.columns() - picked));
    }
    Stock now = stock.whole();
    Room before = room(now, staged);
    List<Plan> plans = new ArrayList<>();
    List<Room> rooms = new ArrayList<>();
    Map<String, Integer> owed = new LinkedHashMap<>();
    long side = 0;
    for (Lists round :
        new Lists(lists.date(), lists.storage(), rest, List.of()).inRounds(mill.rules().rounds())) {
      plans.add(store(round.storage(), now));
      Stock stored = stock.whole();
      rooms.add(room(stored, plans.size() == 1 ? staged : 0));
      side = Math.max(side, Housekeeper.inSideArea(stored));
      round.shipping().forEach(line -> owed.merge(line.product(), line.columns(), Integer::sum));
      owed.replaceAll((product, columns) -> columns - ship(product, columns, Picks.Pick::columns));
      now = stock.whole();
    }
    long moved = move();
    long missing = shipTheRest();
    Stock evening = stock.whole();
    judge(evening);
    Plan plan = Plans.joined(plans);
    return new Simulator.Evening(
        new SimulatedDay(
            lists.date(),
            plan,
            missing,
            moved,
            before,
            Collections.min(rooms, Comparator.comparingLong(Room::available)),
            room(now, 0),
            room(evening, 0),
            Math.max(side, Housekeeper.inSideArea(evening)),
            Simulator.shares(mill, plan),
            List.of(),
            plans.size() == 1 ? null : plans,
            List.copyOf(breaches)),
        evening);
  }

  private Room room(Stock now, long inSortation) {
    return new Room(now.columns() + inSortation, now.available(layout));
  }

  /** Works off up to so many columns of a product's rows, and tells how many were taken. */
  private int ship(String product, int columns, ToIntFunction<Picks.Pick> taken) {
    int left = columns;
    for (Errand row : leaving.getOrDefault(product, List.of())) {
      List<Picks.Pick> picks =
          stock.due(product, row.place, Math.min(left, row.left)).stream()
              .map(due -> new Picks.Pick(due.from(), taken.applyAsInt(due)))
              .toList();
      int done = picks.isEmpty() ? 0 : stock.take(product, picks);
      row.left -= done;
      left -= done;
    }
    return columns - left;
  }

  private Plan store(List<Demand> lines, Stock before) {
    Map<Goods, Sequence> sequences = new LinkedHashMap<>();
    for (Demand line : lines) {
      List<Step> steps = new ArrayList<>();
      int left = line.columns();
      for (Errand row : arriving.getOrDefault(line.withColumns(0), List.of())) {
        int columns = Math.min(left, row.left);
        if (columns > 0) {
          store(line.withColumns(columns), requireNonNullElse(row.place, Place.SIDE), before)
              .ifPresent(steps::add);
        }
        row.left -= columns;
        left -= columns;
      }
      Sequence sequence =
          Sequence.of(
              line.goods(), line.columns() - steps.stream().mapToInt(Step::columns).sum(), steps);
      sequences.merge(sequence.goods(), sequence, Sequence::followedBy);
    }
    List<Sequence> all = List.copyOf(sequences.values());
    long after = stock.whole().available(layout);
    long unplaced = all.stream().mapToLong(Sequence::unplaced).sum();
    return Plan.feasible(
            before.available(layout),
            new Plan.Baseline(
                after, after, unplaced, 0, mill.warehouse().travel().metres(all, layout)),
            all)
        .labelled(lists.date(), PastDay.METHOD);
  }

  private Optional<Step> store(Demand line, Place place, Stock before) {
    int newer = stock.newest(line.product(), place::isOn);
    int stack = place.isTop() && newer != Day.NONE ? newer : place.second();
    Fill fill = stock.store(line, place);
    if (place.isSide()) {
      return Optional.empty();
    } else if (layout.stack(stack).blocked()) {
      note(Breach.Kind.BLOCKED, layout.name(place), line.product(), line.columns());
    }
    return Optional.of(
        new Step(
            layout.stack(stack).name(),
            fill.ground(),
            fill.top(),
            !before.isEmpty(layout, stack),
            0,
            0,
            0));
  }

  /** A move may wait for another, so they are tried until none goes any further. */
  private long move() {
    List<Errand> sources = new ArrayList<>();
    List<Place> targets = new ArrayList<>();
    for (PastDay.Shift shift : past.moved()) {
      sources.add(
          new Errand(
              shift.from(),
              place(shift.from(), shift.product(), shift.columns()),
              shift.columns()));
      targets.add(
          requireNonNullElse(place(shift.to(), shift.product(), shift.columns()), Place.SIDE));
    }
    long moved = 0;
    for (long before = -1; before < moved; ) {
      before = moved;
      for (int i = 0; i < sources.size(); i++) {
        Errand row = sources.get(i);
        int done =
            stock.move(
                past.moved().get(i).product(),
                requireNonNullElse(row.place, Place.SIDE),
                targets.get(i),
                row.left);
        row.left -= done;
        moved += done;
      }
    }
    for (int i = 0; i < sources.size(); i++) {
      note(
          Breach.Kind.NOT_THERE,
          sources.get(i).name,
          past.moved().get(i).product(),
          sources.get(i).left);
    }
    return moved;
  }

  /** What its stack did not hold has left all the same, from the oldest. It gives what is short. */
  private long shipTheRest() {
    leaving.keySet().forEach(product -> ship(product, Integer.MAX_VALUE, Picks.Pick::columns));
    long missing = 0;
    for (Map.Entry<String, List<Errand>> rows : leaving.entrySet()) {
      for (Errand row : rows.getValue()) {
        note(Breach.Kind.NOT_THERE, row.name, rows.getKey(), row.place == null ? 0 : row.left);
        missing += row.left - stock.take(rows.getKey(), stock.due(rows.getKey(), null, row.left));
      }
    }
    return missing;
  }

  private void judge(Stock evening) {
    for (Place place : evening.mixed()) {
      if (!morning.mixed().contains(place)) {
        String products = evening.allAt(place).stream().map(Lot::product).collect(joining(", "));
        note(Breach.Kind.MIXED, layout.name(place), products, evening.columnsAt(place));
      }
    }
    for (Lot lot : evening.lots()) {
      int capacity = layout.capacity(lot.place());
      if (lot.columns() > capacity && morning.columnsAt(lot.place()) <= capacity) {
        note(Breach.Kind.OVERFULL, layout.name(lot.place()), lot.product(), lot.columns());
      }
    }
  }

  private void note(Breach.Kind kind, String place, String product, int columns) {
    if (columns > 0) {
      breaches.add(new Breach(kind, place, product, columns));
    }
  }
}
