package io.stackyard.stacks.paper;

import static java.util.Objects.requireNonNull;

import com.google.ortools.linearsolver.MPConstraint;
import com.google.ortools.linearsolver.MPVariable;
import io.stackyard.solver.LinearProgram;
import io.stackyard.stacks.model.Day;
import io.stackyard.stacks.paper.AuxiliaryGraph.Commodity;
import io.stackyard.stacks.paper.AuxiliaryGraph.Contiguity;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * One product's part of the model of Lanza, Passacantando and Scutellà: its path x from Σ to Θ, and
 * the flow f of the columns that are still to be stored along it.
 */
final class CommodityFlow {
  private static final int SOURCE = -1;
  private static final int SINK = -2;

  /**
   * @param top b, which the head gains from the tail
   */
  private record Arc(int from, int to, int top, MPVariable x, MPVariable f) {}

  /**
   * @param visited the sum of x over the arcs that leave it, which the equations use again and
   *     again
   * @param pairs the contiguous pair that it forms with each neighbour
   */
  private record Node(
      MPVariable visited, List<Arc> in, List<Arc> out, Map<Integer, Integer> pairs) {}

  private final Variables variables;
  private final LinearProgram program;
  private final int[] stacks;
  private final Commodity k;
  private final Formulation formulation;
  private final Map<Integer, Node> nodes = new LinkedHashMap<>();
  private final List<Arc> first = new ArrayList<>();

  CommodityFlow(Variables variables, AuxiliaryGraph graph, Commodity k, Formulation formulation) {
    this.variables = variables;
    this.program = variables.program();
    this.stacks = graph.stacks();
    this.k = k;
    this.formulation = formulation;
    addNodes(graph);
    addArcs(graph);
    nodes.forEach(this::passThrough);
    Arrays.stream(k.pinned()).forEach(i -> node(i).visited().setLb(1));
    // A pin can contradict (11), and comes first.
    if (formulation.topLevelConstraints() && k.pinned().length == 0) {
      graph.contiguous().forEach(this::topLevel);
    }
  }

  private void addNodes(AuxiliaryGraph graph) {
    for (int i = 0; i < graph.size(); i++) {
      if (k.ground()[i] > 0) {
        MPVariable visited = variables.integer(1);
        // The first sum of (1), and δ as a penalty.
        int penalty = !formulation.reward() && k.outside()[i] && i != k.open() ? k.delta() : 0;
        program.objective().setCoefficient(visited, -graph.capacity()[i] - penalty);
        nodes.put(i, new Node(visited, new ArrayList<>(), new ArrayList<>(), new HashMap<>()));
      }
    }
    for (int p = 0; p < graph.contiguous().size(); p++) {
      Contiguity pair = graph.contiguous().get(p);
      if (nodes.containsKey(pair.i()) && nodes.containsKey(pair.j())) {
        node(pair.i()).pairs().put(pair.j(), p);
        node(pair.j()).pairs().put(pair.i(), p);
      }
    }
  }

  private void addArcs(AuxiliaryGraph graph) {
    for (int i : nodes.keySet()) {
      // (13): with an open stack, no other arc leaves Σ.
      if (k.open() == Day.NONE || i == k.open()) {
        addArc(SOURCE, i, 0);
      }
      for (int j : graph.successors()[i]) {
        if (nodes.containsKey(j)) {
          addStep(i, j);
        }
      }
    }
    nodes.keySet().forEach(this::addLastArc);
    if (k.open() == Day.NONE) {
      // The path of a product that finds no room at all.
      first.add(new Arc(SOURCE, SINK, 0, variables.integer(1), variables.real(0, 0)));
    }
  }

  /** An arc between two stacks, with its share of the third sum of (1) and of (12). */
  private void addStep(int i, int j) {
    Integer pair = node(i).pairs().get(j);
    Arc arc = addArc(i, j, pair == null ? 0 : k.top()[pair]);
    int reward = formulation.reward() && !k.outside()[i] && !k.outside()[j] ? k.delta() : 0;
    int contiguity = formulation.contiguityTerm() && pair != null ? 1 : 0;
    if (reward + contiguity != 0) {
      program.objective().setCoefficient(arc.x(), reward + contiguity);
    }
  }

  /** (6): columns move only along the path, and without those that the tail has stored. */
  private Arc addArc(int i, int j, int top) {
    int most = Math.max(0, k.columns() - (i == SOURCE ? 0 : k.ground()[i]));
    Arc arc = new Arc(i, j, top, variables.integer(1), variables.real(0, most));
    MPConstraint linked = program.atMost(0);
    linked.setCoefficient(arc.f(), 1);
    linked.setCoefficient(arc.x(), -most);
    leaving(i).add(arc);
    node(j).in().add(arc);
    return arc;
  }

  /** (7): the last flow is the room left over, negated. The paper's limit lacks the top. */
  private void addLastArc(int i) {
    int room = k.ground()[i] + node(i).in().stream().mapToInt(Arc::top).max().orElse(0);
    Arc arc = new Arc(i, SINK, 0, variables.integer(1), variables.real(-room, 0));
    MPConstraint linked = program.atLeast(0);
    linked.setCoefficient(arc.f(), 1);
    linked.setCoefficient(arc.x(), room);
    leaving(i).add(arc);
  }

  /** (2) at Σ, and (4) with a slack for the columns that stay unplaced. */
  void leaveTheSource(MPVariable unplaced) {
    MPConstraint onePath = program.exactly(1);
    MPConstraint allColumns = program.exactly(k.columns());
    allColumns.setCoefficient(unplaced, 1);
    for (Arc arc : first) {
      onePath.setCoefficient(arc.x(), 1);
      allColumns.setCoefficient(arc.f(), 1);
    }
  }

  /** (2) and (5) at a stack, which must also receive at least one column. */
  private void passThrough(int i, Node node) {
    MPConstraint enters = program.exactly(0);
    MPConstraint leaves = program.exactly(0);
    MPConstraint stores = program.exactly(0);
    MPConstraint receives = program.atLeast(0);
    enters.setCoefficient(node.visited(), -1);
    leaves.setCoefficient(node.visited(), -1);
    stores.setCoefficient(node.visited(), -k.ground()[i]);
    receives.setCoefficient(node.visited(), -1);
    for (Arc arc : node.in()) {
      enters.setCoefficient(arc.x(), 1);
      receives.setCoefficient(arc.f(), 1);
      stores.setCoefficient(arc.f(), 1);
      if (arc.top() > 0) {
        stores.setCoefficient(arc.x(), -arc.top());
      }
    }
    for (Arc arc : node.out()) {
      leaves.setCoefficient(arc.x(), 1);
      stores.setCoefficient(arc.f(), -1);
    }
  }

  /** (11): two contiguous stacks of one product follow each other, in either direction. */
  private void topLevel(Contiguity pair) {
    List<Arc> across =
        Stream.concat(between(pair.i(), pair.j()), between(pair.j(), pair.i())).toList();
    if (!across.isEmpty()) {
      MPConstraint consecutive = program.atMost(1);
      consecutive.setCoefficient(node(pair.i()).visited(), 1);
      consecutive.setCoefficient(node(pair.j()).visited(), 1);
      across.forEach(arc -> consecutive.setCoefficient(arc.x(), -1));
    }
  }

  /** Adds to a constraint whether this product takes the node. */
  void addVisit(MPConstraint constraint, int i) {
    if (nodes.containsKey(i)) {
      constraint.setCoefficient(node(i).visited(), 1);
    }
  }

  /** Sets the start to the path through these empty stacks. Returns its unplaced columns. */
  long startAt(int[] empty) {
    int[] path =
        IntStream.concat(IntStream.of(k.open()).filter(i -> i != Day.NONE), IntStream.of(empty))
            .toArray();
    List<Arc> arcs = new ArrayList<>();
    for (int n = 0; n <= path.length; n++) {
      int to = n == path.length ? SINK : path[n];
      arcs.add(between(n == 0 ? SOURCE : path[n - 1], to).findFirst().orElseThrow());
    }
    long flow = Math.min(k.columns(), arcs.stream().mapToLong(this::room).sum());
    long unplaced = k.columns() - flow;
    for (Arc arc : arcs) {
      variables.startAt(arc.x(), 1);
      variables.startAt(arc.f(), flow);
      flow -= room(arc);
    }
    Arrays.stream(path).forEach(i -> variables.startAt(node(i).visited(), 1));
    return unplaced;
  }

  /** The empty stacks on the path that SCIP chose. */
  int[] path() {
    return IntStream.iterate(next(SOURCE), i -> i != SINK, this::next)
        .limit(nodes.size())
        .filter(i -> i != k.open())
        .map(i -> stacks[i])
        .toArray();
  }

  private int next(int i) {
    return leaving(i).stream()
        .filter(arc -> arc.x().solutionValue() > 0.5)
        .mapToInt(Arc::to)
        .findFirst()
        .orElse(SINK);
  }

  private int room(Arc arc) {
    return arc.to() == SINK ? 0 : k.ground()[arc.to()] + arc.top();
  }

  private Stream<Arc> between(int i, int j) {
    return i == SOURCE || nodes.containsKey(i)
        ? leaving(i).stream().filter(arc -> arc.to() == j)
        : Stream.empty();
  }

  private List<Arc> leaving(int i) {
    return i == SOURCE ? first : node(i).out();
  }

  private Node node(int i) {
    return requireNonNull(nodes.get(i));
  }
}
