package io.stackyard.lanes.search;

import io.stackyard.lanes.formulation.LaneDraft;
import io.stackyard.lanes.formulation.ProductFlows;
import io.stackyard.lanes.formulation.ProductPlan;
import io.stackyard.lanes.formulation.SharedRows;
import io.stackyard.lanes.search.simplex.BlockSimplex;
import io.stackyard.lanes.search.simplex.Choice;
import io.stackyard.solver.Budget;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.SplittableRandom;

/**
 * Plans some products afresh around the others. It mixes their plans in the room that is left,
 * fixes one mixed product after another, and looks for new plans whenever that has cost much.
 */
final class Dive {
  private static final int MOST_PRICED = 40;
  private static final double WHOLE = 1 - 1e-6;

  /** The rise in cost, in pallets' costs, after which new plans are looked for. */
  private static final double PATIENCE = 0.03;

  private final LaneMaster master;
  private final SharedRows rows;
  private final LaneDraft draft;
  private final int[] free;
  private final SplittableRandom random;
  private final BlockSimplex<ProductPlan> program;
  private final double[] room;
  private final List<Integer> unfixed = new ArrayList<>();
  private final double othersCost;

  Dive(LaneMaster master, LaneDraft around, int[] free, SplittableRandom random) {
    this.master = master;
    this.rows = master.rows;
    this.draft = around.copy();
    this.free = free;
    this.random = random;
    room = draft.roomWithout(free);
    List<Choice<ProductPlan>> present = Arrays.stream(free).mapToObj(draft::choice).toList();
    othersCost =
        draft.choices().stream().mapToDouble(Choice::cost).sum()
            - present.stream().mapToDouble(Choice::cost).sum();
    program = new BlockSimplex<>(room.clone(), present, 1e-7 * rows.instance.palletCost);
    for (int row = 0; row < room.length; row++) {
      program.priceRange(row, 0, rows.penalty[row]);
    }
    for (int block = 0; block < free.length; block++) {
      unfixed.add(block);
      for (Choice<ProductPlan> known : master.plans(free[block])) {
        program.add(block, known);
      }
    }
  }

  /** Returns the new draft, or nothing once it is plain that it will cost more than the cutoff. */
  Optional<LaneDraft> run(double cutoff, Budget budget) {
    double patience = PATIENCE * rows.instance.palletCost;
    double lastPriced = Double.NEGATIVE_INFINITY;
    while (!budget.spent()) {
      master.pricers.count(program.solve(budget::spent) * (long) room.length);
      for (int round = 0;
          round < 3 && (value() > lastPriced + patience || value() > cutoff);
          round++) {
        double before = value();
        generate();
        master.pricers.count(program.solve(budget::spent) * (long) room.length);
        if (value() > before - patience || round == 2) {
          lastPriced = value();
          break;
        }
      }
      if (value() > cutoff) {
        return Optional.empty();
      }
      int block = nextToFix();
      if (block < 0) {
        break;
      }
      fix(block);
    }
    for (int block : unfixed) {
      draft.set(free[block], program.heaviest(block).choice());
    }
    return Optional.of(draft);
  }

  private double value() {
    return othersCost + program.value();
  }

  private void generate() {
    Prices prices = new Prices(rows, program.prices(), room);
    int priced = Math.min(MOST_PRICED, unfixed.size());
    for (int k = 0; k < priced; k++) {
      Collections.swap(unfixed, k, random.nextInt(k, unfixed.size()));
    }
    List<Choice<ProductPlan>> found =
        master.pricers.map(
            unfixed.subList(0, priced),
            (pricer, block) ->
                improved(pricer.exchange(), block, program.heaviest(block).choice(), prices));
    for (int k = 0; k < priced; k++) {
      if (program.add(unfixed.get(k), found.get(k))) {
        master.add(free[unfixed.get(k)], found.get(k));
      }
    }
  }

  private Choice<ProductPlan> improved(
      Exchange exchange, int block, Choice<ProductPlan> from, Prices prices) {
    ProductFlows item = rows.instance.items.get(free[block]);
    return rows.choice(item, exchange.improve(item, from.what(), prices));
  }

  /** A mixed product. Large ones go first, since small ones can make up for their rounding. */
  private int nextToFix() {
    int chosen = -1;
    double highest = 0;
    for (int block : program.mixedBlocks()) {
      double weight = program.heaviest(block).weight();
      double score =
          weight
              + 0.5 * random.nextDouble()
              + 0.7 * Math.log1p(rows.instance.items.get(free[block]).volume());
      if (weight < WHOLE && score > highest && unfixed.contains(block)) {
        highest = score;
        chosen = block;
      }
    }
    return chosen;
  }

  private void fix(int block) {
    // Mostly the heaviest plan, but chance keeps repeated dives from ending alike.
    Choice<ProductPlan> choice = program.heaviest(block).choice();
    double highest = 0;
    for (BlockSimplex.Share<ProductPlan> share : program.mix(block)) {
      double score = share.weight() * random.nextDouble();
      if (score > highest) {
        highest = score;
        choice = share.choice();
      }
    }
    double[] left = room.clone();
    choice.addTo(left, -1);
    if (Arrays.stream(left, 0, rows.hardRows).anyMatch(lanes -> lanes < 0)) {
      choice =
          improved(
              master.pricers.exchange(), block, choice, new Prices(rows, program.prices(), room));
    }
    choice.addTo(room, -1);
    program.fix(block, choice, 100 * rows.hardPenalty);
    draft.set(free[block], choice);
    unfixed.remove(Integer.valueOf(block));
  }
}
