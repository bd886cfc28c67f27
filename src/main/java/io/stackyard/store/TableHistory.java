package io.stackyard.store;

import com.github.benmanes.caffeine.cache.Cache;
import com.github.benmanes.caffeine.cache.Caffeine;
import io.stackyard.catalog.Json;
import io.stackyard.tables.DataSet;
import io.stackyard.tables.Table;
import io.stackyard.tables.TableSpec;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.hibernate.Session;
import org.jspecify.annotations.Nullable;

/** Every state that a site's tables have had. */
@ApplicationScoped
public class TableHistory {
  /** A whole copy after this many differences keeps reading quick. */
  private static final int LONGEST_CHAIN = 64;

  private static final int CACHED_ROWS = 400_000;

  // A revision never changes, so this cache is right on any number of nodes.
  private final Cache<Long, Optional<Table>> cache =
      Caffeine.newBuilder()
          .maximumWeight(CACHED_ROWS)
          .expireAfterAccess(Duration.ofMinutes(30))
          .executor(Runnable::run)
          .weigher(
              (Long id, Optional<Table> table) -> 1 + table.map(t -> t.rows().size()).orElse(0))
          .build();

  @Inject Database database;

  /** The tables of the site's kind, as they were when the site was read. */
  public DataSet data(Site site) {
    return all(site, spec -> table(site, spec));
  }

  public DataSet dataAt(Site site, Instant moment) {
    return all(site, spec -> tableAt(site, spec, moment));
  }

  private static DataSet all(Site site, Function<TableSpec, Optional<Table>> read) {
    return DataSet.of(
        site.kind().schema().tables().stream().map(read).flatMap(Optional::stream).toList());
  }

  public Optional<Table> table(Site site, TableSpec spec) {
    return Optional.ofNullable(site.revisions().get(spec.name())).flatMap(id -> read(id, spec));
  }

  public Optional<Table> tableAt(Site site, TableSpec spec, Instant moment) {
    return database
        .call(
            session ->
                session
                    .createSelectionQuery(
                        "select max(r.id) from RevisionRow r join EntryRow e on e.id = r.entryId"
                            + " where r.siteId = ?1 and r.tableName = ?2 and e.happenedAt <= ?3",
                        Long.class)
                    .setParameter(1, site.id())
                    .setParameter(2, spec.name())
                    .setParameter(3, moment)
                    .uniqueResultOptional())
        .flatMap(id -> read(id, spec));
  }

  /** The entry that last changed the table. */
  public Optional<Entry> lastChange(Site site, TableSpec spec) {
    return Optional.ofNullable(site.revisions().get(spec.name()))
        .map(
            id ->
                database.call(
                    session ->
                        session
                            .find(EntryRow.class, session.find(RevisionRow.class, id).entryId)
                            .entry()));
  }

  private Optional<Table> read(long id, TableSpec spec) {
    Optional<Table> table = cache.getIfPresent(id);
    if (table == null) {
      table = database.call(session -> rebuild(session, id, spec));
      cache.put(id, table);
    }
    return table;
  }

  private static Optional<Table> rebuild(Session session, long id, TableSpec spec) {
    RevisionRow last = session.find(RevisionRow.class, id);
    List<RevisionRow> newestFirst =
        session
            .createSelectionQuery(
                "from RevisionRow where siteId = ?1 and tableName = ?2 and entryId <= ?3"
                    + " order by entryId desc",
                RevisionRow.class)
            .setParameter(1, last.siteId)
            .setParameter(2, last.tableName)
            .setParameter(3, last.entryId)
            .setMaxResults(last.depth + 1)
            .getResultList();
    List<List<String>> rows = List.of();
    for (int i = newestFirst.size() - 1; i >= 0; i--) {
      StoredTable stored = Json.read(Packed.unpack(newestFirst.get(i).content), StoredTable.class);
      if (stored.equals(StoredTable.ABSENT)) {
        return Optional.empty();
      }
      rows = stored.rows(spec, rows);
    }
    return Optional.of(Table.of(spec, rows));
  }

  /** The next revision of a table, not yet saved. Without a table, it marks the removal. */
  RevisionRow next(Session session, Site site, TableSpec spec, @Nullable Table table) {
    RevisionRow revision = new RevisionRow();
    revision.siteId = site.id();
    revision.tableName = spec.name();
    StoredTable stored = table == null ? StoredTable.ABSENT : StoredTable.whole(table);
    Optional<Table> before = table(site, spec);
    if (table != null && before.isPresent()) {
      RevisionRow base = session.find(RevisionRow.class, site.revisions().get(spec.name()));
      StoredTable difference = StoredTable.difference(before.get(), table);
      if (base.depth < LONGEST_CHAIN && difference.size() < stored.size() / 2) {
        revision.baseId = base.id;
        revision.depth = base.depth + 1;
        stored = difference;
      }
    }
    revision.content = Packed.pack(Json.write(stored));
    return revision;
  }

  /** Spares reading back what was just written, and forgets the state before it. */
  void written(Site before, RevisionRow revision, @Nullable Table table) {
    Optional.ofNullable(before.revisions().get(revision.tableName)).ifPresent(cache::invalidate);
    cache.put(revision.id, Optional.ofNullable(table).map(t -> Table.of(t.spec(), t.cells())));
  }
}
