package io.stackyard.store;

import static java.util.Objects.requireNonNullElseGet;

import io.stackyard.message.Message;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.hibernate.Session;

/** Recomputes a site's chain of hashes, to notice a row that was altered, added or removed. */
@ApplicationScoped
public class Chain {
  private static final int ENTRIES_AT_ONCE = 500;

  @Inject Database database;

  /** The first place where the chain breaks, in words. */
  public Optional<Message> firstBreak(long siteId) {
    return database.call(session -> walk(session, siteId));
  }

  private static Optional<Message> walk(Session session, long siteId) {
    // Later entries may arrive meanwhile, so the walk ends at the one that was last when it began.
    SiteRow site = session.find(SiteRow.class, siteId);
    Map<String, Long> present = new HashMap<>();
    Seal carried = null;
    String previous = "";
    List<EntryRow> entries = after(session, siteId, 0);
    while (!entries.isEmpty()) {
      Map<Long, List<RevisionRow>> revisions =
          rowsOf(session, entries, RevisionRow.class, r -> r.entryId);
      Map<Long, List<MovementRow>> movements =
          rowsOf(session, entries, MovementRow.class, m -> m.entryId);
      Map<Long, List<EventRow>> events = rowsOf(session, entries, EventRow.class, e -> e.entryId);
      for (EntryRow entry : entries) {
        Seal seal = new Seal(previous, entry);
        for (RevisionRow revision : revisions.getOrDefault(entry.id, List.of())) {
          seal.add(revision);
          present.put(revision.tableName, revision.id);
        }
        movements.getOrDefault(entry.id, List.of()).forEach(row -> seal.add(row.movement()));
        for (EventRow event : events.getOrDefault(entry.id, List.of())) {
          if (event.carried) {
            carried = requireNonNullElseGet(carried, Seal::new);
            carried.addCarried(event);
          } else {
            seal.add(event);
            present.put(Site.BOOK, entry.id);
          }
        }
        if (entry.action.equals(OldRecord.UPGRADED)) {
          if (!requireNonNullElseGet(carried, Seal::new)
              .hash()
              .equals(entry.entry().noted(Detail.SEAL))) {
            return Optional.of(altered(entry));
          }
          carried = null;
          present.put(Site.BOOK, entry.id);
        }
        seal.addRunEndedBy(entry, session);
        previous = seal.hash();
        if (!previous.equals(entry.hash)) {
          return Optional.of(altered(entry));
        }
        if (previous.equals(site.lastHash)) {
          return carried == null && present.equals(site.revisions())
              ? Optional.empty()
              : Optional.of(StoreFault.TABLES_ALTERED.message());
        }
      }
      session.clear();
      entries = after(session, siteId, entries.get(entries.size() - 1).id);
    }
    return Optional.of(StoreFault.ENTRIES_MISSING.message());
  }

  private static Message altered(EntryRow entry) {
    return StoreFault.ENTRY_ALTERED.message(
        entry.id, entry.action, entry.runId == null ? "" : " " + entry.runId, entry.happenedAt);
  }

  static List<EntryRow> after(Session session, long siteId, long entryId) {
    return session
        .createSelectionQuery(
            "from EntryRow where siteId = ?1 and id > ?2 order by id", EntryRow.class)
        .setParameter(1, siteId)
        .setParameter(2, entryId)
        .setMaxResults(ENTRIES_AT_ONCE)
        .getResultList();
  }

  static <T> Map<Long, List<T>> rowsOf(
      Session session, List<EntryRow> entries, Class<T> type, Function<T, Long> entryOf) {
    return session
        .createSelectionQuery(
            "from "
                + type.getSimpleName()
                + " where siteId = ?1 and entryId between ?2 and ?3 order by id",
            type)
        .setParameter(1, entries.get(0).siteId)
        .setParameter(2, entries.get(0).id)
        .setParameter(3, entries.get(entries.size() - 1).id)
        .list()
        .stream()
        .collect(Collectors.groupingBy(entryOf));
  }
}
