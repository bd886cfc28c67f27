package io.stackyard.coils.paper;

import io.stackyard.coils.model.Coil;
import io.stackyard.coils.model.Itinerary;
import io.stackyard.coils.model.Works;
import java.util.Comparator;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * Finds the best-fitting coil and warehouse for one relocation, as in section 3 of the paper: first
 * a coil that has to go there anyway, then the longest stay, then the most storage left.
 */
final class BestFit {
  /** A relocation, and the figures by which it is chosen. */
  record Fit(Itinerary path, int target, int need, int stay, double storageLeft) {}

  /** How long a warehouse has room for a cell's coil, and how much on average. */
  private record Vacancy(int until, double storageLeft) {}

  private static final Comparator<Fit> BETTER =
      Comparator.comparingInt(Fit::need)
          .thenComparingInt(Fit::stay)
          .thenComparingDouble(Fit::storageLeft)
          .thenComparingInt(fit -> fit.path.coil.arrives());

  private final Works works;
  private final Projection stock;
  private final int day;
  private final int today;
  private final int end;
  private final Map<Long, Vacancy> vacancies = new HashMap<>();
  private @Nullable Fit best;

  /**
   * For a relocation on {@code day} that must hold until {@code today}.
   *
   * @param end the number of days of the whole plan, of which the works may be the known part
   */
  BestFit(Works works, Projection stock, int day, int today, int end) {
    this.works = works;
    this.stock = stock;
    this.day = day;
    this.today = today;
    this.end = end;
  }

  void consider(Itinerary path) {
    for (int target = 0; target < works.warehouses().size(); target++) {
      consider(path, target);
    }
  }

  void consider(Itinerary path, int target) {
    int from = path.place(today);
    int need = need(path.coil, from, target);
    if ((best != null && need < best.need) || !isFreeToGo(path, target, day, today)) {
      return;
    }
    Vacancy vacancy = vacancy(target, path.cell(target), path.coil.footprint(target));
    int until = Math.min(vacancy.until, path.leaves());
    if (until > today || until == path.leaves()) {
      // A coil that is pushed out again before it leaves has saved nothing.
      boolean lasts = until == path.leaves() || until == works.days();
      Fit fit =
          new Fit(
              path,
              target,
              lasts ? need : Math.min(need, 0),
              (until - today) * path.coil.footprint(from),
              vacancy.storageLeft);
      best = best == null || BETTER.compare(fit, best) > 0 ? fit : best;
    }
  }

  Optional<Fit> best() {
    return Optional.ofNullable(best);
  }

  /** Whether the relocation saves a later one (1), or causes one (-1). */
  private int need(Coil coil, int from, int target) {
    boolean mayHaveToLeave = coil.closes() < end || coil.closes() == Coil.NOT_KNOWN;
    int gate = mayHaveToLeave ? coil.dispatchWarehouse() : Coil.ANYWHERE;
    return (target == gate ? 1 : 0) - (from == gate ? 1 : 0);
  }

  static boolean isFreeToGo(Itinerary path, int target, int day, int today) {
    int from = path.place(today);
    if (target == from
        || path.first > day
        || !path.fitsIn(target)
        || !path.coil.mayEnter(target)
        || path.coil.heldIn(from)) {
      return false;
    }
    for (int since = day; since <= today; since++) {
      if (path.movesOn(since)) {
        return false;
      }
    }
    return true;
  }

  private Vacancy vacancy(int target, int cell, int slots) {
    long key = ((long) slots << 40) | ((long) target << 20) | cell;
    Vacancy known = vacancies.get(key);
    if (known == null) {
      int until = day;
      double left = 0;
      while (until < works.days() && stock.room(target, until, cell) >= slots) {
        left += (double) (stock.room(target, until++, cell) - slots);
      }
      known = new Vacancy(until, left / Math.max(1, until - day));
      vacancies.put(key, known);
    }
    return known;
  }
}
