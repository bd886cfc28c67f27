package io.stackyard.lanes.formulation;

import io.stackyard.lanes.model.Orders;
import io.stackyard.lanes.model.PalletMove;
import io.stackyard.lanes.model.Racks;
import io.stackyard.lanes.search.simplex.Choice;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;

/** A plan for every product. It may still overfill lanes or the outfeed. */
public final class LaneDraft {
  private final SharedRows rows;
  private final List<Choice<ProductPlan>> choices;
  private final double[] room;
  private double ownCosts;

  public LaneDraft(SharedRows rows, List<Choice<ProductPlan>> choices) {
    this.rows = rows;
    this.choices = new ArrayList<>(choices);
    room = rows.limits.clone();
    for (Choice<ProductPlan> choice : choices) {
      choice.addTo(room, -1);
      ownCosts += choice.cost();
    }
  }

  public static LaneDraft of(SharedRows rows, Function<ProductFlows, ProductPlan> plans) {
    return new LaneDraft(
        rows,
        rows.instance.items.stream().map(item -> rows.choice(item, plans.apply(item))).toList());
  }

  public LaneDraft copy() {
    return new LaneDraft(rows, choices);
  }

  public List<Choice<ProductPlan>> choices() {
    return choices;
  }

  public Choice<ProductPlan> choice(int product) {
    return choices.get(product);
  }

  public void set(int product, Choice<ProductPlan> choice) {
    Choice<ProductPlan> old = choices.set(product, choice);
    old.addTo(room, 1);
    choice.addTo(room, -1);
    ownCosts += choice.cost() - old.cost();
  }

  /** What each row has left once the given products are taken out. */
  public double[] roomWithout(int... products) {
    double[] left = room.clone();
    for (int product : products) {
      choices.get(product).addTo(left, 1);
    }
    return left;
  }

  public double cost() {
    double cost = ownCosts;
    for (int row = rows.hardRows; row < room.length; row++) {
      cost += room[row] < -1e-9 ? -room[row] * rows.penalty[row] : 0;
    }
    return cost;
  }

  /** The lanes and outfeed places that it takes beyond those there are. */
  public double overflow() {
    double over = 0;
    for (int row = 0; row < rows.hardRows; row++) {
      over += Math.max(0, -room[row]);
    }
    return over;
  }

  public boolean fits() {
    return overflow() == 0;
  }

  public double penalisedCost() {
    return cost() + rows.hardPenalty * overflow();
  }

  public boolean noWorseThan(LaneDraft other) {
    return overflow() == other.overflow() ? cost() <= other.cost() : overflow() < other.overflow();
  }

  /** By period, then product, then class from the cheapest to store in. */
  public Orders orders() {
    return new Orders(moves(ClassPath.STORE), moves(ClassPath.RESERVE), moves(ClassPath.RETRIEVE));
  }

  private List<PalletMove> moves(int kind) {
    Instance instance = rows.instance;
    int[] classes = Racks.byStoreCost(instance.classes);
    List<PalletMove> moves = new ArrayList<>();
    for (int t = 0; t < instance.periods; t++) {
      for (ProductFlows item : instance.items) {
        for (int c : classes) {
          int pallets = choice(item.index).what().in(c).amount(ClassPath.at(t, kind));
          if (pallets > 0) {
            moves.add(new PalletMove(t + 1, item.name, instance.classes.get(c).name(), pallets));
          }
        }
      }
    }
    return List.copyOf(moves);
  }
}
