package io.stackyard.store;

import io.stackyard.tables.TableSpec;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Supplier;
import org.hibernate.Session;

/** The record of a site that an earlier release wrote, while it is carried over to this format. */
@ApplicationScoped
public class OldRecord {
  /** The journal's action that opens a site's book. */
  public static final String UPGRADED = "upgrade";

  static final int FORMAT = 8;

  /** One entry with its movements, and the rows of one table before and after it. */
  public record Step(
      Entry entry, List<Movement> movements, List<List<String>> before, List<List<String>> after) {}

  /** An event as JSON, with the day that it counts towards. */
  public record Derived(LocalDate day, String json) {}

  @Inject Database database;
  @Inject SiteStore store;

  /**
   * Does the work once for each old site, whole or not at all, however many nodes start together.
   */
  public void forEachSite(Consumer<Site> work) {
    String old = "select id from SiteRow where format < " + FORMAT;
    for (long id : database.select(Page.ALL, old, Long.class)) {
      store.locked(
          id,
          site -> {
            if (database.select(Page.ALL, old, Long.class).contains(id)) {
              work.accept(site);
              database.run(session -> session.find(SiteRow.class, id).format = FORMAT);
            }
            return site;
          });
    }
  }

  /**
   * Derives the events of each old entry, the oldest first, and then opens the book. The old
   * entries and their hashes stay as they are, and the new entry seals what was derived from them.
   *
   * @param snapshot gives the book as it is after all of them
   */
  public void openBook(
      Site site, TableSpec table, Function<Step, List<Derived>> events, Supplier<String> snapshot) {
    Seal seal = new Seal();
    database.run(
        session ->
            walk(
                session,
                site,
                table,
                step -> {
                  for (Derived each : events.apply(step)) {
                    EventRow row = EventRow.of(site.id(), each.day(), each.json());
                    row.entryId = step.entry().id();
                    row.carried = true;
                    session.persist(row);
                    seal.addCarried(row);
                  }
                }));
    store.change(
        site.id(),
        "(upgrade)",
        UPGRADED,
        change -> {
          change.note(Detail.SEAL, seal.hash());
          change.keepSnapshot(snapshot.get());
        });
  }

  private static void walk(Session session, Site site, TableSpec table, Consumer<Step> visit) {
    List<List<String>> rows = List.of();
    for (List<EntryRow> entries = Chain.after(session, site.id(), 0);
        !entries.isEmpty();
        entries = Chain.after(session, site.id(), entries.get(entries.size() - 1).id)) {
      Map<Long, List<RevisionRow>> revisions =
          Chain.rowsOf(session, entries, RevisionRow.class, row -> row.entryId);
      Map<Long, List<MovementRow>> movements =
          Chain.rowsOf(session, entries, MovementRow.class, row -> row.entryId);
      for (EntryRow entry : entries) {
        List<List<String>> before = rows;
        for (RevisionRow revision : revisions.getOrDefault(entry.id, List.of())) {
          if (revision.tableName.equals(table.name())) {
            rows = TableHistory.stored(revision.content).rows(table, rows);
          }
        }
        visit.accept(
            new Step(
                entry.entry(),
                movements.getOrDefault(entry.id, List.of()).stream()
                    .map(MovementRow::movement)
                    .toList(),
                before,
                rows));
      }
      session.flush();
      session.clear();
    }
  }
}
