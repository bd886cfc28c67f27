package io.stackyard.store;

import static java.util.stream.Collectors.toCollection;
import static java.util.stream.Collectors.toSet;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import java.time.LocalDate;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/**
 * The tables that the inbox has refused or held, until a later import brings them. Whoever changes
 * them holds the site's lock.
 */
@ApplicationScoped
public class AwaitedTables {
  private static final int DAYS_KEPT = 2;

  @Inject Database database;

  /**
   * @param tables none if that is unknown, and then any import ends the wait
   */
  public void await(Site site, Entry setAside, Set<String> tables) {
    LocalDate day = site.dayOf(setAside.at());
    database.run(
        session -> {
          rows(site, "workDay < ?2", day.minusDays(DAYS_KEPT)).forEach(session::remove);
          for (String table : tables.isEmpty() ? Set.of("") : tables) {
            AwaitedRow row = new AwaitedRow();
            row.siteId = site.id();
            row.entryId = setAside.id();
            row.tableName = table;
            row.workDay = day;
            session.persist(row);
          }
        });
  }

  public void arrived(Site site, Set<String> tables) {
    database.run(
        session ->
            rows(site, "arrived = ?2", false).stream()
                .filter(row -> row.tableName.isEmpty() || tables.contains(row.tableName))
                .forEach(row -> row.arrived = true));
  }

  /** The entries that set aside what has not come since, on this day or later. */
  public Set<Long> entries(Site site, LocalDate since) {
    return open(site, since).stream().map(row -> row.entryId).collect(toSet());
  }

  /** The entries that set aside what has all come since. */
  public Set<Long> corrected(Site site) {
    Set<Long> entries =
        rows(site, "arrived = ?2", true).stream()
            .map(row -> row.entryId)
            .collect(toCollection(HashSet::new));
    entries.removeAll(entries(site, LocalDate.EPOCH));
    return entries;
  }

  /** Notes that a run plans without what was set aside today. */
  public void goneWithout(Site site, Run run, LocalDate today) {
    database.run(
        session -> {
          rows(site, "runId = ?2", run.id()).forEach(row -> row.runId = null);
          open(site, today).forEach(row -> row.runId = run.id());
        });
  }

  public boolean wentWithout(Site site, Run run) {
    return !rows(site, "runId = ?2", run.id()).isEmpty();
  }

  /** Whether the run did without some tables, and all of them have come since. */
  public boolean cameAfter(Site site, Run run) {
    List<AwaitedRow> missed = rows(site, "runId = ?2", run.id());
    return !missed.isEmpty() && missed.stream().allMatch(row -> row.arrived);
  }

  private List<AwaitedRow> open(Site site, LocalDate since) {
    return rows(site, "arrived = false and workDay >= ?2", since);
  }

  private List<AwaitedRow> rows(Site site, String condition, Object value) {
    return database.select(
        Page.ALL,
        "from AwaitedRow where siteId = ?1 and " + condition,
        AwaitedRow.class,
        site.id(),
        value);
  }
}
