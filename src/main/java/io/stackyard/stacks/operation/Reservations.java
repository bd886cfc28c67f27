package io.stackyard.stacks.operation;

import io.stackyard.store.Site;
import io.stackyard.store.TableHistory;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import java.time.Instant;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;

/** Reads which stacks the released plans hold. Each plan's come in the order of filling. */
@ApplicationScoped
public class Reservations {
  @Inject TableHistory history;

  public List<Reservation> of(Site site) {
    return history.table(site, Reservation.TABLE).map(Reservation::in).orElse(List.of());
  }

  public List<Reservation> at(Site site, Instant moment) {
    return history.tableAt(site, Reservation.TABLE, moment).map(Reservation::in).orElse(List.of());
  }

  /** Where a driver takes this product now: the first stack left of its earliest plan. */
  public Optional<Reservation> next(Site site, String product) {
    return of(site).stream()
        .filter(each -> each.product().equals(product))
        .min(Comparator.comparing(Reservation::date));
  }
}
