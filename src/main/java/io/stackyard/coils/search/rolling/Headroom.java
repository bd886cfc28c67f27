package io.stackyard.coils.search.rolling;

import io.stackyard.coils.model.Coil;
import io.stackyard.coils.model.Itinerary;
import io.stackyard.coils.model.SlotGrid;
import io.stackyard.coils.model.Works;
import io.stackyard.solver.NoPlanException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/**
 * Guards against a day that needs more trucks than there are. The paper would then revise an
 * earlier day. Here, when the busy days so far come near the limit, spare trucks clear slots in
 * advance: the step plans again with some made-up arrivals that cannot be moved.
 */
public final class Headroom implements RollingHorizon.Step {
  private static final int ATTEMPTS = 3;

  private final double deviations;
  private final RollingHorizon.Step step;
  private final BusyDays busy = new BusyDays();

  /** Guards against a day so many standard deviations busier than expected. */
  public Headroom(double deviations, RollingHorizon.Step step) {
    this.deviations = deviations;
    this.step = step;
  }

  @Override
  public List<Itinerary> plan(Works known, int end, int binding) {
    List<Itinerary> plain = step.plan(known, end, binding);
    long spare = 0;
    for (int day = 0; day < known.days(); day++) {
      spare += known.relocationsPerDay() - trips(plain, day);
      if (day < binding) {
        busy.add(known.date(day), (double) unavoidable(known, plain, day));
      }
    }
    int slots =
        end == known.days()
            ? 0
            : (int)
                Math.min(
                    (double) spare,
                    busy.forecast(known.date(known.days()), deviations)
                        - known.relocationsPerDay());
    List<Itinerary> guarded = plain;
    // Some made-up arrivals find free slots, so it may take more of them to clear that many.
    for (int attempt = 0, count = slots; slots > 0 && attempt < ATTEMPTS; attempt++) {
      Optional<List<Itinerary>> tried = withHeadroom(known, count, end, binding);
      if (tried.isEmpty()) {
        count = count * 2 / 3;
        continue;
      }
      guarded = tried.get();
      int cleared = total(guarded) - total(plain);
      if (cleared >= slots * 2 / 3) {
        break;
      }
      count += slots - Math.max(0, cleared);
    }
    return guarded;
  }

  private static int total(List<Itinerary> paths) {
    return paths.stream().mapToInt(Itinerary::relocations).sum();
  }

  private static int trips(List<Itinerary> paths, int day) {
    return (int)
        paths.stream()
            .filter(path -> path.first <= day && day <= path.last && path.movesOn(day))
            .count();
  }

  /** The trips that a day needs: those to the gates, and one for each slot that is short. */
  private static long unavoidable(Works known, List<Itinerary> paths, int day) {
    List<SlotGrid> grids = SlotGrid.of(known);
    long[][] loads = grids.stream().map(grid -> new long[grid.cells()]).toArray(long[][]::new);
    long trips = 0;
    for (Itinerary path : paths) {
      if (path.first <= day && day <= path.leaves()) {
        int place = path.place(day - 1);
        if (day == path.leaves()) {
          trips += path.movesOn(day) ? 1 : 0;
        } else if (path.fitsIn(place)) {
          loads[place][path.cell(place)] += path.coil.footprint(place);
        } else {
          trips++;
        }
      }
    }
    for (int w = 0; w < loads.length; w++) {
      trips += grids.get(w).shortage(loads[w]);
    }
    return trips;
  }

  private Optional<List<Itinerary>> withHeadroom(Works known, int slots, int end, int binding) {
    int night = known.days() - 1;
    List<Coil> latest =
        known.coils().stream()
            .filter(
                coil ->
                    coil.arrives() == night
                        && known.warehouses().get(coil.warehouse()).slotsFor(coil.size()) > 0)
            .toList();
    int count = Math.min(slots, latest.size());
    if (count == 0) {
      return Optional.empty();
    }
    List<Coil> coils = new ArrayList<>(known.coils());
    for (int i = 0; i < count; i++) {
      Coil like = latest.get((int) ((long) i * latest.size() / count));
      int place = like.warehouse();
      coils.add(
          new Coil(
              "",
              like.size(),
              place,
              night,
              Coil.NOT_KNOWN,
              Coil.NOT_KNOWN,
              place,
              Set.of(place),
              true,
              Map.of()));
    }
    try {
      return Optional.of(
          step.plan(known.withCoils(coils), end, binding).subList(0, known.coils().size()));
    } catch (NoPlanException tooMuch) {
      return Optional.empty();
    }
  }
}
