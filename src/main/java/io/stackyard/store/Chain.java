package io.stackyard.store;

import io.stackyard.message.Message;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.hibernate.Session;
import org.jspecify.annotations.Nullable;

/**
 * Recomputes a site's chain of hashes, to notice a row that was altered, added or removed. Each
 * hash covers the one before, so any stretch can be checked by itself.
 */
@ApplicationScoped
public class Chain {
  private static final int ENTRIES_AT_ONCE = 500;

  /**
   * @param last the entry after which the next stretch begins
   * @param ended whether the stretch has reached the end of the chain, or a break
   */
  public record Stretch(@Nullable Message fault, long last, boolean ended) {}

  @Inject Database database;

  /** The first place where the whole chain breaks, in words. */
  public Optional<Message> firstBreak(long siteId) {
    return Optional.ofNullable(check(siteId, 0, Long.MAX_VALUE, Long.MAX_VALUE).fault());
  }

  /** Of the entries after one, up to another and up to so many. */
  public Stretch check(long siteId, long after, long last, long most) {
    return database.call(session -> walk(session, siteId, after, last, most));
  }

  /**
   * The entry that has so many after it, or 0. Without a condition on the id, H2 would read every
   * entry of the site.
   */
  public long beforeLast(long siteId, int entries) {
    return database
        .select(
            new Page(entries, 1),
            "select id from EntryRow where siteId = ?1 and id > 0 order by siteId desc, id desc",
            Long.class,
            siteId)
        .stream()
        .findFirst()
        .orElse(0L);
  }

  /**
   * How far an entry lies in the chain, from 0 to 99. The numbers of a site's entries have gaps, so
   * it is an estimate.
   */
  public int percent(long siteId, long entry) {
    long first =
        database
            .select(
                Page.first(1),
                "select id from EntryRow where siteId = ?1 and id > 0 order by siteId, id",
                Long.class,
                siteId)
            .get(0);
    return (int)
        Math.max(
            0, Math.min(99, 100 * (entry - first) / Math.max(1, beforeLast(siteId, 0) - first)));
  }

  private static Stretch walk(Session session, long siteId, long after, long last, long most) {
    // Later entries may arrive meanwhile, so the walk ends at the one that was last when it began.
    SiteRow site = session.find(SiteRow.class, siteId);
    String previous =
        session
            .createSelectionQuery(
                "select hash from EntryRow where siteId = ?1 and id <= ?2 order by siteId desc, id desc",
                String.class)
            .setParameter(1, siteId)
            .setParameter(2, after)
            .setMaxResults(1)
            .uniqueResultOptional()
            .orElse("");
    long upgrade = upgrade(session, siteId);
    long at = after;
    long checked = 0;
    while (!previous.equals(site.lastHash)) {
      if (at >= last || checked >= most) {
        return new Stretch(null, at, false);
      }
      List<EntryRow> entries = after(session, siteId, at);
      if (entries.isEmpty()) {
        return new Stretch(StoreFault.ENTRIES_MISSING.message(), at, true);
      }
      Map<Long, List<RevisionRow>> revisions =
          rowsOf(session, entries, RevisionRow.class, r -> r.entryId);
      Map<Long, List<MovementRow>> movements =
          rowsOf(session, entries, MovementRow.class, m -> m.entryId);
      Map<Long, List<EventRow>> events = rowsOf(session, entries, EventRow.class, e -> e.entryId);
      for (int i = 0; i < entries.size() && at < last && !previous.equals(site.lastHash); i++) {
        EntryRow entry = entries.get(i);
        Seal seal = new Seal(previous, entry);
        revisions.getOrDefault(entry.id, List.of()).forEach(seal::add);
        movements.getOrDefault(entry.id, List.of()).forEach(row -> seal.add(row.movement()));
        List<EventRow> own = events.getOrDefault(entry.id, List.of());
        own.stream().filter(event -> !event.carried).forEach(seal::add);
        seal.addRunEndedBy(entry, session);
        previous = seal.hash();
        if (!previous.equals(entry.hash)
            || (entry.id > upgrade && own.stream().anyMatch(event -> event.carried))
            || (entry.id == upgrade && !sealsCarried(session, entry))) {
          return new Stretch(altered(entry), entry.id, true);
        }
        at = entry.id;
        checked++;
      }
      session.clear();
    }
    return new Stretch(
        isPresent(session, site, at, upgrade) ? null : StoreFault.TABLES_ALTERED.message(),
        at,
        true);
  }

  /** The entry of an upgrade seals the events that it derived from the entries before it. */
  private static boolean sealsCarried(Session session, EntryRow upgrade) {
    Seal carried = new Seal();
    try (Stream<EventRow> rows =
        session
            .createSelectionQuery(
                "from EventRow where siteId = ?1 and entryId <= ?2 and carried order by entryId, id",
                EventRow.class)
            .setParameter(1, upgrade.siteId)
            .setParameter(2, upgrade.id)
            .getResultStream()) {
      rows.forEach(
          row -> {
            carried.addCarried(row);
            session.detach(row);
          });
    }
    return carried.hash().equals(upgrade.entry().noted(Detail.SEAL));
  }

  /**
   * The entry that opened the book, with its first snapshot, if that was an upgrade. Otherwise 0.
   */
  private static long upgrade(Session session, long siteId) {
    return session
        .createSelectionQuery(
            "select entryId from RevisionRow where siteId = ?1 and tableName = ?2 order by siteId, tableName, entryId",
            Long.class)
        .setParameter(1, siteId)
        .setParameter(2, Site.SNAPSHOT)
        .setMaxResults(1)
        .uniqueResultOptional()
        .filter(id -> session.find(EntryRow.class, id).action.equals(OldRecord.UPGRADED))
        .orElse(0L);
  }

  /**
   * Whether the site points at the last revision of each table, and at the last entry of its book.
   */
  private static boolean isPresent(Session session, SiteRow site, long last, long upgrade) {
    Map<String, Long> present = new HashMap<>();
    session
        .createSelectionQuery(
            "select tableName, max(entryId) from RevisionRow where siteId = ?1 and entryId <= ?2 group by tableName",
            Object[].class)
        .setParameter(1, site.id)
        .setParameter(2, last)
        .list()
        .forEach(row -> present.put((String) row[0], (Long) row[1]));
    session
        .createSelectionQuery(
            "select entryId from EventRow where siteId = ?1 and entryId <= ?2 order by siteId desc, entryId desc",
            Long.class)
        .setParameter(1, site.id)
        .setParameter(2, last)
        .setMaxResults(1)
        .uniqueResultOptional()
        .ifPresent(entry -> present.put(Site.BOOK, entry));
    if (upgrade > 0) {
      present.merge(Site.BOOK, upgrade, Math::max);
    }
    Map<String, Long> pointed = new HashMap<>();
    site.revisions()
        .forEach(
            (table, id) -> {
              if (table.equals(Site.BOOK)) {
                pointed.put(table, id);
              } else {
                pointed.put(
                    table,
                    session
                        .createSelectionQuery(
                            "select entryId from RevisionRow where id = ?1 and siteId + 0 = ?2 and tableName = ?3",
                            Long.class)
                        .setParameter(1, id)
                        .setParameter(2, site.id)
                        .setParameter(3, table)
                        .uniqueResultOptional()
                        .orElse(0L));
              }
            });
    return present.equals(pointed);
  }

  private static Message altered(EntryRow entry) {
    return StoreFault.ENTRY_ALTERED.message(
        entry.id, entry.action, entry.runId == null ? "" : " " + entry.runId, entry.happenedAt);
  }

  static List<EntryRow> after(Session session, long siteId, long entryId) {
    return session
        .createSelectionQuery(
            "from EntryRow where siteId = ?1 and id > ?2 order by siteId, id", EntryRow.class)
        .setParameter(1, siteId)
        .setParameter(2, entryId)
        .setMaxResults(ENTRIES_AT_ONCE)
        .getResultList();
  }

  static <T> Map<Long, List<T>> rowsOf(
      Session session, List<EntryRow> entries, Class<T> type, Function<T, Long> entryOf) {
    // The sum keeps the database from reading the site's whole ledger by its index of places.
    String site = type == MovementRow.class ? "siteId + 0" : "siteId";
    return session
        .createSelectionQuery(
            "from "
                + type.getSimpleName()
                + " where "
                + site
                + " = ?1 and entryId between ?2 and ?3 order by id",
            type)
        .setParameter(1, entries.get(0).siteId)
        .setParameter(2, entries.get(0).id)
        .setParameter(3, entries.get(entries.size() - 1).id)
        .list()
        .stream()
        .collect(Collectors.groupingBy(entryOf));
  }
}
