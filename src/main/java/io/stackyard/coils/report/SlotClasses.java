package io.stackyard.coils.report;

import static java.util.Objects.requireNonNull;

import io.stackyard.coils.model.Coil;
import io.stackyard.coils.model.CoilWarehouse;
import io.stackyard.coils.model.Size;
import io.stackyard.coils.model.SlotTaken;
import io.stackyard.solver.BrokenRuleException;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The slot class of every coil in one warehouse. A coil keeps its class until another needs it, and
 * then the shortest chain of coils is shifted.
 */
final class SlotClasses {
  private static final Comparator<Size> TIGHTEST =
      Comparator.<Size>comparingLong(size -> (long) size.width() * size.diameter())
          .thenComparing(Comparator.naturalOrder());

  /** A slot class, with a name for each slot taken, by the size of the coil. */
  private static final class SlotClass {
    final Size size;
    final Map<Size, ArrayDeque<String>> holders = new TreeMap<>();
    int free;

    SlotClass(Size size, int slots) {
      this.size = size;
      free = slots;
    }
  }

  /** A coil of this size could go to a shelf, from that of the step before or from outside. */
  private record Step(SlotClass to, Size coil, @Nullable Step before) {}

  private final Map<Size, SlotClass> shelves = new TreeMap<>(TIGHTEST);
  private final Map<String, List<Size>> classes = new HashMap<>();

  SlotClasses(CoilWarehouse warehouse) {
    warehouse.slots().forEach((size, slots) -> shelves.put(size, new SlotClass(size, slots)));
  }

  /** As in {@code 9×10}, or {@code 9×10 + 9×12} for two slots. Empty if the coil has none here. */
  String classOf(String coil) {
    List<Size> held = classes.getOrDefault(coil, List.of());
    return held.stream().sorted().map(Size::label).collect(Collectors.joining(" + "));
  }

  /** Every slot taken, in an order from which {@link #keep} restores who makes way first. */
  Stream<SlotTaken> taken(String warehouse) {
    return shelves.values().stream()
        .flatMap(
            shelf ->
                shelf.holders.values().stream()
                    .flatMap(ArrayDeque::stream)
                    .map(coil -> new SlotTaken(coil, warehouse, shelf.size)));
  }

  int slotsOf(String coil) {
    return classes.getOrDefault(coil, List.of()).size();
  }

  /** Gives a coil a slot of the class in which it stands, if one is free and takes it. */
  void keep(Coil coil, Size slot) {
    SlotClass shelf = shelves.get(slot);
    if (shelf != null && shelf.free > 0 && coil.size().fits(slot)) {
      hold(shelf, coil.size(), coil.name());
    }
  }

  void remove(Coil coil) {
    for (Size size : List.copyOf(classes.getOrDefault(coil.name(), List.of()))) {
      release(requireNonNull(shelves.get(size)), coil.size(), coil.name());
    }
    classes.remove(coil.name());
  }

  /** Gives a coil one more slot, and names each coil that makes way just before it does. */
  void add(Coil coil, Consumer<String> shifting) {
    Step step = chainFor(coil.size());
    for (Step before = step.before; before != null; step = before, before = step.before) {
      String other = requireNonNull(before.to.holders.get(step.coil)).getLast();
      shifting.accept(other);
      release(before.to, step.coil, other);
      hold(step.to, step.coil, other);
    }
    hold(step.to, coil.size(), coil.name());
  }

  private Step chainFor(Size coil) {
    List<SlotClass> unseen = new ArrayList<>(shelves.values());
    List<Step> steps = new ArrayList<>();
    reach(coil, null, unseen, steps);
    for (int looked = 0, widened = 0; looked < steps.size() || widened < steps.size(); ) {
      if (looked == steps.size()) {
        Step from = steps.get(widened++);
        from.to.holders.keySet().forEach(size -> reach(size, from, unseen, steps));
      } else if (steps.get(looked++).to.free > 0) {
        return steps.get(looked - 1);
      }
    }
    throw new BrokenRuleException("a coil of class " + coil.label() + " has no slot");
  }

  private static void reach(
      Size coil, @Nullable Step before, List<SlotClass> unseen, List<Step> steps) {
    for (Iterator<SlotClass> rest = unseen.iterator(); rest.hasNext(); ) {
      SlotClass shelf = rest.next();
      if (coil.fits(shelf.size)) {
        steps.add(new Step(shelf, coil, before));
        rest.remove();
      }
    }
  }

  private void hold(SlotClass shelf, Size size, String coil) {
    shelf.free--;
    shelf.holders.computeIfAbsent(size, any -> new ArrayDeque<>()).add(coil);
    classes.computeIfAbsent(coil, any -> new ArrayList<>(1)).add(shelf.size);
  }

  private void release(SlotClass shelf, Size size, String coil) {
    shelf.free++;
    ArrayDeque<String> holders = requireNonNull(shelf.holders.get(size));
    holders.removeLastOccurrence(coil);
    if (holders.isEmpty()) {
      shelf.holders.remove(size);
    }
    requireNonNull(classes.get(coil)).remove(shelf.size);
  }
}
