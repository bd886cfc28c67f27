package io.stackyard.stacks.book;

import io.stackyard.message.Message;
import io.stackyard.stacks.model.Location;
import java.time.Instant;
import java.time.LocalDate;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;
import org.pcollections.HashTreePMap;

/** A whole book, as it is stored, so that a start need not replay every event. */
public record Snapshot(
    Map<String, List<Parcel>> piles,
    int lastSequence,
    List<KnownBatches.Known> batches,
    List<HoldOrder> holds,
    long lastHold,
    List<Snapshot.OpenPlan> plans,
    List<CountHistory.Discrepancy> discrepancies,
    @Nullable Instant lastStocktake,
    List<Location> disputed,
    Instant lastFact,
    Map<String, Dispatch.Picked> dispatch) {

  /** What a {@link DayPlan} holds. */
  public record OpenPlan(
      LocalDate date,
      long run,
      LocalDate released,
      Map<String, List<Reserved>> sequences,
      @Nullable Message broken) {}

  public static Snapshot of(Book book) {
    Map<String, List<Parcel>> piles = new LinkedHashMap<>();
    book.piles().byPlace().forEach((place, pile) -> piles.put(place.toString(), pile.parcels()));
    CountHistory counts = book.counts();
    return new Snapshot(
        piles,
        book.piles().lastSequence(),
        book.batches().all().toList(),
        book.holds().all(),
        book.holds().lastId(),
        book.plans().all().stream()
            .map(
                plan ->
                    new OpenPlan(
                        plan.date(), plan.run(), plan.released(), plan.sequences(), plan.broken()))
            .toList(),
        counts.all().toList(),
        counts.last(),
        counts.disputed(),
        counts.lastFact(),
        new TreeMap<>(book.dispatch().byKey()));
  }

  public Book book() {
    Piles stock = Piles.NONE;
    for (Map.Entry<String, List<Parcel>> pile : piles.entrySet()) {
      stock = stock.with(Location.of(pile.getKey()), Pile.of(pile.getValue()));
    }
    KnownBatches known = KnownBatches.NONE;
    for (KnownBatches.Known each : batches) {
      known = known.with(each.product(), each.batch());
    }
    PlansInForce inForce = PlansInForce.NONE;
    for (OpenPlan plan : plans) {
      inForce =
          inForce.with(
              DayPlan.empty(plan.date(), plan.run(), plan.released())
                  .with(plan.sequences())
                  .marked(plan.broken()));
    }
    return new Book(
        stock.numberedUpTo(lastSequence),
        known,
        new HoldsInForce(holds, lastHold),
        inForce,
        CountHistory.of(discrepancies, lastStocktake, disputed, lastFact),
        new Dispatch(HashTreePMap.from(dispatch)));
  }
}
