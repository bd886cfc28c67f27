package io.stackyard.stacks.book;

import io.stackyard.message.Message;
import io.stackyard.stacks.model.Location;
import io.stackyard.stacks.model.Pallets;
import io.stackyard.stacks.model.StackRefusal;
import java.time.Instant;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.SortedMap;
import java.util.SortedSet;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.Predicate;

/**
 * Sets counts against the book as it stood when they were taken, and keeps what happened later on
 * top of them. Where both cannot be true, the place stays as booked.
 */
final class Recount {
  private final Book book;
  private final Floor floor;
  private final List<Event> later = new ArrayList<>();
  private final Set<Location> outranked = new HashSet<>();
  private final Set<String> carriedLater = new HashSet<>();
  private final Set<Location> unsure = new HashSet<>();
  private final SortedSet<Location> changed = new TreeSet<>();
  private final SortedMap<Location, Message> disputed = new TreeMap<>();
  private final Map<Location, Set<Location>> origins = new HashMap<>();
  private final Piles then;
  private Piles piles;
  private boolean isVoid;

  /** Columns that a later booking lifted: as it recorded them, and as the count has them. */
  private record Lifted(Parcel recorded, Parcel counted, Location from) {}

  Recount(Book book, Floor floor, Instant at) {
    this.book = book;
    this.floor = floor;
    List<Recorded> since =
        floor.cameAfter(at, book.counts().lastFact())
            ? floor.past().bookedSince(at).stream()
                .filter(each -> each.event().at().isAfter(at))
                .toList()
            : List.of();
    // An export of unknown age outranks nothing, and may well be older than this count.
    since.stream().map(Recorded::event).filter(event -> !isUndated(event)).forEach(later::add);
    for (Recorded each : Recorded.standing(since)) {
      if (each.event() instanceof Event.Count count) {
        outranked.add(count.line().to());
      } else if (each.event() instanceof Event.Stocktake whole
          && whole.basis() == Command.Basis.DATED) {
        isVoid = true;
      } else if (each.event() instanceof Event.Renamed
          || (each.event() instanceof Event.Stocktake && !isUndated(each.event()))) {
        each.event().postings().forEach(posting -> outranked.add(posting.place()));
      }
    }
    later.forEach(
        event -> event.carried().forEach(each -> carriedLater.add(Pallets.key(each.pallet()))));
    piles = book.piles();
    Pile.reversed(later).forEach(event -> Pile.reversed(event.postings()).forEach(this::takeBack));
    then = piles;
  }

  private static boolean isUndated(Event event) {
    return event instanceof Event.Stocktake whole && whole.basis() == Command.Basis.UNDATED;
  }

  private void takeBack(Posting posting) {
    if (posting.columns() > 0) {
      lift(posting);
    } else {
      piles =
          piles.plus(
              Posting.of(posting.place(), posting.depth(), book.batches().dated(posting.parcel())));
    }
  }

  /** The book at the moment of the count. */
  Piles then() {
    return then;
  }

  /** Whether a later count has said what every place holds. */
  boolean isVoid() {
    return isVoid;
  }

  /** Whether a later count has said what the place holds. */
  boolean isOutranked(Location place) {
    return isVoid || outranked.contains(place);
  }

  void found(Location place, Pile pile) {
    if (!pile.equals(then.at(place))) {
      changed.add(place);
      piles = piles.with(place, pile);
    }
  }

  /** The postings that bring the present book in line with all that was found. */
  List<Posting> settle() {
    Piles counted = piles;
    List<Lifted> lifted = new ArrayList<>();
    for (Event event : changed.isEmpty() ? List.<Event>of() : later) {
      for (Posting posting : event.postings()) {
        // Only an undo and a count put columns anywhere but at the front.
        int depth =
            event instanceof Event.Reversal || posting.counted()
                ? posting.depth()
                : Integer.MAX_VALUE / 2;
        replay(
            posting,
            depth,
            event instanceof Event.PutAway || event instanceof Event.Return
                ? new ArrayList<>()
                : lifted);
      }
    }
    changed.removeAll(outranked);
    Piles result = book.piles();
    for (Location place : changed) {
      int products =
          Math.max(counted.at(place).products().size(), book.piles().at(place).products().size());
      if (unsure.contains(place)
          || (!place.isSide() && piles.at(place).products().size() > Math.max(1, products))) {
        disputed.put(place, StackRefusal.BOOKED_SINCE.message(place));
      } else {
        result = result.with(place, piles.at(place));
      }
    }
    Piles possible = withoutImpossible(result);
    return changed.stream()
        .flatMap(place -> book.piles().at(place).becoming(place, possible.at(place)).stream())
        .map(posting -> posting.counted(true))
        .toList();
  }

  /**
   * Giving one place up can leave a top without its base, so this goes on until nothing changes.
   */
  private Piles withoutImpossible(Piles wanted) {
    Piles result = wanted;
    for (int known = -1; known < disputed.size(); ) {
      known = disputed.size();
      for (Location place : changed) {
        Optional<Message> why =
            disputed.containsKey(place)
                ? Optional.empty()
                : misplaces(result, place)
                    ? Optional.of(StackRefusal.BOOKED_SINCE.message(place))
                    : Fit.impossibility(floor.layout(), result, place);
        if (why.isPresent()) {
          disputed.put(place, why.get());
          result = result.with(place, book.piles().at(place));
        }
      }
    }
    return result;
  }

  /**
   * Whether a place would have a pallet that stands elsewhere too, or has been booked away since.
   */
  private boolean misplaces(Piles result, Location place) {
    return result.at(place).pallets().stream()
        .anyMatch(
            pallet ->
                result.hasTwice(pallet)
                    || (carriedLater.contains(Pallets.key(pallet))
                        && book.piles()
                            .find(pallet)
                            .filter(now -> now.place().equals(place))
                            .isEmpty()));
  }

  /** What a move or an undo sets down is what was lifted, so that a mark or a batch goes along. */
  private void replay(Posting posting, int depth, List<Lifted> lifted) {
    Location place = posting.place();
    Parcel recorded = book.batches().dated(posting.parcel());
    if (posting.columns() < 0) {
      lift(posting).forEach(parcel -> lifted.add(new Lifted(recorded, parcel, place)));
      return;
    }
    int left = recorded.columns();
    for (int i = lifted.size() - 1; i >= 0 && left > 0; i--) {
      Lifted one = lifted.get(i);
      int count =
          one.recorded().isLike(recorded) && one.recorded().hasCodeOf(recorded)
              ? Math.min(left, one.counted().columns())
              : 0;
      if (count > 0) {
        lifted.set(
            i,
            new Lifted(
                one.recorded(),
                one.counted().withColumns(one.counted().columns() - count),
                one.from()));
        boolean alike = one.counted().isLike(recorded) && one.counted().hasCodeOf(recorded);
        piles =
            piles.plus(
                Posting.of(
                    place,
                    depth + recorded.columns() - left,
                    (alike ? recorded : one.counted()).withColumns(count)));
        origins.computeIfAbsent(place, unseen -> new HashSet<>()).addAll(origins(one.from()));
        if (!alike) {
          changed.add(place);
        }
        left -= count;
      }
    }
    piles =
        piles.plus(
            Posting.of(place, depth + recorded.columns() - left, recorded.withColumns(left)));
  }

  /** The columns of a posting, or those that the count has put in their place. */
  private List<Parcel> lift(Posting posting) {
    Parcel wanted = posting.parcel();
    List<Predicate<Parcel>> likeliest =
        List.of(
            wanted::isSameButForColumns,
            other -> wanted.hasCode() && wanted.hasCodeOf(other),
            other -> wanted.isLike(other) && wanted.hasCodeOf(other),
            wanted::isLike,
            other -> other.goods().equals(wanted.goods()),
            other ->
                other.product().equals(wanted.product())
                    && (!other.batch().named() || !wanted.batch().named()));
    List<Parcel> lifted = new ArrayList<>();
    int left = wanted.columns();
    for (Predicate<Parcel> alike : likeliest) {
      for (Posting taken :
          piles
              .at(posting.place())
              .taking(posting.place(), alike.and(other -> wanted.mayBe(other.pallet())), left)) {
        piles = piles.plus(taken);
        lifted.add(taken.parcel());
        left += taken.columns();
      }
    }
    if (left > 0) {
      unsure.add(posting.place());
    }
    return lifted;
  }

  /** The places that stay as booked, each with the reason. */
  SortedMap<Location, Message> disputed() {
    return disputed;
  }

  private Set<Location> origins(Location place) {
    Set<Location> all = new HashSet<>(origins.getOrDefault(place, Set.of()));
    all.add(place);
    return all;
  }

  /** The place, and those to which columns have been moved from it since the count. */
  SortedSet<Location> reachedFrom(Location place) {
    SortedSet<Location> reached = new TreeSet<>(Set.of(place));
    origins.forEach(
        (target, sources) -> {
          if (sources.contains(place)) {
            reached.add(target);
          }
        });
    return reached;
  }
}
