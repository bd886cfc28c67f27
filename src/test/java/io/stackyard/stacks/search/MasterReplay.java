package io.stackyard.stacks.search;

import static java.util.Objects.requireNonNull;

import io.stackyard.solver.Budget;
import io.stackyard.solver.Limits;
import io.stackyard.solver.Progress;
import io.stackyard.stacks.model.Day;
import io.stackyard.testing.Glop;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** The programs of one real dive of a day's proof, to be solved again without their pricing. */
public final class MasterReplay {
  private static final int DEPTH = 15;
  private static final int PATTERNS_PER_ROUND = 20;
  private static final double BIG_M = 5000;

  /** What the master gains before it is solved once more. */
  private record Round(@Nullable Branch branch, List<Pattern> patterns) {}

  private final Budget budget = Budget.start(Limits.ofIterations(1, 0), Progress.NONE);
  private final Decomposition decomposition;
  private final List<Round> rounds = new ArrayList<>();
  private final List<Pattern> simple = new ArrayList<>();

  public MasterReplay(Day day) {
    decomposition = requireNonNull(Decomposition.of(new Instance(day), Goal.leastCost(0), budget));
    Master master = new Master(decomposition, BIG_M);
    master.load(List.of(), Master.Start.NONE);
    Set<Pattern> known = Collections.newSetFromMap(new IdentityHashMap<>());
    simple.addAll(unknown(master, known));
    ColumnGeneration generation = new ColumnGeneration(decomposition, master);
    Branching branching = new Branching(new Counts(decomposition), master);
    for (int depth = 0; depth < DEPTH; depth++) {
      double bound = generation.solve(new BitSet(), Double.POSITIVE_INFINITY, budget);
      List<Pattern> found = unknown(master, known);
      for (int from = 0; from < found.size(); from += PATTERNS_PER_ROUND) {
        int to = Math.min(found.size(), from + PATTERNS_PER_ROUND);
        rounds.add(new Round(null, found.subList(from, to)));
      }
      List<Counts.Side> sides = branching.choose(master.usage(), bound + 10, budget);
      if (sides.isEmpty()) {
        break;
      }
      master.impose(sides.get(0).branch());
      rounds.add(new Round(sides.get(0).branch(), List.of()));
    }
  }

  private static List<Pattern> unknown(Master master, Set<Pattern> known) {
    Master.Start all = master.snapshot(Double.POSITIVE_INFINITY, new BitSet());
    List<Pattern> patterns = new ArrayList<>(all.others());
    patterns.addAll(all.basic());
    patterns.removeIf(pattern -> !known.add(pattern));
    return patterns;
  }

  public int rows() {
    return decomposition.rows();
  }

  /** The value after each round. */
  public double[] byHand() {
    Master master = new Master(decomposition, BIG_M);
    master.load(List.of(), Master.Start.NONE);
    double[] values = new double[rounds.size()];
    for (int i = 0; i < values.length; i++) {
      Round round = rounds.get(i);
      if (round.branch != null) {
        master.impose(round.branch);
      }
      round.patterns.forEach(master::add);
      master.solve(budget);
      values[i] = master.objective();
    }
    return values;
  }

  public double[] byGlop() {
    try (Glop glop = new Glop()) {
      Peer peer = new Peer(glop);
      simple.forEach(peer::add);
      double[] values = new double[rounds.size()];
      for (int i = 0; i < values.length; i++) {
        Round round = rounds.get(i);
        if (round.branch != null) {
          peer.impose(round.branch);
        }
        round.patterns.forEach(peer::add);
        values[i] = glop.solve();
      }
      return values;
    }
  }

  /** The program that {@link Master} states, for a day on which every column finds a place. */
  private final class Peer {
    private final Glop glop;
    private final int firstType = decomposition.problems.size();
    private final int firstBranch = firstType + decomposition.types.count();
    private final List<Branch> branches = new ArrayList<>();
    private final List<Pattern> patterns = new ArrayList<>();
    private final List<Integer> columns = new ArrayList<>();

    Peer(Glop glop) {
      this.glop = glop;
      for (PricingProblem problem : decomposition.problems) {
        glop.increase(glop.addRow(problem.members(), problem.members()), glop.addColumn(BIG_M), 1);
      }
      for (int type = 0; type < decomposition.types.count(); type++) {
        atMost(0);
      }
    }

    private int atMost(double limit) {
      int row = glop.addRow(Double.NEGATIVE_INFINITY, limit);
      glop.increase(row, glop.addColumn(BIG_M), -1);
      return row;
    }

    void add(Pattern pattern) {
      int column = glop.addColumn(pattern.cost);
      glop.increase(pattern.problem, column, 1);
      for (int item : pattern.items) {
        int type = decomposition.items.get(item).type();
        if (type != Decomposition.REMNANT) {
          glop.increase(
              firstType + type, column, decomposition.isProduct(pattern.problem) ? 1 : -1);
        }
      }
      for (int b = 0; b < branches.size(); b++) {
        glop.increase(firstBranch + b, column, branches.get(b).coefficient(pattern));
      }
      patterns.add(pattern);
      columns.add(column);
    }

    void impose(Branch branch) {
      int row = atMost(branch.rightHandSide());
      for (int j = 0; j < patterns.size(); j++) {
        glop.increase(row, columns.get(j), branch.coefficient(patterns.get(j)));
      }
      branches.add(branch);
    }
  }
}
