package io.stackyard.stacks.model;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * What a plan still has to put into one stack. Columns without a stack are allotted to the side
 * area.
 *
 * @param beside the other stack beneath the top, or empty if there is no top
 */
public record Allotment(Goods goods, String stack, String beside, int ground, int top) {
  public static Allotment of(Goods goods, String stack, String beside, Fill fill) {
    return new Allotment(goods, stack, fill.top() == 0 ? "" : beside, fill.ground(), fill.top());
  }

  public static Allotment aside(Goods goods, int columns) {
    return new Allotment(goods, Place.SIDE_NAME, "", columns, 0);
  }

  public String product() {
    return goods.product();
  }

  public int columns() {
    return ground + top;
  }

  /** Whether it is for this stack, or for this top once its ground is full. */
  public boolean isFor(Location place) {
    return place.isTop()
        ? ground == 0 && place.equals(Location.top(stack, beside))
        : place.stack().equals(stack);
  }

  public boolean inSideArea() {
    return stack.equals(Place.SIDE_NAME);
  }

  /** All of a plan that was made for this stock, each product's in the order of filling. */
  public static List<Allotment> of(Plan plan, Layout layout, Stock stock) {
    List<Allotment> all = new ArrayList<>();
    for (Sequence sequence : plan.sequences()) {
      Goods goods = sequence.goods();
      int before = stock.beforeNewest(goods);
      String previous = before == Day.NONE ? "" : layout.stack(before).name();
      for (Step step : sequence.stacks()) {
        String beside = step.top() == 0 ? "" : Objects.requireNonNullElse(step.beside(), previous);
        all.add(new Allotment(goods, step.stack(), beside, step.ground(), step.top()));
        previous = step.stack();
      }
      if (sequence.unplaced() > 0) {
        all.add(aside(goods, sequence.unplaced()));
      }
    }
    return all;
  }

  /** The stacks that go to another product in the second list, or stand in only one of them. */
  public static Set<String> changedStacks(List<Allotment> before, List<Allotment> after) {
    Map<String, Goods> old = owners(before);
    Map<String, Goods> now = owners(after);
    return Stream.concat(old.keySet().stream(), now.keySet().stream())
        .filter(stack -> !Objects.equals(old.get(stack), now.get(stack)))
        .collect(Collectors.toSet());
  }

  /** The products whose sequences differ in the two lists. */
  public static List<String> changedProducts(List<Allotment> before, List<Allotment> after) {

    Map<String, List<Allotment>> old = byProduct(before);
    Map<String, List<Allotment>> now = byProduct(after);
    return Stream.concat(old.keySet().stream(), now.keySet().stream())
        .distinct()
        .filter(product -> !Objects.equals(old.get(product), now.get(product)))
        .toList();
  }

  /** The sequences. */
  public static Map<Goods, List<Allotment>> byGoods(List<Allotment> all) {
    return all.stream()
        .collect(Collectors.groupingBy(Allotment::goods, LinkedHashMap::new, Collectors.toList()));
  }

  public static Map<String, List<Allotment>> byProduct(List<Allotment> all) {
    return all.stream()
        .collect(
            Collectors.groupingBy(Allotment::product, LinkedHashMap::new, Collectors.toList()));
  }

  private static Map<String, Goods> owners(List<Allotment> all) {
    Map<String, Goods> owners = new HashMap<>();
    all.stream()
        .filter(each -> !each.inSideArea())
        .forEach(each -> owners.put(each.stack, each.goods));
    return owners;
  }
}
