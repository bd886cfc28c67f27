package io.stackyard.store;

import io.stackyard.catalog.Json;
import io.stackyard.catalog.SiteKind;
import io.stackyard.tables.Table;
import io.stackyard.tables.TableSpec;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import jakarta.persistence.LockModeType;
import java.time.Clock;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.hibernate.Session;
import org.jspecify.annotations.Nullable;

/** Sites, and the one way to change one: under its lock, with an entry in its journal. */
@ApplicationScoped
public class SiteStore {
  @Inject Database database;
  @Inject TableHistory history;
  @Inject Clock clock;

  private final SiteQueues queues = new SiteQueues();

  public List<Site> all() {
    return database.call(
        session ->
            session
                .createSelectionQuery("from SiteRow order by name", SiteRow.class)
                .list()
                .stream()
                .map(SiteRow::site)
                .toList());
  }

  public Optional<Site> find(String name) {
    return database.call(
        session ->
            session
                .createSelectionQuery("from SiteRow where name = ?1", SiteRow.class)
                .setParameter(1, name)
                .uniqueResultOptional()
                .map(SiteRow::site));
  }

  public Site get(long id) {
    return database.call(session -> session.find(SiteRow.class, id).site());
  }

  public Site create(String name, SiteKind kind, SiteSettings settings, String actor) {
    return database.call(
        session -> {
          SiteRow row = new SiteRow();
          row.name = name;
          row.kind = kind.name();
          row.settings = Json.write(settings);
          row.revisions = "{}";
          row.lastHash = "";
          row.format = OldRecord.FORMAT;
          session.persist(row);
          change(row.id, actor, "create", change -> change.note(Detail.KIND, kind.name()));
          return row.site();
        });
  }

  /**
   * Does the work while no other change to the site can happen, on any node. If it throws, nothing
   * is stored.
   *
   * @return the entry, unless the work changed nothing
   */
  public Optional<Entry> change(long siteId, String actor, String action, Consumer<Change> work) {
    return underLock(
        siteId,
        (session, row) -> {
          Change change = new Change(row.site(), actor, action, clock.instant(), history);
          work.accept(change);
          if (change.isEmpty()) {
            return Optional.empty();
          }
          Entry entry = save(session, row, change);
          change.sequels.forEach(sequel -> sequel.accept(entry));
          return Optional.of(entry);
        });
  }

  /** Does the work on the site as it is, and stores none of it. */
  public <T> T rehearse(long siteId, Function<Change, T> work) {
    return work.apply(new Change(get(siteId), "", "", clock.instant(), history));
  }

  /** Holds the site's lock for the length of the work, which may make several changes. */
  public <T> T locked(long siteId, Function<Site, T> work) {
    return underLock(siteId, (session, row) -> work.apply(row.site()));
  }

  private <T> T underLock(long siteId, BiFunction<Session, SiteRow, T> work) {
    if (database.inTransaction()) {
      // It may hold the lock already, for which the first in line would then wait.
      return database.call(session -> work.apply(session, lock(session, siteId)));
    }
    SiteQueues.Queue queue = queues.enter(siteId);
    try {
      return database.call(
          session -> {
            SiteRow row = lock(session, siteId);
            queue.locked();
            database.afterCommit(queue::leave);
            return work.apply(session, row);
          });
    } finally {
      queue.leave();
    }
  }

  private static SiteRow lock(Session session, long siteId) {
    SiteRow row = session.find(SiteRow.class, siteId);
    // The session may have read the row before another transaction changed it.
    session.flush();
    session.refresh(row, LockModeType.PESSIMISTIC_WRITE);
    return row;
  }

  private Entry save(Session session, SiteRow site, Change change) {
    Map<RevisionRow, Optional<Table>> revisions = new LinkedHashMap<>();
    change.tables.forEach(
        (spec, table) ->
            revisions.put(history.next(session, change.site(), spec, table.orElse(null)), table));
    RevisionRow snapshot = snapshot(change);
    EntryRow entry = entry(change);
    Seal seal = new Seal(site.lastHash, entry);
    revisions.keySet().forEach(seal::add);
    Optional.ofNullable(snapshot).ifPresent(seal::add);
    change.movements.forEach(seal::add);
    change.events.forEach(seal::add);
    seal.addRunEndedBy(entry, session);
    entry.hash = seal.hash();
    session.persist(entry);

    Map<String, Long> present = site.revisions();
    revisions.forEach(
        (revision, table) -> {
          revision.entryId = entry.id;
          session.persist(revision);
          present.put(revision.tableName, revision.id);
          history.written(change.site(), revision, table.orElse(null));
        });
    change.movements.forEach(movement -> session.persist(row(movement, entry)));
    if (snapshot != null) {
      snapshot.entryId = entry.id;
      session.persist(snapshot);
      present.put(Site.SNAPSHOT, snapshot.id);
      present.put(Site.BOOK, entry.id);
    }
    for (EventRow event : change.events) {
      event.entryId = entry.id;
      session.persist(event);
      present.put(Site.BOOK, entry.id);
      if (event.workDay.isBefore(change.today())) {
        DayFigures.forget(session, site.id, event.workDay);
      }
    }
    for (String code : change.mentions) {
      MentionRow mention = new MentionRow();
      mention.siteId = site.id;
      mention.entryId = entry.id;
      mention.code = code;
      session.persist(mention);
    }
    site.revisions = Json.write(present);
    site.settings = Json.write(change.settings);
    site.lastHash = entry.hash;
    return entry.entry();
  }

  private static @Nullable RevisionRow snapshot(Change change) {
    if (change.snapshot == null) {
      return null;
    }
    RevisionRow row = new RevisionRow();
    row.siteId = change.site().id();
    row.tableName = Site.SNAPSHOT;
    row.content = change.snapshot;
    return row;
  }

  private static EntryRow entry(Change change) {
    if (!change.tables.isEmpty()) {
      change.note(
          Detail.TABLES,
          change.tables.keySet().stream().map(TableSpec::name).collect(Collectors.joining(", ")));
    }
    EntryRow entry = new EntryRow();
    entry.siteId = change.site().id();
    entry.happenedAt = change.at();
    entry.actor = change.actor();
    entry.action = change.action();
    entry.runId = change.runId;
    entry.reference = change.reference;
    entry.detail = Json.write(change.detail);
    return entry;
  }

  private static MovementRow row(Movement movement, EntryRow entry) {
    MovementRow row = new MovementRow();
    row.siteId = entry.siteId;
    row.entryId = entry.id;
    row.place = movement.place();
    row.product = movement.product();
    row.quantity = movement.columns();
    row.batch = movement.batch();
    return row;
  }
}
