package io.stackyard.store;

import static java.util.stream.Collectors.toMap;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import java.time.Duration;
import java.time.Instant;
import java.util.Map;

/** The places that advice has named lately. They are no facts, and stay out of the journal. */
@ApplicationScoped
public class Promises {
  @Inject Database database;

  /** The place of each holder whose promise still runs. */
  public Map<String, String> of(Site site, Instant now) {
    return database
        .select(
            Page.ALL,
            "select holder, place from PromiseRow where siteId = ?1 and endsAt > ?2",
            String[].class,
            site.id(),
            now)
        .stream()
        .collect(toMap(row -> row[0], row -> row[1]));
  }

  /** Replaces the holder's earlier promise. The caller holds the site's lock. */
  public void make(Site site, String holder, String place, Instant now, Duration length) {
    PromiseRow row = new PromiseRow();
    row.siteId = site.id();
    row.holder = holder;
    row.place = place;
    row.endsAt = now.plus(length);
    database.run(
        session -> {
          session
              .createMutationQuery(
                  "delete PromiseRow where siteId = ?1 and (holder = ?2 or endsAt <= ?3)")
              .setParameter(1, site.id())
              .setParameter(2, holder)
              .setParameter(3, now)
              .executeUpdate();
          session.persist(row);
        });
  }
}
