package io.stackyard.stacks.paper;

import static java.util.Objects.requireNonNull;

import com.google.ortools.linearsolver.MPConstraint;
import com.google.ortools.linearsolver.MPVariable;
import io.stackyard.stacks.model.Day;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiConsumer;
import org.jspecify.annotations.Nullable;

/**
 * The path form's (3), (8) and (9). Each stretch sends one unit of flow from its first stack to its
 * end, over arcs that cut a piece for some product or leave stacks empty and earn their room. A
 * node is the rest of a stretch, so equal rests share their variables.
 */
final class CuttingFlow {
  /** Equal pieces, of which {@code stacks} is one, and the ways in which products take them. */
  record Shape(int number, List<Integer> stacks, Map<Integer, List<Piece>> takers) {}

  /**
   * @param staysEmpty whether its first stack does, since the arc before has earned its top
   */
  private record Node(int rest, boolean staysEmpty) {}

  /**
   * @param shape null where its stacks stay empty
   * @param to null at the stretch's end
   */
  private record Arc(int index, @Nullable Shape shape, int length, long room, @Nullable Node to) {}

  private final Day day;
  private final EqualStretches stretches;
  private final List<PieceRules> products;
  private final Map<Integer, Shape> shapes = new LinkedHashMap<>();
  private final Map<Node, List<Arc>> arcs = new LinkedHashMap<>();
  private final List<MPVariable> flows = new ArrayList<>();
  private int arcCount;
  private long takings;

  /** Stops early where the model grows too large to be built. */
  CuttingFlow(Day day, EqualStretches stretches, List<PieceRules> products) {
    this.day = day;
    this.stretches = stretches;
    this.products = products;
    for (List<Integer> stretch : stretches.all()) {
      boolean ragged = !stretches.uniformFrom(stretch.get(0));
      for (int i = 0; i < stretch.size() && variables() <= FlowModel.MOST_VARIABLES; i++) {
        addNode(stretch, i, false);
        if (ragged && i > 0) {
          addNode(stretch, i, true);
        }
      }
    }
  }

  private void addNode(List<Integer> stretch, int i, boolean staysEmpty) {
    List<Arc> out = new ArrayList<>();
    if (arcs.putIfAbsent(requireNonNull(node(stretch, i, staysEmpty)), out) != null) {
      return;
    }
    if (!staysEmpty) {
      addCuts(stretch, i, out);
    }
    int stack = stretch.get(i);
    if (day.pinnedTo(stack) != Day.NONE) {
      return;
    }
    if (!staysEmpty && stretches.uniformFrom(stack)) {
      // Among equal stacks, those that stay empty keep the most tops together, at the end.
      out.add(
          new Arc(arcCount++, null, stretch.size() - i, room(stretch, i, stretch.size()), null));
      return;
    }
    long ground = room(stretch, i, i + 1);
    out.add(new Arc(arcCount++, null, 1, ground, node(stretch, i + 1, false)));
    if (i + 1 < stretch.size()) {
      long top = day.layout().top(stack, stretch.get(i + 1));
      out.add(new Arc(arcCount++, null, 1, ground + top, node(stretch, i + 1, true)));
    }
  }

  private void addCuts(List<Integer> stretch, int from, List<Arc> out) {
    int number = EqualStretches.NOTHING;
    for (int to = from + 1; to <= stretch.size(); to++) {
      List<Integer> stacks = stretch.subList(from, to);
      number = stretches.extended(number, stretch, to - 1);
      Shape shape = shapes.computeIfAbsent(number, unseen -> shape(unseen, stacks));
      if (shape.takers().isEmpty()) {
        return;
      }
      out.add(new Arc(arcCount++, shape, stacks.size(), 0, node(stretch, to, false)));
    }
  }

  private Shape shape(int number, List<Integer> stacks) {
    Map<Integer, List<Piece>> takers = new HashMap<>();
    for (PieceRules k : products) {
      List<Piece> pieces = k.over(stacks);
      takings += pieces.size();
      if (!pieces.isEmpty()) {
        takers.put(k.product(), pieces);
      }
    }
    return new Shape(number, stacks, takers);
  }

  private @Nullable Node node(List<Integer> stretch, int i, boolean staysEmpty) {
    return i == stretch.size() ? null : new Node(stretches.rest(stretch.get(i)), staysEmpty);
  }

  private long room(List<Integer> stretch, int from, int to) {
    long room = 0;
    for (int i = from; i < to; i++) {
      room += day.layout().stack(stretch.get(i)).capacity();
      room += i > from ? day.layout().top(stretch.get(i - 1), stretch.get(i)) : 0;
    }
    return room;
  }

  /** Its own, and one for each way in which a product takes a shape. */
  long variables() {
    return arcCount + takings;
  }

  List<Shape> shapes() {
    return shapes.values().stream().filter(shape -> !shape.takers().isEmpty()).toList();
  }

  /** Adds the flow. Returns, by shape, the row in which products take what is cut. */
  Map<Integer, MPConstraint> build(Variables variables) {
    Map<Node, Integer> sources = new HashMap<>();
    Map<Integer, Integer> passing = new HashMap<>();
    for (List<Integer> stretch : stretches.all()) {
      sources.merge(requireNonNull(node(stretch, 0, false)), 1, Integer::sum);
      stretch.forEach(stack -> passing.merge(stretches.rest(stack), 1, Integer::sum));
    }
    Map<Node, MPConstraint> balance = new HashMap<>();
    for (Node node : arcs.keySet()) {
      balance.put(node, variables.program().exactly(sources.getOrDefault(node, 0)));
    }
    Map<Integer, MPConstraint> supply = new HashMap<>();
    shapes().forEach(shape -> supply.put(shape.number(), variables.program().exactly(0)));
    arcs.forEach(
        (node, out) -> {
          for (Arc arc : out) {
            MPVariable flow = variables.integer(passing.getOrDefault(node.rest(), 0));
            flows.add(flow);
            variables.program().objective().setCoefficient(flow, (double) arc.room());
            requireNonNull(balance.get(node)).setCoefficient(flow, 1);
            if (arc.to() != null) {
              requireNonNull(balance.get(arc.to())).setCoefficient(flow, -1);
            }
            if (arc.shape() != null) {
              requireNonNull(supply.get(arc.shape().number())).setCoefficient(flow, -1);
            }
          }
        });
    return supply;
  }

  /**
   * Sets the start.
   *
   * @param taken the piece that each taken stack lies in
   * @param cut hears the shape of each of them
   */
  void startAt(Variables variables, Map<Integer, Piece> taken, BiConsumer<Piece, Shape> cut) {
    for (List<Integer> stretch : stretches.all()) {
      List<Integer> order = new ArrayList<>(stretch);
      boolean slid = false;
      Node node = node(stretch, 0, false);
      for (int i = 0; node != null; ) {
        if (!slid && !node.staysEmpty() && stretches.uniformFrom(stretch.get(i))) {
          order.subList(i, stretch.size()).sort((a, b) -> rank(taken, a) - rank(taken, b));
          slid = true;
        }
        Piece piece = taken.get(order.get(i));
        boolean nextEmpty = i + 1 < stretch.size() && !taken.containsKey(order.get(i + 1));
        Arc arc = startArc(node, piece, nextEmpty);
        variables.addToStart(flows.get(arc.index()), 1);
        if (piece != null) {
          cut.accept(piece, requireNonNull(arc.shape()));
        }
        i += arc.length();
        node = arc.to();
      }
    }
  }

  private static int rank(Map<Integer, Piece> taken, int stack) {
    return taken.containsKey(stack) ? 0 : 1;
  }

  private Arc startArc(Node node, @Nullable Piece piece, boolean nextEmpty) {
    return requireNonNull(arcs.get(node)).stream()
        .filter(
            arc ->
                piece != null
                    ? arc.shape() != null && arc.length() == piece.stacks().size()
                    : arc.shape() == null
                        && (arc.to() == null || arc.to().staysEmpty() == nextEmpty))
        .findFirst()
        .orElseThrow();
  }

  /** Follows SCIP's flow along each stretch. Returns the stacks of every piece cut, by shape. */
  Map<Integer, List<List<Integer>>> cut() {
    long[] left = flows.stream().mapToLong(flow -> Math.round(flow.solutionValue())).toArray();
    Map<Integer, List<List<Integer>>> cut = new HashMap<>();
    for (List<Integer> stretch : stretches.all()) {
      Node node = node(stretch, 0, false);
      for (int i = 0; node != null; ) {
        Arc arc =
            requireNonNull(arcs.get(node)).stream()
                .filter(out -> left[out.index()] > 0)
                .findFirst()
                .orElseThrow();
        left[arc.index()]--;
        if (arc.shape() != null) {
          cut.computeIfAbsent(arc.shape().number(), unseen -> new ArrayList<>())
              .add(stretch.subList(i, i + arc.length()));
        }
        i += arc.length();
        node = arc.to();
      }
    }
    return cut;
  }
}
