package io.stackyard.stacks.book;

import io.stackyard.message.Message;
import io.stackyard.stacks.model.Allotment;
import io.stackyard.stacks.model.Goods;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;
import org.pcollections.HashTreePMap;
import org.pcollections.HashTreePSet;
import org.pcollections.OrderedPMap;
import org.pcollections.PMap;
import org.pcollections.PSet;

/**
 * The plan in force for one date.
 *
 * <p>A release reserves each stack of the plan. Each load takes its share off, and the stack is
 * free with the last. Midnight ends nothing. A repair replaces the sequences that it changes, and a
 * later release replaces all. A withdrawal ends the plan, and so does a count that is imported on a
 * day after both its date and its release.
 *
 * @param run what the plan now is
 * @param sequences by product. Stacks that are done stay in them, so that a load can be undone.
 * @param owners the product for which each stack is still reserved
 * @param waiting the products that have columns without a stack
 * @param broken why it could not be repaired, if it could not
 */
public record DayPlan(
    LocalDate date,
    long run,
    LocalDate released,
    PMap<String, List<Reserved>> sequences,
    PMap<String, String> owners,
    PSet<String> waiting,
    @Nullable Message broken) {
  static DayPlan empty(LocalDate date, long run, LocalDate released) {
    return new DayPlan(
        date, run, released, OrderedPMap.empty(), HashTreePMap.empty(), HashTreePSet.empty(), null);
  }

  /** Whether any columns are left to put away. */
  public boolean isOpen() {
    return !owners.isEmpty() || !waiting.isEmpty();
  }

  /** Those with columns left, in the order of filling. */
  public List<Reserved> open(String product) {
    return sequences.getOrDefault(product, List.of()).stream()
        .filter(each -> each.left() > 0)
        .toList();
  }

  public List<Reserved> open() {
    return sequences.keySet().stream().flatMap(product -> open(product).stream()).toList();
  }

  /** What is left of it, with its unplaced columns. */
  public List<Allotment> left() {
    return open().stream().map(Reserved::rest).toList();
  }

  DayPlan with(Map<String, List<Reserved>> changed) {
    PMap<String, List<Reserved>> all = sequences;
    PMap<String, String> holders = owners;
    for (String product : changed.keySet()) {
      holders = holders.minusAll(open(product).stream().map(Reserved::stack).toList());
    }
    PSet<String> unplaced = waiting.minusAll(changed.keySet());
    for (Map.Entry<String, List<Reserved>> own : changed.entrySet()) {
      all =
          own.getValue().isEmpty()
              ? all.minus(own.getKey())
              : all.plus(own.getKey(), own.getValue());
      for (Reserved each : own.getValue()) {
        if (each.left() > 0 && each.allotment().inSideArea()) {
          unplaced = unplaced.plus(own.getKey());
        } else if (each.left() > 0) {
          holders = holders.plus(each.stack(), own.getKey());
        }
      }
    }
    return new DayPlan(date, run, released, all, holders, unplaced, broken);
  }

  DayPlan repaired(Event.Planned repair) {
    return new DayPlan(date, repair.run(), released, sequences, owners, waiting, null)
        .with(repair.sequences());
  }

  DayPlan marked(@Nullable Message reason) {
    return new DayPlan(date, run, released, sequences, owners, waiting, reason);
  }

  /** Takes a load's share off its reservation, or gives it back if the columns are negative. */
  DayPlan advanced(Event.Share share, int columns) {
    Goods goods = share.goods();
    List<Reserved> own = new ArrayList<>(sequences.getOrDefault(goods.product(), List.of()));
    own.replaceAll(
        each ->
            columns >= 0 && each.left() > 0 && share.takenOver().contains(each.stack())
                ? each.with(goods, name -> name)
                : each);
    for (int i = 0; i < own.size(); i++) {
      Reserved each = own.get(i);
      if (each.stack().equals(share.stack())
          && each.goods().equals(goods)
          && (columns < 0 ? each.done() >= -columns : each.left() >= columns)) {
        own.set(i, new Reserved(each.allotment(), each.done() + columns));
        break;
      }
    }
    return with(Map.of(goods.product(), List.copyOf(own)));
  }

  DayPlan renamed(UnaryOperator<String> name) {
    Map<String, List<Reserved>> all = new LinkedHashMap<>();
    sequences.forEach(
        (product, own) ->
            all.put(product, own.stream().map(each -> each.with(each.goods(), name)).toList()));
    return with(all);
  }
}
