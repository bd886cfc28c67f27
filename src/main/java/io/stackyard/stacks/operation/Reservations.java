package io.stackyard.stacks.operation;

import io.stackyard.stacks.model.Allotment;
import io.stackyard.store.Site;
import io.stackyard.store.TableHistory;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import java.time.Instant;
import java.time.LocalDate;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Reads which stacks the released plans hold. Each plan's come in the order of filling. */
@ApplicationScoped
public class Reservations {
  @Inject TableHistory history;

  /** The reserved stacks. */
  public List<Reservation> of(Site site) {
    return inStacks(all(site, null));
  }

  public List<Reservation> at(Site site, Instant moment) {
    return inStacks(all(site, moment));
  }

  /** What is left of all plans in force, with their unplaced columns. */
  public List<Allotment> left(Site site) {
    return all(site, null).stream().map(Reservation::rest).toList();
  }

  /** What is left of a date's plan, with its unplaced columns. */
  public List<Allotment> left(Site site, LocalDate date) {
    return left(all(site, null), date);
  }

  static List<Allotment> left(List<Reservation> all, LocalDate date) {
    return all.stream().filter(held -> held.date().equals(date)).map(Reservation::rest).toList();
  }

  /** With those in the side area, now or at a past moment. */
  List<Reservation> all(Site site, @Nullable Instant moment) {
    return (moment == null
            ? history.table(site, Reservation.TABLE)
            : history.tableAt(site, Reservation.TABLE, moment))
        .map(Reservation::in)
        .orElse(List.of());
  }

  private static List<Reservation> inStacks(List<Reservation> all) {
    return all.stream().filter(held -> !held.rest().inSideArea()).toList();
  }
}
