package io.stackyard.stacks.book;

import static java.util.Objects.requireNonNull;

import io.stackyard.stacks.model.Location;
import java.util.function.Predicate;

/** Decides a write-off, by which held and expired stock leaves too. Such stock goes first. */
final class WritingOff {
  private WritingOff() {}

  static Event.WriteOff decide(Book book, Floor floor, Command.WriteOff command) {
    Draft draft = new Draft(book, floor, book.handling(floor));
    Wanted wanted = book.counts().withProduct(book.piles(), command.wanted());
    int left =
        wanted.columns()
            - draft.takeMissed(command.at(), wanted, command.from(), (place, parcel) -> true);
    if (left > 0) {
      Location place =
          wanted.pallet().isEmpty()
              ? requireNonNull(command.from())
              : PalletTrail.require(book, floor, wanted, command.from()).place();
      floor.place(place);
      int there = draft.piles().at(place).columns(wanted::means) + wanted.columns() - left;
      Shipping.requireEnough(place, wanted, there, there);
      Predicate<Parcel> unfit =
          parcel -> book.holds().isHeld(place, parcel) || parcel.batch().expiredOn(floor.today());
      left -=
          draft.take(place, unfit.and(wanted::means), left).stream()
              .mapToInt(Parcel::columns)
              .sum();
      draft.take(place, wanted::means, left);
      draft.requireBaseIn(place);
    }
    return new Event.WriteOff(
        command.at(), wanted.line(command.from(), null, ""), draft.postings(), command.reason());
  }
}
