package io.stackyard.lanes.formulation;

import java.util.ArrayList;
import java.util.List;

/** What one product does, as a path for each class. Together they meet its supply and demand. */
public record ProductPlan(List<ClassPath> paths) {
  /** From the moves in each class, laid out as in {@link ClassPath}. */
  public static ProductPlan of(Instance instance, ProductFlows item, int[][] moves) {
    List<ClassPath> paths = new ArrayList<>(moves.length);
    for (int c = 0; c < moves.length; c++) {
      paths.add(new ClassPath(moves[c], item.stock[c], instance.keepsExtra));
    }
    return new ProductPlan(paths);
  }

  public ClassPath in(int laneClass) {
    return paths.get(laneClass);
  }

  /** The pallets retrieved from all classes in a period. */
  public int retrieved(int t) {
    int pallets = 0;
    for (int c = 0; c < paths.size(); c++) {
      pallets += paths.get(c).retrieve(t);
    }
    return pallets;
  }
}
