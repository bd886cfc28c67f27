package io.stackyard.stacks.book;

import io.stackyard.stacks.model.Batch;
import io.stackyard.stacks.model.Delivery;
import io.stackyard.stacks.model.Demand;
import io.stackyard.stacks.model.Location;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.IntStream;

/**
 * Sends each open delivery to its columns in pick order, the earliest due first, and no two to the
 * same. The lists are worked out from the book whenever they are asked for, so none is ever stale.
 */
public final class PickLists {
  /** Columns of one batch from one place. */
  public record Fetch(Location place, int columns, String batch) {}

  /**
   * One line of a delivery.
   *
   * @param picks what is left to fetch, in order
   * @param withheld of what is missing, the columns that are in stock but may not leave
   * @param promised of what is missing, those that go to deliveries that are due earlier
   */
  public record Picking(
      Delivery delivery, Demand line, int picked, List<Fetch> picks, int withheld, int promised) {
    public int left() {
      return Math.max(0, line.columns() - picked);
    }

    public int missing() {
      return left() - picks.stream().mapToInt(Fetch::columns).sum();
    }
  }

  private final Book book;
  private final Floor floor;
  private final Draft draft;

  public PickLists(Book book, Floor floor) {
    this.book = book;
    this.floor = floor;
    draft = new Draft(book, floor, book.handling(floor));
  }

  /** Of one delivery, and of these products. One that has lapsed has none. */
  public static List<Picking> of(
      Book book, Floor floor, Delivery delivery, Predicate<String> products) {
    PickLists lists = new PickLists(book, floor);
    for (Delivery each : floor.lists().deliveries().open(floor.today())) {
      List<Picking> lines = lists.next(each, products);
      if (each.equals(delivery)) {
        return lines;
      }
    }
    return List.of();
  }

  /** Gives a delivery its picks from what the deliveries before it have left. */
  public List<Picking> next(Delivery delivery, Predicate<String> products) {
    List<Demand> lines =
        delivery.lines().stream().filter(line -> products.test(line.product())).toList();
    int[] picked = picked(lines, book.dispatch().of(delivery, floor.lists().deliveries()));
    // A line that names its batch has no other choice, so it comes first.
    return IntStream.range(0, lines.size())
        .boxed()
        .sorted(Comparator.comparing(i -> !lines.get(i).batch().named()))
        .map(i -> picking(delivery, lines.get(i), picked[i]))
        .toList();
  }

  /** Columns count towards the line of their batch, then one without a batch, then any other. */
  public static int[] picked(List<Demand> lines, List<Demand> given) {
    int[] picked = new int[lines.size()];
    int[] rest = given.stream().mapToInt(Demand::columns).toArray();
    for (int round = 0; round < 4; round++) {
      for (int i = 0; i < lines.size(); i++) {
        Demand line = lines.get(i);
        for (int k = 0; k < rest.length; k++) {
          boolean fits =
              round == 0
                  ? Batch.same(line.batch().code(), given.get(k).batch().code())
                  : round > 1 || !line.batch().named();
          if (fits && line.product().equals(given.get(k).product())) {
            int columns = round == 3 ? rest[k] : Math.min(rest[k], line.columns() - picked[i]);
            picked[i] += columns;
            rest[k] -= columns;
          }
        }
      }
    }
    return picked;
  }

  /** The lines that have something left, with that much. */
  public static List<Demand> rest(List<Demand> lines, List<Demand> given) {
    int[] picked = picked(lines, given);
    return IntStream.range(0, picked.length)
        .mapToObj(i -> lines.get(i).withColumns(lines.get(i).columns() - picked[i]))
        .filter(line -> line.columns() > 0)
        .toList();
  }

  private Picking picking(Delivery delivery, Demand line, int picked) {
    Wanted wanted = new Wanted(line.product(), line.columns() - picked, line.batch().code(), "");
    if (wanted.columns() <= 0) {
      return new Picking(delivery, line, picked, List.of(), 0, 0);
    }
    LocalDate day = Collections.max(List.of(floor.today(), delivery.date()));
    List<Posting> taken = new Taking(draft, floor, day).due(wanted, place -> true);
    int missing = wanted.columns() + taken.stream().mapToInt(Posting::columns).sum();
    int stuck = missing == 0 ? 0 : draft.piles().columns(wanted);
    int earlier =
        missing == 0 ? 0 : book.piles().columns(wanted) - stuck - (wanted.columns() - missing);
    int withheld = Math.min(missing, stuck);
    return new Picking(
        delivery, line, picked, fetches(taken), withheld, Math.min(missing - withheld, earlier));
  }

  private static List<Fetch> fetches(List<Posting> taken) {
    List<Fetch> all = new ArrayList<>();
    for (Posting each : taken) {
      String batch = each.layer().batch().code();
      int last = all.size() - 1;
      boolean more =
          last >= 0
              && all.get(last).place.equals(each.place())
              && all.get(last).batch.equals(batch);
      all.add(
          new Fetch(each.place(), (more ? all.remove(last).columns : 0) - each.columns(), batch));
    }
    return all;
  }
}
