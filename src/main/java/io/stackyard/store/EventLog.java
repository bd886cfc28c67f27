package io.stackyard.store;

import static java.util.Objects.requireNonNull;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;

/**
 * Reads the events of a site's book, in the order in which they were booked. Their kind types them.
 */
@ApplicationScoped
public class EventLog {
  private static final int ENTRIES_AT_ONCE = 500;

  /** An event as JSON, with the entry that booked it. */
  public record Stored(long entry, String json) {}

  /** With its own number. A site's events are committed in the order of these, on any node. */
  public record Numbered(long id, Stored event) {}

  @Inject Database database;

  /** Of the entries from the first to the last. */
  public List<Stored> between(Site site, long first, long last, Page page) {
    return events(page, "entryId between ?2 and ?3", site.id(), first, last);
  }

  /** Those that count towards a day, of the entries from the first to the site's last. */
  public List<Stored> ofDay(Site site, LocalDate day, long first) {
    return events(
        Page.ALL,
        "workDay = ?2 and entryId between ?3 and ?4",
        site.id(),
        day,
        first,
        site.bookVersion());
  }

  /** The days from the first to the last that any event counts towards, the earliest first. */
  public List<LocalDate> days(Site site, LocalDate first, LocalDate last) {
    return database.select(
        Page.ALL,
        "select distinct workDay from EventRow where siteId = ?1 and workDay between ?2 and ?3 order by workDay",
        LocalDate.class,
        site.id(),
        first,
        last);
  }

  /** The first so many after a number. */
  public List<Numbered> after(Site site, long id, int most) {
    return database
        .select(
            Page.first(most),
            "select id, entryId, content from EventRow where siteId = ?1 and id > ?2 order by siteId, id",
            Object[].class,
            site.id(),
            id)
        .stream()
        .map(
            row ->
                new Numbered(
                    (Long) row[0], new Stored((Long) row[1], Packed.unpack((byte[]) row[2]))))
        .toList();
  }

  /** The entries whose changes have mentioned a code. */
  public List<Long> mentioning(Site site, String code) {
    return database.select(
        Page.ALL,
        "select entryId from MentionRow where siteId = ?1 and code = ?2",
        Long.class,
        site.id(),
        code);
  }

  /** That of an entry's first event. */
  public long numberOf(Site site, long entry) {
    return database
        .select(
            Page.ALL,
            "select min(id) from EventRow where siteId = ?1 and entryId = ?2",
            Long.class,
            site.id(),
            entry)
        .get(0);
  }

  public List<Stored> ofEntries(Site site, Collection<Long> entries) {
    List<Long> ids = entries.stream().distinct().sorted().toList();
    List<Stored> all = new ArrayList<>();
    for (int from = 0; from < ids.size(); from += ENTRIES_AT_ONCE) {
      List<Long> some = ids.subList(from, Math.min(ids.size(), from + ENTRIES_AT_ONCE));
      // The range lets H2 use the index, which it does not for a list.
      all.addAll(
          events(
              Page.ALL,
              "entryId between ?2 and ?3 and entryId + 0 in ?4",
              site.id(),
              some.get(0),
              some.get(some.size() - 1),
              some));
    }
    return all;
  }

  private List<Stored> events(Page page, String condition, Object... values) {
    String query =
        "select entryId, content from EventRow where siteId = ?1 and "
            + condition
            + " order by entryId, id";
    return database.select(page, query, Object[].class, values).stream()
        .map(row -> new Stored((Long) row[0], Packed.unpack((byte[]) row[1])))
        .toList();
  }

  /** The whole book as one entry left it, from which later events are replayed. */
  public Stored snapshot(Site site) {
    return new Stored(
        snapshotEntry(site), Packed.unpack(ofSnapshot(site, "content", byte[].class)));
  }

  public long snapshotEntry(Site site) {
    return ofSnapshot(site, "entryId", Long.class);
  }

  private <T> T ofSnapshot(Site site, String field, Class<T> type) {
    return database
        .select(
            Page.ALL,
            "select " + field + " from RevisionRow where id = ?1",
            type,
            requireNonNull(site.revisions().get(Site.SNAPSHOT)))
        .get(0);
  }

  /** Changes when the numbers of entries that a failure took back may be given again. */
  public int epoch() {
    return database.openings();
  }
}
