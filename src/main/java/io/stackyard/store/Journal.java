package io.stackyard.store;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.StringJoiner;

/** Reads what happened at a site. */
@ApplicationScoped
public class Journal {
  /** A movement, with the entry that says why. */
  public record Booking(Entry entry, Movement movement) {}

  @Inject Database database;
  @Inject Chain chain;

  /** From the first moment up to but not including the second, the newest first. */
  public List<Entry> between(Site site, Instant from, Instant until, Page page) {
    return entries(
        page, "siteId = ?1 and happenedAt >= ?2 and happenedAt < ?3", site.id(), from, until);
  }

  /** The newest first. */
  public List<Entry> ofRun(long runId) {
    return entries(Page.ALL, "runId = ?1", runId);
  }

  /** The newest first. */
  public List<Entry> ofRuns(Collection<Long> runIds) {
    return entries(Page.ALL, "runId in ?1", runIds);
  }

  /** The newest first. */
  public List<Entry> ofRuns(Collection<Long> runIds, Collection<String> actions) {
    if (runIds.isEmpty() || actions.isEmpty()) {
      return List.of();
    }
    // Asked for a list of runs or of actions, H2 reads every entry of each run, its loads too.
    StringJoiner query = new StringJoiner(" union all ");
    List<Object> values = new ArrayList<>(List.of(runIds));
    for (String action : actions) {
      values.add(action);
      query.add(
          "select e from RunRow r join EntryRow e on e.runId = r.id where r.id in ?1 and e.action = ?"
              + values.size());
    }
    return database.select(Page.ALL, query.toString(), EntryRow.class, values.toArray()).stream()
        .map(EntryRow::entry)
        .sorted(Comparator.comparingLong(Entry::id).reversed())
        .toList();
  }

  /** The newest first. */
  public List<Entry> since(Site site, String action, Instant from) {
    return entries(
        Page.ALL, "siteId = ?1 and action = ?2 and happenedAt >= ?3", site.id(), action, from);
  }

  /** The newest first. */
  public List<Entry> lastOf(Site site, String action, Page page) {
    return entries(page, "siteId = ?1 and action = ?2", site.id(), action);
  }

  public Optional<Entry> find(Site site, String reference) {
    return entries(Page.first(1), "reference = ?1 and siteId = ?2", reference, site.id()).stream()
        .findFirst();
  }

  /** Every entry with this reference, such as the lines of one delivery note. */
  public List<Entry> findAll(Site site, String reference) {
    return entries(Page.ALL, "reference = ?1 and siteId = ?2", reference, site.id());
  }

  public Optional<Entry> find(Site site, long id) {
    return entries(Page.first(1), "id = ?1 and siteId = ?2", id, site.id()).stream().findFirst();
  }

  /** What one person did since a moment, the newest first. */
  public List<Entry> by(
      Site site, String actor, Collection<String> actions, Instant from, Page page) {
    return entries(
        page,
        "siteId = ?1 and happenedAt >= ?2 and actor = ?3 and action in ?4",
        site.id(),
        from,
        actor,
        actions);
  }

  /** Every site has one, since its creation is the first. */
  public Entry latest(Site site) {
    return withIds(List.of(chain.beforeLast(site.id(), 0))).get(0);
  }

  public List<Entry> withIds(Collection<Long> ids) {
    return entries(Page.ALL, "id in ?1", ids);
  }

  private List<Entry> entries(Page page, String condition, Object... values) {
    return database
        .select(
            page, "from EntryRow where " + condition + " order by id desc", EntryRow.class, values)
        .stream()
        .map(EntryRow::entry)
        .toList();
  }

  /** The ledger from the first moment up to but not including the second, the newest first. */
  public List<Booking> ledger(Site site, Instant from, Instant until, Page page) {
    return bookings(
        page, "e.siteId = ?1 and e.happenedAt >= ?2 and e.happenedAt < ?3", site.id(), from, until);
  }

  /** What came to these places and left them up to a moment, the newest first. */
  public List<Booking> ledgerOf(Site site, Collection<String> places, Instant until, Page page) {
    return bookings(
        page, "m.siteId = ?1 and m.place in ?2 and e.happenedAt <= ?3", site.id(), places, until);
  }

  /** All that happened to a batch, the newest first. */
  public List<Booking> ledgerOfBatch(Site site, String batch) {
    // The sum keeps the database from reading the site's whole ledger by its index.
    return bookings(Page.ALL, "m.batch = ?2 and m.siteId + 0 = ?1", site.id(), batch);
  }

  /** What came to these places and left them after an entry, the newest first. */
  public List<Booking> ledgerAfter(Site site, Collection<String> places, long entryId) {
    return bookings(
        Page.ALL, "m.siteId = ?1 and m.place in ?2 and m.entryId > ?3", site.id(), places, entryId);
  }

  /** What these entries booked, the newest first. */
  public List<Booking> ledgerOfEntries(Collection<Long> entryIds) {
    return bookings(Page.ALL, "e.id in ?1", entryIds);
  }

  private List<Booking> bookings(Page page, String condition, Object... values) {
    String query =
        "select e, m from EntryRow e join MovementRow m on m.entryId = e.id where "
            + condition
            + " order by m.id desc";
    return database.select(page, query, Object[].class, values).stream()
        .map(pair -> new Booking(((EntryRow) pair[0]).entry(), ((MovementRow) pair[1]).movement()))
        .toList();
  }

  /** The sum of all movements, for each place, product and batch where it is not 0. */
  public List<Movement> balances(Site site) {
    return database.select(
        Page.ALL,
        "select new io.stackyard.store.Movement(place, product, cast(sum(quantity) as Integer), batch)"
            + " from MovementRow where siteId = ?1"
            + " group by place, product, batch having sum(quantity) <> 0",
        Movement.class,
        site.id());
  }
}
