package io.stackyard.stacks.book;

import static java.util.stream.Collectors.toCollection;

import io.stackyard.stacks.model.Hold;
import io.stackyard.stacks.model.Layout;
import io.stackyard.stacks.model.Location;
import io.stackyard.stacks.model.Place;
import java.time.Instant;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;

/**
 * @param all the oldest first
 * @param lastId the highest that any hold has had, so that none returns
 */
public record HoldsInForce(List<HoldOrder> all, long lastId) {
  static final HoldsInForce NONE = new HoldsInForce(List.of(), 0);

  public List<Hold> on(Layout layout) {
    List<Hold> holds = new ArrayList<>();
    for (HoldOrder hold : all) {
      Optional<Place> place = Optional.ofNullable(hold.place()).flatMap(layout::place);
      if (hold.place() == null || place.isPresent()) {
        holds.add(new Hold(hold.product(), hold.batch(), place.orElse(null)));
      }
    }
    return holds;
  }

  Stream<HoldOrder> covering(Location place, Parcel parcel) {
    return all.stream().filter(hold -> hold.covers(place, parcel));
  }

  public boolean isHeld(Location place, Parcel parcel) {
    return parcel.layer().held() || covering(place, parcel).findAny().isPresent();
  }

  /** Whether a hold is on them for where they stand, so that leaving would end it. */
  boolean isHeldInPlace(Location place, Parcel parcel) {
    return covering(place, parcel).anyMatch(hold -> hold.place() != null);
  }

  List<Event> decide(Command.PlaceHold command, Instant now) {
    HoldOrder hold = command.hold();
    return all.stream().anyMatch(hold::repeats)
        ? List.of()
        : List.of(
            new Event.HoldPlaced(now, hold.with(Math.max(hold.id(), lastId + 1), hold.place())));
  }

  /** The doubts that rested on it alone end too. */
  List<Event> decide(Command.LiftHold command, Instant now) {
    if (all.stream().noneMatch(hold -> hold.id() == command.id())) {
      return List.of();
    }
    Set<Long> left = all.stream().map(HoldOrder::id).collect(toCollection(HashSet::new));
    List<Event> lifted = new ArrayList<>();
    Set<Long> gone = new HashSet<>();
    // A doubt is younger than its sources, so one pass finds those that rest on other doubts.
    for (HoldOrder hold : all) {
      HoldOrder.Doubt doubt = hold.doubt();
      if (hold.id() == command.id()
          || (doubt != null
              && !doubt.lasting()
              && doubt.sources().stream().anyMatch(gone::contains)
              && doubt.sources().stream().noneMatch(left::contains))) {
        left.remove(hold.id());
        gone.add(hold.id());
        lifted.add(new Event.HoldLifted(now, hold.id()));
      }
    }
    return lifted;
  }

  HoldsInForce apply(Event event) {
    if (event instanceof Event.HoldPlaced placed) {
      return new HoldsInForce(
          Stream.concat(all.stream(), Stream.of(placed.hold())).toList(),
          Math.max(lastId, placed.hold().id()));
    } else if (event instanceof Event.HoldLifted lifted) {
      return new HoldsInForce(
          all.stream().filter(hold -> hold.id() != lifted.id()).toList(), lastId);
    } else if (event instanceof Event.Renamed renamed) {
      return new HoldsInForce(
          all.stream()
              .map(
                  hold ->
                      hold.place() == null
                          ? hold
                          : hold.with(hold.id(), hold.place().renamed(renamed::name)))
              .toList(),
          lastId);
    }
    return this;
  }
}
