package io.stackyard.routes.search;

import io.stackyard.routes.model.Assignment;
import io.stackyard.routes.model.Item;
import io.stackyard.routes.model.RouteProblem;
import io.stackyard.routes.model.Sku;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/** One run of a policy: Algorithm 1 of Ahmed, Beelaerts van Blokland and Maknoon. */
public final class PolicySimulation {
  private static final long NEVER = Long.MAX_VALUE;

  private final Timeline timeline;
  private final int[] places;
  private final long[] pickups;

  public PolicySimulation(Timeline timeline, Policy policy) {
    this.timeline = timeline;
    List<Item> items = timeline.problem().items();
    List<Sku> skus = timeline.skus();
    places = new int[items.size()];
    pickups = new long[items.size()];
    Arrays.fill(pickups, NEVER);
    Inventory inventory = new Inventory(timeline.problem().network());
    ReadyItems ready = new ReadyItems(timeline);
    for (int step = 0; step < timeline.size(); step++) {
      int subject = timeline.subject(step);
      switch (timeline.event(step)) {
        case PRODUCED -> places[subject] = store(items.get(subject), policy, inventory);
        case READY -> ready.add(timeline.skuOfItem(subject), places[subject], subject);
        case REQUESTED -> policy.requested(skus.get(subject), timeline.time(step));
        case PICKED_UP -> {
          int row = ready.take(subject);
          pickups[row] = timeline.time(step);
          inventory.remove(skus.get(subject), places[row]);
        }
      }
    }
  }

  private static int store(Item item, Policy policy, Inventory inventory) {
    int place = policy.choose(item, inventory);
    inventory.add(item.sku(), place);
    return place;
  }

  public Timeline timeline() {
    return timeline;
  }

  /** Where the item of this row waits. */
  public int place(int row) {
    return places[row];
  }

  public boolean pickedUp(int row) {
    return pickups[row] != NEVER;
  }

  public long pickupTime(int row) {
    return pickups[row];
  }

  public List<Assignment> assignments() {
    RouteProblem problem = timeline.problem();
    return IntStream.range(0, places.length)
        .mapToObj(
            row ->
                new Assignment(
                    problem.items().get(row).name(), problem.network().name(places[row])))
        .toList();
  }
}
