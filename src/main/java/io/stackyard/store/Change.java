package io.stackyard.store;

import io.stackyard.tables.DataSet;
import io.stackyard.tables.Renaming;
import io.stackyard.tables.Table;
import io.stackyard.tables.TableSpec;
import java.time.Instant;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * One journal entry in the making, under its site's lock. All of it is stored, or none. A change to
 * which nothing was put leaves no entry.
 */
public final class Change {
  private final Site site;
  private final String actor;
  private final String action;
  private final Instant at;
  private final TableHistory history;

  final Map<TableSpec, Optional<Table>> tables = new LinkedHashMap<>();
  final Map<String, String> detail = new LinkedHashMap<>();
  final List<Movement> movements = new ArrayList<>();
  final List<Consumer<Entry>> sequels = new ArrayList<>();
  final List<EventRow> events = new ArrayList<>();
  final Set<String> mentions = new LinkedHashSet<>();
  private final List<Renaming> renamings = new ArrayList<>();
  byte @Nullable [] snapshot;
  SiteSettings settings;
  @Nullable Long runId;
  @Nullable String reference;

  Change(Site site, String actor, String action, Instant at, TableHistory history) {
    this.site = site;
    this.actor = actor;
    this.action = action;
    this.at = at;
    this.history = history;
    this.settings = site.settings();
  }

  /** The site before this change. */
  public Site site() {
    return site;
  }

  public String actor() {
    return actor;
  }

  public String action() {
    return action;
  }

  public Instant at() {
    return at;
  }

  public LocalDate today() {
    return site.dayOf(at);
  }

  /** The tables of the site's kind before this change. */
  public DataSet before() {
    return history.data(site);
  }

  /** The table with what was put so far, and without rows if the site has none. */
  public Table table(TableSpec spec) {
    return tables.getOrDefault(spec, history.table(site, spec)).orElse(new Table(spec, List.of()));
  }

  /** Stores a table, which need not be in the kind's schema, if it differs from the present one. */
  public void put(Table table) {
    if (history.table(site, table.spec()).filter(present -> same(present, table)).isPresent()) {
      tables.remove(table.spec());
    } else {
      tables.put(table.spec(), Optional.of(table));
    }
  }

  private static boolean same(Table one, Table other) {
    return RevisionRows.same(one.rows(), other.rows())
        || (one.rows().size() == other.rows().size() && one.cells().equals(other.cells()));
  }

  /** Makes these the stored tables of the site's kind, and removes the others. */
  public void putAll(DataSet data) {
    for (TableSpec spec : site.kind().schema().tables()) {
      if (history.isView(spec)) {
        continue;
      }
      if (data.has(spec)) {
        put(data.table(spec));
      } else if (history.table(site, spec).isPresent()) {
        tables.put(spec, Optional.empty());
      }
    }
  }

  public boolean alters(TableSpec spec) {
    return tables.containsKey(spec);
  }

  public void settle(SiteSettings other) {
    settings = other;
  }

  public void book(Movement movement) {
    movements.add(movement);
  }

  /** What has been put on the ledger so far. */
  public List<Movement> movements() {
    return List.copyOf(movements);
  }

  /** Adds an event to the site's book, and names the day that it counts towards. */
  public void record(LocalDate day, String json) {
    events.add(EventRow.of(site.id(), day, json));
  }

  /** Lets {@link EventLog#mentioning} find this change's events by these codes. */
  public void mention(Set<String> codes) {
    mentions.addAll(codes);
  }

  /** Keeps the whole book as it is after this change, so that no earlier event must be replayed. */
  public void keepSnapshot(String json) {
    snapshot = Packed.pack(json);
  }

  /** Says that a name becomes another, so that the book can follow. */
  public void rename(Renaming renaming) {
    renamings.add(renaming);
  }

  public List<Renaming> renamings() {
    return List.copyOf(renamings);
  }

  /** Adds to what the journal says about this change. */
  public void note(String name, Object value) {
    detail.put(name, value.toString());
  }

  public void note(DetailName name, Object value) {
    note(name.spelling(), value);
  }

  public void concerns(long run) {
    runId = run;
  }

  /** Names the request, so that {@link Journal#find} can tell when it is repeated. */
  public void refer(String request) {
    reference = request;
  }

  /**
   * Does more once this change has its entry, under the same lock and in the same transaction. It
   * is skipped if the change leaves no entry.
   */
  public void then(Consumer<Entry> sequel) {
    sequels.add(sequel);
  }

  public boolean isEmpty() {
    return tables.isEmpty()
        && detail.isEmpty()
        && movements.isEmpty()
        && events.isEmpty()
        && reference == null
        && settings.equals(site.settings());
  }
}
