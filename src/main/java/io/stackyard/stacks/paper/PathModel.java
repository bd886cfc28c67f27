package io.stackyard.stacks.paper;

import static java.util.Objects.requireNonNull;

import com.google.ortools.linearsolver.MPConstraint;
import io.stackyard.stacks.model.Day;
import io.stackyard.stacks.paper.CuttingFlow.Shape;
import io.stackyard.stacks.paper.PieceOrder.Shortfall;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * The flow model in path form, for days on which any stack may follow any other. Its variables
 * count pieces, and leave out the jumps between them, which are nearly all of the arcs.
 * docs/stacks.md shows why it has the optimum of {@link ArcModel}.
 */
final class PathModel implements FlowModel {
  private final Subproblem problem;
  private final List<PieceRules> products;
  private final List<Shortfall> excluded;
  private final EqualStretches stretches;
  private final CuttingFlow cutting;
  private final Map<Integer, CommodityPaths> paths = new HashMap<>();
  private final List<Shortfall> found = new ArrayList<>();

  PathModel(Subproblem problem) {
    this(problem, List.of());
  }

  private PathModel(Subproblem problem, List<Shortfall> excluded) {
    this.problem = problem;
    this.excluded = excluded;
    products = Arrays.stream(problem.products()).mapToObj(p -> new PieceRules(problem, p)).toList();
    BitSet named = new BitSet();
    excluded.stream()
        .flatMap(shortfall -> shortfall.pieces().stream())
        .forEach(piece -> piece.stacks().forEach(named::set));
    List<PieceRules> storing = products.stream().filter(k -> k.need() > 0).toList();
    stretches = new EqualStretches(problem, storing, named);
    cutting = new CuttingFlow(problem.day(), stretches, storing);
  }

  @Override
  public long variables() {
    return cutting.variables() + products.size();
  }

  @Override
  public void build(Variables variables, int[][] start) {
    Day day = problem.day();
    Map<Integer, MPConstraint> supply = cutting.build(variables);
    Map<Piece, Shape> started = startCutting(variables, start);
    List<Shape> shapes = cutting.shapes();
    long mostUnplaced = problem.value(start).unplaced();
    for (PieceRules k : products) {
      Map<Piece, Shape> own = new LinkedHashMap<>();
      for (Piece piece : Piece.of(day, k.product(), start[k.product()])) {
        own.put(piece, requireNonNull(started.get(piece)));
      }
      CommodityPaths commodity = new CommodityPaths(variables, k, shapes, supply, own);
      long room = own.keySet().stream().mapToLong(k::room).sum();
      commodity.cover(
          variables.unplaced(Math.min(k.need(), mostUnplaced), Math.max(0, k.need() - room)));
      // Without a reward, joining two pieces that touch never loses, so (11) needs no rows.
      if (k.topLevel() && k.reward() > 0) {
        day.layout().pairs().stream()
            .filter(pair -> stretches.distinct(pair.a()) && stretches.distinct(pair.b()))
            .forEach(commodity::keepTogether);
      }
      excluded.stream().filter(set -> set.product() == k.product()).forEach(commodity::exclude);
      paths.put(k.product(), commodity);
    }
  }

  private Map<Piece, Shape> startCutting(Variables variables, int[][] start) {
    Map<Integer, Piece> taken = new HashMap<>();
    for (int product : problem.products()) {
      for (Piece piece : Piece.of(problem.day(), product, start[product])) {
        piece.stacks().forEach(stack -> taken.put(stack, piece));
      }
    }
    Map<Piece, Shape> shapes = new HashMap<>();
    cutting.startAt(variables, taken, shapes::put);
    return shapes;
  }

  /** A restart repeats the cuts of the root, which take most of the time. */
  @Override
  public List<String> parameters() {
    return List.of("presolving/maxrestarts = 0");
  }

  @Override
  public int[][] sequences() {
    Map<Integer, List<List<Integer>>> cut = cutting.cut();
    List<int[]> sequences = new ArrayList<>();
    for (PieceRules k : products) {
      PieceOrder.Result order = PieceOrder.of(k, requireNonNull(paths.get(k.product())).take(cut));
      order.shortfall().ifPresent(found::add);
      sequences.add(order.sequence());
    }
    return sequences.toArray(int[][]::new);
  }

  @Override
  public Optional<FlowModel> tightened() {
    List<Shortfall> all = Stream.concat(excluded.stream(), found.stream()).distinct().toList();
    return all.size() == excluded.size()
        ? Optional.empty()
        : Optional.of(new PathModel(problem, all));
  }
}
