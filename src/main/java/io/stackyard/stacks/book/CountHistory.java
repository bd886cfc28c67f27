package io.stackyard.stacks.book;

import static java.util.stream.Collectors.groupingBy;

import io.stackyard.stacks.model.Batch;
import io.stackyard.stacks.model.Location;
import java.time.Duration;
import java.time.Instant;
import java.time.LocalDate;
import java.time.ZoneOffset;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.pcollections.HashTreePMap;
import org.pcollections.PMap;

/**
 * What counts have found that no booking explains yet. Missed columns may turn up again, and a
 * booking that comes late may be the reason for a difference.
 *
 * @param open by product
 * @param last the moment of the last import of the whole stock
 * @param disputed the places where the last stocktake and a later booking could not both be true
 * @param lastFact the latest moment at which the stock was booked or counted
 */
public record CountHistory(
    PMap<String, List<Discrepancy>> open,
    @Nullable Instant last,
    List<Location> disputed,
    Instant lastFact) {
  static final CountHistory NONE = of(List.of(), null, List.of(), Instant.EPOCH);

  private static final Duration REMEMBERED = Duration.ofDays(7);
  private static final Duration IF_HELD_OR_EXPIRED = Duration.ofDays(90);

  /**
   * @param dated whether the moment of its count is known
   */
  public record Discrepancy(Posting posting, Instant at, boolean dated) {}

  static CountHistory of(
      List<Discrepancy> all, @Nullable Instant last, List<Location> disputed, Instant lastFact) {
    return new CountHistory(
        HashTreePMap.from(all.stream().collect(groupingBy(each -> each.posting().product()))),
        last,
        disputed,
        lastFact);
  }

  Stream<Discrepancy> all() {
    return open.values().stream().flatMap(List::stream);
  }

  /** The oldest first. */
  Stream<Posting> of(String product) {
    return open.getOrDefault(product, List.of()).stream().map(Discrepancy::posting);
  }

  /**
   * What counts have found or missed after a moment, and so may be the work of a booking of then.
   */
  List<Posting> after(Floor floor, Instant moment, String product, Predicate<Posting> wanted) {
    return open.getOrDefault(product, List.of()).stream()
        .filter(each -> each.dated() && floor.cameAfter(moment, each.at()))
        .map(Discrepancy::posting)
        .filter(wanted)
        .toList();
  }

  /** A pallet tells its product, also while a count has missed it. */
  Wanted withProduct(Piles piles, Wanted wanted) {
    return wanted.product().isEmpty()
        ? piles
            .find(wanted.pallet())
            .or(
                () ->
                    all()
                        .map(Discrepancy::posting)
                        .filter(each -> wanted.means(each.parcel()))
                        .findFirst())
            .map(
                known ->
                    new Wanted(known.product(), wanted.columns(), wanted.batch(), wanted.pallet()))
            .orElse(wanted)
        : wanted;
  }

  CountHistory apply(Event event, HoldsInForce holds) {
    if (event instanceof Event.Renamed renamed) {
      return of(
          all()
              .map(
                  each ->
                      new Discrepancy(
                          each.posting().at(each.posting().place().renamed(renamed::name)),
                          each.at(),
                          each.dated()))
              .toList(),
          last,
          disputed.stream().map(place -> place.renamed(renamed::name)).toList(),
          Collections.max(List.of(lastFact, event.at())));
    } else if (event.postings().isEmpty() && !(event instanceof Event.Counted)) {
      return this;
    }
    CountHistory next = this;
    boolean dated =
        !(event instanceof Event.Stocktake whole) || whole.basis() == Command.Basis.DATED;
    if (event instanceof Event.Stocktake whole && whole.basis() != Command.Basis.EDITED) {
      next =
          of(
              all().filter(each -> matters(each, event.at(), holds)).toList(),
              whole.at(),
              whole.disputed(),
              lastFact);
    }
    PMap<String, List<Discrepancy>> all = next.open;
    for (Posting difference : event.differences()) {
      // What one count found and the next misses is missing, and not a slip of the first.
      boolean settles = difference.columns() > 0 || !(event instanceof Event.Counted);
      List<Discrepancy> own =
          netted(
              all.getOrDefault(difference.product(), List.of()),
              new Discrepancy(difference, event.at(), dated),
              settles,
              holds);
      all = own.isEmpty() ? all.minus(difference.product()) : all.plus(difference.product(), own);
    }
    List<Location> unsettled =
        next.disputed.stream()
            .filter(
                place -> !(event instanceof Event.Count count && place.equals(count.line().to())))
            .toList();
    return new CountHistory(
        all, next.last, unsettled, Collections.max(List.of(lastFact, event.at())));
  }

  /** A difference may settle an opposite one of the same place and the like columns. */
  private static List<Discrepancy> netted(
      List<Discrepancy> earlier, Discrepancy added, boolean settles, HoldsInForce holds) {
    Posting difference = added.posting();
    List<Discrepancy> all = new ArrayList<>();
    int left = difference.columns();
    for (Discrepancy each : earlier) {
      Posting other = each.posting();
      int settled =
          settles
                  && other.place().equals(difference.place())
                  && other.parcel().isLike(difference.parcel())
                  && other.parcel().mayBe(difference.pallet())
                  && Integer.signum(other.columns()) == -Integer.signum(left)
              ? Integer.signum(left) * Math.min(Math.abs(left), Math.abs(other.columns()))
              : 0;
      left -= settled;
      all.add(
          new Discrepancy(other.withColumns(other.columns() + settled), each.at(), each.dated()));
    }
    all.add(new Discrepancy(difference.withColumns(left), added.at(), added.dated()));
    return all.stream()
        .filter(each -> each.posting().columns() != 0 && matters(each, added.at(), holds))
        .toList();
  }

  private static boolean matters(Discrepancy each, Instant now, HoldsInForce holds) {
    Parcel parcel = each.posting().parcel();
    boolean restricted =
        holds.isHeld(each.posting().place(), parcel)
            || parcel.batch().expiredOn(LocalDate.ofInstant(now, ZoneOffset.UTC));
    return each.at().plus(restricted ? IF_HELD_OR_EXPIRED : REMEMBERED).isAfter(now)
        && (restricted || each.dated() || !parcel.batch().equals(Batch.NONE));
  }
}
