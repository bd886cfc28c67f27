package io.stackyard.store;

import static java.util.stream.Collectors.toMap;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import java.time.LocalDate;
import java.util.Map;
import org.hibernate.Session;

/**
 * Keeps what a kind has worked out about a day that is over, until a late event counts towards it.
 */
@ApplicationScoped
public class DayFigures {
  @Inject Database database;

  /** As JSON, for those of the days from the first to the last that have any. */
  public Map<LocalDate, String> between(Site site, LocalDate first, LocalDate last) {
    String query =
        "select workDay, content from DayFiguresRow where siteId = ?1 and workDay between ?2 and ?3";
    return database.select(Page.ALL, query, Object[].class, site.id(), first, last).stream()
        .collect(toMap(row -> (LocalDate) row[0], row -> (String) row[1]));
  }

  /** The caller holds the site's lock, so that no late event comes between. */
  public void keep(Site site, LocalDate day, String json) {
    DayFiguresRow row = new DayFiguresRow();
    row.siteId = site.id();
    row.workDay = day;
    row.content = json;
    database.run(
        session -> {
          forget(session, site.id(), day);
          session.persist(row);
        });
  }

  static void forget(Session session, long siteId, LocalDate day) {
    session
        .createMutationQuery("delete DayFiguresRow where siteId = ?1 and workDay = ?2")
        .setParameter(1, siteId)
        .setParameter(2, day)
        .executeUpdate();
  }
}
