package io.stackyard.store;

import com.github.benmanes.caffeine.cache.Cache;
import com.github.benmanes.caffeine.cache.Caffeine;
import io.stackyard.catalog.Json;
import io.stackyard.tables.DataSet;
import io.stackyard.tables.Row;
import io.stackyard.tables.Table;
import io.stackyard.tables.TableSpec;
import jakarta.annotation.PostConstruct;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.enterprise.inject.Instance;
import jakarta.inject.Inject;
import java.time.Duration;
import java.time.Instant;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import org.hibernate.Session;
import org.jspecify.annotations.Nullable;

/** Every state that a site's tables have had. */
@ApplicationScoped
public class TableHistory {
  /** A whole copy after this many differences keeps reading quick. */
  private static final int LONGEST_CHAIN = 64;

  /** A row takes about 120 bytes, so the cache may fill a quarter of the heap. */
  private static final long CACHED_ROWS = Runtime.getRuntime().maxMemory() / 4 / 120;

  private static final int CACHED_REMOVALS = 20_000;

  /** H2 may give the number of a revision that a failure took back to another. */
  private record Key(int opening, long revision) {}

  // A revision never changes, so these caches are right on any number of nodes.
  private final Cache<Key, List<Row>> cache =
      Caffeine.newBuilder()
          .maximumWeight(CACHED_ROWS)
          .softValues()
          .expireAfterAccess(Duration.ofMinutes(30))
          .executor(Runnable::run)
          .weigher((Key key, List<Row> rows) -> 1 + rows.size())
          .build();
  private final Cache<Key, Boolean> removals =
      Caffeine.newBuilder().maximumSize(CACHED_REMOVALS).executor(Runnable::run).build();

  @Inject Database database;
  @Inject Instance<BookTables> books;
  private List<BookTables> views = List.of();

  @PostConstruct
  void findViews() {
    views = books.stream().toList();
  }

  boolean isView(TableSpec spec) {
    return viewOf(spec).isPresent();
  }

  private Optional<BookTables> viewOf(TableSpec spec) {
    return views.stream().filter(each -> each.shows(spec)).findFirst();
  }

  /**
   * The tables of the site's kind, as they were when the site was read. Each is read on first use.
   */
  public DataSet data(Site site) {
    return DataSet.of(
        site.kind().schema().tables().stream()
            .flatMap(spec -> table(site, spec).stream())
            .toList());
  }

  public DataSet dataAt(Site site, Instant moment) {
    return data(siteAt(site, moment));
  }

  public Optional<Table> table(Site site, TableSpec spec) {
    BookTables view = site.bookVersion() == 0 ? null : viewOf(spec).orElse(null);
    if (view == null) {
      return Optional.ofNullable(site.revisions().get(spec.name())).flatMap(id -> read(id, spec));
    }
    return view.has(site, spec)
        ? Optional.of(
            new Table(spec, new RevisionRows(-site.bookVersion(), () -> view.rows(site, spec))))
        : Optional.empty();
  }

  public Optional<Table> tableAt(Site site, TableSpec spec, Instant moment) {
    return table(siteAt(site, moment), spec);
  }

  /** The site with the tables and the book that it had at a moment, and its present settings. */
  public Site siteAt(Site site, Instant moment) {
    return siteAfter(site, entryAt(site, moment));
  }

  /** Likewise, as an entry left it. */
  public Site siteAfter(Site site, long entry) {
    Map<String, Long> revisions = new HashMap<>();
    for (String table : site.revisions().keySet()) {
      revisionAt(site, table, entry).ifPresent(id -> revisions.put(table, id));
    }
    if (revisions.containsKey(Site.SNAPSHOT)) {
      revisions.put(Site.BOOK, Math.min(entry, site.bookVersion()));
    }
    return new Site(site.id(), site.name(), site.kind(), site.settings(), revisions);
  }

  /** When the site was created. */
  public Instant begun(Site site) {
    return first(
            "select happenedAt from EntryRow where siteId = ?1 order by siteId, happenedAt",
            Instant.class,
            site.id())
        .orElseThrow();
  }

  /** The last entry up to a moment, or 0. Each order is that of an index, so one row is read. */
  public long entryAt(Site site, Instant moment) {
    return first(
            "select happenedAt from EntryRow where siteId = ?1 and happenedAt <= ?2"
                + " order by siteId desc, happenedAt desc",
            Instant.class,
            site.id(),
            moment)
        .flatMap(
            at ->
                first(
                    "select id from EntryRow where siteId = ?1 and happenedAt = ?2 order by id + 0 desc",
                    Long.class,
                    site.id(),
                    at))
        .orElse(0L);
  }

  private Optional<Long> revisionAt(Site site, String table, long entry) {
    return first(
        "select id from RevisionRow where siteId = ?1 and tableName = ?2 and entryId <= ?3"
            + " order by siteId desc, tableName desc, entryId desc",
        Long.class,
        site.id(),
        table,
        entry);
  }

  private <T> Optional<T> first(String query, Class<T> type, Object... values) {
    return database.select(Page.first(1), query, type, values).stream().findFirst();
  }

  /** The entry that last changed the table, or the book that it is a view of. */
  public Optional<Entry> lastChange(Site site, TableSpec spec) {
    if (site.bookVersion() > 0 && isView(spec)) {
      return Optional.of(
          database.call(session -> session.find(EntryRow.class, site.bookVersion()).entry()));
    }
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
    return cached(removals, id, session -> isRemoval(session, id))
        ? Optional.empty()
        : Optional.of(
            new Table(
                spec,
                new RevisionRows(
                    id, () -> cached(cache, id, session -> rebuild(session, id, spec)))));
  }

  /** Many who want the same at once wait for one to read it, who has a connection by then. */
  private <T> T cached(Cache<Key, T> known, long id, Function<Session, T> read) {
    T value = known.getIfPresent(key(id));
    return value != null
        ? value
        : database.call(session -> known.get(key(id), key -> read.apply(session)));
  }

  private Key key(long revision) {
    return new Key(database.openings(), revision);
  }

  /** The mark of a removal is tiny, so a table of any size is told from it without being read. */
  private static boolean isRemoval(Session session, long id) {
    return session
        .createNativeQuery(
            "select content from revision where id = ?1 and octet_length(content) < 100",
            byte[].class)
        .setParameter(1, id)
        .uniqueResultOptional()
        .filter(content -> stored(content).equals(StoredTable.ABSENT))
        .isPresent();
  }

  static StoredTable stored(byte[] content) {
    return Json.read(Packed.unpack(content), StoredTable.class);
  }

  private static List<Row> rebuild(Session session, long id, TableSpec spec) {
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
      rows = stored(newestFirst.get(i).content).rows(spec, rows);
    }
    return Table.of(spec, rows).rows();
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
    Optional.ofNullable(before.revisions().get(revision.tableName))
        .map(this::key)
        .ifPresent(
            replaced -> {
              cache.invalidate(replaced);
              removals.invalidate(replaced);
            });
    removals.put(key(revision.id), table == null);
    if (table != null) {
      cache.put(key(revision.id), Table.of(table.spec(), table.cells()).rows());
    }
  }
}
