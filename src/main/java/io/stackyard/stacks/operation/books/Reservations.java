package io.stackyard.stacks.operation.books;

import io.stackyard.stacks.model.Allotment;
import io.stackyard.store.Site;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import java.time.Instant;
import java.time.LocalDate;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Reads which stacks the released plans hold. Each plan's come in the order of filling. */
@ApplicationScoped
public class Reservations {
  @Inject Books books;

  /** The reserved stacks. */
  public List<Reservation> of(Site site) {
    return at(site, null);
  }

  /** At a past moment, if one is given. */
  public List<Reservation> at(Site site, @Nullable Instant moment) {
    return books.of(site, moment).plans().all().stream()
        .flatMap(
            plan ->
                plan.open().stream()
                    .filter(each -> !each.allotment().inSideArea())
                    .map(each -> Reservation.of(plan, each)))
        .toList();
  }

  /** What is left of all plans in force, with their unplaced columns. */
  public List<Allotment> left(Site site) {
    return books.of(site).plans().all().stream().flatMap(plan -> plan.left().stream()).toList();
  }

  /** What is left of a date's plan, with its unplaced columns. */
  public List<Allotment> left(Site site, LocalDate date) {
    return books.of(site).plans().left(date);
  }
}
